/** Going back in a run of a minute, through `joop dap`. */
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { TimedDebugger } from '../dap-client';
import { inStudio } from '../in-studio';
import { JOOP, median, milliseconds, peakMegabytes, printTable, ROOT } from '../measure';

const CROWD = `${ROOT}test/bench/debugger/crowd.jp`;
const RUN_SECONDS = Number(process.env.BENCH_SECONDS ?? 60);
const PAUSES = 10;
const SEEKS = 20;
const HELD_STEPS = 100;

const CROWDS = [
  { objects: 100_000, changing: 10_000, target: '100 ms' },
  { objects: 100_000, changing: 100_000, target: '100 ms' },
  { objects: 5_000_000, changing: 5_000_000, target: '2000 ms' },
];

function spread(seconds: number[]): string {
  return `${milliseconds(median(seconds))}, at worst ${milliseconds(Math.max(...seconds))}`;
}

async function measure(dap: TimedDebugger) {
  const pauses: number[] = [];
  for (let round = 0; round < PAUSES; round++) {
    await dap.continueRequest({ threadId: 1 });
    await setTimeout((1000 * RUN_SECONDS) / PAUSES);
    pauses.push(await dap.time('pause', {}, 'pause'));
  }

  const { first, furthest } = await dap.position();
  const [seeks, backs]: number[][] = [[], []];
  for (let round = 1; round <= SEEKS; round++) {
    // Multiples of the golden ratio fall evenly, and far from each other.
    const step = first + Math.floor(((round * 0.618034) % 1) * (furthest - first));
    seeks.push(await dap.time('seek', { step }));
    backs.push(await dap.time('stepBack'));
  }

  const start = performance.now();
  for (let step = 0; step < HELD_STEPS; step++) {
    await dap.time('stepBack');
    await dap.look();
  }
  const rate = HELD_STEPS / ((performance.now() - start) / 1000);
  return { pauses, seeks, backs, rate, memory: dap.peakMegabytes() };
}

/** The key repeats more often than anyone's does, so the window is what sets the rate. */
function stepsBackInWindow(): Promise<number> {
  const text = readFileSync(CROWD, 'utf8')
    .replace('import sys;', '')
    .replaceAll(/\(int \(slice \(: sys argv\) \d\)\)|\(len \(: sys argv\)\)/g, '100000');
  return inStudio({ 'main.jp': text }, async (page) => {
    const note = page.getByRole('note', { name: 'What happened' });
    await page.getByRole('button', { name: 'Debug', exact: true }).click();
    await note.getByText('start of the program').waitFor();
    await page.keyboard.press('F5');
    await setTimeout(5000);
    await page.keyboard.press('Control+F6');
    await note.getByText('Paused.').waitFor();
    const start = performance.now();
    for (let step = 0; step < HELD_STEPS; step++) await page.keyboard.press('Shift+F9');
    await page.keyboard.press('F10');
    await note.getByText(/^(Ran|Left)/).waitFor();
    return HELD_STEPS / ((performance.now() - start) / 1000);
  });
}

export async function run(): Promise<void> {
  const columns = [
    ['objects alive', 'of which change', 'a drag of the slider', 'a step back from there'].concat(
      ['target for both', 'steps back a second (target 30)', 'Pause (target 100 ms)'],
      ['peak memory', 'target for that'],
    ),
  ];
  for (const { objects, changing, target } of CROWDS) {
    const args = [String(objects), String(changing)];
    const { pauses, seeks, backs, rate, memory } = await TimedDebugger.with(CROWD, args, measure);
    const allowed = 4 * peakMegabytes([...JOOP, 'run', CROWD, '--', args[0]]) + 200;
    columns.push([
      ...[objects, changing].map((count) => count.toLocaleString('en')),
      ...[spread(seeks), spread(backs), target, rate.toFixed(0), spread(pauses)],
      ...[memory, allowed].map((megabytes) => `${megabytes.toFixed(0)} MB`),
    ]);
  }
  printTable(
    `Going back in a run of ${RUN_SECONDS} seconds`,
    columns[0].map((_, row) => columns.map((column) => column[row])),
  );
  const rate = (await stepsBackInWindow()).toFixed(0);
  console.log(`\nIn the window, with 100,000 objects: ${rate} steps back a second (target 30)`);
}
