import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { JOOP } from '../../build/paths.js';
import { findBase } from '../support/node-base';
import { expect, needsElectron, test } from './support';

const PROJECT = {
  'joopathon.json': '{ "name": "demo" }',
  'main.jp': 'defun (halve n) do (\n  return (/ n 0);\n);\nprintln "packaged";\nhalve 1;\n',
};

const WITH_ASSETS = {
  'joopathon.json': '{ "name": "demo", "assets": ["data/**", "sounds/*"] }',
  'main.jp': 'import files; println (: files (resource "data/a.txt"));',
  'data/a.txt': 'carried',
  'data/.env': '',
};

async function openDialog(page: Page) {
  await page.getByRole('button', { name: 'Package', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: 'Package' });
  const start = () => dialog.getByRole('button', { name: 'Package' }).click();
  return { dialog, start };
}

const joop = (...args: string[]) =>
  spawnSync(process.execPath, [JOOP, ...args], { encoding: 'utf8' });
const outputOf = (page: Page) => page.getByRole('tabpanel', { name: 'Output' });

for (const build of ['Release', 'Debug']) {
  test(`packages a ${build} build, runs it, and follows its failure to the line`, async ({
    studio,
  }) => {
    studio.project += ' é 字 # % $';
    const page = await studio.open(PROJECT);
    const { dialog, start } = await openDialog(page);
    await dialog.getByRole('radio', { name: build }).check();
    await start();
    await expect(dialog).toContainText('Wrote demo.jpbc');
    await expect(dialog).toContainText(`${readFileSync(studio.path('demo.jpbc')).length} bytes`);

    await dialog.getByRole('button', { name: 'Run' }).click();
    await expect(outputOf(page)).toContainText('packaged');
    await outputOf(page).getByText('main.jp:2:10').click();
    await expect(page.getByText(/Ln 2, Col 10/)).toBeVisible();
  });
}

test('says which names a release build kept', async ({ studio }) => {
  const page = await studio.open({ ...PROJECT, 'main.jp': 'class Dog do (); println (Dog);' });
  const { dialog, start } = await openDialog(page);
  await start();
  await expect(dialog).toContainText('Kept the names that the program can ask for: Dog.');
});

test('packages what is in the editor, in each format', async ({ studio }) => {
  const page = await studio.open({ ...PROJECT, 'main.jp': '' });
  await page.keyboard.insertText('println "unsaved";');
  const { dialog, start } = await openDialog(page);
  for (const [format, file] of [
    ['Zip', 'demo.zip'],
    ['HTML', 'demo.html'],
    ['Byte code', 'demo.jpbc'],
  ]) {
    await dialog.getByRole('radio', { name: format }).check();
    if (format === 'Byte code') await dialog.getByRole('radio', { name: 'Debug' }).check();
    await start();
    await expect(dialog).toContainText(`Wrote ${file}`);
    expect(existsSync(studio.path(`${file}.map`))).toBe(format !== 'Byte code');
  }
  const printed = joop('run', studio.path('demo.jpbc'));
  expect(printed.stdout).toBe('unsaved\n');
});

test('offers an executable, and names it as this system does', async ({ studio }) => {
  const page = await studio.open(PROJECT);
  const { dialog } = await openDialog(page);
  await dialog.getByRole('radio', { name: 'Executable' }).check();
  await expect(dialog.getByRole('textbox', { name: 'Destination' })).toHaveValue(
    process.platform === 'win32' ? 'demo.exe' : 'demo',
  );
});

test('says why it can make no executable where there is no Node', async ({ studio }) => {
  needsElectron();
  const { PATH } = process.env;
  process.env.PATH = '';
  const page = await studio.open(PROJECT).finally(() => (process.env.PATH = PATH));
  const { dialog } = await openDialog(page);
  await dialog.getByRole('radio', { name: 'Executable' }).check();
  await expect(dialog).toContainText('There is no Node on PATH to make an executable from.');
});

