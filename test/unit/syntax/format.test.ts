import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format } from '../../../shared/joopathon/syntax/formatter/format';
import { MAX_NESTING } from '../../../shared/joopathon/syntax/limits';
import { scan } from '../../../shared/joopathon/syntax/lexer/scanner';
import { formattingEdits } from '../../../shared/text/white-space-edits';
import { FUZZ, relaidProgram } from './generators';
import { applyEdits, programsIn, SOUND_PROGRAMS, sourceOf } from './support';

function formatted(text: string): string {
  return format(sourceOf(text)).text!;
}

function tokensOf(text: string): string[] {
  return scan(sourceOf(text)).map(({ start, end }) => text.slice(start, end));
}

function checkProperties(text: string): void {
  const once = formatted(text);
  expect(tokensOf(once)).toEqual(tokensOf(text));
  expect(formatted(once)).toBe(once);
  expect(applyEdits(text, formattingEdits(text, once))).toBe(once);
}

const name = (letter: string) => letter.repeat(40);

test.each([
  ['spaces', 'set   x( + 1\u00a02 ) ;f;', 'set x (+ 1 2);\nf;\n'],
  ['an empty file', ' \n', ''],
  ['blank lines', '\n\nf;\n\n\n\ng;\n\n', 'f;\n\ng;\n'],
  ['blocks', 'if a do(f)\nelse\ndo\n(\n\n);', 'if a do (\n  f\n) else do ();\n'],
  ['a module', 'do(defun(f)do(g;);)', 'do (\ndefun (f) do (\n  g;\n);\n)\n'],
  ['a loop head', 'for(set i 0 ;?(< i 3);++ i)do();', 'for (set i 0; ? (< i 3); ++ i) do ();\n'],
  ['a lambda', 'f (g (lambda () do (h;)));', 'f (g (lambda () do (\n  h;\n)));\n'],
  ["the writer's breaks", 'f (lyst\n1 2\n      3 4)\nx;', 'f (lyst\n  1 2\n  3 4\n)\n    x;\n'],
  [
    'comments',
    '#!joop\nif a do ( # why\n      # own\nf {x} 1;    # far\n)  # end\nelse do ();',
    '#!joop\nif a do (  # why\n  # own\n  f {x} 1;    # far\n)  # end\nelse do ();\n',
  ],
  [
    'a long form',
    `set x (+ (f ${name('a')}) (g ${name('b')}) ${name('c')});`,
    `set x (+\n  (f ${name('a')})\n  (g ${name('b')})\n  ${name('c')}\n);\n`,
  ],
  ['a short comprehension', 'f (lyst  x  for x in xs  if x);', 'f (lyst x for x in xs if x);\n'],
  [
    'a long comprehension',
    `f (max (g x) for (tuple x y) i in ${name('a')} if (h ${name('b')}) (= key len));`,
    `f (max\n  (g x)\n  for (tuple x y) i in ${name('a')}\n  if (h ${name('b')})\n  (= key len)\n);\n`,
  ],
  [
    'a clause that runs over',
    `f (lyst x\nfor x in ${name('a')} for ${name('b')} in ${name('c')} if x);`,
    `f (lyst x\n  for x in ${name('a')}\n  for ${name('b')} in ${name('c')} if x\n);\n`,
  ],
  ['a with', 'with(open p)as f\ndo(g;);', 'with (open p) as f do (\n  g;\n);\n'],
  [
    'a long run of words',
    `set x (lyst ${name('a')} ${name('b')} ${name('c')} d);`,
    `set x (lyst ${name('a')} ${name('b')}\n  ${name('c')} d\n);\n`,
  ],
  [
    'a long statement',
    `println (f ${name('a')}) (g ${name('b')}) (h ${name('c')});`,
    `println (f ${name('a')}) (g ${name('b')})\n    (h ${name('c')});\n`,
  ],
])('%s', (_, text, expected) => {
  expect(formatted(text)).toBe(expected);
});

test('a file that does not parse is left alone, with the reason', () => {
  expect(format(sourceOf('x = 1'))).toMatchObject({ text: null, errors: [{ severity: 'error' }] });
});

test('the benchmark programs are in the style already, but for their long lines', () => {
  const tidy = programsIn('bench/programs').filter(({ text }) => !/.{101}/.test(text));
  expect(tidy.length).toBeGreaterThan(5);
  for (const { text } of tidy) expect(formatted(text)).toBe(text);
});

test('the sample programs keep their tokens, and settle at once', () => {
  for (const { text } of SOUND_PROGRAMS) checkProperties(text);
});

test('so do they with any white space and comments', () => {
  fc.assert(fc.property(relaidProgram, checkProperties), { ...FUZZ, numRuns: FUZZ.numRuns >> 2 });
});

test('so does the deepest nesting', () => {
  checkProperties(`f ${'(- '.repeat(MAX_NESTING)}1${')'.repeat(MAX_NESTING)}`);
  checkProperties('if a do ('.repeat(MAX_NESTING) + ')'.repeat(MAX_NESTING));
});
