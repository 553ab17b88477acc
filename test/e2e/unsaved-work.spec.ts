import { readdirSync, readFileSync, rmSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, isElectron, needsElectron, test, type Studio } from './support';
import {
  answerPrompt,
  appendText,
  button,
  choose,
  editor,
  fileTab,
  openFile,
  runCommand,
  statusBar,
  treeItem,
} from './support/workbench';

const MAIN = 'println 1;\n';

function backedUpText(studio: Studio): string {
  return storedText(studio, 'backups');
}

function storedText(studio: Studio, folder: string): string {
  const entries = readdirSync(studio.data, { recursive: true, withFileTypes: true });
  return entries
    .filter(
      (entry) =>
        entry.isFile() && entry.parentPath.endsWith(folder) && entry.name.endsWith('.json'),
    )
    .map((entry) => readFileSync(`${entry.parentPath}/${entry.name}`, 'utf8'))
    .join('\n');
}

async function saveAs(studio: Studio, name: string): Promise<void> {
  if (isElectron) await studio.answerDialogs(studio.path(name));
  await runCommand(studio.page, 'Save As');
  if (!isElectron) await answerPrompt(studio.page, name);
}

async function openAndEdit(studio: Studio): Promise<Page> {
  const page = await studio.open({ 'main.jp': MAIN, 'other.jp': 'println 2;\n' });
  await appendText(page, '# mine');
  await expect(fileTab(page, 'main.jp')).toHaveAccessibleName('main.jp, unsaved');
  return page;
}

test.describe('backups', () => {
  test('dirty and untitled buffers come back after a kill', async ({ studio }) => {
    let page = await openAndEdit(studio);
    await page.keyboard.press('ControlOrMeta+N');
    await appendText(page, '# never saved');
    await expect.poll(() => backedUpText(studio)).toContain('# never saved');
    await expect.poll(() => backedUpText(studio)).toContain('# mine');
    await studio.kill();

    page = await studio.start();
    await fileTab(page, 'Untitled-1.jp').click();
    await expect(editor(page)).toHaveText('# never saved');
    await fileTab(page, 'main.jp, unsaved').click();
    await expect(editor(page)).toContainText('# mine');
    expect(studio.read('main.jp')).toBe(MAIN);

    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(() => backedUpText(studio)).not.toContain('# mine');
    expect(studio.read('main.jp')).toBe(`${MAIN}# mine`);
  });

  test("a restart keeps the order of tabs, a change of line ends and a deleted file's folder", async ({
    studio,
  }) => {
    let page = await studio.open({ 'main.jp': MAIN, 'lib/gone.jp': '# only copy', 'z.jp': '' });
    await runCommand(page, 'Change Line Ends');
    await page.getByRole('option', { name: /CRLF/ }).click();
    await runCommand(page, 'New Untitled File');
    await appendText(page, '# never saved');
    await treeItem(page, 'lib').click();
    await openFile(page, 'gone.jp');
    await openFile(page, 'z.jp');
    rmSync(studio.path('lib'), { recursive: true });
    await expect.poll(() => backedUpText(studio)).toContain('# only copy');
    await expect.poll(() => storedText(studio, 'projects')).toContain('z.jp');
    await studio.kill();

    page = await studio.start();
    await expect(fileTab(page, '')).toHaveText(['main.jp', 'Untitled-1.jp', 'gone.jp', 'z.jp']);
    await fileTab(page, 'gone.jp').click();
    await button(page, 'Restore file').click();
    await fileTab(page, 'main.jp, unsaved').click();
    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(() => studio.read('main.jp')).toBe('println 1;\r\n');
    expect(studio.read('lib/gone.jp')).toBe('# only copy');
  });

  test('recovered text does not silently overwrite a newer file', async ({ studio }) => {
    await openAndEdit(studio);
    await expect.poll(() => backedUpText(studio)).toContain('# mine');
    await studio.kill();
    studio.write({ 'main.jp': '# theirs' });

    const page = await studio.start();
    await expect(editor(page)).toContainText('# mine');
    await editor(page).press('ControlOrMeta+S');
    await expect(page.getByRole('dialog')).toContainText('has changed on disk');
    expect(studio.read('main.jp')).toBe('# theirs');
  });
});

