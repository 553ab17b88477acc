import type { Locator, Page } from '@playwright/test';
import { expect, isElectron, test, type Studio } from './support';
import { audit } from './support/accessibility';
import { clickGutter, expectPausedAt, variable } from './support/debugger';
import { answerPrompt, button, editor } from './support/workbench';

const DOGS = `class Dog (var name friend) (ivar (= tricks 0)) do (
  defun (__init__ its-name (= age 1)) do ( set name its-name; );
  defun (get-name) do ( return name; );
  defun (learn (= count 1) (= loud false)) do ( += tricks count; return tricks; );
  defun (puppy) do ( return (Dog "Junior"); );
);
class Guide Dog do ();
`;

const MAIN = `${DOGS}set a (Dog "<b>Rex</b>");
set b a;
set c (Dog "<b>Rex</b>");
set (: a friend) c;
set big (list (range 100000));
set chain null;
for i in (range 200) do ( set chain (cons i chain); );
println "end";
`;

const diagram = (page: Page) => page.getByRole('group', { name: 'Frames and objects' });
const box = (page: Page, title: string) =>
  diagram(page).getByRole('button', { name: new RegExp(`^${title}[,;]`) });
const arrowsTo = (page: Page, key: string) => diagram(page).locator(`[data-to="${key}"]`);
const menuItem = (page: Page, name: string) => page.getByRole('menuitem', { name });

async function debugTo(studio: Studio, line: number): Promise<Page> {
  const page = await studio.open({ 'main.jp': MAIN });
  await page.getByRole('tab', { name: 'Objects' }).click();
  await clickGutter(page, line);
  await page.keyboard.press('F5');
  await expect(box(page, 'Module variables')).toBeVisible();
  return page;
}

async function chooseFromMenu(page: Page, target: Locator, item: string): Promise<void> {
  await target.press('Enter');
  await menuItem(page, item).press('Enter');
}

test('the diagram follows steps both ways, marks changes and keeps boxes still', async ({
  studio,
}) => {
  const page = await debugTo(studio, 9);
  await expect(editor(page)).toBeVisible();
  const first = box(page, 'Dog #1');
  await expect(first).toHaveAccessibleName(
    'Dog #1; guarded name is "<b>Rex</b>"; friend is null; private tricks is 0',
  );
  await expect(first).toContainText('"<b>Rex</b>"');
  const place = await first.getAttribute('transform');

  await page.keyboard.press('F10');
  await expect(arrowsTo(page, '#1')).toHaveCount(2);
  await expect(box(page, 'Module variables')).toHaveAccessibleName(
    /b refers to Dog #1 \(changed\)/,
  );
  await page.keyboard.press('F10');
  await expect(box(page, 'Dog #2')).toHaveAccessibleName(/^Dog #2, new/);
  const secondPlace = await box(page, 'Dog #2').getAttribute('transform');
  await page.keyboard.press('F10');
  await expect(first).toHaveAccessibleName(/friend refers to Dog #2 \(changed\)/);
  await expect(diagram(page).locator('[data-changed]')).toHaveCount(1);
  await expect(box(page, 'Dog #2')).toHaveAttribute('transform', secondPlace!);

  for (const theme of ['dark', 'light']) {
    await page.evaluate((name) => (document.documentElement.dataset.theme = name), theme);
    await audit(page, `Objects, ${theme}`);
  }
  if (isElectron) {
    await studio.answerDialogs(studio.path('objects.svg'));
    await button(page, 'Export as SVG').click();
    await expect(page.getByText('Saved objects.svg')).toBeVisible();
    const svg = studio.read('objects.svg');
    expect(svg).toContain('"&lt;b&gt;Rex&lt;/b&gt;"');
    expect(svg).not.toContain('var(--');
  }

  await page.keyboard.press('Shift+F9');
  await expect(first).toHaveAccessibleName(/friend is null \(changed\)/);
  await page.keyboard.press('Shift+F9');
  await expectPausedAt(page, 'set c');
  await expect(box(page, 'Dog #2')).toHaveCount(0);
  await expect(first).toHaveAttribute('transform', place!);

  await chooseFromMenu(page, first, 'Call (learn');
  await page.getByRole('dialog').getByLabel('count').press('Enter');
  await expect(first).toHaveAccessibleName(/tricks is 1/);
  await page.getByRole('tab', { name: 'Debugger' }).click();
  await expect(variable(page, 'b').first()).toContainText('<Dog #1 ');
});

test('a large heap opens on demand, by keyboard', async ({ studio }) => {
  const page = await debugTo(studio, 15);
  const big = box(page, 'list #\\d+');
  await expect(big).toHaveAccessibleName(/; 9 is 9; 99,990 more…$/);
  await chooseFromMenu(page, big, 'Show items from…');
  await answerPrompt(page, '54321');
  await expect(big).toHaveAccessibleName(/^list #\d+; 54321 is 54321;/);
  await expect(big).toBeFocused();
  await page.keyboard.press('Home');
  await expect(box(page, 'Module variables')).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await expect(diagram(page).locator('[data-box^="#"]:focus')).toHaveCount(1);

  const pairs = box(page, 'pair #\\d+');
  await expect(pairs).toHaveCount(28);
  await chooseFromMenu(page, diagram(page).getByRole('button', { name: '(closed)' }), 'Open pair');
  await expect(pairs).toHaveCount(37);
  await expect(diagram(page).getByRole('button', { name: 'car is 171;' })).toBeFocused();
  await chooseFromMenu(page, big, 'Close');
  await expect(big).toHaveCount(0);
  await expect(box(page, 'Module variables')).toBeFocused();
});

test('an object is made from the class browser, and its methods are called from its box', async ({
  studio,
}) => {
  const page = await studio.open({ 'main.jp': DOGS });
  const dialog = page.getByRole('dialog');
  const entries = page.getByRole('log', { name: 'Console transcript' }).locator('.entry');
  const make = async (type: string, name: string) => {
    await page
      .getByRole('treeitem', { name: `${type}, class` })
      .first()
      .click({ button: 'right' });
    await menuItem(page, 'New object…').click();
    await dialog.getByLabel('its-name').fill(name);
  };
  await page.getByRole('tab', { name: 'Classes' }).click();
  await make('Dog', '"Rex"');
  await expect(dialog).toContainText('set dog1 (Dog "Rex");');
  await audit(page, 'New object');
  await page.keyboard.press('Enter');
  await expect(box(page, 'Dog #1')).toHaveAccessibleName(/name is "Rex"/);

  await box(page, 'Dog #1').click();
  await menuItem(page, 'Call (learn').click();
  await dialog.getByLabel('loud').fill('true');
  await page.keyboard.press('Enter');
  await expect(box(page, 'Dog #1')).toHaveAccessibleName(/tricks is 1 \(changed\)/);
  await chooseFromMenu(page, box(page, 'Dog #1'), 'Call (puppy)');
  await dialog.getByLabel('Name for the result').fill('dog2');
  await page.keyboard.press('Enter');
  await expect(box(page, 'Dog #2')).toHaveAccessibleName(/"Junior"/);

  await make('Guide', '(: dog1 name)');
  await page.keyboard.press('Enter');
  await expect(box(page, 'Guide #3')).toHaveAccessibleName(/name is "Rex"/);
  await expect(entries).toHaveText([
    '.load main.jp',
    'set dog1 (Dog "Rex");',
    '(: dog1 (learn (= loud true)))',
    'set dog2 (: dog1 (puppy));',
    'set guide1 (Guide (: dog1 name));',
  ]);
  await button(page, 'Restart console').click();
  await expect(diagram(page)).toHaveCount(0);
});
