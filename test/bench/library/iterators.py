# Goes through orders, choices and runs with itertools.
from itertools import *


def shortest_tour(count):
    best = 1000000
    for order in permutations(range(count)):
        length = 0
        for a, b in pairwise(order):
            length += (a * 7 + b * b) % 13
        best = min(best, length)
    return best


def main():
    print(shortest_tour(9))
    hits = 0
    for a, b, c in combinations(range(160), 3):
        if a * a + b * b == c * c:
            hits += 1
    print(hits, sum(1 for dice in product(range(1, 7), repeat=7) if sum(dice) == 24))
    totals = accumulate(islice(cycle(range(10)), 1000000))
    print(max(len(list(run)) for key, run in groupby(totals, lambda n: n // 50)))
    print(sum(takewhile(lambda n: n < 500000, count())))
    print(sum(chain.from_iterable(repeat(range(1000), 1000))))


main()
