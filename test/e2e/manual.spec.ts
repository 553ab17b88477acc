import { readdirSync } from 'node:fs';
import { ROOT } from '../../build/paths.js';
import { expect, test } from './support';
import { button, editor, programOutput, runCommand } from './support/workbench';

test('the manual is read, searched and tried out, with no network', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': '' });
  const heading = (name: string) => page.getByRole('heading', { name, exact: true });
  await page.keyboard.press('F1');
  await expect(heading('Tutorial')).toBeVisible();

  await page.getByRole('link', { name: 'the language reference' }).click();
  await page.getByRole('link', { name: 'System methods' }).click();
  await expect(heading('System methods')).toBeInViewport();
  await button(page, 'Back').click();
  await expect(page.getByRole('link', { name: 'System methods' })).toBeInViewport();

  await page.keyboard.press('ControlOrMeta+F');
  await expect(page.getByRole('searchbox', { name: 'Search the manual' })).toBeFocused();
  await page.keyboard.type('ENUMS venum');
  await page.getByRole('button', { name: 'Enums Language reference' }).click();
  await expect(heading('Enums')).toBeInViewport();

  await runCommand(page, 'Tutorial');
  await button(page, 'Open in editor').first().click();
  await expect(editor(page)).toContainText('Hello, world!');
  await button(page, 'Run').click();
  await expect(programOutput(page)).toContainText('Two and two make 4');
});

test('every page of the docs is in it, with its images', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': '' });
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.keyboard.press('F1');
  for (const name of readdirSync(`${ROOT}/docs`).filter((file) => file.endsWith('.md'))) {
    await page.getByRole('combobox', { name: 'Page' }).selectOption(name.replace('.md', ''));
    await expect(page.getByRole('article').getByRole('heading', { level: 1 })).toBeVisible();
    for (const image of await page.getByRole('article').getByRole('img').all()) {
      await expect(image).not.toHaveJSProperty('naturalWidth', 0);
    }
  }
  const { host } = new URL(page.url());
  expect(requested.filter((url) => new URL(url).host !== host)).toEqual([]);
});
