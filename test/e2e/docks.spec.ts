import { expect, test } from './support';
import { audit } from './support/accessibility';
import { button, programOutput, runCommand } from './support/workbench';

test('tabs that do not fit are in a menu, and the chosen one is in view', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': 'println 1;' });
  const tab = (name: string) => page.getByRole('tab', { name, exact: true });
  const right = page.getByRole('region', { name: 'Right panel' });
  const bottom = page.getByRole('region', { name: 'Bottom panel' });
  await expect(tab('Byte code')).not.toBeInViewport({ ratio: 0.9 });
  await button(right, 'All tabs').press('Enter');
  await page.getByRole('menu').getByText('Byte code').click();
  await expect(tab('Byte code')).toHaveAttribute('aria-selected', 'true');
  await expect(tab('Byte code')).toBeInViewport({ ratio: 0.95 });
  await runCommand(page, 'Show Lexer report');
  await expect(tab('Lexer report')).toBeInViewport({ ratio: 0.95 });

  await button(page, 'Run').click();
  await expect(programOutput(page)).toContainText('1');
  await expect(button(bottom, 'All tabs')).toHaveCount(0);
  await tab('Objects').click();
  await page.keyboard.press('ControlOrMeta+Shift+Y');
  await expect(button(bottom, 'Restart console')).toBeVisible();
  // It would fail if the pane's buttons lay over the menu's.
  await button(bottom, 'All tabs').click();
  await page.getByRole('menu').getByText('Profile').click();
  await expect(tab('Profile')).toBeInViewport({ ratio: 0.95 });
});

test('the Python view scrolls by keyboard, and leaves the console as it is', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': `println "${'long '.repeat(30)}";` });
  const input = page.getByRole('textbox', { name: 'Console input' });
  await page.getByRole('tab', { name: 'Console' }).click();
  const { height } = (await input.boundingBox())!;
  await page.getByRole('tab', { name: 'Python' }).click();
  await expect(page.getByRole('textbox', { name: 'The file as Python' })).toContainText('long');
  expect((await input.boundingBox())!.height).toBe(height);
  await audit(page, 'Python');
});
