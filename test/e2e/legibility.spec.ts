/** Nothing that the user needs to read is covered or cut off. */
import type { Locator } from '@playwright/test';
import { drawingToSvg } from '../../shared/world/drawing-svg';
import { expect, test } from './support';
import { button, editor, runCommand, statusBar } from './support/workbench';

/** The text of the rows that have more in them than they show. */
function clipped(rows: Locator, across: boolean): Promise<(string | null)[]> {
  return rows.evaluateAll((all, checksWidth) => {
    const isClipped = (row: Element) => {
      const range = document.createRange();
      range.selectNodeContents(row);
      const [text, box] = [range.getBoundingClientRect(), row.getBoundingClientRect()];
      return text.height > box.height + 1 || (checksWidth && text.right > box.right + 1);
    };
    return all.filter(isClipped).map((row) => row.textContent);
  }, across);
}

test('Problems shows each hint whole, and notices keep clear of the panes', async ({ studio }) => {
  const name = 'a-long-name-'.repeat(8);
  const uses = Array.from({ length: 200 }, (_, n) => `println ${n % 3 ? 'b' : name}${n};\n`);
  const page = await studio.open({ 'main.jp': `set ${name}x 1;\n${uses.join('')}` });
  await page.getByRole('tab', { name: 'Problems' }).click();
  const list = page.getByRole('listbox', { name: 'Problem list' });
  await expect(list.getByRole('option').first()).toContainText(`did you mean ${name}x`);
  expect(await clipped(list.getByRole('option'), true)).toEqual([]);
  await list.press('End');
  await expect(list.getByRole('option', { name: /b199/ })).toBeInViewport({ ratio: 0.95 });

  await runCommand(page, 'About');
  const notice = await page
    .getByRole('region', { name: 'Notices' })
    .getByRole('status')
    .boundingBox();
  const area = await page.getByRole('region', { name: 'Editor' }).boundingBox();
  expect(notice!.y + notice!.height).toBeLessThan(area!.y + area!.height);
  expect(notice!.x + notice!.width).toBeLessThan(area!.x + area!.width);
});

test('rows of code grow with the font', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'set gravity 1;\nprintln gravity;\n' });
  await runCommand(page, 'Settings');
  await page.getByLabel('Font size').fill('28');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Escape');
  await expect(editor(page)).toHaveCSS('font-size', '28px');
  const rows = page.getByRole('region', { name: 'Right panel' }).locator('[data-row]');
  await expect(rows.first()).toBeVisible();
  expect(await clipped(rows, false)).toEqual([]);

  await editor(page).press('ControlOrMeta+End');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('F9');
  await button(page, 'Debug').click();
  await expect(page.getByRole('treeitem', { name: /gravity/ })).toBeAttached();
  expect(await clipped(rows, false)).toEqual([]);
});

test('a drawing has room for wide text', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': '' });
  for (const character of 'Wm@%O+0Щ漢—😀') {
    const svg = drawingToSvg([
      { kind: 'text', at: [0, 0], color: 'black', text: character.repeat(40) },
    ]);
    const room = await page.evaluate((markup) => {
      const picture = new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement;
      document.body.append(picture);
      const text = picture.querySelector('text')!.getBoundingClientRect();
      return picture.getBoundingClientRect().right - text.right;
    }, svg);
    expect(room, character).toBeGreaterThan(0);
  }
});

test('a drawing leaves the Debugger in front until the program ends', async ({ studio }) => {
  const page = await studio.open({
    'main.jp': 'from turtle import all; forward 50;\nforward 50;\n',
  });
  const tab = (name: string) => page.getByRole('tab', { name, exact: true });
  await editor(page).press('ArrowDown');
  await page.keyboard.press('F9');
  await button(page, 'Debug').click();
  await expect(statusBar(page)).toContainText('Paused');
  await expect(tab('Debugger')).toHaveAttribute('aria-selected', 'true');
  await button(page, 'Continue').click();
  await expect(tab('Drawing')).toHaveAttribute('aria-selected', 'true');
});
