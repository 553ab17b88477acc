import type { Page } from '@playwright/test';
import { expect, test, type Studio } from './support';
import type { Files } from '../support/folders';
import { appendText, button, editor, programOutput, statusBar } from './support/workbench';

const PROJECT = {
  'main.jp': `defun (sign n) do (
  if (< n 0) do ( return -1; );
  if (== n 0) do (
    return 0;
  );
  return 1;
);
`,
  'checks/signs.jp': `from main import sign;

defun (test-positive) do (
  assert (== (sign 5) 1);
);

defun (test-wrong) (var found) do (
  set found (sign 7);
  assert (== found 7) "<i>not</i> seven";
);
`,
};

const row = (page: Page, name: string) =>
  page.getByRole('tree', { name: 'Tests' }).getByRole('treeitem', { name });

async function openTests(studio: Studio, files: Files = PROJECT) {
  const page = await studio.open(files);
  await page.getByRole('tab', { name: 'Tests' }).click();
  return page;
}

test('all tests run, and a failure leads to its line', async ({ studio }) => {
  const page = await openTests(studio);
  await button(page, 'Run all tests').click();
  await expect(row(page, 'test-positive, passed')).toBeVisible();
  await expect(row(page, 'checks/signs.jp, failed')).toBeVisible();
  await expect(programOutput(page)).toContainText(/test-wrong failed[^]*1 passed, 1 failed/);

  await row(page, 'test-wrong, failed').click();
  await expect(page.getByRole('region', { name: 'Failure' })).toContainText('<i>not</i> seven');
  await button(page, 'Go to failure').click();
  await expect(editor(page)).toBeFocused();
  await expect(statusBar(page)).toContainText('Ln 9, Col 3');
});

test('a test is listed as it is typed, and can run alone and be stopped', async ({ studio }) => {
  const page = await openTests(studio);
  await appendText(page, 'defun (test-endless) do ( while true do (); );');
  await row(page, 'test-endless, not run').hover();
  await button(page, 'Run test-endless').click();
  await expect(row(page, 'test-endless, running')).toBeVisible();
  await button(page, 'Stop').click();
  await expect(row(page, 'test-endless, stopped')).toBeVisible();
  await expect(row(page, 'test-positive, not run')).toBeVisible();

  studio.write({ 'checks/signs.jp': 'defun (test-broken) do ( oops; );' });
  await expect(row(page, 'test-positive')).toBeHidden();
  await row(page, 'test-broken').hover();
  await button(page, 'Run test-broken').click();
  await expect(programOutput(page)).toContainText(/cannot start[^]*`oops` is not declared/);
});

test('coverage shows in the gutter, and moves with the text', async ({ studio }) => {
  const page = await openTests(studio);
  await button(page, 'Run all tests with coverage').click();
  const coverage = page.getByRole('region', { name: 'Coverage' });
  await expect(coverage.getByRole('option', { name: 'main.jp' })).toContainText('75%');
  await expect(page.getByTitle('The tests ran this line')).toHaveCount(2);
  await expect(page.getByTitle('The tests ran only part of this line')).toHaveCount(1);

  await editor(page).press('ControlOrMeta+Home');
  await page.keyboard.insertText('\n\n');
  const missed = page.getByTitle('The tests did not run this line');
  const line = editor(page).locator('.cm-line', { hasText: 'return 0' });
  const offset = async () => (await missed.boundingBox())!.y - (await line.boundingBox())!.y;
  await expect.poll(async () => Math.abs(await offset())).toBeLessThan(3);

  await button(page, 'Hide coverage').click();
  await expect(missed).toHaveCount(0);
});

test('one test can be debugged', async ({ studio }) => {
  const page = await openTests(studio);
  await row(page, 'test-wrong').hover();
  await button(page, 'Debug test-wrong').click();
  await expect(statusBar(page)).toContainText('Paused');
  await expect(page.getByRole('tabpanel', { name: 'Debugger' })).toContainText('test-wrong');
  await expect(page.getByRole('textbox', { name: 'Editor: signs.jp' })).toBeVisible();
});