test('makes an executable from the base that was chosen', async ({ studio }) => {
  needsElectron();
  const base = findBase();
  test.skip(base === undefined, 'There is no self-contained Node.');
  test.slow();
  const page = await studio.open({ ...WITH_ASSETS, other: 'text' });
  const { dialog, start } = await openDialog(page);
  await dialog.getByRole('radio', { name: 'Executable' }).check();
  await dialog.getByLabel('Base').fill('other');
  await expect(dialog.getByRole('alert')).toContainText('it is not a program for one system');
  await studio.answerDialogs(base!);
  await dialog.getByRole('button', { name: 'Choose…' }).first().click();
  await expect(dialog.getByRole('alert')).toBeHidden();
  await dialog.getByLabel('Destination').fill('out/demo');
  await start();
  await expect(dialog).toContainText(/Wrote out\/demo.*MiB/, { timeout: 90_000 });
  expect(spawnSync(studio.path('out/demo'), { encoding: 'utf8' }).stdout).toBe('carried\n');
});

test('lists the assets and their warnings, and gives the bytes that joop does', async ({
  studio,
}) => {
  const page = await studio.open(WITH_ASSETS);
  const { dialog, start } = await openDialog(page);
  await dialog.getByText('2 assets, 7 bytes').click();
  await expect(dialog.getByRole('listitem')).toHaveText([/data\/\.env/, /data\/a\.txt\s+7 bytes/]);
  const warnings = dialog.getByRole('region', { name: 'Warnings' });
  await expect(warnings).toContainText('the pattern sounds/* matches nothing');
  await expect(warnings).toContainText('the asset data/.env looks like a secret');

  for (const [format, file, ...command] of [
    ['Zip', 'demo.zip', 'dist', '--format', 'zip'],
    ['HTML', 'demo.html', 'dist', '--format', 'html'],
    ['Library', 'demo.jpbc', 'build', '--library'],
  ]) {
    await dialog.getByRole('radio', { name: format }).check();
    await start();
    await expect(dialog).toContainText(`Wrote ${file}`);
    joop(...command, studio.project, '-o', `${studio.home}/${file}`);
    expect(readFileSync(studio.path(file)).equals(readFileSync(`${studio.home}/${file}`))).toBe(
      true,
    );
  }
  await expect(dialog.getByRole('button', { name: 'Run' })).toBeHidden();
  await warnings.getByRole('button').first().click();
  await expect(page.getByRole('tab', { name: /joopathon.json/ })).toBeVisible();
});

test("asks before it replaces a file of the user's own", async ({ studio }) => {
  const page = await studio.open({ ...PROJECT, 'demo.html': 'mine' });
  const { dialog, start } = await openDialog(page);
  const question = page.getByRole('dialog', { name: 'Replace demo.html?' });
  await dialog.getByRole('radio', { name: 'HTML' }).check();
  await start();
  await question.getByRole('button', { name: 'Cancel' }).click();
  expect(studio.read('demo.html')).toBe('mine');
  await start();
  await question.getByRole('button', { name: 'Replace' }).click();
  await expect(dialog).toContainText('Wrote demo.html');
});

test('a compile error leaves the older output, and leads to its place', async ({ studio }) => {
  const page = await studio.open({ ...PROJECT, 'main.jp': '\nprintln nope;', 'demo.jpbc': 'old' });
  const { dialog, start } = await openDialog(page);
  await start();
  await dialog.getByRole('alert').getByRole('button', { name: 'main.jp:2:9' }).click();
  await expect(page.getByText(/Ln 2, Col 9/)).toBeVisible();
  expect(studio.read('demo.jpbc')).toBe('old');
});

