import { cpSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Page } from '@playwright/test';
import { ROOT } from '../../build/paths.js';
import { expect, isElectron, test } from './support';
import {
  answerPrompt,
  editor,
  fileTab,
  openFile,
  programOutput,
  replaceText,
  runCommand,
} from './support/workbench';

const FIXTURES = `${ROOT}/test/fixtures/libraries`;
const MAIN = 'from (: units length) import km;\nprintln (km 2);\nprintln undeclared;\n';

const problems = (page: Page) => page.locator('.cm-lintRange-error');

async function goToKm(page: Page) {
  await editor(page).getByText('km', { exact: true }).last().click();
}

test('a library is added, shown, entered and kept from changes', async ({ studio }) => {
  test.skip(!isElectron, 'It answers a native dialog.');
  cpSync(`${FIXTURES}/projects`, dirname(studio.project), { recursive: true });
  const page = await studio.open({ 'main.jp': MAIN });
  await expect(problems(page)).toHaveCount(2);

  await studio.answerDialogs(studio.path('../units'));
  await runCommand(page, 'Add Library…');
  await page.getByRole('option', { name: 'A project folder' }).click();
  await answerPrompt(page, 'math');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('built-in module');
  await answerPrompt(page, 'units');
  const libraries = page.getByRole('tree', { name: 'Libraries' }).getByRole('treeitem');
  await expect(libraries).toHaveText(['units', 'base']);
  expect(JSON.parse(studio.read('joopathon.json')).libraries).toEqual({ units: '../units' });

  await fileTab(page, 'main.jp').click();
  await expect(problems(page)).toHaveText(['undeclared']);
  await goToKm(page);
  await page.keyboard.press('F2');
  await expect(page.getByText(/belongs to the library/).first()).toBeVisible();
  await page.keyboard.press('F12');
  await expect(editor(page)).toHaveAccessibleName('Editor: length.jp');
  await page.keyboard.type('zzz');
  await expect(editor(page)).not.toContainText('zzz');
  await expect(fileTab(page, 'length.jp')).toHaveAccessibleName('length.jp');
  await libraries.first().click();

  await runCommand(page, 'Show Classes');
  await expect(page.getByRole('treeitem', { name: /units\/length/ })).toBeVisible();
});

test('byte code, a relative path and a link all serve the editor as they do a run', async ({
  studio,
}) => {
  studio.write({
    'joopathon.json': '{ "libraries": { "units": "../units.jpbc" } }',
    'main.jp': `from (: 2 lib u) import f;\nfrom (: linked v) import g;\n${MAIN}f; g;`,
    '../lib/u.jp': 'defun (f) do ();',
    '../lib/v.jp': 'defun (g) do ();',
  });
  cpSync(`${FIXTURES}/format-1.jpbc`, studio.path('../units.jpbc'));
  symlinkSync('../lib', studio.path('linked'), 'dir');
  const page = await studio.start(studio.project);
  await expect(problems(page)).toHaveText(['undeclared']);
  await goToKm(page);
  await page.keyboard.press('F12');
  await expect(editor(page)).toContainText('defun (km count)');

  await openFile(page, 'main.jp');
  await replaceText(page, MAIN.replace('undeclared', '1'));
  await runCommand(page, 'Run');
  await expect(programOutput(page)).toContainText('2000');
});

test("the editor completes and checks a manifest's keys", async ({ studio }) => {
  const page = await studio.open({ 'main.jp': '', 'joopathon.json': '{ "nme": "a" }' });
  await openFile(page, 'joopathon.json');
  await expect(page.locator('.cm-lintRange-warning')).toHaveText('"nme"');
  await replaceText(page, '{}');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('"lib');
  await page.getByRole('option', { name: /libraries/ }).click();
  await expect(editor(page)).toHaveText('{"libraries": { "name": "path" }}');
  await expect.poll(async () => (await problems(page).allTextContents()).join('')).toBe('"path"');
});
