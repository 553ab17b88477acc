import { existsSync, readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { writeFiles } from '../support/folders';
import { expect, test } from './support';
import { selectedText } from './support/editor-state';
import { isElectron, type Studio } from './support/studio';
import {
  appendText,
  button,
  editor,
  openFile,
  programOutput,
  runCommand,
} from './support/workbench';

async function showPython(page: Page) {
  await runCommand(page, 'Show Python');
  const pane = page.getByRole('tabpanel', { name: 'Python' });
  const text = pane.getByRole('textbox');
  await expect(text).toBeFocused();
  return { pane, text, beside: pane.locator('.cm-beside-line') };
}

async function paste(page: Page, text: string): Promise<void> {
  await editor(page).evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

async function editorLines(page: Page): Promise<string> {
  return (await editor(page).locator('.cm-line').allTextContents()).join('\n');
}

async function chooseFile(studio: Studio, path: string): Promise<void> {
  if (isElectron) await studio.answerDialogs(path);
  await button(studio.page, 'File…').click();
  if (isElectron) return;
  const field = studio.page.getByRole('dialog', { name: 'Python File' }).locator('input').first();
  await field.fill(path);
  await field.press('Enter');
}

const PROGRAM = `# Prices with tax.
defun (gross net) do (
  return (* (+ net 1) 2);
);
println (gross 4);
`;

test('the Python view follows the text, the cursor and the debugger, and leads back', async ({
  studio,
}) => {
  const page = await studio.open({ 'main.jp': PROGRAM, 'notes.txt': '' });
  const { pane, text, beside } = await showPython(page);
  await expect(text).toContainText('return (net + 1) * 2');

  await text.getByText('*').click();
  await expect(editor(page)).toBeFocused();
  await expect.poll(() => selectedText(page)).toBe('(* (+ net 1) 2)');
  await expect(pane.locator('.cm-beside')).toHaveText('(net + 1) * 2');

  await page.keyboard.press('F9');
  await runCommand(page, 'Debug Current File');
  await expect(pane.locator('.cm-focus')).toHaveText('return (net + 1) * 2');
  await expect(async () => {
    // The first steps only open the statement.
    await page.keyboard.press('F7');
    await expect(pane.locator('.cm-focus')).toHaveText(/^\(?net/, { timeout: 1500 });
  }).toPass();
  await page.keyboard.press('Shift+F5');
  await expect(pane.locator('.cm-focus')).toHaveCount(0);

  await appendText(page, 'set total (- 9 );\nset');
  await expect(pane).toContainText('Incomplete: 1 syntax error');
  await appendText(page, ' pair (cons 1 2);');
  await expect(beside).toHaveText('pair = cons(1, 2)');
  await expect(pane).toContainText('1 form with no twin');

  await showPython(page);
  await page.keyboard.press('ControlOrMeta+Home');
  await expect.poll(() => selectedText(page)).toBe('# Prices with tax.');
  await page.keyboard.type('x');
  await expect(text).toContainText(/^# Prices/);
  await page.keyboard.press('Enter');
  await expect(editor(page)).toBeFocused();

  await openFile(page, 'notes.txt');
  await expect(pane).toContainText('Open a Joopathon file');
  await openFile(page, 'main.jp');
  await expect(text).toContainText('pair = cons(1, 2)');
});

test('in a long file, the Python view draws only what is beside the cursor', async ({ studio }) => {
  const page = await studio.open({
    'main.jp': `${'println (+ 1 2);\n'.repeat(10_000)}set last 1;`,
  });
  const { text, beside } = await showPython(page);
  await editor(page).press('ControlOrMeta+End');
  await expect(beside).toHaveText('last = 1');
  await expect(beside).toBeInViewport();
  expect(await text.locator('.cm-line').count()).toBeLessThan(300);
});

test('pasted Python is converted on request, in one step of undo', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'defun (f x) do (\n\n);\n' });
  const offer = page.getByRole('region', { name: 'Pasted Python' });
  await editor(page).press('ControlOrMeta+Home');
  await page.keyboard.press('ArrowDown');
  await expect(async () => {
    // The offer joins the editor a moment after it shows.
    await page.keyboard.press('ControlOrMeta+Z');
    await paste(page, '        if x > 1:\n            print(x * 2)');
    await expect(offer).toBeVisible({ timeout: 5000 });
  }).toPass();

  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.insertText('# Later.\n');
  const before = await editorLines(page);
  await button(offer, 'Convert to Joopathon').click();
  await expect
    .poll(() => editorLines(page))
    .toBe('# Later.\ndefun (f x) do (\n  if (> x 1) do (\n    println (* x 2);\n  );\n);\n');
  await expect(offer).toBeHidden();
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await editorLines(page)).toBe(before);

  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText('println 1;\n');
  await paste(page, 'y = math.pi');
  await button(offer, 'Convert to Joopathon').click();
  await expect(editor(page)).toContainText('import math;');
  await page.keyboard.insertText(' # Here.');
  expect(await editorLines(page)).toBe('import math;\nprintln 1;\nset y (: math pi); # Here.');

  await page.keyboard.press('ControlOrMeta+A');
  await paste(page, 'y = [1]\n');
  await expect(offer).toBeVisible();
  await page.keyboard.press('Shift+Alt+P');
  await expect.poll(() => editorLines(page)).toBe('set y (lyst 1);\n');

  for (const key of ['Escape', 'ControlOrMeta+Z']) {
    await page.keyboard.press('ControlOrMeta+A');
    await paste(page, `z = ${key.length}`);
    await expect(offer).toBeVisible();
    await page.keyboard.press(key);
    await expect(offer).toBeHidden();
  }
});

