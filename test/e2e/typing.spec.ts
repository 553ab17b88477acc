import { readFileSync, rmSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, test } from './support';
import {
  appendText,
  button,
  completionLoaded,
  editor,
  programInput,
  replaceText,
  statusBar,
} from './support/workbench';

const lines = (page: Page) => editor(page).locator('.cm-line');
const completions = (page: Page) => page.getByRole('listbox', { name: 'Completions' });
const unindented = (text: string) => text.replace(/^ +/gm, '');

test("the tutorial's nested blocks come out as they are typed, key by key", async ({ studio }) => {
  const tutorial = readFileSync('docs/tutorial.md', 'utf8');
  const samples = [...tutorial.matchAll(/^```jp.*\n([^`]*)\n```/gm)]
    .map(([, text]) => text)
    .filter((text) => /^do \(|elif/.test(text));
  const page = await studio.open({ 'main.jp': '' });
  await completionLoaded(page);
  expect(samples).toHaveLength(3);
  for (const sample of [...samples, 'do (\nprintln 1; # (so) :)\nprintln ")"; )']) {
    await editor(page).press('ControlOrMeta+A');
    await page.keyboard.press('Delete');
    await page.keyboard.type(unindented(sample));
    await page.keyboard.press('ControlOrMeta+S');
    await expect.poll(() => unindented(studio.read('main.jp'))).toBe(unindented(sample));
  }
});

test('a closing parenthesis that the text lacks is added, and takes no other one away', async ({
  studio,
}) => {
  const page = await studio.open({ 'main.jp': '' });
  await completionLoaded(page);
  await editor(page).pressSequentially('do (\n(f 1)');
  await page.keyboard.press('Backspace');
  await page.keyboard.type(')');
  await expect(lines(page)).toHaveText(['do (', '(f 1)', ')']);
});

test('Enter takes a completion only where it is meant', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': '' });
  await completionLoaded(page);
  for (const [typed, keys, result] of [
    ['m', ['Enter'], 'm\n'],
    ['ma', ['Enter'], 'ma\n'],
    ['rnd', ['Enter'], 'rnd\n'],
    ['rou', ['Enter'], 'round'],
    ['rnd', ['Tab'], 'round'],
    ['rnd', ['ArrowDown', 'ArrowUp', 'Enter'], 'round'],
  ] as const) {
    const start = '# ma\nprintln ';
    await replaceText(page, start);
    await page.keyboard.type(typed);
    await expect(completions(page).getByRole('option', { selected: true })).toBeVisible();
    // CodeMirror ignores the keys of a list for its first 75 ms.
    await page.waitForTimeout(150);
    for (const key of keys) await page.keyboard.press(key);
    await expect(lines(page)).toHaveText((start + result).split('\n'));
  }
});

test("a program's request for input does not take the keys of someone who is typing", async ({
  studio,
}) => {
  const page = await studio.open({
    'main.jp':
      'import files; import time;\nwhile (not (: files (exists "go"))) do ( : time (sleep 0.02); );\ninput; input;\n',
  });
  const typeUntilAsked = async () => {
    await page.keyboard.type('# wo');
    studio.write({ go: '' });
    await expect(statusBar(page)).toContainText('Waiting for input');
    await page.keyboard.type('rd');
  };
  await button(page, 'Run').click();
  await expect(statusBar(page)).toContainText('Running');
  await appendText(page, '\n');
  await typeUntilAsked();
  await expect(lines(page).last()).toHaveText('# word');

  await page.keyboard.press('Control+F5');
  await expect(programInput(page)).toBeFocused();

  await button(page, 'Stop').click();
  rmSync(studio.path('go'));
  await button(page, 'Run').click();
  await expect(statusBar(page)).toContainText('Running');
  await page.getByRole('tab', { name: 'Console' }).click();
  const entry = page.getByRole('textbox', { name: 'Console input' });
  await entry.focus();
  await typeUntilAsked();
  await expect(entry).toHaveText('# word');
});
