"""Raises 200,000 exceptions, each of which passes through five frames before it is caught."""


class Refused(Exception):
    pass


def fifth(n):
    if n % 11:
        raise Refused(n)
    return n


def fourth(n):
    return fifth(n) + 1


def third(n):
    return fourth(n) + 1


def second(n):
    return third(n) + 1


def first(n):
    return second(n) + 1


def main():
    total = refusals = 0
    for n in range(220000):
        try:
            total += first(n)
        except Refused:
            refusals += 1
    print(total, refusals)


if __name__ == "__main__":
    main()
