# life: the acorn, as a hashset of tuples (script)
OFFSETS = [(-1, -1), (-1, 0), (-1, 1), (0, -1), (0, 1), (1, -1), (1, 0), (1, 1)]


def advance(cells):
    counts = {}
    for x, y in cells:
        for dx, dy in OFFSETS:
            spot = (x + dx, y + dy)
            counts[spot] = counts.get(spot, 0) + 1
    born = set()
    for cell, n in counts.items():
        if n == 3 or (n == 2 and cell in cells):
            born.add(cell)
    return born


world = set([(1, 0), (3, 1), (0, 2), (1, 2), (4, 2), (5, 2), (6, 2)])
for generation in range(1400):
    world = advance(world)
print(len(world), sum(map(lambda p: p[0] * 31 + p[1], world)))
