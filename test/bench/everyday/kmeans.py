# kmeans: int points, float centres, zip and min by key (script)
def distance(p, q):
    total = 0
    for a, b in zip(p, q):
        total += (a - b) ** 2
    return total


def mean(group):
    return tuple(map(lambda axis: sum(axis) / len(axis), zip(*group)))


state = 11
points = []
for i in range(5000):
    state = state * 48271 % 2147483647
    points.append((state % 1000, state // 1000 % 1000, state // 1000000 % 1000))
centres = points[0:8]
for step in range(30):
    groups = list(map(lambda c: [], centres))
    for point in points:
        nearest = min(range(8), key=lambda c: distance(point, centres[c]))
        groups[nearest].append(point)
    centres = list(map(mean, groups))
print('%.4f' % sum(map(sum, centres)), max(map(len, groups)))
