import { appendFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { writeFiles, type Files } from '../../support/folders';
import { gitIn, IDENTITY } from '../../support/git';
import { framesDuring, inStudio } from '../in-studio';
import { median, printTable, ratio } from '../measure';

const FILE_COUNT = 20_000;
const ROUNDS = 3;
const LONG_FRAME_MS = 50;

function largeProject(): Files {
  const files: Files = { 'main.jp': 'println 1;\n'.repeat(1000) };
  for (let n = 1; n < FILE_COUNT; n++) files[`data/${n % 200}/${n}.txt`] = `${n}\n`;
  return files;
}

/** From the page's first moment until the editor is ready. */
async function timeStart(page: Page): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    await page.reload();
    const ready = await page.waitForFunction(
      () => performance.getEntriesByName('editor-ready')[0]?.startTime,
    );
    times.push(await ready.jsonValue());
    await page.waitForTimeout(1500);
  }
  return median(times);
}

/** Each save makes the repository be scanned while the typing goes on. */
function framesWhileTyping(page: Page): Promise<number[]> {
  return framesDuring(page, async () => {
    for (let round = 0; round < ROUNDS; round++) {
      await page.getByRole('textbox', { name: /^Editor/ }).press('Control+S');
      await page.keyboard.type('println "typed"; ', { delay: 80 });
    }
  });
}

async function timeOf(act: () => unknown): Promise<number> {
  const start = performance.now();
  await act();
  return performance.now() - start;
}

async function measure(page: Page, project: string): Promise<string[][]> {
  const [plainStart, plainFrames] = [await timeStart(page), await framesWhileTyping(page)];
  await page.keyboard.press('Control+S');
  const home = `${project}/../home`;
  writeFiles(home, { '.gitconfig': `${IDENTITY}[gc]\n\tauto = 0\n` });
  const git = gitIn(project, home);
  git('init');
  git('add', '-A');
  git('commit', '-q', '-m', 'First');
  git('gc', '-q');
  const [start, frames] = [await timeStart(page), await framesWhileTyping(page)];

  const delays: number[] = [];
  const shown = (state: 'attached' | 'detached'): Promise<unknown> =>
    page.waitForFunction(
      (isWanted) => (document.querySelector('[data-mark="•"]') !== null) === isWanted,
      state === 'attached',
    );
  for (let round = 0; round < ROUNDS; round++) {
    appendFileSync(`${project}/data/1/1.txt`, 'more\n');
    await shown('attached');
    git('commit', '-q', '-a', '-m', 'More');
    delays.push(await timeOf(() => shown('detached')));
  }
  const status = await timeOf(() => git('status'));

  const row = (name: string, ours: number, peer: number): string[] => [
    name,
    `${ours.toFixed(0)} ms`,
    `${peer.toFixed(0)} ms`,
    ratio(ours / peer),
  ];
  const long = (all: number[]): string =>
    `${all.filter((frame) => frame > LONG_FRAME_MS).length} of ${all.length}`;
  return [
    ['measure', 'with a repository', 'without', 'ratio'],
    row('until the editor is ready', start, plainStart),
    row('median frame while typing', median(frames), median(plainFrames)),
    [`frames over ${LONG_FRAME_MS} ms`, long(frames), long(plainFrames), ''],
    row('a commit by git shows (against git status)', median(delays), status),
  ];
}

export async function run(): Promise<void> {
  printTable('Changes, in a project of 20,000 files', await inStudio(largeProject(), measure));
}
