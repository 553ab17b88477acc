import type { Locator, Page } from '@playwright/test';
import { descendantsOf } from '../support/processes';
import { expect, isElectron, test } from './support';
import { expectCursor, goTo, SHAPES, showPane } from './support/shapes';
import {
  answerPrompt,
  appendText,
  button,
  choose,
  completionLoaded,
  editor,
  fileTab,
  replaceText,
} from './support/workbench';

function problemList(page: Page): Locator {
  return page.getByRole('listbox', { name: 'Problem list' }).getByRole('option');
}

function completions(page: Page): Locator {
  return page.getByRole('listbox', { name: 'Completions' }).getByRole('option');
}

/** Electron's workers look alike from outside, so the spare one for Run is among them. */
function serverProcesses(host: number): number[] {
  return descendantsOf(host, isElectron ? 'NodeService' : 'language-server');
}

/** By pointer, since the list ignores a key that comes just as it opens. */
async function acceptCompletion(page: Page, label: string): Promise<void> {
  await completions(page).filter({ hasText: label }).first().click();
}

test('lists the problems of the whole project, and follows edits and the disk', async ({
  studio,
}) => {
  const page = await studio.open({
    'main.jp': 'println 1;\n',
    'other #1.jp': 'println "😀" nowhere;\n',
  });
  await showPane(page, 'Problems');
  await expect(problemList(page)).toHaveText([/nowhere.*other #1\.jp:1:13/]);

  await replaceText(page, 'println "😀" missing;\n');
  await expect(page.locator('.cm-lintRange-error')).toHaveText('missing');
  await expect(problemList(page).first()).toContainText('main.jp:1:13');
  await replaceText(page, 'println 2;\n');
  await expect(page.locator('.cm-lintRange-error')).toHaveCount(0);

  await problemList(page).filter({ hasText: 'nowhere' }).click();
  await expect(page.locator('.cm-lintRange-error')).toHaveText('nowhere');
  studio.write({ 'other #1.jp': 'println 3;\n' });
  await expect(problemList(page)).toHaveCount(0);
});

test('checks an untitled buffer, and forgets it when it closes', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'println 1;\n' });
  await showPane(page, 'Problems');
  await page.keyboard.press('ControlOrMeta+N');
  await expect(fileTab(page, 'Untitled-1.jp')).toBeVisible();
  await replaceText(page, 'println missing;');
  await expect(problemList(page)).toHaveText([/missing.*Untitled-1\.jp:1:9/]);
  await page.keyboard.press('ControlOrMeta+W');
  await choose(page, 'Discard');
  await expect(problemList(page)).toHaveCount(0);
});

test('completes members, names and snippets, and shows parameters', async ({ studio }) => {
  const page = await studio.open(SHAPES);
  await goTo(page, 5, 23);
  await completionLoaded(page);
  await page.keyboard.type('\n: disc ');
  await expect(completions(page).filter({ hasText: 'radius' })).toBeVisible();
  await expect(completions(page).filter({ hasText: /secret|whisper/ })).toHaveCount(0);
  await page.keyboard.type('set-n');
  await expect(completions(page)).toHaveCount(1);
  await acceptCompletion(page, 'set-name');
  await page.keyboard.press('ControlOrMeta+Shift+Space');
  await expect(page.getByRole('tooltip').locator('strong')).toHaveText('text');
  await page.keyboard.type('"o"');
  await expect(editor(page)).toContainText(': disc (set-name "o")');

  await page.keyboard.press('End');
  await page.keyboard.type(';\nfor-r');
  await acceptCompletion(page, 'for-range');
  await page.keyboard.type('größe');
  await page.keyboard.press('Tab');
  await page.keyboard.type('3');
  await page.keyboard.press('Tab');
  await page.keyboard.type('println grö');
  await acceptCompletion(page, 'größe');
  await expect(editor(page)).toContainText(/for größe in \(range 3\) do \(\s+println größe\s+\);/);
});

test('completes a name that was typed while an empty answer was on its way', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'set total 1;\nprintln missing' });
  await expect(page.locator('.cm-lintRange-error').first()).toBeVisible();
  await editor(page).press('ControlOrMeta+End');
  const workers = serverProcesses(studio.processId);
  for (const id of workers) process.kill(id, 'SIGSTOP');
  try {
    // Slowly, so that the space is asked about before the rest is typed.
    await page.keyboard.type(' tot', { delay: 150 });
  } finally {
    for (const id of workers) process.kill(id, 'SIGCONT');
  }
  await expect(completions(page).first()).toContainText('total');
});

