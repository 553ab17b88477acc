import { expect, type Locator, type Page } from '@playwright/test';

export function editor(page: Page): Locator {
  return page.getByRole('textbox', { name: /^Editor/ });
}

export function button(scope: Page | Locator, name: string): Locator {
  return scope.getByRole('button', { name, exact: true });
}

export function fileTab(page: Page, name: string): Locator {
  return page.getByRole('tablist', { name: 'Open files' }).getByRole('tab', { name });
}

export function treeItem(page: Page, name: string): Locator {
  return page
    .getByRole('tree', { name: 'Project files' })
    .getByRole('treeitem', { name, exact: true });
}

export function programOutput(page: Page): Locator {
  return page.getByRole('log', { name: 'Program output' });
}

export function programInput(page: Page): Locator {
  return page.getByRole('textbox', { name: 'Program input' });
}

export function statusBar(page: Page): Locator {
  return page.getByRole('contentinfo');
}

export async function openFile(page: Page, name: string): Promise<void> {
  await treeItem(page, name).click();
  await expect(page.getByRole('textbox', { name: `Editor: ${name}` })).toBeFocused();
}

/** Completion joins the editor a moment after it shows, sooner than a person could type. */
export async function completionLoaded(page: Page): Promise<void> {
  await expect(editor(page)).toHaveAttribute('aria-autocomplete', 'list');
}

/** Inserts the text as a paste would, so that no bracket is closed and no line indented. */
export async function appendText(page: Page, text: string): Promise<void> {
  await editor(page).press('ControlOrMeta+End');
  await page.keyboard.insertText(text);
}

export async function replaceText(page: Page, text: string): Promise<void> {
  await editor(page).press('ControlOrMeta+A');
  await page.keyboard.insertText(text);
}

/** By keyboard, through the palette. */
export async function runCommand(page: Page, title: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+Shift+P');
  const palette = page.getByRole('dialog', { name: 'Command palette' });
  await expect(palette.getByRole('combobox')).toBeFocused();
  await page.keyboard.type(title);
  await expect(palette.getByRole('option', { selected: true })).toContainText(title);
  await page.keyboard.press('Enter');
}

/** Answers the dialog that asks for one line of text. */
export async function answerPrompt(page: Page, text: string): Promise<void> {
  const field = page.getByRole('dialog').getByRole('textbox');
  await field.fill(text);
  await field.press('Enter');
}

export async function choose(page: Page, choice: string): Promise<void> {
  await button(page.getByRole('dialog'), choice).click();
}
