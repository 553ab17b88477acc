import { expect, type Locator, type Page } from '@playwright/test';

/** A small project with something of everything that the class browser shows. */
export const SHAPES = {
  'main.jp': `do (
from (: geo circle) import Circle;

defun (__main__) (var disc) do (
  set disc (Circle 2);
  println "😀" (: disc (area));
);
)
`,
  'geo/shape.jp': `do (
hedron Drawable do (
  abdefun (draw);
);

enum Color red green;

# Anything with an <b>area</b>.
abclass Shape (does Drawable) (var name sides) (ivar secret) (cvar (= made 0)) do (
  # How much it covers.
  abdefun (area);
  defun (get-name) do ( return name; );
  defun (set-name text) do ( set name text; );
  defun (count) (decor static) do ( return made; );
  idefun (whisper) do ( return secret; );
  defun (draw) do ( println (whisper); );
);
)
`,
  'geo/circle.jp': `do (
from (: geo shape) import Shape;

class Circle Shape (var radius) do (
  defun (__init__ size) do ( set radius size; );
  defun (area) do ( return (* 3 radius radius); );
);
)
`,
};

export async function showPane(page: Page, name: string): Promise<void> {
  await page.getByRole('tab', { name }).click();
}

export function statusPosition(page: Page): Locator {
  return page.getByRole('contentinfo').getByRole('button', { name: /Ln \d+/ });
}

/** Puts the cursor there, in the file that shows. */
export async function goTo(page: Page, line: number, column: number): Promise<void> {
  await page.keyboard.press('Control+G');
  const field = page.getByRole('dialog').getByRole('textbox');
  await field.fill(`${line}:${column}`);
  await field.press('Enter');
  await expect(statusPosition(page)).toContainText(`Ln ${line}, Col ${column}`);
}

export async function expectCursor(page: Page, file: string, line: number): Promise<void> {
  await expect(page.getByRole('textbox', { name: `Editor: ${file}` })).toBeVisible();
  await expect(statusPosition(page)).toContainText(`Ln ${line},`);
}
