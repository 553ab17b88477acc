import { expect, test } from './support';
import { debuggerPane, expectPausedAt, variable } from './support/debugger';
import { frameOf, game, playSquare, SQUARE, TWO_CHARTS } from './support/pictures';
import { button, programOutput } from './support/workbench';

test('a game is played in the Drawing pane, and in the console', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': SQUARE });
  await button(page, 'Run').click();
  await playSquare(page);
  await button(page, 'Close the canvas').click();
  await expect(programOutput(page)).toContainText('closed');

  await page.keyboard.press('Control+Shift+Y');
  await expect(page.getByRole('tabpanel', { name: 'Console' }).getByRole('textbox')).toBeFocused();
  await page.keyboard.insertText('from canvas import all; open 9 9; text "typed" 0 0;');
  await page.keyboard.press('Enter');
  await expect(game(page)).toHaveAccessibleName('Canvas. typed');
});

test('charts are turned among, and told in words', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': TWO_CHARTS });
  await button(page, 'Run').click();
  await expect(page.getByRole('img', { name: 'Chart: Growth' })).toBeVisible();
  await button(page, 'Previous picture').click();
  await expect(page.getByRole('img', { name: 'Bars: 3 at <b>tea</b>' })).toBeVisible();
});

test('a game under the debugger goes back, beside its variables', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': SQUARE });
  const canvas = debuggerPane(page).getByRole('application');
  await button(page, 'Debug').click();
  await expectPausedAt(page, 'open');
  await page.keyboard.press('F5');
  await playSquare(page);
  await page.keyboard.press('Control+F6');
  await button(page, 'Previous frame').click();
  await expect(page.getByRole('note')).toContainText('Went back to frame');
  const frame = Number(/\d+/.exec(await page.getByRole('note').innerText()));
  await expect.poll(() => frameOf(canvas)).toBe(frame);
  await expect(variable(page, 'frames')).toContainText(String(frame - 1));
  await expect(variable(page, 'frames')).toBeInViewport();

  await button(page, 'Run backwards').click();
  await expect.poll(() => frameOf(canvas)).toBeLessThan(frame - 3);
  await page.getByRole('slider', { name: 'History' }).fill('400');
  await expect(canvas).toHaveAccessibleName('Square. x 20 after nothing');
  await page.keyboard.press('F5');
  await expect(canvas).toHaveAccessibleName('Square. x 70 after click 3');
});
