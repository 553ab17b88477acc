import { readFileSync, rmSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { writeFiles, type Files } from '../support/folders';
import { gitIn, hasGit, IDENTITY } from '../support/git';
import { expect, test, type Studio } from './support';
import { answerPrompt, appendText, button, choose, editor, fileTab } from './support/workbench';
import { runCommand, treeItem } from './support/workbench';

const MAIN = Array.from({ length: 20 }, (_, line) => `println ${line + 1};\n`).join('');

const earlier = (page: Page) => page.getByRole('textbox', { name: 'Earlier text' });
const present = (page: Page) => page.getByRole('textbox', { name: 'Present text' });
const marked = (page: Page, kind: string) => page.locator(`.cm-lineNumbers .cm-line-${kind}`);
const changed = (page: Page) =>
  page.getByRole('listbox', { name: 'Changed files' }).getByRole('option');

function commitFirst(studio: Studio, files: Files) {
  studio.write(files);
  writeFiles(studio.home, { '.gitconfig': IDENTITY });
  const git = gitIn(studio.project, studio.home);
  git('init', '-b', 'main');
  git('add', '-A');
  git('commit', '-m', 'First');
  return git;
}

test.describe('with a repository', () => {
  test.skip(!hasGit, 'There is no git to check against.');

  test('marks, the diff, reverting and committing, in a CRLF file', async ({ studio }) => {
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    const git = commitFirst(studio, { 'main.jp': crlf(MAIN), 'gone.jp': crlf('println 0;\n') });
    rmSync(studio.path('gone.jp'));
    const edited = MAIN.replace('println 2;', 'println "two";').replace('println 15;\n', '');
    const page = await studio.open({ 'main.jp': crlf(edited), 'lib/data.bin': '\0\0\0\x01' });
    await expect(treeItem(page, 'main.jp')).toHaveAccessibleDescription('modified');
    await expect(treeItem(page, 'lib')).toHaveAccessibleDescription('modified');
    await appendText(page, '# unsaved\n');
    await expect(marked(page, 'added')).toHaveText(['20']);
    await expect(marked(page, 'modified')).toHaveText(['2']);
    await expect(marked(page, 'deleted')).toHaveText(['15']);
    await runCommand(page, 'Show Changes');
    await editor(page).press('ArrowUp');
    await runCommand(page, 'Revert Change at Cursor');
    await expect(marked(page, 'added')).toHaveCount(0);
    await editor(page).press('ControlOrMeta+Z');

    await changed(page).filter({ hasText: 'data.bin' }).click();
    await expect(page.getByText('data.bin is not a text file.')).toBeVisible();
    await changed(page).filter({ hasText: 'main.jp' }).click();
    await expect(page.getByText('3 changes')).toBeVisible();
    expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
    await button(page, 'Revert change').click();
    await expect(present(page)).not.toContainText('two');
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(present(page)).toContainText('two');
    await button(page, 'Revert this change').nth(1).click();
    await expect(page.getByText('2 changes')).toBeVisible();

    await changed(page).filter({ hasText: 'gone.jp' }).locator('.tick').click();
    await page.getByRole('textbox', { name: 'Commit message' }).fill('Second');
    await button(page, 'Commit 2 files').click();
    await choose(page, 'Save and Commit');
    await expect(changed(page)).toHaveCount(1);
    await expect(page.getByText('Same text')).toBeVisible();
    expect(git('show', 'HEAD:main.jp')).toBe(crlf(`${MAIN.replace(' 2;', ' "two";')}# unsaved\n`));
    expect(git('status', '--porcelain')).toBe(' D gone.jp\n');

    await changed(page).click();
    await button(page, 'Restore').click();
    await expect(changed(page)).toHaveCount(0);
    expect(git('status', '--porcelain')).toBe('');

    await fileTab(page, 'main.jp').click();
    git('reset', '--soft', 'HEAD~');
    await expect(marked(page, 'modified')).toHaveText(['2']);
    await expect(changed(page)).toHaveCount(2);
  });

  test('a repository is started, and its first commit asks who made it', async ({ studio }) => {
    const page = await studio.open({ 'main.jp': MAIN });
    await page.getByRole('tab', { name: 'Changes' }).click();
    await button(page, 'Start a Repository').click();
    await page.getByRole('textbox', { name: 'Commit message' }).fill('Begin');
    await expect(button(page, 'Commit 2 files')).toBeDisabled();
    await page.getByRole('textbox', { name: 'Your name' }).fill('Tester');
    await page.getByRole('textbox', { name: 'Your email' }).fill('tester@example.com');
    await page.keyboard.press('Enter');
    await expect(page.getByText('Every saved change is committed.')).toBeVisible();
    expect(gitIn(studio.project, studio.home)('log', '--format=%an: %s')).toBe('Tester: Begin\n');
  });
});

test('local history outlasts a rename and a restart, and restores UTF-16', async ({ studio }) => {
  const wide = Buffer.from('\ufeffprintln "é";\r\n', 'utf16le');
  let page = await studio.open({ 'main.jp': wide });
  await appendText(page, '# later');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(fileTab(page, 'main.jp')).toHaveAccessibleName('main.jp');
  await page.getByRole('tree', { name: 'Project files' }).press('F2');
  await answerPrompt(page, 'other.jp');
  await expect(page.getByText('Keep other.jp as the entry?')).toBeVisible();
  await choose(page, 'Cancel');
  await expect(fileTab(page, 'other.jp')).toBeVisible();
  await studio.quit();

  page = await studio.start();
  await runCommand(page, 'File History');
  await expect(earlier(page)).toHaveText('println "é";');
  await expect(present(page)).toContainText('# later');
  await button(page, 'Restore').click();
  await expect(editor(page)).toHaveText('println "é";');
  await editor(page).press('ControlOrMeta+S');
  await expect.poll(() => readFileSync(studio.path('other.jp'))).toEqual(wide);
});

test('a save conflict opens the diff, where both edits can be kept', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': MAIN });
  await appendText(page, '# mine');
  studio.write({ 'main.jp': `# theirs\n${MAIN}` });
  await page.keyboard.press('ControlOrMeta+S');
  await choose(page, 'Compare');
  await expect(earlier(page)).toContainText('# theirs');
  await button(page, 'Revert change').click();
  await button(page, 'Overwrite').click();
  await expect(editor(page)).toBeVisible();
  expect(studio.read('main.jp')).toBe(`# theirs\n${MAIN}# mine`);
});
