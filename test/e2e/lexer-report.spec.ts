import type { Page } from '@playwright/test';
import { expect, needsElectron, test } from './support';
import { selectedText } from './support/editor-state';
import { appendText, button, editor, openFile } from './support/workbench';

async function showReport(page: Page, form: 'Summary' | 'Detail') {
  const pane = page.getByRole('tabpanel', { name: 'Lexer report' });
  await pane.getByRole('radio', { name: form }).click();
  return {
    pane,
    rows: pane.getByRole('option'),
    current: pane.getByRole('option', { selected: true }),
  };
}

test('the report follows the text, the cursor and the tab', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'set x 0xFF;\n', 'notes.txt': 'Hello' });
  const { pane, rows, current } = await showReport(page, 'Summary');
  await expect(rows.filter({ hasText: 'HEXADECIMAL (1)' })).toBeVisible();

  await appendText(page, 'println a.b;\n');
  await rows.filter({ hasText: 'Line 2, a period' }).click();
  await expect.poll(() => selectedText(page)).toBe('a.b');

  await showReport(page, 'Detail');
  await rows.filter({ hasText: 'HEX 0xFF 255' }).click();
  await expect.poll(() => selectedText(page)).toBe('0xFF');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expect(current).toHaveText('0002 [ println a.b; ]');
  await page.keyboard.press('Enter');
  await expect(editor(page)).toBeFocused();

  await page.keyboard.press('ControlOrMeta+Home');
  await expect(current).toHaveText('KWD set =');

  await openFile(page, 'notes.txt');
  await expect(pane).toContainText('Open a source file');
});

test('a long file has rows only for what is in view', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': `${'println (+ 1 2);\n'.repeat(10_000)}last` });
  const { rows, current } = await showReport(page, 'Detail');
  await editor(page).press('ControlOrMeta+End');
  await expect(current).toHaveText('ID last');
  await expect(current).toBeInViewport();
  expect(await rows.count()).toBeLessThan(100);
});

test('the report is copied and saved as plain text', async ({ studio }) => {
  needsElectron();
  const page = await studio.open({ 'main.jp': 'f;' });
  const { pane } = await showReport(page, 'Summary');
  const report = 'ALPHA\n  IDENTIFIER (1)\nPUNCT\n  SEMICOLON (1)\n';

  await button(pane, 'Copy report').click();
  await expect
    .poll(() => studio.app.evaluate(({ clipboard }) => clipboard.readText()))
    .toBe(report);

  await studio.answerDialogs(studio.path('report.txt'));
  await button(pane, 'Save report as text').click();
  await expect(page.getByText('Saved report.txt').first()).toBeVisible();
  expect(studio.read('report.txt')).toBe(report);
});