test('writes outside the project only where the user chose', async ({ studio }) => {
  needsElectron();
  const page = await studio.open(PROJECT);
  const outside = `${studio.home}/app.jpbc`;
  symlinkSync(`${studio.home}/other`, studio.path('demo.jpbc.map'));
  const { dialog, start } = await openDialog(page);
  await start();
  await expect(dialog.getByRole('alert')).toContainText('demo.jpbc.map lies outside');
  await dialog.getByLabel('Destination').fill(outside);
  await start();
  await expect(dialog.getByRole('alert')).toContainText('app.jpbc lies outside');

  await studio.answerDialogs(outside);
  await dialog.getByLabel('Destination').fill('demo.jpbc');
  await dialog.getByRole('button', { name: 'Choose…' }).click();
  await expect(dialog.getByLabel('Destination')).toHaveValue(outside);
  await start();
  await studio.app.evaluate(({ shell }) => {
    shell.showItemInFolder = (path) => void (process.env.REVEALED = path);
  });
  await dialog.getByRole('button', { name: 'Reveal' }).click();
  await expect.poll(() => studio.app.evaluate(() => process.env.REVEALED)).toBe(outside);
  expect(existsSync(`${outside}.map`)).toBe(true);
});

test('the Byte code pane shows a file, runs it, and follows it on disk', async ({ studio }) => {
  studio.write(PROJECT);
  joop('build', studio.project, '-o', studio.path('OLD.JPTX'));
  const page = await studio.start(studio.path('OLD.JPTX'));
  const pane = page.getByRole('tabpanel', { name: 'Byte code' });
  await expect(pane.getByRole('row', { name: /^header 9 9/ })).toBeVisible();
  await expect(pane.getByRole('option', { name: /1c 02 Divide ×2/ })).toBeVisible();

  await pane.getByRole('button', { name: 'Run' }).click();
  await expect(outputOf(page)).toContainText('packaged');
  studio.write({ 'OLD.JPTX': readFileSync(studio.path('OLD.JPTX')).subarray(0, 20) });
  await expect(pane.getByRole('alert')).toContainText('it is truncated');
});

test("a user's traceback is turned back into names and lines", async ({ studio }) => {
  const page = await studio.open(PROJECT);
  joop('build', studio.project);
  const { stderr } = joop('run', studio.path('demo.jpbc'));

  await page.keyboard.press('Control+Shift+P');
  await page.keyboard.type('Trace a Release');
  await page.keyboard.press('Enter');
  const dialog = page.getByRole('dialog', { name: 'Trace a Release Traceback' });
  await dialog.getByRole('textbox', { name: 'Traceback' }).fill('  at function#7 (@999)');
  await dialog.getByRole('button', { name: 'Trace' }).click();
  await expect(dialog.getByRole('alert')).toContainText('another build');
  await dialog.getByRole('textbox', { name: 'Traceback' }).fill(stderr);
  await dialog.getByRole('button', { name: 'Trace' }).click();
  await expect(outputOf(page)).toContainText('at halve (main.jp:2:10)');
});

test('a debug build is stepped from the pane, with its source gone', async ({ studio }) => {
  studio.write(PROJECT);
  joop('build', studio.project, '--debug');
  rmSync(studio.path('main.jp'));
  const page = await studio.start(studio.path('demo.jpbc'));
  const pane = page.getByRole('tabpanel', { name: 'Byte code' });
  await pane.getByRole('button', { name: 'Debug' }).click();
  await expect(page.locator('.cm-content').first()).toContainText('println "packaged";');
  await page.getByRole('button', { name: 'Step over', exact: true }).click();
  await expect(outputOf(page)).toContainText('packaged');
});

test('Package says at once that it does not apply to RETRO', async ({ studio }) => {
  const manifest = '{ "main": "main.retro" }';
  const page = await studio.open({ 'joopathon.json': manifest, 'main.retro': '#1 n:put' });
  const { dialog } = await openDialog(page);
  await expect(page.getByText('Package does not apply to RETRO').first()).toBeVisible();
  await expect(dialog).toBeHidden();
});
