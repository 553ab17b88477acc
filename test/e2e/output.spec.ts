import { expect, test } from './support';
import { expectPausedAt } from './support/debugger';
import {
  button,
  editor,
  openFile,
  programInput,
  programOutput,
  replaceText,
  statusBar,
  treeItem,
} from './support/workbench';

test('the program gets its arguments, split at spaces outside quotes', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'import sys;\nprintln (repr (: sys argv));\n' });
  await page.getByRole('textbox', { name: 'Program arguments' }).fill('one "two words"');
  await button(page, 'Run').click();
  await expect(programOutput(page)).toContainText(/one.*"two words"/);
  await expect(statusBar(page)).toContainText('Finished');
});

test('standard error shows apart and in order, and goes when the debugger goes back', async ({
  studio,
}) => {
  const page = await studio.open({
    'main.jp': `from sys import stderr;
println "one";
: stderr (write "two\\n");
println "three";
: (open "kept.txt" "w") (write "never closed");`,
  });
  const errors = programOutput(page).locator('.stderr');
  await button(page, 'Run').click();
  await expect(programOutput(page)).toHaveText('one two three');
  await expect(errors).toHaveText('two');
  await openFile(page, 'kept.txt');
  await expect(editor(page)).toHaveText('never closed');

  await button(page, 'Debug').click();
  await expectPausedAt(page, '"one"');
  for (const next of ['"two', '"three"']) {
    await button(page, 'Step over').click();
    await expectPausedAt(page, next);
  }
  await expect(errors).toHaveText('two');
  await button(page, 'Step back').click();
  await expect(programOutput(page)).toHaveText('one');
});

test('Run starts the project, the current file or an untitled buffer', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'println "entry";', 'other.jp': 'println "other";' });
  await openFile(page, 'other.jp');
  await button(page, 'Run').click();
  await expect(programOutput(page)).toHaveText('entry');

  await page.getByRole('combobox', { name: 'Program' }).selectOption('Current file');
  await button(page, 'Run').click();
  await expect(programOutput(page)).toHaveText('other');

  await page.keyboard.press('ControlOrMeta+N');
  await replaceText(page, 'println "scratch";');
  await page.keyboard.press('Control+F5');
  await expect(programOutput(page)).toHaveText('scratch');
});

test('an error in the text is shown with a link to its place', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'set total 1;\nprintln "😀" totl;\n' });
  await button(page, 'Run').click();
  await expect(programOutput(page)).toContainText('error:');
  await programOutput(page).getByRole('link', { name: 'main.jp:2:13' }).click();
  await page.keyboard.type('X');
  await expect(editor(page)).toContainText('"😀" Xtotl');
});

test('input takes the focus once for each request, and can be pasted and ended', async ({
  studio,
}) => {
  const page = await studio.open({
    'main.jp': 'import sys;\nprintln "got" (input "first? ");\nprintln (repr (: sys (read)));\n',
  });
  await button(page, 'Run').click();
  await expect(programInput(page)).toBeFocused();
  await editor(page).click();
  await page.keyboard.type('# mine');
  await expect(editor(page)).toContainText('# mine');

  await programInput(page).fill('a');
  await programInput(page).press('Enter');
  await expect(programOutput(page)).toContainText('got a');
  await programInput(page).evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'b\r\nc\r\nd');
    field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(programInput(page)).toHaveValue('d');
  await programInput(page).press('Control+D');
  await expect(programOutput(page)).toContainText('"b\\nc\\nd"');
  await expect(page.getByRole('group', { name: 'Transcript' })).toBeFocused();
});

test('Stop ends a program that waits for input', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'input "well? ";' });
  await button(page, 'Run').click();
  await expect(statusBar(page)).toContainText('Waiting for input');
  await page.keyboard.press('Shift+F5');
  await expect(statusBar(page)).toContainText('Stopped');
  await expect(programInput(page)).toBeHidden();
});

test('pressing Run again and again shows the last run alone', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'while true do ( println "old"; );' });
  await button(page, 'Run').click();
  await expect(programOutput(page)).toContainText('old');
  for (let presses = 0; presses < 5; presses++) await page.keyboard.press('Control+F5');
  await replaceText(page, 'println "new";');
  for (let presses = 0; presses < 5; presses++) await page.keyboard.press('Control+F5');
  await expect(statusBar(page)).toContainText('Finished');
  await expect(programOutput(page)).toHaveText('new');
});

for (const [kind, statement] of [
  ['with line ends', 'println "a line of output"'],
  ['without line ends', 'print "no end 😀"'],
]) {
  test(`a flood ${kind} is capped, says so, and leaves the editor working`, async ({ studio }) => {
    const page = await studio.open({ 'main.jp': `while true do ( ${statement}; );\n` });
    await button(page, 'Run').click();
    // An `expect` that has to wait describes the whole page, and lays out all the text to do so.
    const note = page.locator('[role=note]');
    await note.waitFor();
    await expect(note).toContainText('earlier output was dropped');
    await editor(page).click();
    await page.keyboard.type('# still typing');
    await expect(editor(page)).toContainText('# still typing');
    await button(page, 'Stop').click();
    await expect(statusBar(page)).toContainText('Stopped');
    expect((await programOutput(page).textContent())!.length).toBeLessThanOrEqual(500_000);
  });
}

test('the last output is there as soon as the exit status is', async ({ studio }) => {
  const page = await studio.open({
    'main.jp': 'for i in (range 50000) do ( println i "😀"; );\nprint "the end";\nexit 3;\n',
  });
  await button(page, 'Run').click();
  await expect(statusBar(page)).toContainText('exit code 3');
  const text = (await programOutput(page).textContent())!;
  expect(text).toMatch(/49999 😀\nthe end$/);
  expect(text).not.toContain('\ufffd');
  await expect(
    page.getByRole('group', { name: 'Transcript' }).getByText('exit code 3'),
  ).toBeInViewport();
});

test('markup in output, errors and file names is shown as text', async ({ studio }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const page = await studio.open({
    'main.jp': `println "${markup}";\nraise (ValueError "<b>bold</b>");\n`,
    ...(process.platform === 'win32' ? {} : { [`${markup}.jp`]: '' }),
  });
  await button(page, 'Run').click();
  await expect(programOutput(page)).toContainText(markup);
  await expect(programOutput(page)).toContainText('ValueError: <b>bold</b>');
  if (process.platform !== 'win32') {
    await openFile(page, `${markup}.jp`);
    await expect(treeItem(page, `${markup}.jp`)).toBeVisible();
  }
  await expect(page.locator('img[src=x], [role=log] b')).toHaveCount(0);
});
