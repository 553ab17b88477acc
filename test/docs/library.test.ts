/** The library reference is made from the library's rows. `npx vitest run test/docs -u` writes it anew. */
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/paths.js';
import { BUILT_IN_TYPES, BUILT_INS } from '../../shared/joopathon/library/built-ins';
import { libraryModule, libraryModuleNames } from '../../shared/joopathon/library/library';
import type { LibraryEntry } from '../../shared/joopathon/runtime/library-entry';
import type { LibraryType } from '../../shared/joopathon/runtime/library-type';
import { EXCEPTIONS } from '../../shared/joopathon/catalog/exceptions';
import { SYSTEM_METHODS } from '../../shared/joopathon/catalog/system-methods';
import { KEYWORDS } from '../../shared/joopathon/syntax/lexer/keywords';
import { OPERATORS } from '../../shared/joopathon/syntax/lexer/operators';

const PAIR_PATH = /^c[ad]{2,4}r$/;

const code = (text: string | null) => (text === null ? '' : `\`${text}\``);
/** A backslash would show inside a code span. */
const prose = (text: string) =>
  text.replace(/`[^`]*`|[<>*_]/g, (found) => (found.length > 1 ? found : `\\${found}`));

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

function resultOf({ returns, definition }: LibraryEntry) {
  if (definition.kind === 'exception') return definition.type.name;
  if (returns.includes('any')) return '';
  const names = returns.map((result) =>
    typeof result === 'string' ? result.replace(/^small | of items$/, '') : result.name,
  );
  return names.join(' or ');
}

function rows(entries: LibraryEntry[]) {
  return table(
    ['usage', 'gives', 'meaning'],
    entries
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map((entry) => [code(entry.usage), resultOf(entry), prose(entry.help)]),
  );
}

/** The types that some rows lead to. Each is described where it is first met. */
function typesOf(entries: LibraryEntry[], described: Set<LibraryType>): string[] {
  const types = entries.flatMap(({ returns, definition }) =>
    definition.kind === 'exception' ? (definition.type.details ?? []) : returns,
  );
  return types.flatMap((type) =>
    typeof type === 'string' ? [] : describeType(type, '####', described),
  );
}

function describeType(type: LibraryType, heading: string, described: Set<LibraryType>): string[] {
  if (described.has(type)) return [];
  described.add(type);
  const [all, ofClass] = [type.members.all, type.classMembers.all];
  if (all.length + ofClass.length === 0) return [];
  const base = [...described].findLast(
    (other) => other !== type && type.isKindOf(other) && other.members.all.length > 0,
  );
  const own = all.filter((entry) => entry !== base?.members.find(entry.name));
  return [
    `${heading} ${type.name}`,
    ...(base
      ? [`It has all that [${base.name}](#${base.name}) has${own.length > 0 ? ', and:' : '.'}`]
      : []),
    ...(own.length > 0 ? [rows(own)] : []),
    ...(ofClass.length > 0 ? ['The class itself has:', rows(ofClass)] : []),
    ...typesOf([...own, ...ofClass], described),
  ];
}

function libraryPage() {
  const builtIns = BUILT_INS.all;
  const described = new Set<LibraryType>();
  return [
    '# Library reference',
    "Names, arguments, results and exceptions are Python 3.11's, and the note above a module's table " +
      'says what differs. To use a part that is left out is an error that says so. The modules are ' +
      `${libraryModuleNames()
        .map((name) => `[${name}](#${name})`)
        .join(', ')}.`,
    'In a usage, `[x]` may be left out, `x…` is any number of arguments, and `=x` is a keyword ' +
      'argument, which is given as `(= x value)`. One marked `x=` may be given either way, and ' +
      '`=…` takes any keywords. All other arguments go by position. ' +
      'A name with a hyphen may also be written with an underscore, and one that is a keyword here ends in `_`. ' +
      'The forms of the language itself are in [the language reference](language.md).',
    '## Built-in functions',
    rows(builtIns.filter(({ isException, name }) => !isException && !PAIR_PATH.test(name))),
    '`caar` to `cddddr` take up to four steps into pairs: `(cadr p)` is `(car (cdr p))`.',
    '## Methods',
    'A method is called through `:`, as in `(: "a b" (split))`.',
    ...Object.values(BUILT_IN_TYPES).flatMap((type) => describeType(type, '###', described)),
    ...typesOf(builtIns, described),
    '## Modules',
    'Write `import math;` and `(: math (sqrt 2))`, or `from math import sqrt;` and `(sqrt 2)`.',
    ...libraryModuleNames()
      .map(libraryModule)
      .flatMap(({ name, notes, entries }) => [
        `### ${name}`,
        notes ?? '',
        rows(entries.all),
        ...typesOf(entries.all, described),
      ]),
    '## Exceptions',
    table(
      ['class', 'base', 'meaning'],
      EXCEPTIONS.map(([name, help, base]) => [code(name), code(base), prose(help)]),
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

test('the library reference says what the rows say', async () => {
  const page = await format(libraryPage(), { parser: 'markdown' });
  await expect(page).toMatchFileSnapshot(`${ROOT}/docs/library.md`);
});
