import { renameSync, rmSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, test } from './support';
import {
  answerPrompt,
  appendText,
  button,
  choose,
  editor,
  fileTab,
  openFile,
  programOutput,
  replaceText,
  statusBar,
  treeItem,
} from './support/workbench';

async function problemsOf(page: Page) {
  await page.getByRole('tab', { name: 'Problems' }).click();
  return page.getByRole('tabpanel', { name: 'Problems' });
}

test('a project whose manifest leads to no entry says why, and starts no other file', async ({
  studio,
}) => {
  const page = await studio.open({
    'joopathon.json': '{ "main": "main.jp", "nmae": "x" }',
    'main.jp': 'println "entry";',
    'other.jp': 'println "other";',
  });
  await expect(await problemsOf(page)).toContainText('did you mean name?');
  await openFile(page, 'other.jp');

  renameSync(studio.path('main.jp'), studio.path('start.jp'));
  await expect(await problemsOf(page)).toContainText('the project has no file main.jp');
  for (const start of ['Run', 'Debug']) {
    await button(page, start).click();
    await expect(programOutput(page)).toContainText('the project has no file `main.jp`');
    await expect(statusBar(page)).toContainText('Failed');
    await button(page, 'Clear').click();
  }

  studio.write({ 'joopathon.json': '{ "main" "start.jp" }' });
  await expect(await problemsOf(page)).toContainText('not valid JSON');
  await button(page, 'Run').click();
  await expect(programOutput(page)).toContainText('not valid JSON');

  await page.getByRole('combobox', { name: 'Program' }).selectOption('file');
  await button(page, 'Run').click();
  await expect(programOutput(page)).toHaveText('other');

  await openFile(page, 'joopathon.json');
  await replaceText(page, '{ "main": "start.jp" }');
  await expect(await problemsOf(page)).toContainText('Nothing to mend');
  await button(page, 'Run').click();
  await expect(programOutput(page)).toHaveText('entry');
});

test('a folder with no manifest says that its main.jp is gone, or follows it', async ({
  studio,
}) => {
  const page = await studio.open({ 'main.jp': 'println "entry";', 'other.jp': 'println "other";' });
  await openFile(page, 'other.jp');
  renameSync(studio.path('main.jp'), studio.path('away.jp'));
  await expect(await problemsOf(page)).toContainText('the project has no main.jp');
  await button(page, 'Run').click();
  await expect(programOutput(page)).toContainText('has no main.jp');
  await expect(statusBar(page)).toContainText('Failed');

  renameSync(studio.path('away.jp'), studio.path('main.jp'));
  await expect(await problemsOf(page)).toContainText('Nothing to mend');
  await treeItem(page, 'main.jp').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await answerPrompt(page, 'start');
  await choose(page, 'Create joopathon.json');
  await expect(page.getByRole('combobox', { name: 'Program' })).toContainText('Project: start.jp');
  expect(studio.read('joopathon.json')).toBe('{\n  "main": "start.jp"\n}\n');
  await expect(treeItem(page, 'joopathon.json')).toBeVisible();
  await openFile(page, 'other.jp');
  await button(page, 'Run').click();
  await expect(programOutput(page)).toHaveText('entry');
  await expect(await problemsOf(page)).toContainText('Nothing to mend');
});

test('Run and Problems agree with the editor and the disk after outside changes', async ({
  studio,
}) => {
  const page = await studio.open({
    'main.jp': 'from lib import word; println (word);',
    'lib.jp': 'do ( defun (word) do ( return "shown"; ); )',
  });
  await openFile(page, 'lib.jp');
  rmSync(studio.path('lib.jp'));
  await expect(await problemsOf(page)).toContainText(/no module.*lib/);
  await button(page, 'Run').click();
  await expect(programOutput(page)).toContainText(/no module.*lib/);
  await button(page, 'Restore file').click();
  await expect(await problemsOf(page)).toContainText('Nothing to mend');

  await appendText(page, ' x');
  await expect(await problemsOf(page)).toContainText('lib.jp:1');
  studio.write({ 'lib.jp': 'do ( defun (word) do ( return "hidden"; ); )' });
  await expect(page.getByRole('alert')).toContainText('has changed on disk');
  await editor(page).press('ControlOrMeta+Z');
  await expect(editor(page)).not.toContainText(' x');
  await expect(fileTab(page, 'lib.jp, unsaved')).toBeVisible();
  await button(page, 'Run').click();
  await expect(programOutput(page)).toHaveText('shown');
});