test.describe('the close guard', () => {
  test('closing a tab offers Cancel, Discard and Save', async ({ studio }) => {
    const page = await openAndEdit(studio);
    await runCommand(page, 'Close Tab');
    await choose(page, 'Cancel');
    await expect(editor(page)).toContainText('# mine');

    await runCommand(page, 'Close Tab');
    await choose(page, 'Discard');
    await expect(fileTab(page, 'main.jp')).toBeHidden();
    expect(studio.read('main.jp')).toBe(MAIN);

    await openFile(page, 'main.jp');
    await appendText(page, '# kept');
    await runCommand(page, 'Close Tab');
    await choose(page, 'Save');
    await expect(fileTab(page, 'main.jp')).toBeHidden();
    expect(studio.read('main.jp')).toBe(`${MAIN}# kept`);
  });

  test('leaving the project asks, and what was discarded stays gone', async ({ studio }) => {
    const page = await openAndEdit(studio);
    await expect.poll(() => backedUpText(studio)).toContain('# mine');
    await runCommand(page, 'Close Project');
    await choose(page, 'Discard');
    await page
      .getByRole('region', { name: 'Recent' })
      .getByRole('button', { name: /^project/ })
      .click();
    await expect(editor(page)).toHaveText('println 1;');
  });

  test('quitting asks, and can be cancelled', async ({ studio }) => {
    needsElectron();
    const page = await openAndEdit(studio);
    await studio.requestClose();
    await choose(page, 'Cancel');
    await expect(editor(page)).toContainText('# mine');

    await studio.requestClose();
    await Promise.all([page.waitForEvent('close'), choose(page, 'Save').catch(() => undefined)]);
    expect(studio.read('main.jp')).toBe(`${MAIN}# mine`);
  });

  test('a failed save says why, keeps the tab dirty and stops it closing', async ({ studio }) => {
    studio.write({
      'lib/main.jp': MAIN,
      'joopathon.json': '{ "name": "p", "main": "lib/main.jp" }',
    });
    const page = await studio.start(studio.project);
    await appendText(page, '# mine');
    // Not even root can write below what is no longer a folder.
    rmSync(studio.path('lib'), { recursive: true });
    studio.write({ lib: 'now a file' });
    await runCommand(page, 'Close Tab');
    await choose(page, 'Save');
    await expect(page.getByRole('region', { name: 'Notices' })).toContainText(
      /main\.jp was not saved\. \w+/,
    );
    await expect(fileTab(page, 'main.jp')).toHaveAccessibleName('main.jp, unsaved');
    await expect(editor(page)).toContainText('# mine');
  });
});

test.describe('changes by another program', () => {
  test('a clean tab reloads', async ({ studio }) => {
    const page = await studio.open({ 'main.jp': MAIN });
    studio.write({ 'main.jp': '# theirs' });
    await expect(editor(page)).toHaveText('# theirs');
    await expect(fileTab(page, 'main.jp')).toHaveAccessibleName('main.jp');
  });

  test('a dirty tab asks, and a reload can be undone', async ({ studio }) => {
    const page = await openAndEdit(studio);
    studio.write({ 'main.jp': '# theirs' });
    await expect(page.getByRole('alert')).toContainText('has changed on disk');
    await expect(editor(page)).toContainText('# mine');
    await button(page, 'Reload').click();
    await expect(editor(page)).toHaveText('# theirs');
    await editor(page).press('ControlOrMeta+Z');
    await expect(editor(page)).toContainText('# mine');
  });

  test('a save asks before it overwrites', async ({ studio }) => {
    const page = await openAndEdit(studio);
    studio.write({ 'main.jp': '# theirs' });
    await page.keyboard.press('ControlOrMeta+S');
    await choose(page, 'Cancel');
    expect(studio.read('main.jp')).toBe('# theirs');
    await editor(page).press('ControlOrMeta+S');
    await choose(page, 'Overwrite');
    await expect.poll(() => studio.read('main.jp')).toBe(`${MAIN}# mine`);
  });

  test("a deleted file's tab stays, and can put the file back", async ({ studio }) => {
    const page = await studio.open({ 'main.jp': MAIN });
    rmSync(studio.path('main.jp'));
    await expect(page.getByRole('alert')).toContainText('was deleted');
    await button(page, 'Restore file').click();
    await expect(fileTab(page, 'main.jp')).toHaveAccessibleName('main.jp');
    expect(studio.read('main.jp')).toBe(MAIN);
  });
});

