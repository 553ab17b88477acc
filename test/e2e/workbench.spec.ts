import { expect, isElectron, needsElectron, test } from './support';
import {
  answerPrompt,
  appendText,
  button,
  editor,
  fileTab,
  openFile,
  programOutput,
  runCommand,
  statusBar,
} from './support/workbench';

const FILES = { 'main.jp': 'set cat 1;\nprintln cat;\n', 'deep/down/other.jp': '# other\n' };

test('each tab has its own undo history and scroll position', async ({ studio }) => {
  const long = Array.from({ length: 500 }, (_, line) => `# line ${line}\n`).join('');
  const page = await studio.open({ 'main.jp': long, 'other.jp': '# other\n' });
  await appendText(page, '# first');
  await expect(page.getByText('# first')).toBeInViewport();
  await openFile(page, 'other.jp');
  await appendText(page, '# second');

  await fileTab(page, 'main.jp').click();
  await expect(page.getByText('# line 499')).toBeInViewport();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(fileTab(page, 'main.jp')).toHaveAccessibleName('main.jp');
  await fileTab(page, 'other.jp').click();
  await expect(editor(page)).toContainText('# second');
});

test('text is found and replaced', async ({ studio }) => {
  const page = await studio.open(FILES);
  await page.keyboard.press('ControlOrMeta+F');
  await page.keyboard.type('cat');
  await expect(page.getByRole('search')).toContainText('1 of 2');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('search')).toContainText('2 of 2');
  await page.keyboard.press('Tab');
  await page.keyboard.type('dog');
  await button(page, 'Replace all').click();
  await expect(editor(page)).toHaveText('set dog 1;println dog;');
});

test("the editor's menu cuts and pastes", async ({ studio }) => {
  needsElectron();
  const page = await studio.open({ 'main.jp': '# one' });
  const fromMenu = async (name: string) => {
    await editor(page)
      .getByText(/one|two/)
      .click({ button: 'right' });
    await page.getByRole('menuitem', { name }).click();
  };
  await editor(page).press('ControlOrMeta+A');
  await fromMenu('Cut');
  await expect(editor(page)).toHaveText('');
  await page.keyboard.type('# two');
  await page.keyboard.press('ControlOrMeta+A');
  await fromMenu('Paste');
  await expect(editor(page)).toHaveText('# one');
});

test('a dialog leaves the cursor where it was', async ({ studio }) => {
  const page = await studio.open(FILES);
  await appendText(page, '# a');
  await runCommand(page, 'Word Wrap');
  await page.keyboard.type('b');
  await page.keyboard.press('ControlOrMeta+P');
  await page.keyboard.press('Escape');
  await page.keyboard.type('c');
  await expect(editor(page)).toContainText('# abc');
});

test('quick open finds a file, and Go to Line a place', async ({ studio }) => {
  const page = await studio.open(FILES);
  await page.keyboard.press('ControlOrMeta+P');
  await page.keyboard.type('othr');
  await page.keyboard.press('Enter');
  await expect(editor(page)).toHaveText('# other');
  await page.keyboard.press('Control+G');
  await answerPrompt(page, '1:3');
  await expect(statusBar(page)).toContainText('Ln 1, Col 3');
});

test('an untitled buffer is saved under a name', async ({ studio }) => {
  const page = await studio.open(FILES);
  await page.keyboard.press('ControlOrMeta+N');
  await appendText(page, '# fresh');
  if (isElectron) await studio.answerDialogs(studio.path('fresh.jp'));
  await page.keyboard.press('ControlOrMeta+S');
  if (!isElectron) await answerPrompt(page, 'fresh.jp');
  await expect(fileTab(page, 'fresh.jp')).toHaveAccessibleName('fresh.jp');
  expect(studio.read('fresh.jp')).toBe('# fresh');
});

test('settings, layout and tabs come back at the next start', async ({ studio }) => {
  needsElectron();
  let page = await studio.open(FILES);
  await page.keyboard.press('ControlOrMeta+P');
  await page.keyboard.type('other');
  await page.keyboard.press('Enter');
  await expect(editor(page)).toHaveText('# other');
  await button(page, 'Toggle Right Panel').click();
  await page.getByRole('tab', { name: 'Problems' }).click();
  const resizer = () => page.getByRole('separator', { name: 'Resize the left panel' });
  await resizer().press('ArrowRight');
  await expect(resizer()).toHaveAttribute('aria-valuenow', '22');
  await button(page, 'Settings').click();
  await page.getByRole('radio', { name: 'Dark' }).click();
  await page.getByLabel('Font size').fill('18');
  await page.getByLabel('Zoom').selectOption('125%');
  await button(page, 'Done').click();
  await studio.quit();

  page = await studio.start();
  await expect(page.getByRole('tablist', { name: 'Open files' }).getByRole('tab')).toHaveText([
    'main.jp',
    'other.jp',
  ]);
  await expect(editor(page)).toHaveText('# other');
  await expect(editor(page)).toHaveCSS('font-size', '18px');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect.poll(() => page.evaluate(() => devicePixelRatio)).toBe(1.25);
  await expect(page.getByRole('tabpanel', { name: 'Problems' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Right panel' })).toBeHidden();
  await expect(resizer()).toHaveAttribute('aria-valuenow', '22');
});

test('the native menu runs the same commands', async ({ studio }) => {
  needsElectron();
  const page = await studio.open(FILES);
  const clickRun = () =>
    studio.app.evaluate(({ Menu }) => {
      const items = Menu.getApplicationMenu()?.items.find(({ label }) => label.endsWith('Run'))
        ?.submenu?.items;
      const item = items?.find(({ label, enabled }) => label === 'Run' && enabled);
      item?.click();
      return item?.accelerator;
    });
  await expect.poll(clickRun).toBe('Ctrl+F5');
  await expect(programOutput(page)).toHaveText('1');
});

test('the native menu follows what is enabled and checked', async ({ studio }) => {
  needsElectron();
  const page = await studio.open(FILES);
  const states = () =>
    studio.app.evaluate(({ Menu }) => {
      const item = (id: string) => Menu.getApplicationMenu()?.getMenuItemById(id);
      return [item('file.save-all')?.enabled, item('view.word-wrap')?.checked];
    });
  await expect.poll(states).toEqual([false, false]);
  await page.keyboard.type('1');
  await page.keyboard.press('Alt+Z');
  await expect.poll(states).toEqual([true, true]);
});

test('the welcome page makes a project that runs', async ({ studio }) => {
  const page = await studio.start();
  await page.getByRole('button', { name: 'New Project' }).click();
  await answerPrompt(page, 'my first');
  await expect(page).toHaveTitle(/^main\.jp — my first/);
  await button(page, 'Run').click();
  await expect(statusBar(page)).toContainText('Finished in');

  await runCommand(page, 'Close Project');
  await expect(page.getByRole('region', { name: 'Recent' })).toContainText('my first');
});

test("an example opens as the user's own copy", async ({ studio }) => {
  const page = await studio.start();
  await page.getByRole('region', { name: 'Examples' }).getByRole('button').first().click();
  await expect(editor(page)).toBeVisible();
  expect(await page.locator('[data-document]').getAttribute('data-document')).toContain(
    studio.home,
  );
});
