import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { systemIo } from '../../../electron/host/system/system-io';
import { runnableOf } from '../../../shared/joopathon/runnable';
import type { Io } from '../../../shared/world/io';
import { expectLikeCPython, sampleCases } from '../../support/cpython';
import { temporaryFolder } from '../../support/joop';
import { capturingIo, ENGINES, linkText } from '../../support/programs';

const textOf = (units: string[], maxLength = 12) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength });

const text = textOf(['a', 'b', '\n', '\r', '\r\n', 'é', '€', '😀', '\ufeff', '\x81']);
const newline = fc.constantFrom(null, '', '\n', '\r', '\r\n');
const encoding = fc.constantFrom(
  ...['utf-8', 'UTF8', 'utf-8-sig', 'utf-16', 'utf_16_be', 'latin-1', 'cp1252', 'ascii'],
);
const errors = fc.constantFrom(null, 'strict', 'ignore', 'replace', 'backslashreplace');

/** Latin-1 without translation stands for a file's bytes in both languages. */
const PYTHON_BYTES = `
def put(path, data):
    with open(path, "w", encoding="latin-1", newline="") as f: f.write(data)
def get(path):
    with open(path, encoding="latin-1", newline="") as f: return f.read()
`;
const BYTES = `
defun (put path data) do (
  with (open path "w" (= encoding "latin-1") (= newline "")) as f do ( : f (write data); );
);
defun (get path) do (
  with (open path (= encoding "latin-1") (= newline "")) as f do ( return (: f (read)); );
);`;

describe('as in CPython', () => {
  test('reading lines and counts', () => {
    const path = `${temporaryFolder()}/a`;
    const step = fc.tuple(fc.nat(3), fc.constantFrom(-1, -1, 0, 1, 2, 3, 5));
    const cases = fc.tuple(fc.constant(path), text, newline, fc.array(step, { maxLength: 5 }));
    expectLikeCPython(
      {
        python: `def run(path, text, newline, steps):
    with open(path, "w", newline="") as f: f.write(text)
    with open(path, encoding="utf-8", newline=newline) as f:
        ways = [f.read, f.readline, f.readlines, lambda size: next(f, None)]
        return [[ways[way](size) for way, size in steps], list(f), f.read(), f.closed]`,
        joopathon: `defun (run path text newline steps) (var ways got) do (
  with (open path "w" (= newline "")) as f do ( : f (write text); );
  with (open path (= encoding "utf-8") (= newline newline)) as f do (
    set ways (lyst (: f read) (: f readline) (: f readlines) (lambda (size) (next f null)));
    set got (lyst);
    for (tuple way size) in steps do ( : got (append (call (slice ways way) size)); );
    return (lyst got (list f) (: f (read)) (: f closed));
  );
);`,
      },
      sampleCases(cases, 700),
    );
  });

  test('writing and appending', () => {
    const path = `${temporaryFolder()}/a`;
    const handler = fc.oneof(errors, fc.constant('xmlcharrefreplace'));
    const cases = fc.tuple(fc.constant(path), text, text, encoding, handler, newline);
    expectLikeCPython(
      {
        python: `${PYTHON_BYTES}
def run(path, first, second, encoding, errors, newline):
    with open(path, "w", -1, encoding, errors, newline) as f: count = f.write(first)
    with open(path, "a", -1, encoding, errors, newline) as f: f.writelines([second, "z"])
    return [count, get(path)]`,
        joopathon: `${BYTES}
defun (run path first second encoding errors newline) (var count) do (
  with (open path "w" -1 encoding errors newline) as f do ( set count (: f (write first)); );
  with (open path "a" -1 encoding errors newline) as f do ( : f (writelines (lyst second "z")); );
  return (lyst count (get path));
);`,
      },
      sampleCases(cases, 500),
    );
  });

  test('decoding any bytes', () => {
    const path = `${temporaryFolder()}/a`;
    const bytes = textOf([...'a\0\x80\x81\x9f\xa0\xbf\xc2\xd8\xdc\xe0\xe2\xed\xf0\xf4\xff']);
    const mark = (name: string) => ({ 'utf-16': '\xff\xfe', 'utf-8-sig': '\xef\xbb\xbf' })[name];
    const cases = fc
      .tuple(bytes, encoding, errors)
      .map(([data, name, handler]) => [path, (mark(name) ?? '') + data, name, handler]);
    expectLikeCPython(
      {
        python: `${PYTHON_BYTES}
def run(path, data, encoding, errors):
    put(path, data)
    with open(path, encoding=encoding, errors=errors) as f: return f.read()`,
        joopathon: `${BYTES}
defun (run path data encoding errors) do (
  put path data;
  with (open path (= encoding encoding) (= errors errors)) as f do ( return (: f (read)); );
);`,
      },
      sampleCases(cases, 700),
    );
  });

  test('what goes wrong', () => {
    const folder = temporaryFolder({ file: 'a' });
    const paths = ['file', '.', 'file/below', 'none/below'].map((name) => `${folder}/${name}`);
    const cases = paths.flatMap((path) =>
      ['r', 'rt', 'w', 'a', 'x', 'rw', '', 'q'].flatMap((mode) =>
        [0, 1, 2].map((use) => [path, mode, use]),
      ),
    );
    expectLikeCPython(
      {
        python: `def run(path, mode, use):
    with open(path, mode) as f:
        if use == 2: f.close()
        return [f.mode, f.write("") if use == 1 else f.read(0)]`,
        joopathon: `defun (run path mode use) do (
  with (open path mode) as f do (
    if (== use 2) do ( : f (close); );
    if (== use 1) do ( return (lyst (: f mode) (: f (write ""))); );
    return (lyst (: f mode) (: f (read 0)));
  );
);`,
      },
      cases,
    );
  });
});

