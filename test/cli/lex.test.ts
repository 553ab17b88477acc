import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CONFORMANCE } from '../support/conformance';
import { joop, temporaryFolder } from '../support/joop';

const SAMPLE = `${CONFORMANCE}/lexer/words`;

test.each([
  [[], 'summary'],
  [['--summary'], 'summary'],
  [['--detail'], 'detail'],
])('with %j it prints the %s', (options, form) => {
  const stdout = readFileSync(`${SAMPLE}.${form}`, 'utf8');
  expect(joop(['lex', `${SAMPLE}.jp`, ...options])).toEqual({ status: 0, stdout, stderr: '' });
});

test('other encodings and line ends give the same report', () => {
  const text = 'set é "€";\n# two\n';
  const cwd = temporaryFolder({
    'plain.jp': text,
    'wide.JP': Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'old.jp': Buffer.from('set \xe9 "\x80";\r# two\r', 'latin1'),
  });
  const [plain, wide, old] = ['plain.jp', 'wide.JP', 'old.jp'].map((file) =>
    joop(['lex', file, '--detail'], { cwd }),
  );
  expect(plain.stdout).toContain('STR "€"');
  expect(wide).toEqual(plain);
  expect(old).toEqual({ ...plain, stderr: expect.stringContaining('Windows-1252') });
});

test('JSON has the counts, the tokens and the errors, and an error makes the status 1', () => {
  const cwd = temporaryFolder({ 'a.jp': '0xF\n"😀" a.b' });
  const { status, stdout } = joop(['lex', 'a.jp', '--detail', '--json'], { cwd });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    summary: { NUMERIC: { HEXADECIMAL: 1 }, PUNCT: { STRLIT: 1 }, INVALID: { ERRDOT: 1 } },
    tokens: [{ code: 'HEX', value: '0xF', converted: '15' }, { converted: null }, { code: 'ERR' }],
    errors: [{ line: 2, column: 5, message: expect.stringContaining('(: a b)') }],
  });
});

test.each([
  [['missing.jp'], 'no such file'],
  [['.'], 'it is a folder'],
  [['a.jp', '--summary', '--detail'], 'cannot be used with'],
])('%j is wrong usage', (words, reason) => {
  const result = joop(['lex', ...words], { cwd: temporaryFolder({ 'a.jp': '' }) });
  expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
});
