/** Going back in a run of a minute, through `joop dap`. */
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { TimedDebugger } from '../dap-client';
import { inStudio } from '../in-studio';
import { JOOP, median, peakMegabytes, printTable, ROOT } from '../measure';

const HEAPS = `${ROOT}test/bench/debugger/heaps.jp`;
const RUN_SECONDS = Number(process.env.BENCH_SECONDS ?? 60);
const PAUSES = 10;
const SEEKS = 20;
const HELD_STEPS = 100;
const REPEAT_MILLISECONDS = 5;

/** Each is a shape of `heaps.jp`, how many items it has, and how many of them change. */
const SUBJECTS: [shape: string, items: number, changing: number][] = [
  ['objects', 100_000, 10_000],
  ...['objects', 'lists', 'dicts', 'table', 'floats', 'queue', 'tuples'].map(
    (shape): [string, number, number] => [shape, 100_000, 100_000],
  ),
  ['objects', 5_000_000, 5_000_000],
  ['lists', 5_000_000, 5_000_000],
];

function spread(seconds: number[]): string {
  return [median(seconds), Math.max(...seconds)].map((it) => (1000 * it).toFixed(0)).join(' / ');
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

/**
 * The key repeats more often than anyone's does, so the window is what sets the rate. Like a real one it
 * waits for no answer: to wait for each whole press would time Playwright's round trips.
 */
function stepsBackInWindow(): Promise<number> {
  const text = readFileSync(HEAPS, 'utf8').replace(
    '(: sys argv)',
    '(lyst "" "objects" 100000 100000)',
  );
  return inStudio({ 'main.jp': text }, async (page) => {
    const note = page.getByRole('note', { name: 'What happened' });
    await page.getByRole('button', { name: 'Debug', exact: true }).click();
    await note.getByText('start of the program').waitFor();
    await page.keyboard.press('F5');
    await setTimeout(5000);
    await page.keyboard.press('Control+F6');
    await note.getByText('Paused.').waitFor();
    const start = performance.now();
    await page.keyboard.down('Shift');
    const repeats: Promise<void>[] = [];
    for (let step = 0; step < HELD_STEPS; step++) {
      repeats.push(page.keyboard.down('F9'));
      await setTimeout(REPEAT_MILLISECONDS);
    }
    await Promise.all([...repeats, page.keyboard.up('F9'), page.keyboard.up('Shift')]);
    await page.keyboard.press('F10');
    await note.getByText(/^(Ran|Left)/).waitFor();
    return HELD_STEPS / ((performance.now() - start) / 1000);
  });
}

export async function run(): Promise<void> {
  const only = process.env.BENCH_ONLY?.split(',');
  const rows = [
    ['heap', 'items', 'changing', 'drag', 'step back', 'steps back a second', 'Pause'].concat([
      'peak memory',
      'allowed',
    ]),
  ];
  for (const [shape, items, changing] of SUBJECTS) {
    if (only && !only.includes(shape) && !only.includes(`${shape}:${changing}`)) continue;
    const args = [shape, String(items), String(changing)];
    const { pauses, seeks, backs, rate, memory } = await TimedDebugger.with(HEAPS, args, measure);
    const allowed = 4 * peakMegabytes([...JOOP, 'run', HEAPS, '--', ...args.with(2, '0')]) + 200;
    rows.push([
      ...[shape, items.toLocaleString('en'), changing.toLocaleString('en')],
      ...[spread(seeks), spread(backs), rate.toFixed(0), spread(pauses)],
      ...[memory, allowed].map((megabytes) => `${megabytes.toFixed(0)} MB`),
    ]);
  }
  printTable(`Going back in a run of ${RUN_SECONDS} seconds: the median / the worst, in ms`, rows);
  if (only && !only.includes('window')) return;
  const rate = (await stepsBackInWindow()).toFixed(0);
  console.log(`\nIn the window, with 100,000 objects: ${rate} steps back a second (target 30)`);
}
