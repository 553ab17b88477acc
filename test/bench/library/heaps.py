# Finds shortest paths, sorts, selects and merges with heapq.
from heapq import heapify, heappop, heappush, merge, nlargest


def shortest(count):
    best = [-1] * count
    heap = [(0, 0)]
    while heap:
        cost, node = heappop(heap)
        if best[node] >= 0:
            continue
        best[node] = cost
        for step in range(1, 5):
            other = (node * step * 31 + step) % count
            if best[other] < 0:
                heappush(heap, (cost + 1 + node * step % 23, other))
    return sum(best)


def main():
    print(shortest(100000))
    values = [n * n * 7919 % 1000003 for n in range(400000)]
    heap = list(values)
    heapify(heap)
    check = 0
    while heap:
        check = (check * 3 + heappop(heap)) % 1000003
    print(check, sum(nlargest(100, values, key=lambda n: n % 1000)))
    print(sum(merge(*[range(start, 400000, 8) for start in range(8)])))


main()
