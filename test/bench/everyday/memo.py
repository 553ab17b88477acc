# memo: a memoizing decorator with rest arguments on collatz and knapsack, and keyword arguments (module)
import sys
sys.setrecursionlimit(10000)
ITEMS = list(map(lambda i: (5 + i * 37 % 41, 10 + i * 53 % 89), range(200)))


class Memo:

    def __init__(self, f):
        self.fn = f
        self.table = {}

    def __call__(self, *args):
        if args not in self.table:
            self.table[args] = self.fn(*args)
        return self.table[args]


def memoize(f):
    return Memo(f)


@memoize
def collatz(n):
    if n == 1:
        return 1
    return 1 + collatz(3 * n + 1 if n % 2 else n // 2)


@memoize
def knapsack(i, room):
    if i == len(ITEMS):
        return 0
    weight, value = ITEMS[i]
    if weight > room:
        return knapsack(i + 1, room)
    return max(knapsack(i + 1, room), value + knapsack(i + 1, room - weight))


def score(base, scale=1, offset=0, **extras):
    return base * scale + offset + sum(extras.values())


def main():
    total = 0
    for n in range(1, 150000):
        total += score(collatz(n), offset=n % 3, bonus=2, penalty=-1)
    print(total, max(range(1, 150000), key=collatz), knapsack(0, 1500))


main()
