import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CONFORMANCE, RUN_CASES } from '../support/conformance';
import { joop, temporaryFolder } from '../support/joop';
import { linkFile, runProgram } from '../support/programs';

const UNTIDY = 'if é do(f;);';
const TIDY = 'if é do (\n  f;\n);\n';

function contents(folder: string, ...names: string[]): string[] {
  return names.map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
}

test('it formats the source files below this folder, and nothing else', () => {
  const names = ['a.jp', 'lib/b.JOOP', 'notes.txt', '.hidden/c.jp'];
  const cwd = temporaryFolder(Object.fromEntries(names.map((name) => [name, UNTIDY])));
  expect(joop(['fmt'], { cwd }).status).toBe(0);
  expect(contents(cwd, ...names)).toEqual([TIDY, TIDY, UNTIDY, UNTIDY]);
});

test('--check names what is not formatted, and changes nothing', () => {
  const cwd = temporaryFolder({ 'a.jp': UNTIDY, 'b.jp': TIDY });
  const stderr = 'a.jp is not formatted\n';
  expect(joop(['fmt', '--check'], { cwd })).toEqual({ status: 1, stdout: '', stderr });
  expect(contents(cwd, 'a.jp')).toEqual([UNTIDY]);
  expect(joop(['fmt', '--check', 'b.jp'], { cwd }).status).toBe(0);
});

test('a file that does not parse is left alone, and the others are still formatted', () => {
  const cwd = temporaryFolder({ 'a.jp': 'x  =  1', 'b.jp': UNTIDY });
  const { status, stderr } = joop(['fmt'], { cwd });
  expect(status).toBe(1);
  expect(stderr).toContain('a.jp:1:4: error:');
  expect(contents(cwd, 'a.jp', 'b.jp')).toEqual(['x  =  1', TIDY]);
});

test.each([
  ['missing.jp', 'no such file'],
  ['notes.txt', 'no formatter'],
])('%s is refused', (name, reason) => {
  const { status, stderr } = joop(['fmt', name], { cwd: temporaryFolder({ 'notes.txt': '' }) });
  expect(status).toBe(2);
  expect(stderr).toContain(reason);
});

test.each([
  ['utf8', '\ufeff', '\r\n'],
  ['utf16le', '\ufeff', '\r\n'],
  ['latin1', '', '\r'],
] as const)('a file in %s keeps its encoding, mark and line ends', (encoding, mark, lineEnd) => {
  const stored = (text: string) => Buffer.from(mark + text.replaceAll('\n', lineEnd), encoding);
  const cwd = temporaryFolder({ 'a.jp': stored(`${UNTIDY}\n`) });
  joop(['fmt'], { cwd });
  expect(readFileSync(`${cwd}/a.jp`)).toEqual(stored(TIDY));
});

test('the sample programs print the same once they are formatted', () => {
  const cwd = temporaryFolder();
  cpSync(`${CONFORMANCE}/run`, cwd, { recursive: true });
  expect(joop(['fmt'], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^formatted/),
  });
  for (const { name, entry, input, output } of RUN_CASES) {
    const program = linkFile(entry.replace(`${CONFORMANCE}/run`, cwd));
    expect(runProgram(program, 'machine', input).output, name).toBe(output);
  }
});
