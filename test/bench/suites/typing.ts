import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { framesDuring, inStudio } from '../in-studio';
import { median, printTable, PROGRAMS, ratio } from '../measure';

const TYPED = 'set total (+ total 1); ';
const ROUNDS = 4;
const KEY_INTERVAL_MS = 80;
/** After each statement. A long file's report is made only in such a pause. */
const PAUSE_MS = 700;
const LONG_FRAME_MS = 50;
const CASES = [
  [100, 'Project'],
  [10_000, 'Project'],
  [10_000, 'Classes'],
] as const;

/** A module of about this many lines: the same definitions again and again, under new names. */
function moduleOf(lineCount: number): string {
  const lines = readFileSync(`${PROGRAMS}/nbody.jp`, 'utf8').trimEnd().split('\n');
  const first = lines.findIndex((line) => line.startsWith('class'));
  const last = lines.findIndex((line) => line.includes('__main__'));
  const definitions = lines.slice(first, last).join('\n');
  const copies = Array.from({ length: Math.ceil(lineCount / (last - first)) }, (_, copy) =>
    definitions.replace(/\b(Body|make-system|advance|energy)\b/g, `$1${copy}`),
  );
  return [...lines.slice(0, first), ...copies, ')'].join('\n');
}

/** The time from each frame to the next while a statement is typed into the middle of the file. */
async function framesWhileTyping(page: Page, text: string, pane: string): Promise<number[]> {
  const offset = text.indexOf('  return total;', text.length / 3);
  await page.getByRole('tab', { name: pane }).click();
  await page.getByRole('treeitem').first().waitFor();
  await page.getByRole('radio', { name: 'Detail' }).click();
  await page.keyboard.press('Control+G');
  await page
    .getByRole('dialog')
    .getByRole('textbox')
    .fill(`${text.slice(0, offset).split('\n').length}:3`);
  await page.keyboard.press('Enter');
  await page.getByRole('option', { name: 'KWD return', selected: true }).waitFor();
  return framesDuring(page, async () => {
    for (let round = 0; round < ROUNDS; round++) {
      await page.keyboard.type(TYPED, { delay: KEY_INTERVAL_MS });
      await page.waitForTimeout(PAUSE_MS);
    }
  });
}

export async function run(): Promise<void> {
  const rows = [
    [
      'lines',
      'left pane',
      'median frame',
      'longest',
      'to the short file',
      `over ${LONG_FRAME_MS} ms`,
    ],
  ];
  let peer: number | undefined;
  for (const [lineCount, pane] of CASES) {
    const text = moduleOf(lineCount);
    const frames = await inStudio({ 'main.jp': text }, (page) =>
      framesWhileTyping(page, text, pane),
    );
    const longest = Math.max(...frames);
    peer ??= longest;
    rows.push([
      lineCount.toLocaleString('en'),
      pane,
      `${median(frames).toFixed(0)} ms`,
      `${longest.toFixed(0)} ms`,
      ratio(longest / peer),
      `${frames.filter((frame) => frame > LONG_FRAME_MS).length} of ${frames.length}`,
    ]);
  }
  printTable('Typing, with the detailed lexer report open', rows);
}
