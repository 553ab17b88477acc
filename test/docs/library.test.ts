/** The library reference is made from the catalog. `npx vitest run test/docs -u` writes it anew. */
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/paths.js';
import { BUILT_INS, LIBRARY_MODULES } from '../../shared/joopathon/catalog/library';
import { METHODS } from '../../shared/joopathon/catalog/methods';
import { SYSTEM_METHODS } from '../../shared/joopathon/catalog/system-methods';
import { KEYWORDS } from '../../shared/joopathon/syntax/keywords';
import { OPERATORS } from '../../shared/joopathon/syntax/operators';

const PAIR_PATH = /^c[ad]{2,4}r$/;

const code = (text: string | null) => (text === null ? '' : `\`${text}\``);
const prose = (text: string) => text.replace(/[<>*_]/g, '\\$&');

function table(headings: string[], rows: string[][]) {
  const lines = [headings, headings.map(() => '---'), ...rows];
  return lines
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

function usages(entries: Iterable<{ name: string; usage: string; help: string }>) {
  const sorted = [...entries].sort((a, b) => (a.name < b.name ? -1 : 1));
  return table(
    ['usage', 'meaning'],
    sorted.map(({ usage, help }) => [code(usage), prose(help)]),
  );
}

function libraryPage() {
  const builtIns = [...BUILT_INS.values()];
  const exceptions = builtIns.filter(({ kind }) => kind === 'class');
  return [
    '# Library reference',
    'In a usage, `[x]` may be left out, `x…` is any number of arguments, and `=x` is a keyword ' +
      'argument, which is given as `(= x value)`. All other arguments go by position. ' +
      'The forms of the language itself are in [the language reference](language.md).',
    '## Built-in functions',
    usages(builtIns.filter(({ kind, name }) => kind !== 'class' && !PAIR_PATH.test(name))),
    '`caar` to `cddddr` take up to four steps into pairs: `(cadr p)` is `(car (cdr p))`.',
    '## Methods',
    'A method is called through `:`, as in `(: "a b" (split))`.',
    ...Object.entries(METHODS).flatMap(([type, methods]) => [
      `### ${type}`,
      usages(methods.values()),
    ]),
    '## Modules',
    'Write `import math;` and `(: math (sqrt 2))`, or `from math import sqrt;` and `(sqrt 2)`.',
    ...[...LIBRARY_MODULES].flatMap(([name, entries]) => [`### ${name}`, usages(entries.values())]),
    '## Exceptions',
    table(
      ['class', 'base', 'meaning'],
      exceptions.map(({ name, base, help }) => [code(name), code(base), prose(help)]),
    ),
    '## System methods',
    'A class may define these, and the language then calls them.',
    usages(SYSTEM_METHODS.values()),
    '## Operators',
    'The symbol and the word of an operator mean the same.',
    table(
      ['symbol', 'word', 'usage', 'meaning'],
      OPERATORS.map((it) => [code(it.symbol), code(it.keyword), code(it.usage), prose(it.help)]),
    ),
    '## Keywords',
    table(
      ['word', 'usage', 'meaning'],
      KEYWORDS.toSorted((a, b) => (a.word < b.word ? -1 : 1)).map(({ word, usage, help }) => [
        code(word),
        code(usage),
        prose(help),
      ]),
    ),
  ].join('\n\n');
}

test('the library reference says what the catalog says', async () => {
  const page = await format(libraryPage(), { parser: 'markdown' });
  await expect(page).toMatchFileSnapshot(`${ROOT}/docs/library.md`);
});
