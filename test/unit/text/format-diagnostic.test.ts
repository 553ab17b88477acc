import { expect, test } from 'vitest';
import type { Diagnostic } from '../../../shared/text/diagnostic';
import { closestMatch } from '../../../shared/text/did-you-mean';
import { formatDiagnostic } from '../../../shared/text/format-diagnostic';
import { Source } from '../../../shared/text/source';

function errorAt(text: string, marked: string): Diagnostic {
  const start = text.lastIndexOf(marked);
  const span = { start, end: start + marked.length };
  return { severity: 'error', source: new Source('/app/main.jp', text), span, message: 'wrong' };
}

test('a diagnostic shows its place, line, carets, hint and related places', () => {
  const error = errorAt('set total 1;\n    set total 0;', 'total');
  const related = [{ source: error.source, span: { start: 4, end: 9 }, message: 'first here' }];
  const shortenPath = (path: string) => path.replace('/app/', '');
  expect(formatDiagnostic({ ...error, hint: 'mend it', related }, { shortenPath })).toBe(`\
main.jp:2:9: error: wrong
  2 |     set total 0;
    |         ^^^^^
  hint: mend it
  main.jp:1:5: note: first here
  1 | set total 1;
    |     ^^^^^
`);
});

test('the column counts code points, and the carets count cells', () => {
  expect(formatDiagnostic(errorAt('\t"😀e\u0301" 名前', '名前')).split('\n')).toEqual([
    '/app/main.jp:1:8: error: wrong',
    '  1 |     "😀e\u0301" 名前',
    '    |           ^^^^',
    '',
  ]);
});

test('a long line is clipped around the place', () => {
  const text = `${'a '.repeat(5000)}HERE${' b'.repeat(5000)}`;
  const [, line, carets] = formatDiagnostic(errorAt(text, 'HERE')).split('\n');
  expect(line).toMatch(/^ {2}1 \| ….{120}…$/);
  expect(carets.indexOf('^^^^')).toBe(line.indexOf('HERE'));
});

test('escape codes come from the colour option, and never from the source', () => {
  const error = errorAt('x \x1b[2J', 'x');
  expect(formatDiagnostic(error)).not.toContain('\x1b');
  expect(formatDiagnostic(error, { colour: true })).toContain('\x1b[1;31merror:\x1b[0m');
});

test.each([
  ['reslut', 'result'],
  ['addItem', 'add-item'],
  ['True', 'true'],
  ['totl', 'total'],
  ['fi', 'if'],
  ['y', null],
  ['banana', null],
])('%s is closest to %s', (word, expected) => {
  expect(closestMatch(word, ['x', 'if', 'true', 'total', 'result', 'add-item'])).toBe(expected);
});
