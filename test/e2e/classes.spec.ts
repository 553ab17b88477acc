import type { Locator, Page } from '@playwright/test';
import { expect, needsElectron, test } from './support';
import { expectCursor, goTo, SHAPES, showPane } from './support/shapes';
import { appendText, button, editor, replaceText } from './support/workbench';

function rowsOf(page: Page, tree: string): Locator {
  return page.getByRole('tree', { name: tree, exact: true }).getByRole('treeitem');
}

/** Each row's accessible name, indented by its level. */
async function expectTree(page: Page, tree: string, expected: string): Promise<void> {
  const read = (): Promise<string[]> =>
    rowsOf(page, tree).evaluateAll((rows) =>
      rows.map((row) => '  '.repeat(Number(row.ariaLevel) - 1) + row.ariaLabel),
    );
  await expect.poll(read).toEqual(expected.trim().split('\n'));
}

function definition(page: Page, name: string): Locator {
  return page.getByRole('treeitem', { name: new RegExp(`^${name}[ ,]`) }).first();
}

function box(page: Page, name: string): Locator {
  return page
    .getByRole('group', { name: 'Class diagram' })
    .getByRole('button', { name: new RegExp(`^${name},`) });
}

test('shows the project by module and by inheritance, filtered and live', async ({ studio }) => {
  const page = await studio.open(SHAPES);
  await showPane(page, 'Classes');
  await expectTree(
    page,
    'Classes',
    `
geo/circle, module
  Circle, class
geo/shape, module
  Drawable, hedron
    Shape, abstract class, does it
  Color, enum
  Shape, abstract class
main, module
  __main__, function`,
  );

  await page.getByRole('radio', { name: 'Inheritance' }).click();
  await page.getByRole('searchbox', { name: 'Filter definitions' }).fill('AREA');
  await expectTree(
    page,
    'Classes',
    `
Shape, abstract class
  area, abstract method
  Circle, class
    area, overriding method`,
  );

  await page.getByRole('searchbox', { name: 'Filter definitions' }).fill('oops');
  await replaceText(page, 'class Oops ValueError do ();\nprintln (');
  await expectTree(page, 'Classes', 'ValueError, class\n  Oops, class');
});

test('shows members and documentation, goes to the source and follows the cursor', async ({
  studio,
}) => {
  const page = await studio.open(SHAPES);
  await showPane(page, 'Classes');
  await definition(page, 'Shape').click();
  await expectCursor(page, 'shape.jp', 9);
  const details = page.getByRole('region', { name: 'Details' });
  await expect(details).toContainText('Anything with an <b>area</b>.');
  await expectTree(
    page,
    'Members of Shape',
    `
Public fields
  name, guarded field
    get-name, method, getter
    set-name text, method, setter
  sides, field
Private fields
  secret, private field
Class fields
  made = 0, class field
Methods
  area, abstract method
  get-name, method
  set-name text, method
  count, static method
  whisper, private method
  draw, overriding method`,
  );

  await goTo(page, 11, 13);
  await expect(definition(page, 'area')).toHaveAttribute('aria-selected', 'true');
  await expect(details).toContainText('How much it covers.');
  await button(details, 'Find uses').click();
  await expect(rowsOf(page, 'Uses of area').last()).toContainText('(: disc (area))');
  await button(details, 'Find overrides').click();
  await rowsOf(page, 'Overrides of area').last().click();
  await expectCursor(page, 'circle.jp', 6);
  await expect(
    rowsOf(page, 'Members of Circle').filter({ hasText: 'Inherited from Shape' }),
  ).toBeVisible();
  await expect(definition(page, 'sides')).toHaveAccessibleName('sides, inherited field');
});

