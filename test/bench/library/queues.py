# Searches a maze breadth first, slides a window and turns a ring, each with a deque.
from collections import deque


def search(side):
    distances = [[-1] * side for row in range(side)]
    distances[0][0] = 0
    queue = deque([(0, 0)])
    while queue:
        x, y = queue.popleft()
        for dx, dy in ((1, 0), (0, 1), (-1, 0), (0, -1)):
            nx = x + dx
            ny = y + dy
            if 0 <= nx < side and 0 <= ny < side and distances[ny][nx] < 0 and (nx * 7 + ny * ny) % 11 != 5:
                distances[ny][nx] = distances[y][x] + 1
                queue.append((nx, ny))
    return max(map(max, distances))


def sum_of_maxima(values, width):
    window = deque()
    total = 0
    for at in range(len(values)):
        while window and values[window[-1]] <= values[at]:
            window.pop()
        window.append(at)
        if window[0] <= at - width:
            window.popleft()
        total += values[window[0]]
    return total


def survivor(count):
    ring = deque(range(count))
    while len(ring) > 1:
        ring.rotate(-6)
        ring.popleft()
    return ring[0]


print(search(600))
print(sum_of_maxima([n * n * 31 % 1009 for n in range(1000000)], 50))
print(survivor(500000))
