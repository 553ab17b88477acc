# sudoku: fewest candidates first, with hashset algebra (module)
nodes = 0
PUZZLE = '800000000003600000070090200050007000000045700000100030001000068008500010090000400'
DIGITS = set(range(1, 10))


def box(r, c):
    return r // 3 * 3 + c // 3


def solve(grid, rows, cols, boxes):
    global nodes
    best = None
    nodes += 1
    for i in range(9):
        for j in range(9):
            if grid[i][j] == 0:
                options = DIGITS - (rows[i] | cols[j] | boxes[box(i, j)])
                if best is None or len(options) < len(best):
                    best, r, c = (options, i, j)
    if best is None:
        return True
    for d in sorted(best):
        grid[r][c] = d
        for unit in (rows[r], cols[c], boxes[box(r, c)]):
            unit.add(d)
        if solve(grid, rows, cols, boxes):
            return True
        for unit in (rows[r], cols[c], boxes[box(r, c)]):
            unit.discard(d)
    grid[r][c] = 0
    return False


def play():
    grid = list(map(lambda r: list(map(int, PUZZLE[r * 9:r * 9 + 9])), range(9)))
    rows = list(map(set, grid))
    cols = list(map(set, zip(*grid)))
    boxes = list(map(lambda b: set(), range(9)))
    for i, row in enumerate(grid):
        for j, d in enumerate(row):
            boxes[box(i, j)].add(d)
    solve(grid, rows, cols, boxes)
    return ''.join(map(str, grid[0]))


def main():
    for trial in range(5):
        answer = play()
    print(nodes, answer)


main()
