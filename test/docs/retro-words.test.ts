/** The list of RETRO's words is made from their table. `npx vitest run test/docs -u` writes it anew. */
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/paths.js';
import { BUILT_IN_WORDS } from '../../shared/retro/words';
import type { Word } from '../../shared/retro/words/word';

const INTRODUCTION = `# RETRO's words

Every built-in word of [RETRO](retro.md), by name space. Names in one row are the same word. An
effect reads \`(before-after)\` with the top of the stack on the right: x, y and z are any values, n a
number, f a flag, c a character, s a string, a an array, p an address, q a quote or an xt, h a file's handle, and d a
dictionary entry.`;

const code = (text: string) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

function rowOf({ names, effect, handler, help }: Word) {
  const cells = [names.map(code).join(' '), code(`(${effect})`), handler.split(':')[1], help];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

test('the list of words says what their table says', async () => {
  const spaceOf = ({ names }: Word) => /^\w+:/.exec(names[0])?.[0] ?? '';
  const spaces = [...new Set(BUILT_IN_WORDS.map(spaceOf))].sort((a, b) => a.localeCompare(b, 'en'));
  const sections = spaces.map((space) =>
    [
      `## ${space === '' ? 'No name space' : code(space)}\n`,
      '| word | effect | class | meaning |\n|-|-|-|-|',
      ...BUILT_IN_WORDS.filter((word) => spaceOf(word) === space).map(rowOf),
    ].join('\n'),
  );
  const page = await format([INTRODUCTION, ...sections].join('\n\n'), { parser: 'markdown' });
  await expect(page).toMatchFileSnapshot(`${ROOT}/docs/retro-words.md`);
});
