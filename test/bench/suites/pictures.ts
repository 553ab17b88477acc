import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { chromium, expect, type Page } from '@playwright/test';
import { findChromium } from '../../support/chromium';
import { makeTemporaryFolder, removeFolder, writeFiles } from '../../support/folders';
import { inStudio } from '../in-studio';
import { JOOP, median, milliseconds, peakMegabytes, printTable, race, ratio } from '../measure';

const SHAPES = 1000;
const SECONDS = 4;
const PRESSES = 15;
const FRAMES_IN_A_MINUTE = 3600;

const gameOf = (shapes: number) => `from canvas import all;
open 640 480;
set balls (lyst (lyst (% (* n 37) 640) (% (* n 91) 480) (+ 0.5 (/ (% n 7) 3))) for n in (range ${shapes}));
set presses 0;
while (frame 60) do (
  += presses (len (lyst 1 for event in (events) if (== (: event kind) "press")));
  clear "black";
  for ball in balls do (
    set (slice ball 0) (% (+ (slice ball 0) (slice ball 2)) 640);
    circle (slice ball 0) (slice ball 1) 4 (= fill "gold");
  );
  text presses 5 5;
);`;

const CHART = `from plot import all; from math import sin;
set ys (lyst (sin (* n n)) for n in (range 1000000));
if (== (len ys) LENGTH) do ( KIND (range 1000000) ys; show; );`;

/** How often a second the picture changes, and how often the window could have shown one. */
const FRAME_RATES = `new Promise((resolve) => {
  const canvas = document.querySelector('canvas[data-frame]');
  const [start, seen] = [performance.now(), new Set()];
  let refreshes = 0;
  requestAnimationFrame(function look() {
    seen.add(canvas.dataset.frame);
    refreshes++;
    const seconds = (performance.now() - start) / 1000;
    if (seconds < ${SECONDS}) requestAnimationFrame(look);
    else resolve([seen.size / seconds, refreshes / seconds]);
  });
})`;

/** From a key's event until the picture that counts it has been painted. */
const WATCH_KEYS = `{
  const canvas = document.querySelector('canvas[data-frame]');
  let pressedAt = 0;
  window.delays = [];
  addEventListener('keydown', (event) => (pressedAt = event.timeStamp), true);
  new MutationObserver(() => delays.push(performance.now() - pressedAt))
    .observe(canvas, { attributeFilter: ['aria-label'] });
}`;

/** `waitForFunction` would need `eval`, which the window's policy forbids. */
async function until(page: Page, condition: string): Promise<void> {
  await expect.poll(() => page.evaluate(condition), { timeout: 30_000 }).toBe(true);
}

async function rowOf(place: string, page: Page): Promise<string[]> {
  await until(page, `document.querySelector('canvas[data-frame]')?.dataset.frame > 60`);
  const [frames, refreshes] = await page.evaluate<number[]>(FRAME_RATES);
  await page.evaluate(WATCH_KEYS);
  for (let count = 1; count <= PRESSES; count++) {
    await page.keyboard.press('a');
    await until(page, `delays.length >= ${count}`);
  }
  const delays = await page.evaluate<number[]>('delays');
  const keys = [median(delays), Math.max(...delays)].map((delay) => milliseconds(delay / 1000));
  return [place, frames.toFixed(1), ratio(frames / refreshes), ...keys];
}

async function rowsInStudio(page: Page): Promise<string[][]> {
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  const run = await rowOf('IDE, Run', page);
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await page.getByRole('button', { name: 'Debug', exact: true }).click();
  await page.getByRole('slider', { name: 'History' }).waitFor();
  await page.keyboard.press('F5');
  return [run, await rowOf('IDE, Debug', page)];
}

async function rowInPage(folder: string): Promise<string[]> {
  const [node, joop] = JOOP;
  const file = `${folder}/game.html`;
  execFileSync(node, [joop, 'dist', `${folder}/game.jp`, '--format', 'html', '-o', file], {
    stdio: 'pipe',
  });
  const browser = await chromium.launch({ executablePath: findChromium() ?? undefined });
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(file).href);
    return await rowOf('HTML page', page);
  } finally {
    await browser.close();
  }
}

function printMemory(folder: string): void {
  const peakAfter = (minutes: number): number =>
    peakMegabytes([
      ...JOOP,
      'run',
      '--frames',
      `${minutes * FRAMES_IN_A_MINUTE}`,
      `${folder}/small.jp`,
    ]);
  const [early, late] = [peakAfter(10), peakAfter(60)];
  printTable('Peak memory of a game of 50 shapes, under --frames', [
    ['frames of 10 minutes', 'of an hour', 'ratio'],
    [`${early.toFixed(0)} MB`, `${late.toFixed(0)} MB`, ratio(late / early)],
  ]);
}

function printCharts(folder: string): void {
  const kinds = ['none', 'line', 'scatter'];
  for (const kind of kinds) {
    const text = CHART.replace('LENGTH', kind === 'none' ? '0' : '1000000');
    writeFiles(folder, { [`${kind}.jp`]: text.replace('KIND', kind.replace('none', 'line')) });
  }
  const [data, ...charts] = race(
    kinds.map((kind) => [...JOOP, 'run', '--drawing', `${folder}/out.svg`, `${folder}/${kind}.jp`]),
    1,
  );
  printTable('A chart of a million points, saved as SVG', [
    ['kind', 'whole run', 'to making the data alone'],
    ...charts.map((seconds, at) => [kinds[at + 1], milliseconds(seconds), ratio(seconds / data)]),
  ]);
}

export async function run(): Promise<void> {
  const folder = makeTemporaryFolder();
  try {
    writeFiles(folder, { 'game.jp': gameOf(SHAPES), 'small.jp': gameOf(50) });
    printTable(`A game of ${SHAPES} moving shapes`, [
      ['where', 'frames a second', "to the window's refreshes", 'median key', 'slowest key'],
      ...(await inStudio({ 'main.jp': gameOf(SHAPES) }, rowsInStudio)),
      await rowInPage(folder),
    ]);
    printMemory(folder);
    printCharts(folder);
  } finally {
    removeFolder(folder);
  }
}
