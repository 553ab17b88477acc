import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { median, printTable, PROGRAMS, ratio } from '../measure';

const TYPED = 'set total (+ total 1); ';
const ROUNDS = 4;
const KEY_INTERVAL_MS = 80;
const LONG_FRAME_MS = 50;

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
async function framesWhileTyping(page: Page, text: string): Promise<number[]> {
  const offset = text.indexOf('  return total;', text.length / 3);
  await page.getByRole('radio', { name: 'Detail' }).click();
  await page.keyboard.press('Control+G');
  await page
    .getByRole('dialog')
    .getByRole('textbox')
    .fill(`${text.slice(0, offset).split('\n').length}:3`);
  await page.keyboard.press('Enter');
  await page.getByRole('option', { name: 'KWD return', selected: true }).waitFor();
  await page.evaluate(`
    window.frameTimes = [];
    requestAnimationFrame(function note() {
      frameTimes.push(performance.now());
      requestAnimationFrame(note);
    });`);
  await page.keyboard.type(TYPED.repeat(ROUNDS), { delay: KEY_INTERVAL_MS });
  const times = await page.evaluate<number[]>('frameTimes');
  return times.slice(1).map((time, index) => time - times[index]);
}

export async function run(): Promise<void> {
  const { default: chooseWindow } = await import('../../e2e/support/global-setup');
  const closeDisplay = await chooseWindow();
  if (process.env.JOOP_TEST_WINDOW === 'none') return;
  // Which window it starts is settled when it loads.
  const { Studio } = await import('../../e2e/support/studio');
  const rows = [
    ['lines', 'median frame', 'longest', 'to the short file', `over ${LONG_FRAME_MS} ms`],
  ];
  let peer: number | undefined;
  try {
    for (const lineCount of [100, 10_000]) {
      const studio = new Studio();
      const text = moduleOf(lineCount);
      const typing = studio.open({ 'main.jp': text }).then((page) => framesWhileTyping(page, text));
      const frames = await typing.finally(() => studio.dispose());
      const longest = Math.max(...frames);
      peer ??= longest;
      rows.push([
        lineCount.toLocaleString('en'),
        `${median(frames).toFixed(0)} ms`,
        `${longest.toFixed(0)} ms`,
        ratio(longest / peer),
        `${frames.filter((frame) => frame > LONG_FRAME_MS).length} of ${frames.length}`,
      ]);
    }
  } finally {
    closeDisplay?.();
  }
  printTable('Typing, with the detailed lexer report open', rows);
}
