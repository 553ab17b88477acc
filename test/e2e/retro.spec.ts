import type { Page } from '@playwright/test';
import { expect, test } from './support';
import { clickGutter, expectPausedAt, sentence, stack, variable } from './support/debugger';
import {
  appendText,
  completionLoaded,
  button,
  editor,
  programOutput,
  replaceText,
  runCommand,
} from './support/workbench';

const PROJECT = {
  'joopathon.json': '{ "name": "squares", "version": "1.0.0", "main": "main.retro" }',
  'main.retro': `Adds up some squares.

~~~
'Total var
:math:square (n-n) dup * ;
:add (n-) math:square &Total v:inc-by ;
#4 [ I add ] indexed-times
@Total n:put nl
~~~
\`\`\` 'tested s:put \`\`\`
`,
};

const styled = (page: Page, style: string) => editor(page).locator(`.token-${style}`);

test('a RETRO file runs, and steps both ways', async ({ studio }) => {
  const page = await studio.open(PROJECT);
  await button(page, 'Run').click();
  await expect(programOutput(page)).toHaveText('14');

  await runCommand(page, 'Run with Test Blocks');
  await expect(programOutput(page)).toHaveText(/14\s+tested/);

  await clickGutter(page, 6);
  await button(page, 'Debug').click();
  await expectPausedAt(page, ':add');
  for (const count of ['1', '2', '3']) {
    await button(page, 'Continue').click();
    await expect(stack(page, 'Data stack').first()).toHaveText(count);
  }
  await expect(variable(page, 'Total')).toContainText('5');
  await button(page, 'Step into').click();
  await expectPausedAt(page, ':math:square (n-n)');
  await expect(stack(page, 'Address stack').first()).toHaveText('to add');
  await button(page, 'Step over').click();
  await expect(stack(page, 'Data stack')).toHaveText(['3', '3']);
  await expect(sentence(page)).toContainText('dup');
  await button(page, 'Step back').click();
  await expect(stack(page, 'Data stack').first()).toHaveText('3');
  await button(page, 'Continue').click();
  await expect(programOutput(page)).toHaveText('14');
});

test('prose is set apart for as long as the file has a fence', async ({ studio }) => {
  const page = await studio.open(PROJECT);
  await expect(styled(page, 'prose')).toHaveText(['Adds up some squares.']);
  await expect(styled(page, 'number')).toHaveText(['#4']);
  await replaceText(page, '#12 n:put\n');
  await expect(styled(page, 'number')).toHaveText(['#12']);
  await appendText(page, '~~~\n#3');
  await expect(styled(page, 'prose')).toHaveText(['#12 n:put']);
});

test('the editor completes, explains and checks words', async ({ studio }) => {
  const page = await studio.open(PROJECT);
  await appendText(page, '~~~\n12 ');
  await completionLoaded(page);
  await page.keyboard.type('math:sq');
  const options = page.getByRole('listbox', { name: 'Completions' }).getByRole('option');
  await expect(options.first()).toHaveText(/math:square.*\(n-n\)/);
  await options.first().click();
  await expect(editor(page)).toContainText('12 math:square');

  await editor(page).getByText('v:inc-by').hover();
  await expect(page.getByRole('tooltip')).toContainText('v:inc-by (np-)');
  await page.getByRole('tab', { name: 'Problems' }).click();
  const problems = page.getByRole('listbox', { name: 'Problem list' }).getByRole('option');
  await expect(problems).toHaveText([/unknown word.*12/]);
});

test('the panes list words by class, and the console keeps a stack', async ({ studio }) => {
  const page = await studio.open(PROJECT);
  await page.getByRole('tab', { name: 'Lexer report' }).click();
  const report = page.getByRole('tabpanel', { name: 'Lexer report' });
  await report.getByRole('radio', { name: 'Detail' }).click();
  await expect(report).toContainText("PFX 'Total prefix:'");

  await page.getByRole('tab', { name: 'Classes' }).click();
  await page.getByRole('searchbox', { name: 'Filter definitions' }).fill('square');
  await expect(page.getByRole('tabpanel', { name: 'Classes' }).getByRole('treeitem')).toHaveText([
    /main/,
    /math:/,
    /class:word/,
    /math:square/,
  ]);

  await page.getByRole('tab', { name: 'Console' }).click();
  const field = page.getByRole('textbox', { name: 'Console input' });
  await field.fill('#1 #6 #7 *');
  await field.press('Enter');
  await expect(page.getByRole('log', { name: 'Console transcript' })).toContainText('1 42');
});