function run(program: string, folder: string, changes: Partial<Io> = {}, input = '') {
  const [first, second] = ENGINES.map((engine) => {
    const io = Object.assign(capturingIo(input, folder), changes);
    const { failure } = runnableOf(linkText(program)).run(io, { engine });
    return failure ? JSON.stringify(failure) : io.output + io.errors;
  });
  expect(first).toBe(second);
  return first;
}

test('it makes no difference where the pieces of a file end', () => {
  const folder = temporaryFolder();
  const cases = fc.tuple(text, newline, fc.constantFrom('utf-8-sig', 'utf-16'), fc.nat(2));
  const program = `import json;
    set (tuple encoding newline) (: json (loads (input)));
    println (list (open "a" (= encoding encoding) (= newline newline)));`;
  for (const [content, lineEnd, name, size] of sampleCases(cases, 60)) {
    writeFileSync(`${folder}/a`, `\ufeff${content}`, name === 'utf-16' ? 'utf16le' : 'utf8');
    const system = systemIo(folder);
    const readFrom: Io['readFrom'] = (file, at) => system.readFrom(file, at).subarray(0, size + 1);
    const input = JSON.stringify([name, lineEnd]);
    expect(run(program, folder, { ...system, readFrom }, input)).toBe(
      run(program, folder, {}, input),
    );
  }
});

test('files that are never closed can be many, and are written before anything is read', () => {
  const folder = temporaryFolder();
  const program = `import files;
    set kept (open "kept" "w");
    for i in (range 300) do ( : (open (str i) "w") (write (str i)); : kept (write "k"); );
    println (: (open "299") (read)) (: files (read "0")) (: files (size "kept"));`;
  expect(run(program, folder, systemIo(folder, { isBuffered: true }))).toBe('299 0 300\n');
});

test('on Windows a line ends in CRLF unless newline is given', () => {
  const folder = temporaryFolder();
  const program =
    ': (open "a" "w") (write "1\\n"); : (open "a" "a" (= newline "")) (write "2\\n");';
  run(program, folder, { platform: 'win32' });
  expect(readFileSync(`${folder}/a`, 'utf8')).toBe('1\r\n2\n');
});

test('input gets the rest of a line that stdin has begun', () => {
  const program = `import sys;
    set stdin (: sys stdin);
    println (: stdin (read 2)) (input) (list stdin);
    : (: sys stderr) (write "error");`;
  expect(run(program, '.', {}, '😀bc\nd\ne')).toBe('😀b c (lyst "d\\n" "e")\nerror');
});

test.each([
  ['open "a" "rb"', 'Python has a binary file, but Joopathon leaves it out'],
  ['open "a" "r+"', 'Python has a file that is both read and written, but'],
  ['open "a" (= encoding "koi8-r")', 'there is no encoding "koi8-r" here, only utf-8,'],
  [': (open "a") (tell)', 'leaves it out'],
  [': (open "a" "w" (= encoding "latin-1")) (write "€")', 'a is in latin-1, which has no "€"'],
])('%s says what is wrong', (statement, message) => {
  const program = `try do ( ${statement}; ) except Exception as error do ( println error; );`;
  expect(run(program, temporaryFolder({ a: '' }))).toContain(message);
});
