import type { Page } from '@playwright/test';
import { expect, test } from './support';
import {
  clickGutter,
  debuggerPane,
  expectPausedAt,
  sentence,
  stack,
  variable,
} from './support/debugger';
import {
  answerPrompt,
  button,
  editor,
  fileTab,
  programInput,
  programOutput,
  runCommand,
  statusBar,
} from './support/workbench';

const SQUARES = `defun (square n) do (
  return (* n n);
);
set total 0;
for i in (range 4) do (
  += total (square i);
  println total;
);
println "done";
`;

async function debug(page: Page, firstLine: string) {
  await button(page, 'Debug').click();
  await expectPausedAt(page, firstLine);
}

async function press(page: Page, name: string, thenAt: string) {
  await button(page, name).click();
  await expectPausedAt(page, thenAt);
}

test('each button of the toolbar moves the program', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': SQUARES });
  await debug(page, 'set total 0');
  await press(page, 'Step over', 'for i in');
  await expect(sentence(page)).toHaveText('Ran set total 0: total is now 0.');
  await press(page, 'Step over', '+= total');
  await press(page, 'Step into', 'return (* n n)');
  await press(page, 'Step out', '+= total 0');
  await press(page, 'Step over', 'println total');
  await press(page, 'Step over', 'for i in');
  await expect(programOutput(page)).toHaveText('0');
  await press(page, 'Step back', 'println total');
  await expect(programOutput(page)).not.toContainText('0');

  await clickGutter(page, 2);
  await press(page, 'Continue', 'return (* n n)');
  await expect(variable(page, 'n')).toContainText('1');
  await button(page, 'Reverse').click();
  await expect(variable(page, 'n')).toContainText('0');

  await clickGutter(page, 2);
  await editor(page).getByText('"done"').click();
  await runCommand(page, 'Run to Cursor');
  await expectPausedAt(page, 'println "done"');
  await expect(programOutput(page)).toHaveText(/0\s1\s5\s14/);
  await press(page, 'Restart', 'set total 0');
  await button(page, 'Stop').click();
  await expect(statusBar(page)).toContainText('Stopped');
  await expect(page.locator('.cm-paused-line')).toHaveCount(0);
  await expect(button(page, 'Step over')).toBeDisabled();
});

test('an expression turns into its value, by key, slider and slow motion', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'println (* (+ 1 2) 4);\n' });
  await page.keyboard.press('F5');
  await expectPausedAt(page, 'println (* (+ 1 2) 4);');
  for (let step = 0; step < 8; step++) await button(page, 'Step expression').click();
  await expect(stack(page, 'Operand stack')).toHaveText(['2', '1', '(', '(', '(', '<module>']);
  await expect(stack(page, 'Operator stack')).toHaveText(['+', '*', 'println', 'do', '<module>']);
  await expect(page.locator('.cm-focus')).toHaveText('(+ 1 2)');

  await page.keyboard.press('F7');
  await expectPausedAt(page, 'println (* 3 4);');
  await expect(sentence(page)).toHaveText('Applied + to 1 and 2, giving 3.');
  await expect(debuggerPane(page).locator('.pushed')).toHaveText(['3']);
  await expect(debuggerPane(page).getByRole('img', { name: 'Popped ( 1 2' })).toBeVisible();
  await page.keyboard.press('F7');
  await page.keyboard.press('F7');
  await expectPausedAt(page, 'println 12;');
  await press(page, 'Back one machine step', 'println (* 3 4);');

  const slider = page.getByRole('slider', { name: 'History' });
  await slider.press('Home');
  await expect(slider).toHaveAttribute('aria-valuetext', 'Step 0 of 11');
  await expectPausedAt(page, 'println (* (+ 1 2) 4);');
  await slider.press('End');
  await expectPausedAt(page, 'println 12;');

  await page.getByRole('combobox', { name: 'Speed of slow motion' }).selectOption('fast');
  await button(page, 'Play in slow motion').click();
  await expect(statusBar(page)).toContainText('Finished');
  await expect(programOutput(page)).toContainText('12');
});

test('values can be read, watched, set and traced to who set them', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': SQUARES });
  await clickGutter(page, 2);
  await debug(page, 'return (* n n)');
  const entry = page.getByRole('textbox', { name: 'Evaluate in the selected frame' });
  await entry.fill('(+ n 100)');
  await button(page, 'Add watch').click();
  await expect(variable(page, '(+ n 100)')).toContainText('100');
  await button(page, 'Continue').click();
  await expect(variable(page, '(+ n 100)')).toContainText('101 changed');
  await expect(page.locator('.cm-line-values')).toHaveText('n = 1');
  // This is another call's `n`, which nothing has changed.
  await expect(variable(page, 'n')).not.toContainText('changed');

  await variable(page, 'n').dblclick();
  await answerPrompt(page, '(+ 4 5)');
  await expect(variable(page, '(+ n 100)')).toContainText('109');

  await page.getByRole('listbox', { name: 'Call stack' }).getByText('<module>').click();
  await expectPausedAt(page, '+= total');
  await expect(variable(page, '(+ n 100)')).toContainText('`n`');
  await variable(page, '(+ n 100)').click();
  await page.keyboard.press('Delete');
  await expect(variable(page, '(+ n 100)')).toHaveCount(0);
  await entry.fill('println "at" i; (* i 7)');
  await entry.press('Enter');
  await expect(page.getByRole('log', { name: 'Results' })).toContainText(/at 1\s*7$/);

  await runCommand(page, 'Remove All Breakpoints');
  await clickGutter(page, 9);
  await press(page, 'Continue', 'println "done"');
  await editor(page)
    .locator('.cm-line')
    .nth(3)
    .hover({ position: { x: 55, y: 8 } });
  await expect(page.locator('.cm-value-hover')).toHaveText('total = 94');
  await variable(page, 'total').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Pause When It Changes' }).click();
  await press(page, 'Reverse', '+= total');
  await expect(sentence(page)).toHaveText('total changed from 85 to 94.');
});

