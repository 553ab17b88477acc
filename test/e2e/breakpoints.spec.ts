import type { Page } from '@playwright/test';
import { expect, test } from './support';
import { clickGutter, debuggerPane, expectPausedAt, variable } from './support/debugger';
import { button, choose, editor, programOutput, runCommand } from './support/workbench';

const PROGRAM = `println "first";

# Counts.
for i in (range 5) do (
  println
    i;
);
`;

function expectPlaces(page: Page, places: string[]) {
  return expect(debuggerPane(page).locator('.place')).toHaveText(places);
}

async function insertLineAtTop(page: Page) {
  await editor(page).press('ControlOrMeta+Home');
  await page.keyboard.insertText('# New.\n');
}

test('breakpoints snap, follow edits, and are remembered as the file is saved', async ({
  studio,
}) => {
  let page = await studio.open({ 'main.jp': PROGRAM });
  await page.getByRole('tab', { name: 'Debugger' }).click();
  await editor(page).press('F9');
  await clickGutter(page, 2);
  await expectPlaces(page, ['main.jp:1', 'main.jp:4']);
  await clickGutter(page, 3);
  await clickGutter(page, 6);
  await expect(page.locator('.cm-breakpoint')).toHaveCount(2);

  await button(page, 'Debug').click();
  await expectPausedAt(page, 'println "first"');
  await insertLineAtTop(page);
  await button(page, 'Continue').click();
  await expect(variable(page, 'i')).toContainText('0');
  await expect(page.locator('.cm-paused-line')).toHaveText(/^ {2}println/);
  await button(page, 'Stop').click();
  await expectPlaces(page, ['main.jp:2', 'main.jp:6']);

  await editor(page).press('ControlOrMeta+S');
  await expect.poll(() => studio.read('main.jp')).toContain('# New.');
  await insertLineAtTop(page);
  await expectPlaces(page, ['main.jp:3', 'main.jp:7']);
  await page.keyboard.press('ControlOrMeta+W');
  await choose(page, 'Discard');
  await expectPlaces(page, ['main.jp:2', 'main.jp:6']);

  await studio.quit();
  page = await studio.start(studio.project);
  await expectPlaces(page, ['main.jp:2', 'main.jp:6']);
  await button(page, 'Remove main.jp:2').click();
  await expectPlaces(page, ['main.jp:6']);
});

test('a breakpoint takes a condition, a hit count or a message', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': PROGRAM });
  await clickGutter(page, 5, 'right');
  await page.getByRole('menuitem', { name: 'Add Condition or Log Message…' }).click();
  await page.getByRole('textbox', { name: 'Condition' }).fill('(> i 0)');
  await page.getByRole('textbox', { name: 'Hit count' }).fill('often');
  await choose(page, 'OK');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('>= 5');
  await page.getByRole('textbox', { name: 'Hit count' }).fill('2');
  await choose(page, 'OK');
  await button(page, 'Debug').click();
  await expect(variable(page, 'i')).toContainText('2');

  await button(debuggerPane(page), 'Breakpoints').click();
  await button(page, 'Edit main.jp:5').click();
  await page.getByRole('textbox', { name: 'Hit count' }).fill('');
  await page.getByRole('textbox', { name: 'Log message' }).fill('twice {(* 2 i)}');
  await choose(page, 'OK');
  await button(page, 'Continue').click();
  await expect(programOutput(page)).toContainText(/2\s+twice 6\s+3\s+twice 8\s+4/);

  await page.getByRole('checkbox', { name: 'Enable main.jp:5' }).uncheck();
  await button(page, 'Debug').click();
  await expectPausedAt(page, 'println "first"');
});

test('an untitled buffer has breakpoints too', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': '' });
  await page.keyboard.press('ControlOrMeta+N');
  await expect(page.getByRole('textbox', { name: /Untitled/ })).toBeFocused();
  await page.keyboard.insertText('set a 1;\nprintln a;');
  await page.keyboard.press('F9');
  await runCommand(page, 'Debug Current File');
  await expectPausedAt(page, 'println a;');
});
