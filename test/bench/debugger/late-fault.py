import sys


class Meter:
    def __init__(self, n):
        self.label = str(n)
        self.reading = 0.0
        self.rate = 3


def tick(meters, round):
    for i, m in enumerate(meters):
        m.reading += 1.0 / m.rate
        if round == ROUNDS // 2 and i == 7:
            m.label = None


ROUNDS = int(sys.argv[1])
meters = list(map(Meter, range(100)))
for round in range(ROUNDS):
    tick(meters, round)
try:
    for m in meters:
        print(m.label.upper(), m.reading)
except AttributeError:
    pass
