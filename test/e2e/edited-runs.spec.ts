/** What a run has reported stays true after its text is edited. */
import type { Page } from '@playwright/test';
import { expect, test } from './support';
import { clickGutter, expectPausedAt, variable } from './support/debugger';
import { button, editor, programOutput, statusBar } from './support/workbench';

const PARTS = 'do (\ndefun (share n) do (\n  return (/ 12 n);\n);\n)\n';
const PROJECT = {
  'main.jp': 'from parts import share;\ndefun (test-share) do (\n  share 0;\n);\n',
  'parts.jp': PARTS,
  'broken.jp': 'defun (test-broken) do ( oops; );\n',
};

async function addTwoLines(page: Page) {
  await editor(page).press('ControlOrMeta+Home');
  await page.keyboard.insertText('# One.\n# Two.\n');
}

test('failures, links and coverage follow edits, also of a closed file', async ({ studio }) => {
  const page = await studio.open(PROJECT);
  await page.getByRole('tab', { name: 'Tests' }).click();
  await button(page, 'Run all tests with coverage').click();
  const pane = page.getByRole('tabpanel', { name: 'Tests' });
  await expect(pane).toContainText('1 failed, 1 not run, 1 file cannot start');
  await expect(programOutput(page)).toContainText('1 failed, 1 file cannot start');

  await addTwoLines(page);
  await programOutput(page).getByRole('link', { name: 'main.jp:3:3' }).click();
  await expect(statusBar(page)).toContainText('Ln 5, Col 3');

  studio.write({ 'parts.jp': `# One.\n\n\n${PARTS}` });
  await pane.getByRole('treeitem', { name: 'test-share' }).click();
  await button(page, 'Go to failure').click();
  await expect(statusBar(page)).toContainText('Ln 6, Col 10');
  const mark = page.getByTitle('The tests ran this line');
  const line = editor(page).locator('.cm-line', { hasText: 'return' });
  const offset = async () => (await mark.boundingBox())!.y - (await line.boundingBox())!.y;
  await expect.poll(async () => Math.abs(await offset())).toBeLessThan(3);
});

test('the call stack and a hover follow edits', async ({ studio }) => {
  const page = await studio.open({
    'main.jp': `class Item (var price) do (
  defun (__init__ cost) do ( set price cost; );
  defun (gap other) do (
    return (- price (: other price));
  );
);
println (: (Item 9) (gap (Item 3)));
`,
  });
  await clickGutter(page, 4);
  await button(page, 'Debug').click();
  await expectPausedAt(page, 'return');
  await addTwoLines(page);
  const frames = page.getByRole('listbox', { name: 'Call stack' }).getByRole('option');
  await expect(frames).toHaveText([/Item\.gap\s*main\.jp:6/, /<module>\s*main\.jp:9/]);

  const bounds = await page.locator('.cm-focus').last().boundingBox();
  await page.mouse.move(bounds!.x + bounds!.width - 35, bounds!.y + 8);
  await expect(page.locator('.cm-value-hover')).toHaveText('(: other price) = 3');
});

test('log lines go back and forth, and only what changed is flagged', async ({ studio }) => {
  const text = 'x'.repeat(300);
  const page = await studio.open({
    'main.jp': `defun (next n) do (\n  return (+ n 1);\n);\nset text "${text}";\nset n 0;\nwhile true do (\n  set n (next n);\n  println n;\n);\n`,
  });
  await clickGutter(page, 2, 'right');
  await page.getByRole('menuitem', { name: /Log/ }).click();
  await page.getByRole('textbox', { name: 'Log message' }).fill('from {n}');
  await page.keyboard.press('Enter');
  await clickGutter(page, 8);
  await button(page, 'Debug').click();
  await expectPausedAt(page, 'println');
  await page.keyboard.press('F5');
  await expect(programOutput(page)).toHaveText(/^from 0\s+1\s+from 1\s*$/);
  await button(page, 'Reverse').click();
  await expect(programOutput(page)).toHaveText(/^from 0\s*$/);

  for (const key of ['F10', 'F10', 'F11']) await page.keyboard.press(key);
  await expectPausedAt(page, 'return');
  await expect(page.locator('.changed')).toHaveCount(0);
  await page.keyboard.press('F10');
  await expect(page.locator('.cm-line-values .cm-changed')).toHaveText('n = 2');
  await expect(programOutput(page)).toHaveText(/^from 0\s+1\s+from 1\s*$/);

  await variable(page, 'text').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Copy Value' }).click();
  const entry = page.getByRole('textbox', { name: 'Evaluate in the selected frame' });
  await expect(async () => {
    await entry.clear();
    await entry.press('ControlOrMeta+V');
    await expect(entry).toHaveValue(`"${text}"`, { timeout: 500 });
  }).toPass();
  await variable(page, 'text').dblclick();
  await expect(page.getByRole('textbox', { name: 'New value' })).toHaveValue(`"${text}"`);
});

test('the console says when a module has changed, and an import renews it', async ({ studio }) => {
  const page = await studio.open(PROJECT);
  await page.getByRole('tab', { name: 'Console' }).click();
  await page.getByRole('textbox', { name: 'Console input' }).click();
  const transcript = page.getByRole('log', { name: 'Console transcript' });
  async function enter(text: string) {
    await page.keyboard.insertText(text);
    await page.keyboard.press('Enter');
  }
  await enter('from parts import share; (share 4)');
  await expect(transcript.locator('.echo')).toHaveText(['3.0']);
  studio.write({ 'parts.jp': PARTS.replace('12', '20') });
  await enter('(share 4)');
  await enter('from parts import share; (share 4)');
  await expect(transcript.locator('.echo')).toHaveText(['3.0', '3.0', '5.0']);
  await expect(transcript.getByText('parts.jp has changed')).toHaveCount(1);
});
