import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { ROOT } from '../../build/paths.js';
import { environmentWithHome, writeFiles } from '../support/folders';
import { descendantsOf, stillAlive } from '../support/processes';
import { expect, needsElectron, test, type Studio } from './support';

const SPIN = 'print "begun"; while true do ( ? 1; );';
const RUN_PROCESS = 'node.mojom.NodeService';

async function run(page: Page, expected: string | RegExp): Promise<void> {
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(page.getByRole('log', { name: 'Program output' })).toContainText(expected, {
    timeout: 90_000,
  });
}

function isBackedUp(studio: Studio): boolean {
  const folder = `${studio.data}/backups`;
  return existsSync(folder) && readdirSync(folder).some((name) => name.endsWith('.json'));
}

function windowBounds(studio: Studio) {
  return studio.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());
}

test('damaged saved state gives a notice, and the IDE opens', async ({ studio }) => {
  writeFiles(studio.data, { 'settings.json': '{', 'history.json': '[]', 'window.json': '\0' });
  const page = await studio.open({ 'main.jp': 'println "here";' });
  await expect(page.getByText('settings.json was damaged').first()).toBeVisible();
  await run(page, 'here');
});

test('a tree of 20,000 files opens, and follows changes', async ({ studio }) => {
  const names = Array.from({ length: 20_000 }, (_, n) => `file-${n}.txt`);
  const page = await studio.open(Object.fromEntries(names.map((name) => [name, ''])));
  await expect(page.getByRole('treeitem', { name: 'file-2.txt' })).toBeVisible();
  expect(await page.getByRole('treeitem').count()).toBeLessThan(200);
  studio.write({ 'added.txt': '' });
  await expect(page.getByRole('treeitem', { name: 'added.txt' })).toBeVisible();
});

test.describe('on the desktop', () => {
  needsElectron();

  test('the window returns to its place, as format 1 stored it too', async ({ studio }) => {
    cpSync('test/fixtures/storage/format-1/window.json', `${studio.data}/window.json`);
    await studio.start();
    expect(await windowBounds(studio)).toMatchObject({ width: 1000, height: 700 });
    await studio.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].setSize(900, 600),
    );
    await expect.poll(() => windowBounds(studio)).toMatchObject({ width: 900 });
    await studio.quit();
    await studio.start();
    expect(await windowBounds(studio)).toMatchObject({ width: 900, height: 600 });
  });

  test('a second start hands its file or folder to the open window, and ends', async ({
    studio,
  }) => {
    const page = await studio.open({ 'main.jp': '', 'other.jp': '# other' });
    writeFiles(`${studio.home}/elsewhere`, { 'main.jp': '# elsewhere' });
    const electron = await studio.app.evaluate(() => process.execPath);
    for (const [path, text] of [
      [studio.path('other.jp'), '# other'],
      [`${studio.home}/elsewhere`, '# elsewhere'],
    ]) {
      const env = environmentWithHome(studio.home);
      const second = spawn(electron, ['--no-sandbox', ROOT, path], { env, stdio: 'ignore' });
      expect(await once(second, 'exit')).toEqual([0, null]);
      await expect(page.locator('.cm-content')).toHaveText(text);
    }
  });

  test('the window opens where the lock cannot be written', async ({ studio }) => {
    writeFiles(studio.home, { data: 'a file, where a folder should be' });
    const page = await studio.open({ 'main.jp': '# here' });
    await expect(page.locator('.cm-content')).toHaveText('# here');
  });

  test('a window whose monitor is gone comes back on screen', async ({ studio }) => {
    const values = { bounds: { x: 30_000, y: 0, width: 1000, height: 700 } };
    writeFiles(studio.data, { 'window.json': JSON.stringify({ formatVersion: 1, values }) });
    const page = await studio.start();
    await expect(page.getByText('a screen that is gone').first()).toBeVisible();
    expect((await windowBounds(studio)).x).toBeLessThan(10_000);
  });

  test('running out of memory costs that run only', async ({ studio }) => {
    const page = await studio.open({
      'main.jp': 'set kept (lyst); while true do ( : kept (append (* (lyst 0.5) 500000)); );',
    });
    await run(page, /out of memory|MemoryError/);
    studio.write({ 'main.jp': 'println "again";' });
    await run(page, 'again');
  });

  test('a program may recurse deeply, and endlessly gets an exception', async ({ studio }) => {
    const page = await studio.open({
      'main.jp': `defun (depth n) do ( if (== n 0) do ( return 0; ); return (+ 1 (depth (- n 1))); );
        println (depth 10000); depth -1;`,
    });
    await run(page, /10000\s*RecursionError/);
  });

  test("killing a run's process ends that run with a message", async ({ studio }) => {
    const page = await studio.open({ 'main.jp': SPIN });
    await run(page, 'begun');
    for (const id of descendantsOf(studio.processId, RUN_PROCESS)) process.kill(id, 'SIGKILL');
    await expect(page.getByRole('log', { name: 'Program output' })).toContainText('ended abruptly');
    await run(page, /^\s*begun\s*$/);
  });

  for (const ending of ['kill', 'quit'] as const) {
    test(`no process outlives the IDE after a ${ending}`, async ({ studio }) => {
      await run(await studio.open({ 'main.jp': SPIN }), 'begun');
      expect(descendantsOf(studio.processId, RUN_PROCESS)).not.toEqual([]);
      const family = descendantsOf(studio.processId);
      await studio[ending]();
      await expect.poll(() => stillAlive(family)).toEqual([]);
    });
  }

  test('a window that hangs with unsaved text can still be closed', async ({ studio }) => {
    const page = await studio.open({ 'main.jp': '' });
    await page.locator('.cm-content').fill('# unsaved');
    await expect.poll(() => isBackedUp(studio)).toBe(true);
    await studio.app.evaluate(({ BrowserWindow, dialog }) => {
      dialog.showMessageBox = async () => ({ response: 1, checkboxChecked: false });
      void BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('for (;;);');
    });
    await studio.quit();
    await expect((await studio.start()).locator('.cm-content')).toContainText('# unsaved');
  });

  test('SIGTERM closes the IDE without a question, and keeps unsaved text', async ({ studio }) => {
    const page = await studio.open({ 'main.jp': '' });
    await page.locator('.cm-content').fill('# unsaved');
    await expect.poll(() => isBackedUp(studio)).toBe(true);
    process.kill(studio.processId, 'SIGTERM');
    await expect.poll(() => stillAlive([studio.processId])).toEqual([]);
    await expect((await studio.start()).locator('.cm-content')).toContainText('# unsaved');
  });
});
