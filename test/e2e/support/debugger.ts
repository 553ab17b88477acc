import { expect, type Locator, type Page } from '@playwright/test';

export function debuggerPane(page: Page): Locator {
  return page.getByRole('tabpanel', { name: 'Debugger' });
}

export function sentence(page: Page): Locator {
  return page.getByRole('note', { name: 'What happened' });
}

/** Its entries, from the top down. */
export function stack(page: Page, name: string): Locator {
  return debuggerPane(page).getByRole('group', { name }).getByRole('listitem');
}

export function variable(page: Page, name: string): Locator {
  const label = page.locator('.name').getByText(name, { exact: true });
  return page.getByRole('tree', { name: 'Variables' }).getByRole('treeitem').filter({ has: label });
}

export async function expectPausedAt(page: Page, code: string): Promise<void> {
  await expect(page.locator('.cm-paused-line')).toContainText(code);
}

export async function clickGutter(page: Page, line: number, button?: 'right'): Promise<void> {
  await page
    .locator('.cm-breakpoint-gutter .cm-gutterElement')
    .nth(line - 1)
    .click({ button });
}