test('shows a comment as text, and finds definitions and uses', async ({ studio }) => {
  const page = await studio.open(SHAPES);
  await goTo(page, 6, 25);
  await page.keyboard.press('F12');
  await expectCursor(page, 'circle.jp', 6);

  await goTo(page, 4, 16);
  await page.keyboard.press('ControlOrMeta+I');
  await expect(page.getByRole('tooltip')).toContainText('Anything with an <b>area</b>.');
  await editor(page)
    .getByText('Shape', { exact: true })
    .last()
    .click({ modifiers: ['ControlOrMeta'] });
  await expectCursor(page, 'shape.jp', 9);
  await page.keyboard.press('Alt+ArrowLeft');
  await expectCursor(page, 'circle.jp', 4);

  await goTo(page, 4, 8);
  await page.keyboard.press('Shift+F12');
  const uses = page
    .getByRole('tree', { name: 'Uses of Circle' })
    .getByRole('treeitem', { level: 2 });
  await expect(uses).toHaveText([/class Circle/, /import Circle/, /\(Circle 2\)/]);
  await uses.last().click();
  await expectCursor(page, 'main.jp', 5);

  await page.keyboard.press('ControlOrMeta+T');
  await page.keyboard.type('whisp\n');
  await expectCursor(page, 'shape.jp', 15);
  await page.keyboard.press('ControlOrMeta+Shift+O');
  await page.keyboard.type('green\n');
  await expectCursor(page, 'shape.jp', 6);
});

test('renames across files, says why a name will not do, and saves when told', async ({
  studio,
}) => {
  const page = await studio.open(SHAPES);
  await goTo(page, 6, 25);
  await page.keyboard.press('F2');
  await answerPrompt(page, 'while');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('while');
  await answerPrompt(page, 'surface');
  await expect(editor(page)).toContainText('"😀" (: disc (surface))');
  expect(studio.read('geo/shape.jp')).toBe(SHAPES['geo/shape.jp']);

  await button(page, 'Save all').click();
  for (const [name, text] of Object.entries(SHAPES)) {
    await expect.poll(() => studio.read(name)).toBe(text.replaceAll('(area)', '(surface)'));
  }
});

test('asks before it renames a member use whose class is unknown', async ({ studio }) => {
  const text = `class Box (var size) do ();
defun (first thing) do ( return (: thing size); );
defun (second thing) do ( return (: thing size); );
`;
  const page = await studio.open({ 'main.jp': text });
  const question = page.getByRole('dialog', { name: /class is unknown/ });
  await goTo(page, 1, 17);
  await page.keyboard.press('F2');
  await answerPrompt(page, 'bulk');
  await button(question, 'Cancel').click();
  await expect(editor(page)).not.toContainText('bulk');

  await page.keyboard.press('F2');
  await answerPrompt(page, 'bulk');
  await question.getByRole('checkbox', { name: /second/ }).uncheck();
  await button(question, 'Rename').click();
  await expect(editor(page)).toContainText(/var bulk.*thing bulk.*thing size/);
});

test('mends by key and from the tooltip', async ({ studio }) => {
  const page = await studio.open({
    'main.jp': 'set total 1;\nprintln totl;\nprintln (lenn "a");\n',
  });
  await expect(page.locator('.cm-lintRange-error')).toHaveCount(2);
  await goTo(page, 2, 1);
  await page.keyboard.press('ControlOrMeta+.');
  await page.getByRole('menuitem', { name: /total/ }).click();
  await expect(editor(page)).toContainText('println total;');

  await expect(page.locator('.cm-lintRange-error')).toHaveText(['lenn']);
  await page.locator('.cm-lintRange-error').hover();
  await page
    .locator('.cm-tooltip')
    .getByRole('button', { name: /\blen\b/ })
    .click();
  await expect(editor(page)).toContainText('(len "a")');
});

test('formats on request and on save, and leaves broken text alone', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'println   1;println 2;' });
  await editor(page).press('Shift+Alt+F');
  await expect(page.locator('.cm-line')).toHaveText(['println 1;', 'println 2;', '']);

  await replaceText(page, 'println   (1;');
  await page.keyboard.press('Shift+Alt+F');
  await expect(page.getByText('main.jp has syntax errors')).toBeVisible();

  await page.keyboard.press('ControlOrMeta+,');
  await page.getByRole('checkbox', { name: /format/i }).check();
  await page.keyboard.press('Escape');
  await editor(page).press('ControlOrMeta+S');
  await expect.poll(() => studio.read('main.jp')).toBe('println   (1;');
  await replaceText(page, 'println   3;');
  await page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => studio.read('main.jp')).toBe('println 3;\n');
});

test('starts the language server again if it dies, with the unsaved text', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': '' });
  await showPane(page, 'Problems');
  await replaceText(page, 'println first;');
  await expect(problemList(page)).toHaveText([/first/]);
  const workers = serverProcesses(studio.processId);
  expect(workers).not.toEqual([]);
  for (const id of workers) process.kill(id, 'SIGKILL');
  await appendText(page, ' println second;');
  await expect(problemList(page)).toHaveText([/first/, /second/]);
});
