// sudoku: fewest candidates first, with sets.

const PUZZLE = '800000000003600000070090200050007000000045700000100030001000068008500010090000400';
const DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

let nodes = 0;

function box(r, c) {
  return Math.floor(r / 3) * 3 + Math.floor(c / 3);
}

function candidates(row, col, square) {
  return DIGITS.filter((d) => !row.has(d) && !col.has(d) && !square.has(d));
}

function solve(grid, rows, cols, boxes) {
  let best = null;
  nodes++;
  for (let r = 0; r < 9; r++) {
    for (let c = 0; c < 9; c++) {
      if (grid[r][c] !== 0) continue;
      const options = candidates(rows[r], cols[c], boxes[box(r, c)]);
      if (best === null || options.length < best.options.length) best = { options, r, c };
    }
  }
  if (best === null) return true;
  const { options, r, c } = best;
  const units = [rows[r], cols[c], boxes[box(r, c)]];
  for (const d of options) {
    grid[r][c] = d;
    for (const unit of units) unit.add(d);
    if (solve(grid, rows, cols, boxes)) return true;
    for (const unit of units) unit.delete(d);
  }
  grid[r][c] = 0;
  return false;
}

function play() {
  const grid = PUZZLE.match(/.{9}/g).map((row) => Array.from(row, Number));
  const rows = grid.map((row) => new Set(row));
  const cols = grid.map((_, c) => new Set(grid.map((row) => row[c])));
  const boxes = grid.map(() => new Set());
  grid.forEach((row, r) => row.forEach((d, c) => boxes[box(r, c)].add(d)));
  solve(grid, rows, cols, boxes);
  return grid[0].join('');
}

function main() {
  let answer;
  for (let trial = 0; trial < 5; trial++) answer = play();
  console.log(`${nodes} ${answer}`);
}

main();
