import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lexerReport, reportText } from '../../../shared/language/lexer-report';
import { lexicon } from '../../../shared/joopathon/syntax/lexicon';
import { readString } from '../../../shared/joopathon/syntax/lexer/literals';
import { isName } from '../../../shared/joopathon/syntax/lexer/words';
import { programsIn, sourceOf, TESTS } from './support';

function categories(text: string): string {
  return lexicon
    .tokens(sourceOf(text))
    .flatMap(({ category }) => category ?? [])
    .join(' ');
}

describe.each(programsIn('conformance/lexer'))('the report of $path', (source) => {
  test.each(['summary', 'detail'] as const)('%s', (form) => {
    const file = join(TESTS, 'conformance/lexer', source.path.replace(/jp$/, form));
    const wanted = readFileSync(file, 'utf8').split('\n');
    const report = lexerReport(lexicon, source, form);
    const errors = report.tokens.filter(({ isError }) => isError);

    // The wording of an error is free, so ours stands in where the sample's row starts alike.
    const expected = wanted.map((line, index) => {
      if (report.rows[index]?.kind !== 'error') return line;
      const { converted } = errors.shift()!;
      const start = report.rows[index].text.slice(0, -converted.length);
      return line.startsWith(start) ? start + converted : line;
    });
    expect(reportText(report)).toBe(expected.join('\n'));
  });
});

test.each([
  ['0xFFL 1.5L 0o8 --1 -', 'ERRSYM ERRDOT ERRSYM ERRSYM OPERATOR'],
  ['1.e3 -1. 1E5 1e5.', 'FLOAT FLOAT FLOAT ERRDOT'],
  ['__Init__ ____ __a_b__ _a _1 _é', 'ERRSYM ERRSYM ERRSYM IDENTIFIER ERRSYM IDENTIFIER'],
  ['e\u0301 \u0301e x٣ ٣ 𝒳 😀', 'IDENTIFIER ERRSYM IDENTIFIER ERRSYM IDENTIFIER ERRSYM'],
  ['a\u0085b\u2028c a\ufeffb', 'IDENTIFIER IDENTIFIER IDENTIFIER ERRSYM'],
  ['constructor toString __proto__', 'IDENTIFIER IDENTIFIER SYSFUNC'],
  ['$R"a" $r "a" a$r"b"', 'ERRSYM STRLIT ERRSYM STRLIT ERRSYM STRLIT'],
  ['"\\ud800" "\\U00110000" "\\8"', 'ERRESC ERRESC ERRESC'],
  ['"a\\\nb"', 'ERRSYM IDENTIFIER ERRSYM'],
  ['"a\\\n\n"b"', 'ERRSYM STRLIT'],
  ['"a\\\n "b\nc', 'ERRSYM IDENTIFIER'],
  ['$r"a\\\n"b"', 'ERRSYM STRLIT'],
  ['"\\q', 'ERRSYM'],
  ['{#} x', 'ERRSYM'],
  ['{ \\\\} } x', 'CMTBLK IDENTIFIER'],
  ['a\r\n# b\rc', 'IDENTIFIER CMTLINE IDENTIFIER'],
])('%j scans as %s', (text, expected) => {
  expect(categories(text)).toBe(expected);
});

test.each([
  [String.raw`"\a\b\f\n\r\t\v\'\}\"\\"`, '\x07\b\f\n\r\t\v\'}"\\'],
  [String.raw`"\0\101\1011\777"`, '\0AA1\u01ff'],
  [String.raw`"\x41\u00e9\U0001F600"`, 'Aé😀'],
  [String.raw`$r"\n\"\}\\x"`, '\\n"}\\\\x'],
  ['"one \\\n\t "two"', 'one two'],
])('%s has its value', (written, value) => {
  expect(readString(written, 0)).toEqual({
    end: written.length,
    isClosed: true,
    value,
    fault: null,
  });
});

test('a name is any word that is not reserved', () => {
  const words = ['total', 'len', '__init__', 'größe', 'if', 'add', '+', '1a', 'a b', ''];
  expect(words.filter(isName)).toEqual(['total', 'len', '__init__', 'größe']);
});

test('an empty file has an empty summary, and a detail of two header lines', () => {
  expect(reportText(lexerReport(lexicon, sourceOf(' \n'), 'summary'))).toBe('');
  expect(lexerReport(lexicon, sourceOf(' \n'), 'detail').rows).toHaveLength(2);
});
