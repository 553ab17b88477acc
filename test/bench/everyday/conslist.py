# conslist: merge sort, map and filter on cons lists; the twin's pairs are tuples (module)
def merge(a, b):
    if a is None:
        return b
    if b is None:
        return a
    if a[0] <= b[0]:
        return (a[0], merge(a[1], b))
    return (b[0], merge(a, b[1]))


def msort(xs):
    a = b = None
    if xs is None or xs[1] is None:
        return xs
    while xs:
        a, b, xs = ((xs[0], b), a, xs[1])
    return merge(msort(a), msort(b))


def mapcar(f, xs):
    return (f(xs[0]), mapcar(f, xs[1])) if xs else None


def keep(f, xs):
    if xs is None:
        return None
    return (xs[0], keep(f, xs[1])) if f(xs[0]) else keep(f, xs[1])


def fold(f, acc, xs):
    return fold(f, f(acc, xs[0]), xs[1]) if xs else acc


def main():
    state = 5
    total = 0
    for trial in range(600):
        xs = None
        for i in range(500):
            state = state * 48271 % 2147483647
            xs = (state % 10000, xs)
        xs = keep(lambda x: x % 3, mapcar(lambda x: x + trial, msort(xs)))
        total = fold(lambda h, x: (h * 31 + x) % 1000003, total, xs)
    print(total)


main()
