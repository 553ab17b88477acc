import type { Page } from '@playwright/test';
import { expect, test } from './support';
import { button, editor, programOutput, runCommand, statusBar } from './support/workbench';

const PROJECT = {
  'main.jp': `from work import churn;

defun (idle) do ( return 0; );

println "started";
while true do (
  churn 20000;
  idle;
);
`,
  'work.jp': `# Sorts much, and does little else.
defun (churn count) (var numbers) do (
  set numbers (list (range count));
  sorted (map str numbers);
);
`,
};

const rows = (page: Page) => page.getByRole('table', { name: 'Functions' }).getByRole('rowheader');
const flame = (page: Page, name: string) =>
  page
    .getByRole('toolbar', { name: 'Flame graph' })
    .getByRole('button', { name: new RegExp(`^${name},`) });
const heat = (page: Page) => page.locator('.heat-gutter .cm-gutterElement > div');

/** The text of the line beside the greatest heat. */
function hottestLine(page: Page): Promise<string | undefined> {
  return page.evaluate(() => {
    const marks = [...document.querySelectorAll('.heat-gutter .cm-gutterElement > div')];
    const [hottest] = marks.sort((a, b) => parseFloat(b.textContent) - parseFloat(a.textContent));
    const { top, bottom } = hottest?.getBoundingClientRect() ?? {};
    const beside = [...document.querySelectorAll('.cm-line')].find((line) => {
      const box = line.getBoundingClientRect();
      return box.top < (top + bottom) / 2 && (top + bottom) / 2 < box.bottom;
    });
    return beside?.textContent.trim();
  });
}

test('a stopped run gives a table, a flame graph and heat that follows edits', async ({
  studio,
}) => {
  const page = await studio.open(PROJECT);
  await button(page, 'Profile').click();
  await expect(programOutput(page)).toContainText('started');
  await expect(statusBar(page)).toContainText('Profiling main.jp');
  await page.waitForTimeout(1000);
  await button(page, 'Stop').click();

  await expect(rows(page).filter({ hasText: 'sorted' })).toBeVisible();
  await expect(statusBar(page)).toContainText('Stopped');
  await button(page, 'Function').click();
  await expect(page.getByRole('columnheader', { name: 'Function' })).toHaveAttribute(
    'aria-sort',
    'ascending',
  );
  const names = await rows(page).allTextContents();
  expect(names).toEqual(names.toSorted(new Intl.Collator('en').compare));
  await button(page, 'Total time').click();
  expect(
    (await rows(page).allTextContents())
      .filter((name) => !name.startsWith('('))
      .slice(0, 2)
      .sort(),
  ).toEqual(['<module>', 'churn']);

  await page.getByRole('row', { name: 'churn' }).press('Enter');
  await expect(page.getByRole('textbox', { name: 'Editor: work.jp' })).toBeFocused();
  await expect(page.locator('.cm-activeLine')).toContainText('defun (churn');
  await expect.poll(() => hottestLine(page)).toBe('sorted (map str numbers);');
  await editor(page).press('ControlOrMeta+Home');
  await page.keyboard.insertText('# One more line.\n');
  await expect.poll(() => hottestLine(page)).toBe('sorted (map str numbers);');

  await page.getByRole('radio', { name: 'Flame graph' }).click();
  await flame(page, '<module>').press('ArrowDown');
  await expect(flame(page, 'churn')).toBeFocused();
  await expect(flame(page, 'churn')).toHaveAccessibleName(/called by <module>, work\.jp:2$/);
  await page.keyboard.press('+');
  await expect(button(page, 'Show the Whole Run')).toBeVisible();
  await expect(flame(page, 'churn')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.locator('.cm-activeLine')).toContainText('defun (churn');

  await button(page, 'Clear profile').click();
  await expect(heat(page)).toHaveCount(0);
});

test('a failed run shows its traceback and keeps its profile, and RETRO is refused', async ({
  studio,
}) => {
  const page = await studio.open({
    'main.jp': 'import time;\n? (: time (sleep 0.2));\nprintln (/ 1 0);\n',
    'words.retro': '#1 n:put\n',
  });
  await runCommand(page, 'Profile Current File');
  await expect(page.getByLabel('Transcript')).toContainText('ZeroDivisionError');
  await page.getByRole('tab', { name: 'Profile' }).click();
  await expect(rows(page).first()).toHaveText('time.sleep');

  await page.getByRole('treeitem', { name: 'words.retro' }).click();
  await expect(page.getByRole('textbox', { name: 'Editor: words.retro' })).toBeFocused();
  await button(page, 'Profile').click();
  await expect(page.getByLabel('Transcript')).toContainText('Profile does not apply to RETRO');
});
