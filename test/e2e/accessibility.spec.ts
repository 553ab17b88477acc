import { existsSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './support';
import { audit } from './support/accessibility';
import {
  button,
  editor,
  openFile,
  programInput,
  programOutput,
  runCommand,
  statusBar,
} from './support/workbench';

const PROJECT = {
  'main.jp': `do (
import turtle;
from shapes import Square;
# A square's area is its side squared.
defun (test-area) do ( assert (== (: (Square 2) (area)) 4); );
defun (test-wrong) do ( assert (== 1 2); );
defun (__main__) (var box) do (
  set box (Square 30);
  : turtle (forward (: box side));
  println (: box (area)) (input "name? ");
  println (/ 1 0);
);
)
`,
  'shapes.jp': `do (
abclass Shape do ( abdefun (area); );
class Square Shape (var side) do (
  defun (__init__ n) do ( set side n; );
  defun (area) do ( return (* side side); );
);
)
`,
  'broken.jp': 'import math;\nprintln missing;\n',
};

async function showPane(page: Page, name: string): Promise<Locator> {
  await page.getByRole('tablist', { name: 'panel' }).getByRole('tab', { name }).click();
  const pane = page.getByRole('tabpanel', { name, exact: true });
  await expect(pane).toContainText(/\S/);
  return pane;
}

/** The three panels are audited together, each showing its next pane. */
async function auditEveryPane(page: Page, state: string): Promise<void> {
  const panels = await page.getByRole('tablist', { name: 'panel' }).all();
  const titles = await Promise.all(panels.map((panel) => panel.getByRole('tab').allInnerTexts()));
  for (let index = 0; titles.some((panel) => index < panel.length); index++) {
    const shown = titles.flatMap((panel) => panel[index]?.trim() ?? []);
    for (const title of shown) await showPane(page, title);
    await audit(page, `${shown.join(', ')} ${state}`);
  }
}

async function auditDialog(page: Page, command: string): Promise<void> {
  await runCommand(page, command);
  await expect(page.getByRole('dialog', { name: /^(?!Command palette)/ })).toBeVisible();
  await audit(page, command);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
}

for (const theme of ['light', 'dark'] as const) {
  test(`axe finds no serious fault in the ${theme} theme`, async ({ studio }) => {
    test.slow();
    const page = await studio.open(PROJECT);
    await page.emulateMedia({ colorScheme: theme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveCSS('color-scheme', theme);
    await auditEveryPane(page, 'at the start');

    await showPane(page, 'Project');
    await openFile(page, 'broken.jp');
    await expect(await showPane(page, 'Problems')).toContainText('missing');
    await editor(page).press('Control+End');
    await page.keyboard.press('Control+Space');
    await expect(page.getByRole('listbox', { name: 'Completions' })).toBeVisible();
    await audit(page, 'completions');
    await page.keyboard.press('Escape');
    await openFile(page, 'main.jp');
    await runCommand(page, 'Run All Tests');
    await expect(await showPane(page, 'Tests')).toContainText('failed');
    await runCommand(page, 'Find in Project');
    await page
      .getByRole('search', { name: 'Search the project' })
      .getByRole('textbox')
      .first()
      .fill('side');
    await expect(page.getByRole('tree', { name: 'Search results' })).toContainText('shapes.jp');
    await (await showPane(page, 'Classes')).getByRole('treeitem', { name: /Square/ }).click();

    await button(page, 'Debug').click();
    await button(page, 'Continue').click();
    await programInput(page).press('Enter');
    await expect(await showPane(page, 'Debugger')).toContainText('ZeroDivisionError');
    await auditEveryPane(page, 'in use');
    await button(page, 'Stop').click();

    await button(page, 'Package').click();
    await button(page.getByRole('dialog'), 'Package').click();
    await expect(page.getByRole('dialog')).toContainText('Wrote');
    await audit(page, 'Package');
    await page.keyboard.press('Escape');
    await showPane(page, 'Project');
    await page.getByRole('treeitem', { name: /\.jpbc$/ }).click();
    await expect(button(page.getByRole('tabpanel', { name: 'Byte code' }), 'Run')).toBeVisible();
    await audit(page, 'a byte-code file');
    await button(page.getByRole('toolbar', { name: 'Toolbar' }), 'Run').click();
    await programInput(page).press('Enter');
    await expect(programOutput(page)).toContainText('ZeroDivisionError');
    await editor(page).press('ControlOrMeta+F');
    await page.keyboard.type('side');
    await audit(page, 'a traceback and Find');

    for (const command of ['Show Class Diagram', 'Manual']) {
      await runCommand(page, command);
      await expect(page.getByRole('region', { name: 'Editor' })).toContainText(/Shape|Tutorial/);
      await audit(page, command);
    }
    for (const command of ['Settings', 'Go to File', 'New Project', 'New File']) {
      await auditDialog(page, command);
    }
    await runCommand(page, 'Close Project');
    await expect(page.getByRole('region', { name: 'Recent' })).toContainText('project');
    await audit(page, 'the welcome page');
  });
}

test('a project is created, edited, debugged and packaged by keyboard alone', async ({
  studio,
}) => {
  const page = await studio.start();
  const { keyboard } = page;
  const tabTo = async (control: Locator) => {
    await expect(control).toBeEnabled();
    for (let presses = 0; presses < 20; presses++) {
      if (await control.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press('Tab');
    }
    await expect(control).toBeFocused();
  };

  await tabTo(page.getByRole('button', { name: 'New Project' }));
  await keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await keyboard.type('sums\n');
  await expect(editor(page)).toBeFocused();

  await keyboard.press('ControlOrMeta+A');
  await keyboard.insertText('set total 40;\nset total (+ total 2);\nprintln total;');
  await keyboard.press('ControlOrMeta+S');
  await keyboard.press('ArrowUp');
  await keyboard.press('F9');
  await keyboard.press('F5');
  const pane = page.getByRole('tabpanel', { name: 'Debugger' });
  await expect(pane.getByRole('treeitem', { name: /total.*40/ })).toBeVisible();
  await keyboard.press('F10');
  await expect(pane.getByRole('treeitem', { name: /total.*42/ })).toBeVisible();
  await keyboard.press('F5');
  await expect(programOutput(page)).toHaveText('42');
  await expect(statusBar(page)).toContainText('Finished');

  for (const region of ['Bottom panel', 'Right panel', 'Left panel', 'Editor']) {
    await keyboard.press('F6');
    await expect(
      page.getByRole('region', { name: region, exact: true }).locator(':focus'),
    ).toBeAttached();
  }

  await keyboard.press('ControlOrMeta+Shift+B');
  await tabTo(button(page.getByRole('dialog'), 'Package'));
  await keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('Wrote sums.jpbc');
  expect(existsSync(`${studio.home}/Joopathon/sums/sums.jpbc`)).toBe(true);
  await keyboard.press('Escape');
  await expect(editor(page)).toBeFocused();
});
