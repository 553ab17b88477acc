# raytrace: a vector class with operator methods (module)
from math import sqrt


class Vec:

    def __init__(self, a, b, c):
        self.x = a
        self.y = b
        self.z = c

    def __add__(self, o):
        return Vec(self.x + o.x, self.y + o.y, self.z + o.z)

    def __sub__(self, o):
        return Vec(self.x - o.x, self.y - o.y, self.z - o.z)

    def __mul__(self, k):
        return Vec(self.x * k, self.y * k, self.z * k)

    def inner(self, o):
        return self.x * o.x + self.y * o.y + self.z * o.z

    def unit(self):
        return self * (1 / sqrt(self.inner(self)))


class Sphere:

    def __init__(self, c, r, k):
        self.centre = c
        self.radius = r
        self.colour = k

    def hit(self, origin, dir):
        oc = self.centre - origin
        b = oc.inner(dir)
        disc = b * b - oc.inner(oc) + self.radius ** 2
        if disc < 0:
            return None
        t = b - sqrt(disc)
        return t if t > 0.0001 else None


def trace(scene, origin, dir, depth):
    nearest = best = None
    for s in scene:
        t = s.hit(origin, dir)
        if t is not None and (best is None or t < best):
            best = t
            nearest = s
    if nearest is None:
        return Vec(0.2, 0.3, 0.5)
    p = origin + dir * best
    normal = (p - nearest.centre).unit()
    light = (Vec(5, 8, -2) - p).unit()
    shade = 0 if any(map(lambda o: o.hit(p, light), scene)) else max(0, normal.inner(light))
    if depth == 0:
        return nearest.colour * shade
    return nearest.colour * shade + trace(scene, p, dir - normal * (2 * dir.inner(normal)), depth - 1) * 0.4


def main():
    size = 220
    total = 0
    scene = [Sphere(Vec(0, -101, 5), 100, Vec(0.8, 0.8, 0.8))]
    for i in range(5):
        scene.append(Sphere(Vec((i - 2) * 1.5, 0, 5 + i % 2), 0.8, Vec(i / 4, 0.5, 1)))
    for py in range(size):
        for px in range(size):
            c = trace(scene, Vec(0, 0, 0), Vec(px / size - 0.5, 0.5 - py / size, 1).unit(), 3)
            total += int(255 * (c.x + c.y + c.z))
    print(total)


main()
