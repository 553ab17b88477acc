# queens: backtracking with hashsets (script)
def place(row, n, cols, ups, downs):
    found = 0
    if row == n:
        return 1
    for c in range(n):
        if c in cols or row + c in ups or row - c in downs:
            continue
        cols.add(c)
        ups.add(row + c)
        downs.add(row - c)
        found += place(row + 1, n, cols, ups, downs)
        cols.remove(c)
        ups.remove(row + c)
        downs.remove(row - c)
    return found


counts = []
for size in range(4, 13):
    counts.append(place(0, size, set(), set(), set()))
print(' '.join(map(str, counts)))
