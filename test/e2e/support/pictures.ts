import { expect, type Locator, type Page } from '@playwright/test';

/** A gold square that the arrow keys move. Its text says where it is, and what last happened. */
export const SQUARE = `import canvas;
: canvas (open 200 100 (= title "Square"));
set x 20;
set last "nothing";
set frames 0;
while (: canvas (frame 60)) do (
  += frames 1;
  for event in (: canvas (events)) do (
    if (== (: event kind) "click") do ( set last (% "click %d" (// (: event x) 50)); );
    if (== (tuple (: event kind) (: event key)) ("press" "ArrowRight")) do ( += x 50; );
  );
  : canvas (clear "black");
  : canvas (rect x 60 30 30 (= fill (? (: canvas (key-down "a")) "red" "gold")));
  : canvas (text (% "x %d after %s" (tuple x last)) 5 5);
);
println "closed";
`;

export const TWO_CHARTS = `import plot;
: plot (bar ("<b>tea</b>" "milk") (3 5));
: plot (show (= title "Drinks"));
: plot (line (1 2) (4 6));
: plot (show (= title "Growth"));
`;

export const game = (page: Page) => page.getByRole('application');

export async function frameOf(canvas: Locator) {
  return Number(await canvas.getAttribute('data-frame'));
}

/** The colour at a place, which is given in shares of the width and the height. */
export function colourAt(canvas: Locator, across: number, down: number) {
  return expect.poll(() =>
    canvas.evaluate(
      (element: HTMLCanvasElement, [x, y]) => {
        const context = element.getContext('2d')!;
        const { data } = context.getImageData(x * element.width, y * element.height, 1, 1);
        return [...data.slice(0, 3)].join(' ');
      },
      [across, down],
    ),
  );
}

/** Plays `SQUARE`, which must have taken the keys by itself. */
export async function playSquare(page: Page) {
  const canvas = game(page);
  await expect(canvas).toHaveAccessibleName('Square. x 20 after nothing');
  await expect(canvas).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await colourAt(canvas, 85 / 200, 0.75).toBe('255 215 0');
  await page.keyboard.down('A');
  await colourAt(canvas, 85 / 200, 0.75).toBe('255 0 0');
  await page.keyboard.up('A');
  await colourAt(canvas, 85 / 200, 0.75).toBe('255 215 0');
  const { width, height } = (await canvas.boundingBox())!;
  await canvas.click({ position: { x: 0.9 * width, y: height / 2 } });
  await expect(canvas).toHaveAccessibleName('Square. x 70 after click 3');
}
