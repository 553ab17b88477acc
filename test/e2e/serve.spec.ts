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