test('Import Python makes a project, opens it and reports, and never overwrites', async ({
  studio,
}) => {
  writeFiles(studio.home, {
    'old/grades.py':
      'from marks import best\nprint([best([1, 3])])\n\ndef read(s):\n    return eval(s)\n',
    'old/marks.py': 'def best(xs):\n    return max(xs)\n',
    'old/notes.txt': '',
  });
  const page = await studio.start();
  const dialog = page.getByRole('dialog', { name: 'Import Python' });
  await page.getByRole('button', { name: 'Import Python…' }).click();
  await chooseFile(studio, `${studio.home}/old/notes.txt`);
  await button(dialog, 'Import').click();
  await expect(dialog.getByRole('alert')).toHaveText(
    'Cannot convert notes.txt: it is not a .py file.',
  );
  await chooseFile(studio, `${studio.home}/old/grades.py`);
  await expect(dialog.getByRole('textbox')).toHaveValue('grades');
  const root = `${await dialog.locator('.location span').textContent()}/grades`;
  await button(dialog, 'Import').click();

  const report = page.getByRole('dialog', { name: 'Python Imported' });
  await expect(report).toContainText('Converted 2 modules, with 1 place left');
  await expect(report).toContainText('grades.py:5: return eval(s)');
  await expect(report).toContainText('Where the result may differ');
  await button(report, 'Done').click();
  expect(readFileSync(`${root}/conversion.txt`, 'utf8')).toContain('grades.py:5:12: error');
  await expect(editor(page)).toContainText('from marks import best;');
  await page.keyboard.press('Control+F5');
  await expect(programOutput(page)).toContainText('(lyst 3)');

  writeFiles(root, { 'main.jp': '# Mine.\n' });
  await runCommand(page, 'Import Python…');
  await chooseFile(studio, `${studio.home}/old/grades.py`);
  await button(dialog, 'Import').click();
  await expect(dialog.getByRole('alert')).toContainText('is already there');
  expect(readFileSync(`${root}/main.jp`, 'utf8')).toBe('# Mine.\n');
  expect(existsSync(`${root}/../notes`)).toBe(false);
});
