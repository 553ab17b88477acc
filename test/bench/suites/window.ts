/** How soon the editor is ready, beside an empty Electron window; and how soon Run and Stop act. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { findElectron } from '../../../cli/find-electron';
import { ensureDisplay } from '../../support/display';
import {
  environmentWithHome,
  makeTemporaryFolder,
  removeFolder,
  writeFiles,
} from '../../support/folders';
import { median, milliseconds, printTable, ratio, ROOT } from '../measure';

const ROUNDS = 7;
/** When the editor has the file and the focus, and when its first frame has been drawn. */
const MARKS = ['editor-ready', 'editor-painted'];
/** Attaching would slow a start, so the page is asked for its times only after this long. */
const UNDISTURBED_MILLISECONDS = 2500;

const FILES = {
  'project/main.jp': 'println "first"; while true do ( ? 1; );\n',
  'empty/package.json': '{ "name": "empty", "main": "main.js" }',
  'empty/index.html': `<script>
    performance.mark('editor-ready');
    requestAnimationFrame(() => setTimeout(() => performance.mark('editor-painted')));
  </script>`,
  'empty/main.js': `
    const { app, BrowserWindow } = require('electron');
    app.setPath('userData', process.env.JOOP_DATA + '-empty');
    app.whenReady().then(() => new BrowserWindow({ width: 1280, height: 800 }).loadFile('index.html'));`,
};

export async function run(): Promise<void> {
  const closeDisplay = await ensureDisplay();
  const folder = makeTemporaryFolder();
  try {
    writeFiles(folder, FILES);
    const home = `${folder}/home`;
    const studio = [ROOT, `${folder}/project`];
    const [empty, editor]: number[][][] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      empty.push(await inElectron([`${folder}/empty`], home, secondsToMarks));
      editor.push(await inElectron(studio, home, secondsToMarks));
    }
    printTable('From launch', [
      ['until', 'empty Electron window', 'editor', 'ratio'],
      ...MARKS.map((mark, at) => {
        const [peer, own] = [empty, editor].map((runs) => median(runs.map((times) => times[at])));
        return [mark, milliseconds(peer), milliseconds(own), ratio(own / peer)];
      }),
    ]);
    printTable('From the click until the page shows it', [
      ['Run: first output', 'Stop: an endless loop has ended'],
      (await inElectron(studio, home, timeRunAndStop)).map(milliseconds),
    ]);
  } finally {
    removeFolder(folder);
    closeDisplay();
  }
}

async function inElectron<T>(
  args: string[],
  home: string,
  measure: (page: Page, launched: number) => Promise<T>,
): Promise<T> {
  const switches = ['--remote-debugging-port=0', ...(process.getuid?.() ? [] : ['--no-sandbox'])];
  const [program, env, launched] = [findElectron(), environmentWithHome(home), Date.now()];
  const electron = spawn(program, [...args, ...switches], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(electron, 'exit');
  try {
    const address = await new Promise<string>((resolve, reject) => {
      electron.stderr.on('data', (text) => {
        const found = /ws:\/\/\S+/.exec(text);
        if (found) resolve(found[0]);
      });
      exited.then(() => reject(new Error('Electron did not start')), reject);
    });
    await sleep(UNDISTURBED_MILLISECONDS);
    const browser = await chromium.connectOverCDP(address, { noDefaults: true });
    const [context] = browser.contexts();
    return await measure(context.pages()[0] ?? (await context.waitForEvent('page')), launched);
  } finally {
    electron.kill();
    await exited;
  }
}

async function secondsToMarks(page: Page, launched: number): Promise<number[]> {
  const times = await page.waitForFunction((names) => {
    const marks = names.flatMap((name) => performance.getEntriesByName(name));
    return (
      marks.length === names.length &&
      marks.map(({ startTime }) => performance.timeOrigin + startTime)
    );
  }, MARKS);
  return ((await times.jsonValue()) as number[]).map((time) => (time - launched) / 1000);
}

async function timeRunAndStop(page: Page): Promise<number[]> {
  const [runs, stops]: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    await sleep(UNDISTURBED_MILLISECONDS);
    runs.push(await secondsUntil(page, 'Run', /^\s*first\s*$/));
    stops.push(await secondsUntil(page, 'Stop', /Stopped/));
  }
  return [median(runs), median(stops)];
}

function secondsUntil(page: Page, button: string, output: RegExp): Promise<number> {
  return page.getByRole('button', { name: button, exact: true }).evaluate(
    (element: HTMLElement, pattern) =>
      new Promise<number>((resolve) => {
        const clicked = performance.now();
        const observer = new MutationObserver(() => {
          const transcript = document.querySelector('[aria-label="Transcript"]');
          if (!pattern.test(transcript?.textContent ?? '')) return;
          observer.disconnect();
          resolve((performance.now() - clicked) / 1000);
        });
        observer.observe(document.body, { subtree: true, childList: true, characterData: true });
        element.click();
      }),
    output,
  );
}
