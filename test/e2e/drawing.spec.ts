import type { Page } from '@playwright/test';
import { expect, needsElectron, test } from './support';
import { expectPausedAt } from './support/debugger';
import { button, programInput, statusBar } from './support/workbench';

const pane = (page: Page) => page.getByRole('tabpanel', { name: 'Drawing' });

const TWO_COLOURS = `from turtle import all;
spot 60 "red";
goto 0 70;
spot 60 "blue";
goto 70 70;
`;

/** Which of red, lime and blue are on the canvas once it is up to date. */
function inks(page: Page) {
  return expect.poll(() =>
    page.evaluate(() => {
      const canvas = document.querySelector<HTMLCanvasElement>('canvas[aria-busy=false]');
      if (!canvas?.width) return null;
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      const pixels = new Set(new Uint32Array(data.buffer));
      const colours = { red: 0xff0000ff, lime: 0xff00ff00, blue: 0xffff0000 };
      return Object.entries(colours).flatMap(([name, pixel]) => (pixels.has(pixel) ? [name] : []));
    }),
  );
}

test('the pane comes forward, and shows a run as it draws', async ({ studio }) => {
  const main = TWO_COLOURS.replace('goto 0 70;', 'input; goto 0 70;');
  const page = await studio.open({ 'main.jp': `${main}input; clear; spot 9 "lime";` });
  await button(page, 'Run').click();
  await inks(page).toEqual(['red']);
  await programInput(page).press('Enter');
  await inks(page).toEqual(['red', 'blue']);
  await expect(pane(page)).toContainText('x 70, y 70, heading 0°');
  await programInput(page).press('Enter');
  await inks(page).toEqual(['lime']);
});

test('a background goes beneath all, and the turtle can hide', async ({ studio }) => {
  const main = `${TWO_COLOURS}input; bgcolor "lime"; hideturtle; forward 5;`;
  const page = await studio.open({ 'main.jp': main });
  const turtle = pane(page).getByRole('img', { name: "The turtle's drawing" }).locator('svg');
  await button(page, 'Run').click();
  await inks(page).toEqual(['red', 'blue']);
  await expect(turtle).toBeVisible();
  await programInput(page).press('Enter');
  await inks(page).toEqual(['red', 'lime', 'blue']);
  await expect(turtle).toBeHidden();
});

test('it follows the debugger forwards and backwards', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': TWO_COLOURS });
  async function step(name: string, code: string) {
    await button(page, name).click();
    await expectPausedAt(page, code);
  }
  await step('Debug', 'red');
  await page.getByRole('tab', { name: 'Drawing' }).click();
  for (const code of ['goto 0', 'blue', 'goto 70']) await step('Step over', code);
  await inks(page).toEqual(['red', 'blue']);
  await step('Step back', 'blue');
  await inks(page).toEqual(['red']);
  await step('Step over', 'goto 70');
  await inks(page).toEqual(['red', 'blue']);
  for (const code of ['blue', 'goto 0', 'red']) await step('Step back', code);
  await expect(pane(page)).toContainText("the turtle's drawing appear here");
});

test('100,000 segments are fitted, painted to the last, and exported', async ({ studio }) => {
  needsElectron();
  test.slow();
  const page = await studio.open({
    'main.jp': `from turtle import all;
for n in (range 100000) do ( forward (/ n 50); left 91; );
spot 300 "lime"; write "<&>";`,
  });
  await button(page, 'Run').click();
  await expect(statusBar(page)).toContainText('Finished', { timeout: 90_000 });
  await inks(page).toEqual(['lime']);

  await studio.answerDialogs(studio.path('spiral'));
  await button(page, 'Export SVG').click();
  await expect(page.getByText('Saved spiral.svg').first()).toBeVisible();
  const found = await page.evaluate((svg) => {
    const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
    return {
      segments: svg.split('L').length - 1,
      text: picture.querySelector('text')?.textContent,
    };
  }, studio.read('spiral.svg'));
  expect(found).toEqual({ segments: 100_000, text: '<&>' });
});

test('the console has a turtle too', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': '' });
  await page.getByRole('tab', { name: 'Console' }).click();
  await page.getByRole('textbox', { name: 'Console input' }).click();
  await page.keyboard.type('from turtle import all; spot 40 "blue";\n');
  await inks(page).toEqual(['blue']);
});
