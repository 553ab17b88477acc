/** What numbers and the diagram of objects add to a move, through `joop dap`, in a large heap. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { TimedDebugger } from '../dap-client';
import { median, milliseconds, printTable } from '../measure';

const MOVES = 30;
const SIZES = [1000, 100_000];

/** Nearly every statement makes a list, which is the worst case for finding numbers again. */
const program = (size: number) => `set rows (lyst (lyst i i) for i in (range ${size}));
for round in (range 3000000) do (
  set row (lyst round 0);
  set (slice rows (% round ${size})) row;
);
?;`;

async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function measure(dap: TimedDebugger): Promise<string[]> {
  await dap.breakAt({ line: 6 });
  await dap.time('continue', {}, 'breakpoint');
  const cells: string[] = [];
  for (const command of ['stepBack', 'next']) {
    const [moves, diagrams]: number[][] = [[], []];
    for (let count = 0; count < MOVES; count++) {
      moves.push(await seconds(() => dap.time(command).then(() => dap.look())));
      diagrams.push(await seconds(() => dap.send('objects', {})));
    }
    cells.push(milliseconds(median(moves)), milliseconds(median(diagrams)));
  }
  return cells;
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(`${tmpdir()}/joop-bench-`);
  const rows = [['lists alive', 'a step back', 'its diagram', 'a step forwards', 'its diagram']];
  for (const size of SIZES) {
    writeFileSync(`${folder}/rows.jp`, program(size));
    const cells = await TimedDebugger.with(`${folder}/rows.jp`, [], measure);
    rows.push([size.toLocaleString('en'), ...cells]);
  }
  rmSync(folder, { recursive: true });
  printTable('A move with its variables, and the diagram after it (medians)', rows);
}
