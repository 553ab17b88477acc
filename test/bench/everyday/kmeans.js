// kmeans: int points, float centres, and the least by a key.

const sum = (values) => values.reduce((total, value) => total + value, 0);

function distance(p, q) {
  let total = 0;
  for (let axis = 0; axis < p.length; axis++) total += (p[axis] - q[axis]) ** 2;
  return total;
}

function mean(group) {
  return group[0].map((_, axis) => sum(group.map((point) => point[axis])) / group.length);
}

function nearest(point, centres) {
  let best = 0;
  let least = Infinity;
  for (let c = 0; c < centres.length; c++) {
    const d = distance(point, centres[c]);
    if (d < least) {
      best = c;
      least = d;
    }
  }
  return best;
}

function main() {
  let state = 11;
  const points = [];
  for (let i = 0; i < 5000; i++) {
    state = (state * 48271) % 2147483647;
    points.push([state % 1000, Math.floor(state / 1e3) % 1000, Math.floor(state / 1e6) % 1000]);
  }
  let centres = points.slice(0, 8);
  let groups;
  for (let step = 0; step < 30; step++) {
    groups = centres.map(() => []);
    for (const point of points) groups[nearest(point, centres)].push(point);
    centres = groups.map(mean);
  }
  const largest = Math.max(...groups.map((group) => group.length));
  console.log(`${sum(centres.map(sum)).toFixed(4)} ${largest}`);
}

main();
