# dijkstra: a hand-written heap of tuples (module)
import math
state = 1


def below(n):
    global state
    state = state * 48271 % 2147483647
    return state % n


def push(heap, item):
    heap.append(item)
    i = len(heap) - 1
    while i > 0:
        up = (i - 1) // 2
        if heap[up] <= heap[i]:
            break
        heap[up], heap[i] = (heap[i], heap[up])
        i = up


def pop_min(heap):
    top, heap[0] = (heap[0], heap[-1])
    heap.pop()
    i = 0
    while 2 * i + 1 < len(heap):
        kid = 2 * i + 1
        if kid + 1 < len(heap) and heap[kid + 1] < heap[kid]:
            kid += 1
        if heap[i] <= heap[kid]:
            break
        heap[kid], heap[i] = (heap[i], heap[kid])
        i = kid
    return top


def shortest(graph, source):
    dist = {source: 0}
    heap = [(0, source)]
    while heap:
        d, u = pop_min(heap)
        if d > dist[u]:
            continue
        for v, w in graph[u]:
            if d + w < dist.get(v, math.inf):
                dist[v] = d + w
                push(heap, (d + w, v))
    return dist


def main():
    n = 20000
    total = 0
    graph = {}
    for u in range(n):
        for k in range(5):
            graph.setdefault(u, []).append((below(n), 1 + below(100)))
    for source in range(6):
        total += sum(shortest(graph, source).values())
    print(total)


main()
