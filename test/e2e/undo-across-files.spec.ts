import type { Page } from '@playwright/test';
import { writeFiles } from '../support/folders';
import { expect, needsElectron, test, type Studio } from './support';
import { goTo } from './support/shapes';
import {
  answerPrompt,
  appendText,
  button,
  choose,
  editor,
  fileTab,
  runCommand,
} from './support/workbench';

const FILES = {
  'main.jp': 'from lib import old;\nprintln   (old);\n',
  'lib.jp': 'defun (old) do (return   1;);\r\n# mixed\n',
  'more.jp': 'from lib import old;\n',
};

function onDisk(studio: Studio): Record<string, string> {
  return Object.fromEntries(Object.keys(FILES).map((name) => [name, studio.read(name)]));
}

function notices(page: Page) {
  return page.getByRole('region', { name: 'Notices' });
}

async function openAndRename(studio: Studio): Promise<Page> {
  const page = await studio.open(FILES);
  await goTo(page, 2, 13);
  await page.keyboard.press('F2');
  await answerPrompt(page, 'fresh');
  await expect(notices(page)).toContainText('in 3 files');
  return page;
}

async function closeTab(page: Page, name: string): Promise<void> {
  await fileTab(page, name).press('Delete');
}

test('a rename is undone and redone whole after Save all, formatting and a closed tab', async ({
  studio,
}) => {
  const values = { 'format-on-save': true };
  writeFiles(studio.data, { 'settings.json': JSON.stringify({ formatVersion: 1, values }) });
  const page = await openAndRename(studio);
  await button(page, 'Save all').click();
  await expect(fileTab(page, 'unsaved')).toHaveCount(0);
  const renamed = onDisk(studio);
  expect(renamed['main.jp']).toContain('println (fresh);');
  await closeTab(page, 'lib.jp');

  await button(page, 'Undo').click();
  await expect.poll(() => onDisk(studio)).toEqual(FILES);
  await editor(page).press('ControlOrMeta+Shift+Z');
  await expect.poll(() => onDisk(studio)).toEqual(renamed);

  // The first takes back the formatting of this file alone.
  await editor(page).press('ControlOrMeta+Z');
  await editor(page).press('ControlOrMeta+Z');
  await expect.poll(() => onDisk(studio)).toEqual(FILES);
  await expect(fileTab(page, 'unsaved')).toHaveCount(0);
});

test('a rename that was never saved is undone and redone in tabs alone', async ({ studio }) => {
  const page = await openAndRename(studio);
  await closeTab(page, 'lib.jp');
  await choose(page, 'Discard');
  await editor(page).press('ControlOrMeta+Z');
  await expect(notices(page)).toContainText('Undid the rename in 2 files.');
  await expect(fileTab(page, 'unsaved')).toHaveCount(0);
  await runCommand(page, 'Redo Across Files');
  await expect(fileTab(page, 'unsaved')).toHaveCount(3);
  expect(onDisk(studio)).toEqual(FILES);
});

test('undo and redo follow a file to its new name', async ({ studio }) => {
  needsElectron();
  const page = await openAndRename(studio);
  await fileTab(page, 'more.jp').click();
  await studio.answerDialogs(studio.path('copy.jp'));
  await runCommand(page, 'Save As');
  await expect(fileTab(page, 'copy.jp')).toBeVisible();
  await editor(page).press('ControlOrMeta+Z');
  await expect(notices(page)).toContainText('Undid the rename in 3 files.');
  expect(studio.read('copy.jp')).toBe(FILES['more.jp']);
  await button(page, 'Redo').click();
  await expect(notices(page)).toContainText('Redid the rename in 3 files.');
  expect(studio.read('copy.jp')).toContain('fresh');
  expect(onDisk(studio)).toEqual(FILES);
});

test('a later edit to one file stops the undo in all, until it is taken back', async ({
  studio,
}) => {
  const page = await openAndRename(studio);
  await fileTab(page, 'more.jp').click();
  await appendText(page, '# later');
  await fileTab(page, 'main.jp').click();
  await editor(page).press('ControlOrMeta+Z');
  await expect(notices(page)).toContainText(
    'The rename was not undone. more.jp has been edited since.',
  );
  await expect(editor(page)).toContainText('(fresh)');
  await button(page, 'Undo in this file only').click();
  await expect(editor(page)).toContainText('(old)');
  await expect(fileTab(page, 'unsaved')).toHaveCount(2);

  await fileTab(page, 'more.jp').click();
  await editor(page).press('ControlOrMeta+Z');
  await editor(page).press('ControlOrMeta+Z');
  await expect(fileTab(page, 'unsaved')).toHaveCount(0);
});

test('an undo that cannot write its last file puts the others back', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': '# 茶\n', 'notes.txt': '茶\n', 'z.txt': '茶\n' });
  await page.keyboard.press('ControlOrMeta+Shift+F');
  await page.getByRole('textbox', { name: 'Search for' }).fill('茶');
  await page.getByRole('textbox', { name: 'Replace with' }).fill('thé');
  await button(page, 'Replace all').click();
  await choose(page, 'Replace');
  await expect(notices(page)).toContainText('Replaced 3 results');
  studio.write({ 'z.txt': Buffer.from('thé\n', 'latin1') });

  await editor(page).press('ControlOrMeta+Z');
  await expect(notices(page)).toContainText('was not undone. The encoding of z.txt has no “茶”.');
  expect([studio.read('main.jp'), studio.read('notes.txt')]).toEqual(['# thé\n', 'thé\n']);
  await expect(editor(page)).toHaveText('# thé');
  await expect(fileTab(page, 'unsaved')).toHaveCount(0);
});
