// queens: backtracking with sets.

function place(row, n, cols, ups, downs) {
  if (row === n) return 1;
  let found = 0;
  for (let c = 0; c < n; c++) {
    if (cols.has(c) || ups.has(row + c) || downs.has(row - c)) continue;
    cols.add(c);
    ups.add(row + c);
    downs.add(row - c);
    found += place(row + 1, n, cols, ups, downs);
    cols.delete(c);
    ups.delete(row + c);
    downs.delete(row - c);
  }
  return found;
}

function main() {
  const counts = [];
  for (let size = 4; size < 13; size++) {
    counts.push(place(0, size, new Set(), new Set(), new Set()));
  }
  console.log(counts.join(' '));
}

main();
