/** What `joop dist --format html` writes, opened from the disk in a real browser with no network. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { test as base, expect, type Page } from '@playwright/test';
import { JOOP, ROOT } from '../../build/paths.js';
import { findChromium } from '../support/chromium';
import { makeTemporaryFolder, removeFolder, writeFiles } from '../support/folders';

const executablePath = findChromium();

type Play = (program: string, name?: string, assets?: Record<string, string>) => Promise<void>;

const test = base.extend<{ play: Play }>({
  play: async ({ page }, use) => {
    const folder = makeTemporaryFolder();
    const troubles: string[] = [];
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('request', (request) => {
      if (!/^blob:|\/page\.html$/.test(request.url())) troubles.push(request.url());
    });
    await use(async (program, name = 'demo', assets = {}) => {
      const manifest = JSON.stringify({ name, assets: Object.keys(assets) });
      writeFiles(folder, { ...assets, 'joopathon.json': manifest, 'main.jp': program });
      const args = [JOOP, 'dist', folder, '--format', 'html', '-o', `${folder}/page.html`];
      execFileSync(process.execPath, args, { stdio: 'pipe' });
      await page.goto(pathToFileURL(`${folder}/page.html`).href);
    });
    removeFolder(folder);
    expect(troubles).toEqual([]);
  },
});

test.skip(executablePath === null, 'There is no Chromium on PATH.');
test.use({ launchOptions: { executablePath: executablePath ?? undefined }, offline: true });

const outputOf = (page: Page) => page.getByRole('log', { name: 'Output' });

async function answer(page: Page, line: string) {
  await expect(page.getByRole('status')).toHaveText('Waiting for input');
  await expect(page.getByRole('textbox', { name: 'Input' })).toBeFocused();
  await page.keyboard.type(line);
  await page.keyboard.press('Enter');
}

test('shows standard error apart, and once', async ({ page, play }) => {
  await play(`from sys import stderr; println "one"; : stderr (write "two\\n"); println (input);`);
  await answer(page, 'three');
  await expect(outputOf(page)).toHaveText('one two three three');
  await expect(outputOf(page).locator('.error')).toHaveText('two');
});

test('takes input, and keeps its random numbers from one line to the next', async ({
  page,
  play,
}) => {
  await play(`import random time sys;
    set secret (: random (random)); println secret; : time (sleep 0.01);
    set name (input "Name? "); println "Hello," name secret;
    println (repr (: sys (read))); exit 4;`);
  await answer(page, 'Zoë');
  await answer(page, 'more');
  await page.getByRole('button', { name: 'End input' }).click();
  await expect(page.getByRole('status')).toHaveText('Finished with exit code 4');
  expect(await outputOf(page).textContent()).toMatch(
    /^([\d.e-]+)\nName\? Zoë\nHello, Zoë \1\nmore\n"more\\n"\n$/,
  );
});

test('does not compute again for each line that it reads', async ({ page, play }) => {
  await play(`import sys time;
    class Tally (var (= total 0)) do ();
    set tally (Tally); set deadline (+ (: time (monotonic)) 0.3); set rounds 0;
    while (< (: time (monotonic)) deadline) do ( for i in (range 100000) do ( ++ rounds; ); );
    for line in (: sys stdin) do (
      += (: tally total) (int line);
      if (== (% (int line) 100) 0) do ( println "sum" (: tally total); );
    );`);
  await answer(page, '0');
  // Were each of these to repeat the first part, they would take two minutes.
  await page.getByRole('textbox', { name: 'Input' }).evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', Array.from({ length: 400 }, (_, n) => `${n + 1}\n`).join(''));
    field.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  });
  await page.getByRole('button', { name: 'End input' }).click();
  await expect(page.getByRole('status')).toHaveText('Finished', { timeout: 50_000 });
  expect((await outputOf(page).textContent())!.match(/sum \d+/g)).toEqual(
    [0, 100, 200, 300, 400].map((n) => `sum ${(n * (n + 1)) / 2}`),
  );
});

test('sees none of the disk, and shows an uncaught exception', async ({ page, play }) => {
  await play(`import files;
    try do ( : files (read "x"); ) except OSError as e do ( println (typeof e); );
    println (/ 1 0);`);
  await expect(outputOf(page)).toHaveText(
    /^FileNotFoundError\nZeroDivisionError: .*\n {2}at <module> \(@\d+\)\n {2}in build \w{8}\n$/,
  );
});

test('recurses deeply, and prints nothing twice', async ({ page, play }) => {
  await play(`defun (depth n) do ( return (? (== n 0) 0 (+ 1 (depth (- n 1)))); );
    println "start"; println (depth 20000);
    try do ( depth -1; ) except RecursionError do ( println "caught"; );`);
  await expect(page.getByRole('status')).toHaveText('Finished');
  expect(await outputOf(page).textContent()).toBe('start\n20000\ncaught\n');
});

test('shows markup in the name and the output as text', async ({ page, play }) => {
  const markup = '</script></title><!--<b>bold</b>';
  await play(`println "${markup}";`, markup);
  await expect(outputOf(page)).toHaveText(markup);
  await expect(page).toHaveTitle(markup);
  await expect(page.locator('b')).toHaveCount(0);
});

test('shows output before a long computation, which Stop ends', async ({ page, play }) => {
  await play('println "a"; println "b"; while true do ();');
  await expect(outputOf(page)).toHaveText('a b');
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByRole('status')).toHaveText('Stopped');
  await page.getByRole('button', { name: 'Run again' }).click();
  await expect(page.getByRole('status')).toHaveText('Running');
  await expect(outputOf(page)).toHaveText('a b');
});

for (const statement of ['println', 'print']) {
  test(`stays usable under an endless ${statement}`, async ({ page, play }) => {
    await play(`while true do ( ${statement} "again and again and again and again"; );`);
    await expect(page.getByText('The start of the output has been dropped.')).toBeVisible();
    await page.getByRole('button', { name: 'Stop' }).click();
    await expect(page.getByRole('status')).toHaveText('Stopped');
  });
}

test('keeps every line of a long output, and shows the last', async ({ page, play }) => {
  await play('for n in (range 50000) do ( println n; ); input "More? "; raise ValueError;');
  await answer(page, 'no');
  await expect(page.getByText('ValueError')).toBeInViewport();
  const lines = Array.from({ length: 50_000 }, (_, n) => `${n}\n`).join('');
  expect((await outputOf(page).textContent())!.split('More? no')[0]).toBe(lines);
});

test("shows the turtle's drawing", async ({ page, play }) => {
  await play('from turtle import all; for side in (range 4) do ( forward 80; right 90; );');
  await expect(page.getByRole('img', { name: 'Drawing' }).locator('path')).toBeVisible();
});

test('carries the modules that it imports, native or written in Joopathon', async ({
  page,
  play,
}) => {
  await play(`import argparse re statistics; from datetime import date; from decimal import Decimal;
    set parser (: argparse (ArgumentParser));
    : parser (add-argument "prices" (= nargs "+") (= type Decimal));
    set args (: parser (parse-args (: re (findall $r"[\\d.]+" "1.10, 2.20"))));
    println (: statistics (mean (: args prices))) (format (date 2024 3 5) "%d %B");`);
  await expect(outputOf(page)).toHaveText('1.65 05 March');
});

async function runWith(page: Page, line: string, status = 'Finished') {
  await page.getByRole('textbox', { name: 'Arguments' }).fill(line);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status')).toHaveText(status);
}

async function savedOut(page: Page, name: string) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: `Save ${name}` }).click(),
  ]);
  return readFileSync(await download.path());
}

test('keeps files between visits, and writes nothing twice around input', async ({
  page,
  play,
}) => {
  await play(`import files;
    : files (append "visits.txt" "é");
    with (open "names.txt" "a") as out do ( : out (write "<"); : out (write (input)); );
    println (: files (read "visits.txt")) (: (open "names.txt") (read));`);
  await answer(page, 'Ann');
  await expect(page.getByRole('status')).toHaveText('Finished');
  await page.reload();
  await answer(page, 'Bo');
  await expect(outputOf(page)).toHaveText('Bo éé <Ann<Bo');

  await play('import files; println (: files (listdir "."));', 'another');
  await expect(outputOf(page)).toHaveText('(lyst)');
});

test('takes a file while the program waits, saves it out whole, and deletes it', async ({
  page,
  play,
}) => {
  await play('import files; ? (input); : files (copy "<b>.bin" "copy.bin");');
  await expect(page.getByRole('status')).toHaveText('Waiting for input');
  const buffer = Buffer.from(Array.from({ length: 70_000 }, (_, at) => at * 7));
  await page.locator('#picker').setInputFiles({ name: '<b>.bin', mimeType: 'a/b', buffer });
  await expect(page.getByRole('listitem')).toContainText('<b>.bin');
  await answer(page, '');
  expect((await savedOut(page, 'copy.bin')).equals(buffer)).toBe(true);

  page.on('dialog', (dialog) => void dialog.accept());
  await page.getByRole('button', { name: 'Delete copy.bin' }).click();
  await expect(page.getByRole('listitem')).toHaveCount(1);
  await page.reload();
  await expect(page.getByRole('button', { name: 'Files (1)' })).toBeVisible();
});

test('keeps what was closed before Stop, and can stop a program that writes without end', async ({
  page,
  play,
}) => {
  await play(`with (open "a.txt" "w") as out do ( for n in (range 50000) do ( : out (write "line\\n"); ); );
    println "written"; set log (open "log.txt" "w"); while true do ( : log (write "x"); );`);
  await expect(outputOf(page)).toHaveText('written');
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByRole('status')).toHaveText('Stopped');
  await page.getByRole('button', { name: 'Files' }).click();
  expect((await savedOut(page, 'a.txt')).toString()).toBe('line\n'.repeat(50_000));
});

test('says so where the browser keeps no files, and still runs', async ({ page, play }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new Error('storage is off');
    };
  });
  await play('import files; : files (append "a" "x"); println (: files (read "a"));');
  await expect(page.getByRole('alert')).toContainText('cannot keep the files (storage is off)');
  await runWith(page, '');
  await expect(outputOf(page)).toHaveText('xx');
});

test('runs Expenses, with a statement that was brought in, across a reload', async ({ page }) => {
  const folder = makeTemporaryFolder();
  const expenses = `${ROOT}/examples/expenses`;
  const args = [JOOP, 'dist', expenses, '--format', 'html', '-o', `${folder}/page.html`];
  execFileSync(process.execPath, args, { stdio: 'pipe' });
  const joop = (...words: string[]) =>
    execFileSync(process.execPath, [JOOP, 'run', expenses, '--', ...words], {
      env: { ...process.env, HOME: folder, USERPROFILE: folder },
      encoding: 'utf8',
    });
  joop('import', `${expenses}/sample.csv`);

  await page.goto(pathToFileURL(`${folder}/page.html`).href);
  await page.locator('#picker').setInputFiles(`${expenses}/sample.csv`);
  await expect(page.getByRole('listitem')).toHaveCount(1);
  await runWith(page, 'import "sample.csv"');
  await page.reload();
  await runWith(page, 'report');
  expect(await outputOf(page).textContent()).toBe(joop('report'));
  removeFolder(folder);
});

test('reads assets', async ({ page, play }) => {
  const program =
    'import files; println (: files (resource "data/é.txt")) (: files (exists "data"));';
  await play(program, 'demo', { 'data/é.txt': 'carried' });
  await expect(outputOf(page)).toHaveText('carried false');
});

test('opens the files that were stored in format 1', async ({ page, play }) => {
  await play('println 1;', 'other');
  const stored = readFileSync(`${ROOT}/test/fixtures/page-files/format-1.json`, 'utf8');
  await page.evaluate(async (text) => {
    const request = indexedDB.open('joopathon:demo', 1);
    request.onupgradeneeded = () => {
      const table = request.result.createObjectStore('files', { keyPath: 'path' });
      for (const { bytes, ...file } of JSON.parse(text)) {
        table.put({ ...file, bytes: bytes && Uint8Array.from(bytes) });
      }
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
  }, stored);
  await play('from files import all; println (read "notes/a.txt") (modified "notes/a.txt");');
  await expect(outputOf(page)).toHaveText('café 1700000000.5');
});