test("a deleted file's only copy outlasts Save As, a rename and a new file at its path", async ({
  studio,
}) => {
  const page = await studio.open({ 'main.jp': MAIN, 'gone.jp': '# only copy' });
  await openFile(page, 'gone.jp');
  rmSync(studio.path('gone.jp'));
  await expect(page.getByRole('alert')).toContainText('was deleted');
  studio.write({ 'gone.jp': '' });
  await expect(page.getByRole('alert')).toContainText('has changed on disk');
  rmSync(studio.path('gone.jp'));

  await openFile(page, 'main.jp');
  await saveAs(studio, 'gone');
  await expect(page.getByRole('alert')).toContainText('Save or close it first');
  await page.getByRole('tree', { name: 'Project files' }).press('F2');
  await answerPrompt(page, 'gone');
  await expect(page.getByText('Keep gone.jp as the entry?')).toBeVisible();
  await choose(page, 'Cancel');
  await expect(fileTab(page, '')).toHaveText(['gone.jp', 'Untitled-1.jp']);
  await fileTab(page, 'Untitled-1.jp, unsaved').click();
  await expect(editor(page)).toHaveText('# only copy');
  expect(studio.read('gone.jp')).toBe(MAIN);
});

test('Save As adds the extension, and asks about the file that has that name', async ({
  studio,
}) => {
  const page = await studio.open({ 'main.jp': MAIN, 'v1.2.jp': '# older' });
  await saveAs(studio, 'v1.2');
  await button(page.getByRole('dialog', { name: 'Replace v1.2.jp?' }), 'Replace').click();
  await expect(fileTab(page, '')).toHaveText(['v1.2.jp']);
  expect(studio.read('v1.2.jp')).toBe(MAIN);
});

test('a middle click closes a tab, and pastes nothing', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': MAIN, 'other.jp': 'println 2;\n' });
  await openFile(page, 'other.jp');
  await page
    .locator('.cm-line')
    .first()
    .dblclick({ position: { x: 20, y: 8 } });
  await fileTab(page, 'other.jp').click({ button: 'middle' });
  await expect(fileTab(page, '')).toHaveText(['main.jp']);
  await appendText(page, '# end');
  await expect(editor(page)).toHaveText('println 1;# end');
});

test.describe('encodings', () => {
  test('a save leaves the ends of other lines alone, until one end is chosen', async ({
    studio,
  }) => {
    const page = await studio.open({ 'main.jp': '# a\r\n# b\n# c\r\n' });
    await appendText(page, '# d\n');
    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(() => studio.read('main.jp')).toBe('# a\r\n# b\n# c\r\n# d\r\n');
    await button(statusBar(page), 'Mixed, mostly CRLF').click();
    await page.getByRole('option', { name: /CRLF/ }).click();
    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(() => studio.read('main.jp')).toBe('# a\r\n# b\r\n# c\r\n# d\r\n');
  });

  test('a file is saved with the encoding, mark and line ends that it came with', async ({
    studio,
  }) => {
    const encode = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
    const page = await studio.open({ 'main.jp': encode('# café\r\n') });
    await expect(statusBar(page)).toContainText(/UTF-16 LE with BOM\s*CRLF/);
    await appendText(page, '# thé\n');
    await page.keyboard.press('ControlOrMeta+S');
    await expect
      .poll(() => readFileSync(studio.path('main.jp')))
      .toEqual(encode('# café\r\n# thé\r\n'));
  });

  test('text that does not fit the encoding offers UTF-8', async ({ studio }) => {
    const original = Buffer.from('# café\n', 'latin1');
    const page = await studio.open({ 'main.jp': original });
    await expect(statusBar(page)).toContainText('Windows-1252');
    await appendText(page, '# 茶');
    await page.keyboard.press('ControlOrMeta+S');
    await choose(page, 'Cancel');
    expect(readFileSync(studio.path('main.jp'))).toEqual(original);

    await editor(page).press('ControlOrMeta+S');
    await choose(page, 'Save as UTF-8');
    await expect(statusBar(page)).toContainText('UTF-8');
    expect(studio.read('main.jp')).toBe('# café\n# 茶');
  });

  test('a binary file is not opened as text', async ({ studio }) => {
    const page = await studio.open({
      'main.jp': MAIN,
      'photo.png': Buffer.from([137, 80, 0, 0, 1, 2, 3, 0, 4]),
    });
    await page.getByRole('treeitem', { name: 'photo.png' }).click();
    await expect(page.getByRole('alert')).toContainText('photo.png');
    await expect(fileTab(page, 'photo.png')).toBeHidden();
  });
});
