import { expect, test } from './support';
import {
  appendText,
  button,
  editor,
  fileTab,
  openFile,
  programInput,
  programOutput,
  replaceText,
  statusBar,
} from './support/workbench';

const PROJECT = {
  'joopathon.json': '{ "name": "averages", "version": "1.0.0", "main": "main.jp" }',
  'main.jp': 'from stats import mean;\nset name (input "name? ");\nprintln "hello" name;\n',
  'stats.jp': 'do (\ndefun (mean xs) do (\n  return (/ (sum xs) (len xs));\n);\n)\n',
};

test('a project is opened, edited, saved, scanned, run, traced and stopped', async ({ studio }) => {
  const page = await studio.open(PROJECT);

  await test.step('the entry file shows', async () => {
    await expect(editor(page)).toContainText('from stats import mean;');
    await expect(page).toHaveTitle('main.jp — averages — Joopathon Studio');
  });

  await test.step('an edit is saved', async () => {
    await appendText(page, 'println (mean (lyst));\n');
    await expect(fileTab(page, 'main.jp')).toHaveAccessibleName('main.jp, unsaved');
    await page.keyboard.press('ControlOrMeta+S');
    await expect(fileTab(page, 'main.jp')).toHaveAccessibleName('main.jp');
    expect(studio.read('main.jp')).toBe(`${PROJECT['main.jp']}println (mean (lyst));\n`);
  });

  await test.step('both lexer reports show', async () => {
    await page.getByRole('tab', { name: 'Lexer report' }).click();
    const report = page.getByRole('tabpanel', { name: 'Lexer report' });
    await report.getByRole('radio', { name: 'Summary' }).click();
    await expect(report).toContainText(/KEYWORD/);
    await report.getByRole('radio', { name: 'Detail' }).click();
    await expect(report).toContainText(/KWD\s*from/);
  });

  await test.step('the run takes its input', async () => {
    await button(page, 'Run').click();
    await expect(programInput(page)).toBeFocused();
    await expect(programOutput(page)).toHaveText('name?');
    await page.keyboard.type('Ada');
    await page.keyboard.press('Enter');
    await expect(programOutput(page)).toContainText('hello Ada');
  });

  await test.step('the traceback leads to the other module', async () => {
    await expect(programOutput(page)).toContainText('ZeroDivisionError');
    await programOutput(page)
      .getByRole('link', { name: /^stats\.jp:3:/ })
      .click();
    await expect(editor(page)).toHaveAccessibleName('Editor: stats.jp');
    await expect(statusBar(page)).toContainText('Ln 3,');
  });

  await test.step('an endless loop, run unsaved, is stopped', async () => {
    await openFile(page, 'main.jp');
    await replaceText(page, 'println "looping";\nwhile true do ( set spin 1; );\n');
    await button(page, 'Run').click();
    await expect(programOutput(page)).toHaveText('looping');
    await button(page, 'Stop').click();
    await expect(statusBar(page)).toContainText('Stopped');
    await expect(button(page, 'Stop')).toBeDisabled();
    expect(studio.read('main.jp')).toContain('hello');
  });
});
