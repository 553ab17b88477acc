import { existsSync, readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from '../support/chromium';
import { environmentWithHome } from '../support/folders';
import { startServer } from '../support/server';
import { expect, test } from './support';
import {
  answerPrompt,
  appendText,
  button,
  editor,
  fileTab,
  programInput,
  programOutput,
} from './support/workbench';

test('`joop serve` gives the same IDE in Chromium', async ({ studio }) => {
  const executablePath = findChromium();
  test.skip(executablePath === null, 'There is no Chromium on PATH.');
  studio.write({ 'main.jp': 'set name (input);\n', 'inner/main.jp': '# inner project' });
  const server = await startServer(['serve', studio.project], environmentWithHome(studio.home));
  const browser = await chromium.launch({ executablePath: executablePath! });
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => studio.pageErrors.push(error.message));
    const fromMenu = async (menu: string, item: string) => {
      await page.getByRole('menubar').getByRole('menuitem', { name: menu }).click();
      await page.getByRole('menu').getByRole('menuitem', { name: item, exact: true }).click();
    };
    await page.goto(server.url);

    await appendText(page, 'println "hello" name;');
    await fromMenu('File', 'Save');
    await expect.poll(() => studio.read('main.jp')).toContain('hello');

    await button(page, 'Run').click();
    await expect(programInput(page)).toBeFocused();
    await page.keyboard.type('Ada\n');
    await expect(programOutput(page)).toContainText('hello Ada');

    await fromMenu('Edit', 'Find');
    await expect(page.getByRole('textbox', { name: 'Find' })).toBeFocused();

    await fromMenu('File', 'Open Folder…');
    await expect(page.getByRole('dialog').getByRole('option', { name: 'inner' })).toBeVisible();
    await answerPrompt(page, 'inner');
    await expect(editor(page)).toHaveText('# inner project');

    await page.waitForLoadState('networkidle');
    await server.kill();
    await expect(page.getByRole('alert').filter({ hasText: 'joop serve' })).toBeVisible();
  } finally {
    await browser.close();
    await server.kill();
  }
});

test('text that is typed after the server died comes back at its next start', async ({
  studio,
}) => {
  const executablePath = findChromium();
  test.skip(executablePath === null, 'There is no Chromium on PATH.');
  studio.write({ 'main.jp': '' });
  const start = () => startServer(['serve', studio.project], environmentWithHome(studio.home));
  let server = await start();
  const browser = await chromium.launch({ executablePath: executablePath! });
  try {
    const context = await browser.newContext();
    const old = await context.newPage();
    await old.goto(server.url);
    await appendText(old, '# before');
    await expect.poll(() => existsSync(`${studio.data}/backups`)).toBe(true);
    await server.kill();
    await expect(old.getByRole('alert').first()).toContainText('kept in this browser');
    await appendText(old, ' and after');
    const sample = readFileSync('test/fixtures/browser-backup/format-1.json', 'utf8');
    await old.evaluate((text) => localStorage.setItem('joop-backup-one', text), sample);
    await old.goto('about:blank');

    server = await start();
    const page = await context.newPage();
    await page.goto(server.url);
    await expect(fileTab(page, '')).toHaveText(['main.jp', 'Untitled-1.jp']);
    await fileTab(page, 'main.jp, unsaved').click();
    await expect(editor(page)).toHaveText('# before and after');
    await fileTab(page, 'Untitled-1.jp').click();
    await expect(editor(page)).toHaveText('println "kept";');
    await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);
  } finally {
    await browser.close();
    await server.kill();
  }
});
