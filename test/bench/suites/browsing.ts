/** How the Classes and Search panes bear a large project, and whether the window stays alive. */
import type { Page } from '@playwright/test';
import { generateProject } from '../generated-project';
import { framesDuring, inStudio } from '../in-studio';
import { milliseconds, printTable, ratio, timeProcess } from '../measure';

const FILE_COUNT = 20_000;
const FILES_PER_FOLDER = 200;

async function timed(page: Page, act: () => Promise<unknown>): Promise<[number, string]> {
  const frames = await framesDuring(page, act);
  const seconds = frames.reduce((sum, frame) => sum + frame, 0) / 1000;
  return [seconds, milliseconds(Math.max(...frames) / 1000)];
}

async function pressInDiagram(page: Page, key: string, times: number): Promise<void> {
  await page.focus('[data-box][tabindex="0"]');
  for (let count = 0; count < times; count++) await page.keyboard.press(key, { delay: 50 });
}

async function browseClasses(page: Page): Promise<string[][]> {
  const steps: Record<string, () => Promise<unknown>> = {
    async 'list, from a cold start'() {
      await page.click('[role=tab]:has-text("Classes")');
      await page.waitForSelector('[aria-label="Item-0, class"]');
    },
    async filter() {
      await page.fill('[aria-label="Filter definitions"]', 'step-999-7');
      await page.waitForSelector('[aria-label^="step-999-7"]');
    },
    async diagram() {
      await page.click('button[aria-label="Class diagram"]');
      await page.waitForSelector('[data-box]');
    },
    async 'the whole diagram'() {
      await page.click('button[aria-label="Fit to view"]');
      await page.waitForSelector('[data-sketch]');
    },
    'zoom in': () => pressInDiagram(page, '+', 16),
    pan: () => pressInDiagram(page, 'Shift+ArrowDown', 20),
    async 'show members'() {
      await page.click('label:has-text("Members")');
      await page.waitForSelector('[data-member]');
    },
  };
  // The first search of a page loads Playwright's own script into it, which takes several frames.
  await page.waitForSelector('[role=tab]:has-text("Classes")');
  const rows = [['step', 'time', 'longest frame']];
  for (const [name, step] of Object.entries(steps)) {
    const [seconds, longest] = await timed(page, step);
    rows.push([name, milliseconds(seconds), longest]);
  }
  return rows;
}

async function search(page: Page, project: string): Promise<string[][]> {
  const rows = [['matches', 'Search', 'grep -r', 'ratio', 'longest frame']];
  await page.keyboard.press('ControlOrMeta+Shift+F');
  for (const [text, summary] of [
    ['note 19999.', '1 result in 1 file'],
    ['note', 'The first 10,000 results'],
  ]) {
    const grep = timeProcess(['grep', '-rFi', text, project]).seconds;
    const [seconds, longest] = await timed(page, async () => {
      await page.fill('[aria-label="Search for"]', text);
      await page.waitForSelector(`[role=status]:has-text("${summary}")`);
      await page.waitForSelector('[aria-label="Cancel search"]', { state: 'detached' });
    });
    rows.push([summary, milliseconds(seconds), milliseconds(grep), ratio(seconds / grep), longest]);
  }
  return rows;
}

export async function run(): Promise<void> {
  const classes = await inStudio(generateProject(100_000, 1000), browseClasses);
  printTable('The class browser, on 100,000 lines and 1,000 classes', classes);

  const notes = Array.from({ length: FILE_COUNT }, (_, number) => [
    `${Math.floor(number / FILES_PER_FOLDER)}/${number}.txt`,
    `${'Some words to pass over.\n'.repeat(40)}This is note ${number}.\n`,
  ]);
  const searches = await inStudio(Object.fromEntries(notes), search);
  printTable('Search, in 20,000 files of 1 kB, from the last key', searches);
}
