import sys


def listing(size):
    xs = list(range(1000))
    total = 0
    for k in range(size // 1000):
        total += len([x * x + k for x in xs if x % 3 != 0])
    return total


def consuming(size):
    xs = list(range(20))
    total = 0
    for k in range(size // 60):
        total += sum(x * k % 7 for x in xs)
        total += max((x + k) % 23 for x in xs)
        if all(x < k for x in xs):
            total += 1
    return total


def naturals(size):
    n = 0
    while n < size:
        yield n
        n += 1


def scaled(xs):
    for x in xs:
        yield x * 3 % 1000


def pipeline(size):
    total = 0
    for x in (x + 1 for x in scaled(naturals(size)) if x % 7 != 0):
        total += x
    return total


def leaves(low, high):
    if high - low == 1:
        yield low
        return
    middle = (low + high) // 2
    yield from leaves(low, middle)
    yield from leaves(middle, high)


def delegating(size):
    return sum(leaves(0, size))


def searching(size):
    xs = list(range(10))
    total = 0
    for k in range(size):
        total += next(x for x in xs if x > k % 5)
    return total


print(globals()[sys.argv[1]](int(sys.argv[2])))
