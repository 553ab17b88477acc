import type { Page } from '@playwright/test';
import { expect, test, type Studio } from './support';
import { appendText, button, editor, programOutput, statusBar } from './support/workbench';

const PETS = `do (
class Pet (var name tricks) (ivar (= secret "socks")) do (
  defun (__init__ its-name) do ( set name its-name; set tricks (lyst "sit"); );
  defun (fall) do ( return (/ 1 0); );
);
defun (__main__) do ( println "main ran"; );
)`;

const field = (page: Page) => page.getByRole('textbox', { name: 'Console input' });
const transcript = (page: Page) => page.getByRole('log', { name: 'Console transcript' });
const results = (page: Page) => transcript(page).locator('.echo');

async function openConsole(studio: Studio, main = PETS) {
  const page = await studio.open({ 'main.jp': main });
  await page.getByRole('tab', { name: 'Console' }).click();
  await field(page).click();
  return page;
}

async function enter(page: Page, ...entries: string[]) {
  for (const entry of entries) {
    await page.keyboard.insertText(entry);
    await page.keyboard.press('Enter');
  }
}

test('entries span lines, are completed, recalled and defined again', async ({ studio }) => {
  const page = await openConsole(studio);
  await page.keyboard.type('defun (quadruple n) do (\nreturn (* 4 n);\n)');
  await expect(field(page).locator('.cm-line')).toHaveText([/^defun/, /^ {2}return/, /^\)$/]);
  await page.keyboard.press('Enter');
  await expect(button(page, 'Interrupt')).toBeDisabled();

  await page.keyboard.type('(quad');
  await expect(page.getByRole('option', { name: 'quadruple' })).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(field(page)).toHaveText('(quadruple');
  await page.keyboard.type(' 5)\n');
  await expect(results(page)).toHaveText(['20']);

  await enter(page, 'defun (quadruple n) do ( return "<b>no</b>"; )');
  for (const key of ['ArrowUp', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(results(page)).toHaveText(['20', '"<b>no</b>"']);
});

test('the text in the editor is loaded, and its objects can be inspected', async ({ studio }) => {
  const page = await openConsole(studio, PETS.replace(/\)$/, ''));
  await appendText(page, 'defun (adopt) do ( return (Pet "Rex"); );\n)');
  await button(page, 'Load this file').click();
  await expect(field(page)).toBeFocused();
  await enter(page, '(adopt)');
  await transcript(page).getByText('<Pet #1>').click();
  await expect(results(page)).toContainText(
    /name: "Rex".*tricks: #2 \(lyst "sit"\).*secret: "socks"/,
  );
  await expect(transcript(page)).not.toContainText('main ran');

  await field(page).click();
  await enter(page, '(: (adopt) (fall))');
  await expect(transcript(page).getByRole('link')).toHaveText(['main.jp:4:28']);
  await transcript(page).getByRole('link').click();
  await expect(editor(page)).toBeFocused();
});

test('an interrupt keeps the names, through a flood and a run beside it', async ({ studio }) => {
  const page = await openConsole(studio);
  await enter(page, 'set n 0', 'while true do ( ++ n; println "flood" n; )');
  await expect(transcript(page)).toContainText('earlier output was dropped');
  await button(page, 'Run').click();
  await expect(programOutput(page)).toHaveText('main ran\n');
  await expect(statusBar(page)).toContainText('Finished');

  await page.getByRole('tab', { name: 'Console' }).click();
  await button(page, 'Interrupt').click();
  await expect(transcript(page).getByText('Interrupted')).toBeInViewport();
  await enter(page, '(> n 10000)');
  await expect(results(page)).toHaveText(['true']);
});

test('an entry takes input, also typed ahead, and Ctrl+C breaks the wait', async ({ studio }) => {
  const page = await openConsole(studio);
  await enter(page, 'set name (input "Who? ")', 'Ada', '(input (+ name "!"))');
  await expect(transcript(page)).toContainText(/Who\? Ada\s.*Ada!/);
  await expect(page.getByText('in:', { exact: true })).toBeVisible();
  await page.keyboard.press('Control+c');
  await expect(transcript(page)).toContainText('Interrupted');
  await enter(page, 'name');
  await expect(results(page)).toHaveText(['"Ada"']);
});

test('a restart ends what no interrupt can, and forgets the names', async ({ studio }) => {
  const page = await openConsole(studio);
  await enter(page, 'set kept 1', 'println (* 6 7); (sum (range (** 10 14)))');
  await expect(transcript(page)).toContainText('42');
  await button(page, 'Restart console').click();
  await expect(transcript(page)).toContainText('The console has restarted');
  await enter(page, 'kept');
  await expect(transcript(page)).toContainText('`kept` is not declared');
});