test('writes a subclass, accessors and missing methods', async ({ studio }) => {
  const page = await studio.open({
    'main.jp': 'abclass Shape (var size) do (\n  abdefun (area);\n);\n',
  });
  await showPane(page, 'Classes');
  await definition(page, 'Shape').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'New subclass…' }).click();
  const dialog = page.getByRole('dialog', { name: 'New Class' });
  await dialog.getByLabel('Name').fill('Shape');
  await button(dialog, 'Create').click();
  await expect(dialog.getByRole('alert')).toContainText('Shape');
  await dialog.getByLabel('Name').fill('Square');
  await button(dialog, 'Create').click();
  await expect(editor(page)).toContainText(/class Square Shape do \(\s*defun \(area\)/);
  await expect(definition(page, 'Square')).toHaveAttribute('aria-selected', 'true');

  await definition(page, 'Shape').click();
  await definition(page, 'size').click();
  await button(page, 'Generate accessors').click();
  await page.getByRole('option', { name: /^Generate accessors/ }).click();
  await expect(editor(page)).toContainText(/defun \(get-size\).*defun \(set-size /);
  await expect(definition(page, 'size')).toHaveAccessibleName('size, guarded field');

  await appendText(page, '\nclass Blob Shape do ();\n');
  await definition(page, 'Blob').click();
  await button(page, 'Add missing abstract methods').click();
  await expect(editor(page)).toContainText(/class Blob Shape do \(\s*defun \(area\)/);
});

test('draws the diagram, which pans, zooms and leads to the source', async ({ studio }) => {
  const page = await studio.open(SHAPES);
  await showPane(page, 'Classes');
  await button(page, 'Class diagram').click();
  await expect(box(page, 'Circle')).toHaveAccessibleName('Circle, class, extends Shape');
  await expect(box(page, 'Shape')).toHaveAccessibleName('Shape, abstract class, does Drawable');
  await expect(page.locator('[data-arrow]')).toHaveCount(2);
  const place = async (name: string) => (await box(page, name).boundingBox())!;
  expect((await place('Shape')).y).toBeLessThan((await place('Circle')).y);

  // The frame is thicker under the pointer.
  await box(page, 'Shape').hover();
  const before = await place('Shape');
  await page.mouse.move(before.x + 20, before.y + 20);
  await page.mouse.down();
  await page.mouse.move(before.x + 80, before.y + 20, { steps: 3 });
  await page.mouse.up();
  expect((await place('Shape')).x).toBeCloseTo(before.x + 60, 0);
  await page.mouse.wheel(0, 200);
  await expect.poll(async () => (await place('Shape')).width).toBeLessThan(before.width * 0.9);

  await expect(box(page, 'Color')).toBeAttached();
  await page.getByLabel('Classes shown').selectOption({ label: 'Lineage of Circle' });
  await expect(box(page, 'Color')).toHaveCount(0);
  await box(page, 'Shape').getByText('(whisper)').click();
  await expectCursor(page, 'shape.jp', 15);

  await button(page, 'Class diagram').click();
  await expect(box(page, 'Shape')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(box(page, 'Circle')).toBeFocused();
  await page.keyboard.press('Enter');
  await expectCursor(page, 'circle.jp', 4);
});

test('keeps the diagram up with the files, and exports it whole', async ({ studio }) => {
  needsElectron();
  const page = await studio.open(SHAPES);
  await showPane(page, 'Classes');
  await button(page, 'Class diagram').click();
  await expect(box(page, 'Circle')).toBeVisible();
  studio.write({ 'odd.jp': 'class Odd do ( defun (tag (= text "<i>&")) do ( return text; ); );' });
  await expect(box(page, 'Odd')).toBeAttached();

  await studio.answerDialogs(studio.path('classes'));
  await button(page, 'Export as SVG').click();
  await expect(page.getByText('Saved classes.svg')).toBeVisible();
  const svg = studio.read('classes.svg');
  expect(svg).not.toContain('var(--');
  const texts = await page.evaluate((markup) => {
    const parsed = new DOMParser().parseFromString(markup, 'image/svg+xml');
    return [...parsed.querySelectorAll('text')].map((text) => text.textContent);
  }, svg);
  expect(texts).toEqual(expect.arrayContaining(['Circle', 'Drawable', '+ (tag (= text "<i>&"))']));
});

test('draws only what is in view of a large diagram, and still reaches and exports all', async ({
  studio,
}) => {
  needsElectron();
  const names = Array.from({ length: 400 }, (_, at) => `Kind-${at}`);
  const text = names.map((name) => `class ${name} do ( defun (size) do ( return 1; ); );\n`);
  const page = await studio.open({ 'main.jp': text.join('') });
  await showPane(page, 'Classes');
  await button(page, 'Class diagram').click();
  await button(page, 'Fit to view').click();
  const boxes = page.locator('[data-box]');
  await expect(boxes).toHaveCount(1);

  await boxes.press('ArrowDown');
  await expect(box(page, 'Kind-0')).not.toBeFocused();
  await page.locator('[data-box]:focus').click({ trial: true });
  await expect(page.locator('[data-sketch]')).toHaveCount(0);
  expect(await boxes.count()).toBeGreaterThan(10);
  expect(await boxes.count()).toBeLessThan(names.length / 2);

  await studio.answerDialogs(studio.path('classes'));
  await button(page, 'Export as SVG').click();
  await expect(page.getByText('Saved classes.svg')).toBeVisible();
  expect(
    studio
      .read('classes.svg')
      .match(/Kind-\d+/g)
      ?.sort(),
  ).toEqual(names.toSorted());

  await button(page, 'All classes…').click();
  await page.keyboard.type('Kind-399');
  await expect(page.getByRole('option', { selected: true, name: 'Kind-399' })).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(boxes).toHaveCount(1);
  await box(page, 'Kind-399').click({ trial: true });
});
