// dijkstra: a binary heap of pairs.

let state = 1;

function below(n) {
  state = (state * 48271) % 2147483647;
  return state % n;
}

function precedes(a, b) {
  return a.distance < b.distance || (a.distance === b.distance && a.node < b.node);
}

function swap(heap, i, j) {
  const item = heap[i];
  heap[i] = heap[j];
  heap[j] = item;
}

function push(heap, item) {
  let i = heap.push(item) - 1;
  while (i > 0) {
    const up = (i - 1) >> 1;
    if (!precedes(heap[i], heap[up])) break;
    swap(heap, up, i);
    i = up;
  }
}

function popMin(heap) {
  const top = heap[0];
  heap[0] = heap[heap.length - 1];
  heap.pop();
  let i = 0;
  while (2 * i + 1 < heap.length) {
    let kid = 2 * i + 1;
    if (kid + 1 < heap.length && precedes(heap[kid + 1], heap[kid])) kid++;
    if (!precedes(heap[kid], heap[i])) break;
    swap(heap, kid, i);
    i = kid;
  }
  return top;
}

function shortest(graph, source) {
  const dist = new Map([[source, 0]]);
  const heap = [{ distance: 0, node: source }];
  while (heap.length > 0) {
    const { distance, node } = popMin(heap);
    if (distance > dist.get(node)) continue;
    for (const { to, weight } of graph.get(node)) {
      if (distance + weight < (dist.get(to) ?? Infinity)) {
        dist.set(to, distance + weight);
        push(heap, { distance: distance + weight, node: to });
      }
    }
  }
  return dist;
}

function main() {
  const n = 20000;
  const graph = new Map();
  for (let u = 0; u < n; u++) {
    const edges = [];
    for (let k = 0; k < 5; k++) edges.push({ to: below(n), weight: 1 + below(100) });
    graph.set(u, edges);
  }
  let total = 0;
  for (let source = 0; source < 6; source++) {
    for (const distance of shortest(graph, source).values()) total += distance;
  }
  console.log(`${total}`);
}

main();
