import { existsSync, rmSync } from 'node:fs';
import { expect, isElectron, test } from './support';
import {
  answerPrompt,
  appendText,
  button,
  choose,
  editor,
  fileTab,
  openFile,
  runCommand,
  treeItem,
} from './support/workbench';

const FILES = { 'main.jp': 'println 1;\n', 'notes.txt': 'keep me', 'lib/shapes.jp': '# shapes' };

test('the tree is walked, and a file opened, by keyboard', async ({ studio }) => {
  const page = await studio.open(FILES);
  await expect(treeItem(page, 'lib')).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('ControlOrMeta+Shift+E');
  await expect(page.getByRole('tree', { name: 'Project files' })).toBeFocused();
  await page.keyboard.press('l');
  await page.keyboard.press('ArrowRight');
  await expect(treeItem(page, 'shapes.jp')).toHaveAttribute('aria-level', '2');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await expect(editor(page)).toHaveText('# shapes');
  await expect(editor(page)).toBeFocused();
});

test('the tree follows the disk', async ({ studio }) => {
  const page = await studio.open(FILES);
  await treeItem(page, 'lib').click();
  await expect(treeItem(page, 'shapes.jp')).toBeVisible();
  studio.write({ 'lib/more.jp': '' });
  await expect(treeItem(page, 'more.jp')).toBeVisible();
  rmSync(studio.path('lib'), { recursive: true });
  await expect(treeItem(page, 'lib')).toBeHidden();
});

test('new files and folders go beside the selection, and replace nothing', async ({ studio }) => {
  const page = await studio.open(FILES);
  await button(page, 'New folder').click();
  await answerPrompt(page, 'geo');
  await expect(treeItem(page, 'geo')).toHaveAttribute('aria-selected', 'true');
  await button(page, 'New file').click();
  await answerPrompt(page, 'cube');
  await expect(editor(page)).toHaveAccessibleName('Editor: cube.jp');
  expect(studio.read('geo/cube.jp')).toBe('');

  await openFile(page, 'main.jp');
  await button(page, 'New file').click();
  await answerPrompt(page, 'notes.txt');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('already');
  expect(studio.read('notes.txt')).toBe('keep me');
});

test('a rename never overwrites, and carries unsaved text along', async ({ studio }) => {
  const page = await studio.open(FILES);
  await appendText(page, '# mine');
  await page.getByRole('tree', { name: 'Project files' }).press('F2');
  await answerPrompt(page, 'notes.txt');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('already');
  expect(studio.read('notes.txt')).toBe('keep me');

  await answerPrompt(page, 'start.jp');
  await expect(page.getByText('Keep start.jp as the entry?')).toBeVisible();
  await choose(page, 'Cancel');
  await expect(fileTab(page, 'start.jp')).toHaveAccessibleName('start.jp, unsaved');
  await editor(page).press('ControlOrMeta+S');
  await expect.poll(() => studio.read('start.jp')).toBe('println 1;\n# mine');
  expect(existsSync(studio.path('main.jp'))).toBe(false);
});

test('a file is moved by dragging, and by keyboard', async ({ studio }) => {
  const page = await studio.open(FILES);
  const levels = () =>
    treeItem(page, 'notes.txt').evaluateAll((items) => items.map(({ ariaLevel }) => ariaLevel));
  await treeItem(page, 'notes.txt').dragTo(treeItem(page, 'lib'));
  await expect.poll(levels).toEqual(['2']);
  expect(studio.read('lib/notes.txt')).toBe('keep me');

  await runCommand(page, 'Move File');
  await answerPrompt(page, '');
  await expect.poll(levels).toEqual(['1']);
  expect(studio.read('notes.txt')).toBe('keep me');
});

test('imports and the entry follow a module that is renamed or moved', async ({ studio }) => {
  const manifest = '{\r\n\t"main":  "main.jp"\r\n}';
  const page = await studio.open({
    'joopathon.json': manifest,
    'main.jp': 'import shapes;\nprintln (: shapes sides);\n',
    'shapes.jp': 'from (: 1 lib numbers) import four;\nset sides four;\n',
    'lib/numbers.jp': 'set four 4;\n',
  });
  const rename = async (name: string, newName: string) => {
    await treeItem(page, name).click();
    await page.getByRole('tree', { name: 'Project files' }).press('F2');
    await answerPrompt(page, newName);
  };
  await rename('shapes.jp', 'forms');
  await choose(page, 'Update Imports');
  await expect.poll(() => studio.read('main.jp')).toBe('import forms;\nprintln (: forms sides);\n');

  await treeItem(page, 'forms.jp').dragTo(treeItem(page, 'lib'));
  await choose(page, 'Update Imports');
  await expect.poll(() => studio.read('lib/forms.jp')).toContain('from (: 1 numbers) import');
  await expect.poll(() => studio.read('main.jp')).toContain('import (: lib forms);');

  await rename('main.jp', 'start.jp');
  await expect.poll(() => studio.read('joopathon.json')).toBe(manifest.replace('main.', 'start.'));

  await rename('lib', 'my lib');
  const warning = page.getByRole('dialog', { name: 'The imports cannot follow lib' });
  await expect(warning).toContainText('No import can spell');
  await button(warning, 'Cancel').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(existsSync(studio.path('lib'))).toBe(true);
});

test('the problems of an open file follow it to its new name', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'println 1;', 'old.jp': 'println first;' });
  await openFile(page, 'old.jp');
  await page.getByRole('tab', { name: 'Problems' }).click();
  const problems = page.getByRole('tabpanel', { name: 'Problems' });
  await expect(problems).toContainText('old.jp:1:9');

  await treeItem(page, 'old.jp').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await answerPrompt(page, 'new');
  await expect(problems).toContainText('new.jp:1:9');
  await expect(problems).not.toContainText('old.jp');
  await appendText(page, '\nprintln second;');
  await expect(problems).toContainText('new.jp:2:9');
});

test('a file that is renamed to another language is scanned as that', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': '', 'old.jp': '#12 n:put' });
  await openFile(page, 'old.jp');
  await expect(editor(page).getByText('#12 n:put', { exact: true })).toBeVisible();
  await treeItem(page, 'old.jp').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await answerPrompt(page, 'new.retro');
  await expect(editor(page).getByText('#12', { exact: true })).toBeVisible();
});

test('with no trash, deleting asks first', async ({ studio }) => {
  const page = await studio.open(FILES);
  if (isElectron) {
    await studio.app.evaluate(({ shell }) => {
      shell.trashItem = () => Promise.reject(new Error('There is no trash.'));
    });
  }
  await treeItem(page, 'notes.txt').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await choose(page, 'Cancel');
  expect(studio.read('notes.txt')).toBe('keep me');

  await page.getByRole('tree', { name: 'Project files' }).press('Delete');
  await choose(page, 'Delete');
  await expect(treeItem(page, 'notes.txt')).toBeHidden();
  expect(existsSync(studio.path('notes.txt'))).toBe(false);
});
