import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { systemIo } from '../../../electron/host/system/system-io';
import { Paths } from '../../../shared/joopathon/library/modules/files/paths';
import { runnableOf } from '../../../shared/joopathon/runnable';
import { expectLikeCPython, sampleCases } from '../../support/cpython';
import { temporaryFolder } from '../../support/joop';
import { capturingIo, linkText } from '../../support/programs';

const textOf = (units: string[], maxLength = 6) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength });

describe('as in CPython', () => {
  test('paths as text', () => {
    const path = textOf(['/', '/', '.', '.', 'a', '\\', '😀']);
    expectLikeCPython(
      {
        python: `from os.path import *
def run(a, b): return [join(a, b, "c"), join(a, b), basename(a), dirname(a), splitext(a)]`,
        joopathon: `from files import join basename dirname splitext;
defun (run a b) do (
  return (lyst (join a b "c") (join a b) (basename a) (dirname a) (splitext a));
);`,
      },
      sampleCases(fc.tuple(path, path), 500),
    );
  });

  test('the same on Windows', () => {
    const drive = fc.constantFrom('', '', 'C:', 'c:', 'D:', '\\\\host\\share\\');
    const path = fc
      .tuple(drive, textOf(['\\', '/', '.', 'a', 'b']))
      .filter(([start, rest]) => start !== '' || !/^[\\/]{2}/.test(rest))
      .map((parts) => parts.join(''));
    const cases = sampleCases(fc.tuple(path, path), 500);
    const script = `import json, ntpath as p
print(json.dumps([[p.join(a, b), p.split(a), p.splitext(a)] for a, b in json.loads(input())]))`;
    const expected = execFileSync('python3', ['-c', script], { input: JSON.stringify(cases) });
    const paths = new Paths('win32');
    expect(
      cases.map(([a, b]) => [paths.join(a, b), paths.split(a), paths.splitExtension(a)]),
    ).toEqual(JSON.parse(String(expected)));
  });

  test('glob', () => {
    const names = ['a.txt', 'b', '.h', '[', 'ab/a', 'ab/.c/a', 'ab/b/b.txt', 'ba/😀'];
    const folder = temporaryFolder(Object.fromEntries(names.map((name) => [name, ''])));
    const part = fc.oneof(
      fc.constantFrom('*', '**', 'ab'),
      textOf(['*', '*', '?', 'a', 'b', '.', '[a-b]', '[!a]', '[', '[]a]', 'txt'], 3),
    );
    const pattern = fc
      .array(part, { minLength: 1, maxLength: 3 })
      .filter((parts) => !parts.slice(0, -1).includes('') && !parts.includes('..'))
      .map((parts) => `${folder}/${parts.join('/')}`);
    expectLikeCPython(
      {
        // CPython also gives a `name/` for `name/**` where that is a file, or nothing at all.
        python: `import glob, os
def run(pattern, recursive):
    return sorted(set(filter(os.path.exists, glob.glob(pattern, recursive=recursive))))`,
        joopathon: `import files;
defun (run pattern recursive) do ( return (: files (glob pattern (= recursive recursive))); );`,
      },
      sampleCases(fc.tuple(pattern, fc.boolean()), 400),
    );
  });
});

/** What each call gives, or else the class of its exception. */
function results(folder: string, calls: string[], entry?: string) {
  const statements = calls.map(
    (call) =>
      `try do ( println (: files (${call})); ) except Exception as e do ( println (typeof e); );`,
  );
  const io = Object.assign(capturingIo(), systemIo(folder, { entry }));
  runnableOf(linkText(`import files; ${statements.join('\n')}`)).run(io);
  return io.output.split('\n').slice(0, -1);
}

test('files and folders are made, moved and removed', () => {
  const folder = temporaryFolder({ a: 'é' });
  const steps = [
    ['mkdir "x/y"', 'null'],
    ['mkdir "x/y"', 'null'],
    ['mkdir "x" (= exist-ok false)', 'FileExistsError'],
    ['mkdir "a"', 'FileExistsError'],
    ['mkdir "a/b"', 'NotADirectoryError'],
    ['copy "a" "x"', 'null'],
    ['copy "a" "./a"', 'OSError'],
    ['copy "x" "z"', 'IsADirectoryError'],
    ['rename "x/a" "x/b"', 'null'],
    ['rename "x/a" "x/b"', 'FileNotFoundError'],
    ['size "x/b"', '2'],
    ['isfile "x"', 'false'],
    ['isdir "x"', 'true'],
    ['isfile "a/b"', 'false'],
    ['remove "x"', 'IsADirectoryError'],
    ['remove "x/y"', 'null'],
    ['remove "a"', 'null'],
    ['modified "a"', 'FileNotFoundError'],
    ['write "none/a" ""', 'FileNotFoundError'],
    ['write "x" ""', 'IsADirectoryError'],
    ['glob "**"', '(lyst "x" "x/b")'],
    ['abspath "x/../q"', `${folder}/q`],
  ];
  const calls = steps.map(([call]) => call);
  expect(results(folder, calls).map((result, at) => [calls[at], result])).toEqual(steps);
});

test.runIf(process.platform !== 'win32')(
  'write replaces in one step, and keeps mode and links',
  () => {
    const folder = temporaryFolder({ real: 'old' });
    fs.chmodSync(`${folder}/real`, 0o751);
    fs.symlinkSync('real', `${folder}/link`);
    const reader = fs.openSync(`${folder}/real`, 'r');
    expect(results(folder, ['write "link" "new"', 'read "real"'])).toEqual(['null', 'new']);
    expect(fs.readFileSync(reader, 'utf8')).toBe('old');
    fs.closeSync(reader);
    expect(fs.statSync(`${folder}/real`).mode & 0o777).toBe(0o751);
    expect(fs.readdirSync(folder).sort()).toEqual(['link', 'real']);
  },
);

test("resource reads from the project's folder, and not beyond it", () => {
  const project = temporaryFolder({ 'joopathon.json': '{}', 'src/main.jp': '', 'data/a': 'one' });
  const calls = ['resource "data/a"', 'resource "a"', 'resource "data/../../a"', 'resource "/a"'];
  expect(results(temporaryFolder({ a: 'other' }), calls, `${project}/src/main.jp`)).toEqual([
    'one',
    'FileNotFoundError',
    'ValueError',
    'ValueError',
  ]);
});
