import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './support';
import { expectCursor } from './support/shapes';
import { appendText, button, choose, editor } from './support/workbench';

function matches(page: Page): Locator {
  return page.getByRole('tree', { name: 'Search results' }).getByRole('treeitem', { level: 2 });
}

function summary(page: Page): Locator {
  return page.getByRole('search', { name: 'Search the project' }).getByRole('status');
}

async function searchFor(page: Page, text: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+Shift+F');
  await page.getByRole('textbox', { name: 'Search for' }).fill(text);
}

test('finds text on disk and in unsaved buffers, by case, word and pattern', async ({ studio }) => {
  const page = await studio.open({
    'main.jp': 'set total 1;\n',
    'lib/more.jp': '# Total\nset total-price 2;\n',
  });
  await appendText(page, 'println total;\n');
  await searchFor(page, 'total');
  await expect(summary(page)).toHaveText('4 results in 2 files');
  await button(page, 'Match case').click();
  await expect(summary(page)).toHaveText('3 results in 2 files');
  await matches(page).first().click();
  await expectCursor(page, 'more.jp', 2);
  await button(page, 'Match whole word').click();
  await expect(matches(page)).toHaveText([/set total 1/, /println total/]);

  await appendText(page, '# total\n');
  await expect(summary(page)).toHaveText('3 results in 2 files');
  await button(page, 'Use regular expression').click();
  await searchFor(page, '(total');
  await expect(summary(page)).toHaveText('This is not a regular expression: unterminated group.');
});

test('replaces everywhere, keeps encodings and unsaved text, and undoes', async ({ studio }) => {
  const utf16 = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le');
  const page = await studio.open({
    'main.jp': 'println "old-1";\n',
    'latin.txt': Buffer.from('caf\xe9 old-2\r\n', 'latin1'),
    'wide.txt': utf16('😀 old-3 old-4\r\n'),
    'kept.txt': 'old-5\n',
  });
  const bytes = (name: string): Buffer => readFileSync(studio.path(name));
  await appendText(page, '# unsaved');
  await searchFor(page, 'old-(\\d)');
  await button(page, 'Use regular expression').click();
  await page.getByRole('textbox', { name: 'Replace with' }).fill('$1-newer');
  await expect(matches(page).first()).toContainText('5-newer');
  await matches(page).first().click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Dismiss' }).click();

  await button(page, 'Replace all').click();
  await choose(page, 'Replace');
  await expect(page.getByText('Replaced 4 results in 3 files.')).toBeVisible();
  expect(bytes('latin.txt')).toEqual(Buffer.from('caf\xe9 2-newer\r\n', 'latin1'));
  expect(bytes('wide.txt')).toEqual(utf16('😀 3-newer 4-newer\r\n'));
  expect(studio.read('kept.txt')).toBe('old-5\n');
  expect(studio.read('main.jp')).toBe('println "old-1";\n');
  await expect(editor(page)).toContainText('"1-newer";# unsaved');

  await button(page, 'Undo').click();
  await expect(summary(page)).toHaveText('4 results in 3 files');
  expect(bytes('wide.txt')).toEqual(utf16('😀 old-3 old-4\r\n'));
});

test('a dismissed match stays so when lines move, and through a replacement and its undo', async ({
  studio,
}) => {
  const page = await studio.open({ 'main.jp': '# old old\n', 'notes.txt': 'old old\r\nold\n' });
  await searchFor(page, 'old');
  await page.getByRole('textbox', { name: 'Replace with' }).fill('newer');
  await expect(matches(page).first()).toContainText('newer');
  for (const index of [3, 1]) {
    await matches(page).nth(index).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Dismiss' }).click();
  }
  await expect(summary(page)).toHaveText('3 results in 2 files');
  studio.write({ 'notes.txt': 'top\r\nold old\r\nold\n' });
  await editor(page).press('ControlOrMeta+Home');
  await page.keyboard.insertText('# top\n');

  await button(page, 'Replace all').click();
  await choose(page, 'Replace');
  await expect(summary(page)).toHaveText('No results');
  await expect(editor(page)).toHaveText('# top# newer old');
  expect(studio.read('notes.txt')).toBe('top\r\nnewer old\r\nnewer\n');
  await button(page, 'Undo').click();
  await expect(summary(page)).toHaveText('3 results in 2 files');
  expect(studio.read('notes.txt')).toBe('top\r\nold old\r\nold\n');
});

test('leaves a file alone whose encoding cannot hold the replacement', async ({ studio }) => {
  const latin = Buffer.from('caf\xe9 old\n', 'latin1');
  const page = await studio.open({ 'main.jp': '# old\n', 'latin.txt': latin });
  await searchFor(page, 'old');
  await page.getByRole('textbox', { name: 'Replace with' }).fill('新');
  await button(page, 'Replace all').click();
  await choose(page, 'Replace');
  await expect(page.getByText('The encoding of latin.txt has no “新”.')).toBeVisible();
  expect(readFileSync(studio.path('latin.txt'))).toEqual(latin);
  expect(studio.read('main.jp')).toBe('# 新\n');
});
