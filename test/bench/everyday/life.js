// life: the acorn, as a set of cells, each packed into a number.

const WIDTH = 4096;
const ORIGIN = WIDTH / 2;
const OFFSETS = [-WIDTH - 1, -WIDTH, -WIDTH + 1, -1, 1, WIDTH - 1, WIDTH, WIDTH + 1];

const pack = (x, y) => (x + ORIGIN) * WIDTH + y + ORIGIN;
const unpack = (cell) => [Math.floor(cell / WIDTH) - ORIGIN, (cell % WIDTH) - ORIGIN];

function advance(cells) {
  const counts = new Map();
  for (const cell of cells) {
    for (const offset of OFFSETS) {
      const spot = cell + offset;
      counts.set(spot, (counts.get(spot) ?? 0) + 1);
    }
  }
  const born = new Set();
  for (const [cell, n] of counts) {
    if (n === 3 || (n === 2 && cells.has(cell))) born.add(cell);
  }
  return born;
}

function main() {
  const acorn = [
    pack(1, 0),
    pack(3, 1),
    pack(0, 2),
    pack(1, 2),
    pack(4, 2),
    pack(5, 2),
    pack(6, 2),
  ];
  let world = new Set(acorn);
  for (let generation = 0; generation < 1400; generation++) world = advance(world);
  const checksum = [...world].map(unpack).reduce((sum, [x, y]) => sum + x * 31 + y, 0);
  console.log(`${world.size} ${checksum}`);
}

main();
