import type { Page } from '@playwright/test';
import { expect, test, type Studio } from './support';
import { selectedText } from './support/editor-state';
import { editor, runCommand } from './support/workbench';

const FUNCTION = 'defun (twice n) do (\n  return (* 2 (abs n));  # "doubled"\n);\nprintln "a)";\n';

/** Opens the text with the cursor at its start, once the language has loaded. */
async function openText(studio: Studio, text: string): Promise<Page> {
  const page = await studio.open({ 'main.jp': text });
  await expect(page.locator('.cm-foldGutter')).toBeAttached();
  await editor(page).press('ControlOrMeta+Home');
  return page;
}

function lines(page: Page) {
  return () => editor(page).locator('.cm-line').allTextContents();
}

test('tokens are coloured by kind, and brackets by depth and by match', async ({ studio }) => {
  const page = await openText(studio, FUNCTION);
  const tokens = (kind: string) => editor(page).locator(`.token-${kind}`);
  await expect(tokens('keyword')).toHaveText(['defun', 'do', 'return', 'println']);
  await expect(tokens('builtin')).toHaveText(['abs']);
  await expect(tokens('string')).toHaveText(['"a)"']);
  await expect(tokens('comment')).toHaveText(['# "doubled"']);
  await expect(tokens('bracket3')).toHaveText(['(', ')']);

  await page.keyboard.press('End');
  await expect(editor(page).locator('.cm-matchingBracket')).toHaveText(['(', ')']);

  await page.keyboard.insertText('{');
  await expect(tokens('keyword')).toHaveText(['defun', 'do']);
});

test('typing closes brackets and indents blocks, but not a module', async ({ studio }) => {
  const page = await openText(studio, '');
  await page.keyboard.type('do (\ndefun (f) do (\nif (g "x") do (\nh;');
  await expect
    .poll(lines(page))
    .toEqual(['do (', 'defun (f) do (', '  if (g "x") do (', '    h;', '  )', ')', ')']);
});

test('a typed closing bracket moves back to the line that it closes', async ({ studio }) => {
  const page = await openText(studio, 'if a do (\n  f;');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('\ng;\n);\nh;');
  await expect.poll(lines(page)).toEqual(['if a do (', '  f;', '  g;', ');', 'h;']);
});

test('a block folds and unfolds, and a line is commented out and in', async ({ studio }) => {
  const page = await openText(studio, FUNCTION);
  await page.keyboard.press('ControlOrMeta+Shift+BracketLeft');
  await expect.poll(lines(page)).toEqual(['defun (twice n) do (…);', 'println "a)";', '']);
  await runCommand(page, 'Unfold All');
  await expect.poll(lines(page)).toEqual(FUNCTION.split('\n'));

  await page.keyboard.press('ControlOrMeta+/');
  await expect.poll(lines(page)).toEqual(`# ${FUNCTION}`.split('\n'));
  await page.keyboard.press('ControlOrMeta+/');
  await expect.poll(lines(page)).toEqual(FUNCTION.split('\n'));
});

test('forms are selected, visited, wrapped and unwrapped by key', async ({ studio }) => {
  const page = await openText(studio, 'println (+ a b);');
  for (const [key, selection] of [
    ['Shift+Alt+ArrowRight', 'println'],
    ['Shift+Alt+ArrowRight', 'println (+ a b);'],
    ['Shift+Alt+ArrowLeft', 'println'],
    ['Alt+PageDown', '(+ a b)'],
    ['Alt+End', '+'],
    ['Alt+PageDown', 'a'],
    ['Alt+PageUp', '+'],
    ['Alt+Home', '(+ a b)'],
  ]) {
    await page.keyboard.press(key);
    await expect.poll(() => selectedText(page), key).toBe(selection);
  }
  await page.keyboard.press('ControlOrMeta+Shift+Digit9');
  await page.keyboard.type('abs');
  await expect(editor(page)).toHaveText('println (abs (+ a b));');
  await page.keyboard.press('ControlOrMeta+Shift+Digit0');
  await expect(editor(page)).toHaveText('println abs (+ a b);');
});