test('one item of a list can be watched', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'set xs (lyst 5 6);\n?;\nset (slice xs 1) 7;\n?;' });
  await debug(page, 'set xs');
  await press(page, 'Step over', '?');
  await variable(page, 'xs').click();
  await page.getByRole('treeitem', { name: /^1\b.*6/ }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Pause When It Changes' }).click();
  await expect(page.getByText('now pause where (slice xs 1) changes').first()).toBeVisible();
  await press(page, 'Continue', 'set (slice xs 1) 7');
  await expect(sentence(page)).toHaveText('(slice xs 1) changed from 6 to 7.');
});

test('input is asked for once, and shows again on the way forward', async ({ studio }) => {
  const page = await studio.open({
    'main.jp': 'set name (input "Name? ");\nprintln "Hi" name;\n?;',
  });
  await debug(page, 'set name');
  await button(page, 'Step over').click();
  await expect(programInput(page)).toBeFocused();
  await press(page, 'Pause', 'set name');
  await expect(programOutput(page)).not.toContainText('Name?');

  await button(page, 'Step over').click();
  await expect(statusBar(page)).toContainText('Waiting for input');
  await programInput(page).fill('Ada');
  await programInput(page).press('Enter');
  await expectPausedAt(page, 'println "Hi"');
  await press(page, 'Step over', '?;');
  await press(page, 'Step back', 'println "Hi"');
  await expect(programOutput(page)).toHaveText('Name? Ada');
  await press(page, 'Reverse', 'set name');
  await button(page, 'Continue').click();
  await expect(programOutput(page)).toHaveText(/^Name\? Ada\s+Hi Ada/);
});

test('Pause finds an endless loop, beside a huge value that is paged', async ({ studio }) => {
  const page = await studio.open({
    'main.jp': 'set xs (list (range 1000000));\n: xs (append xs);\nwhile true do ();\n',
  });
  await clickGutter(page, 3);
  await debug(page, 'while true');
  await clickGutter(page, 3);
  await button(page, 'Continue').click();
  await press(page, 'Pause', 'while true');
  for (const name of ['xs', '0 … 999999', '10000 … 19999', '10000 … 10099']) {
    await variable(page, name).click();
  }
  await expect(variable(page, '10001')).toBeAttached();
});

test('an uncaught exception pauses in its module, under an odd path', async ({ studio }) => {
  studio.project += ' é 字 #%$';
  const page = await studio.open({
    'main.jp': 'import parts;\nprintln (: parts (share 0));\n',
    'parts.jp': 'do (\ndefun (share n) do (\n  return (/ 12 n);\n);\n)\n',
  });
  await debug(page, 'println');
  await press(page, 'Continue', 'return (/ 12 0)');
  await expect(fileTab(page, 'parts.jp')).toHaveAttribute('aria-selected', 'true');
  await expect(sentence(page)).toContainText('Uncaught ZeroDivisionError');
  await press(page, 'Step back', 'return (/ 12 n)');

  await button(debuggerPane(page), 'Breakpoints').click();
  await page.getByRole('checkbox', { name: 'Uncaught exceptions' }).uncheck();
  await button(page, 'Continue').click();
  await expect(programOutput(page)).toContainText('ZeroDivisionError');
});

test('a program that does not compile says why, and starts no session', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'println nope;\n' });
  await button(page, 'Debug').click();
  await expect(programOutput(page)).toContainText('nope');
  await expect(button(page, 'Debug')).toBeEnabled();
  await expect(button(page, 'Pause')).toBeDisabled();
});

test('in a low window the pane loses no part, and the stacks give way', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': SQUARES });
  await page.setViewportSize({ width: 1024, height: 600 });
  await clickGutter(page, 2);
  await debug(page, 'return (* n n)');
  const pane = debuggerPane(page);
  await expect(variable(page, 'total')).toBeInViewport({ ratio: 1 });
  await pane.getByRole('tab', { name: 'Call stack' }).click();
  await expect(pane.getByRole('option', { name: '<module>' })).toBeInViewport({ ratio: 1 });
  await pane.getByRole('tab', { name: 'Breakpoints' }).click();
  await expect(button(pane, 'Remove main.jp:2')).toBeInViewport({ ratio: 1 });

  await button(pane, 'Fold the stacks').click();
  await expect(stack(page, 'Operand stack')).toHaveCount(0);
  await button(pane, 'Stacks').click();
  await expect(stack(page, 'Operand stack').first()).toBeInViewport();
});

test('a slow move shows its progress, and can be cancelled', async ({ studio }) => {
  const page = await studio.open({
    'main.jp': `import time; set deadline (+ (: time (monotonic)) 4); set rounds 0;
while (< (: time (monotonic)) deadline) do ( for i in (range 100000) do ( ++ rounds; ); );
println "done";
`,
  });
  await clickGutter(page, 3);
  await button(page, 'Debug').click();
  await expect(page.locator('.cm-paused-line')).toContainText('done', { timeout: 30_000 });
  await page.keyboard.press('Control+Shift+F9');
  await expect(page.getByRole('progressbar', { name: 'Progress of the move' })).toBeVisible();
  await sentence(page).getByRole('button', { name: 'Cancel' }).click();
  await expect(sentence(page)).toHaveText('The move was cancelled on its way, here.');
  await expectPausedAt(page, 'while');
});
