import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { encodeText, type TextFormat } from '../../shared/text/encoding';
import { JOOP, joop, temporaryFolder, type JoopOptions } from '../support/joop';
import { ENGINES } from '../support/programs';

function run(text: string | Uint8Array, args: string[] = [], options: JoopOptions = {}) {
  return joop(['run', ...args], { cwd: temporaryFolder({ 'main.jp': text }), ...options });
}

describe.each(ENGINES)('--engine %s', (engine) => {
  const flags = ['--engine', engine];

  test('a traceback names each frame and its cause, and folds repeats', () => {
    const text = `defun (down n) do (
  if (== n 0) do ( return (/ 1 n); );
  return (down (- n 1));
);
try do ( down 50; ) except Exception as e do ( raise (ValueError "no") from e; );`;
    expect(run(text, flags)).toEqual({
      status: 1,
      stdout: '',
      stderr: `ValueError: no
  at <module> (main.jp:5:48)
caused by ZeroDivisionError: division by zero
  at down (main.jp:2:27)
  at down (main.jp:3:10)
  ... the line above repeats 49 more times
  at <module> (main.jp:5:10)
`,
    });
  });

  test('calls nest equally deep, also through the library and with many locals', () => {
    const locals = Array.from({ length: 300 }, (_, at) => `v${at}`).join(' ');
    const text = `set depth 0;
      defun (down x) (var ${locals}) (gvar depth) do ( ++ depth; sorted (lyst x) (= key down); );
      try do ( down 0; ) except RecursionError do ( println depth; );`;
    expect(run(text, flags).stdout).toBe('24999\n');
  });

  test('a program nested 900 deep runs', () => {
    const sum = `${'(+ 1 '.repeat(900)}0${')'.repeat(900)}`;
    const loops = `${'for i in (range 1) do ( '.repeat(900)}println i;${' );'.repeat(900)}`;
    const lambdas = `${'(call (lambda () '.repeat(450)}i${'))'.repeat(450)}`;
    expect(run(`println ${sum}; ${loops} println ${lambdas};`, flags).stdout).toBe('900\n0\n0\n');
  });

  test('statements nested 990 deep run without any loop', () => {
    const text = `${'if true do ( '.repeat(990)}println 1;${' );'.repeat(990)}`;
    expect(run(text, flags).stdout).toBe('1\n');
  });

  test('a call with 70,000 arguments runs', () => {
    const text = `defun (count (* xs)) do ( println (len xs); ); count ${'1 '.repeat(70_000)};`;
    expect(run(text, flags).stdout).toBe('70000\n');
  });

  test('a function of 50,000 statements runs', () => {
    const body = 'if (< n 0) do ( set n 0.5; ); += n 2;\n'.repeat(25_000);
    expect(run(`defun (f n) do ( ${body} return n; ); println (f 0);`, flags).stdout).toBe(
      '50000\n',
    );
  });
});

test('arguments follow --, with or without options', () => {
  const text = 'import sys; println (: sys argv);';
  const printed = '(lyst "main.jp" "--engine" "a b")\n';
  expect(run(text, ['--', '--engine', 'a b']).stdout).toBe(printed);
  expect(run(text, ['main.jp', '--engine', 'machine', '--', '--engine', 'a b']).stdout).toBe(
    printed,
  );
  expect(run(text, ['main.jp', 'stray'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('follow --'),
  });
});

test('the exit status tells what happened', () => {
  expect(run('for i in (1) do ( exit 7; );').status).toBe(7);
  expect(run('exit "bad day";')).toMatchObject({ status: 1, stderr: 'bad day\n' });
  expect(run('println nothing;')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^main.jp:1:9: error: /),
  });
  expect(run('', ['absent.jp'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('absent.jp'),
  });
  expect(run('', ['--engine', 'steam']).status).toBe(2);
});

test.runIf(process.platform !== 'win32')('a closed pipe ends the run quietly', () => {
  const cwd = temporaryFolder({ 'main.jp': 'while true do ( println "y"; );' });
  const script = 'set -o pipefail; "$0" "$1" run | head -n 1';
  const result = spawnSync('bash', ['-c', script, process.execPath, JOOP], {
    cwd,
    encoding: 'utf8',
  });
  expect(result).toMatchObject({ status: 0, stdout: 'y\n', stderr: '' });
});

test.each<TextFormat>([
  { encoding: 'utf-8', byteOrderMark: true, lineEnd: '\r\n' },
  { encoding: 'utf-8', byteOrderMark: false, lineEnd: '\r' },
  { encoding: 'utf-16le', byteOrderMark: true, lineEnd: '\r\n' },
  { encoding: 'utf-16be', byteOrderMark: false, lineEnd: '\n' },
  { encoding: 'windows-1252', byteOrderMark: false, lineEnd: '\r\n' },
])('source, files and input may be $encoding with $lineEnd', (format) => {
  const data = encodeText('café\n€ 5\n', format);
  const text =
    'import files sys;\nprintln "é" (lyst (input) (: sys (read)) (: files (read "data.txt")));\n';
  const cwd = temporaryFolder({ 'MAIN.JP': encodeText(text, format), 'data.txt': data });
  const result = spawnSync(process.execPath, [JOOP, 'run', 'MAIN.JP'], {
    cwd,
    input: data,
    encoding: 'utf8',
  });
  expect(result.stdout).toBe('é (lyst "café" "€ 5\\n" "café\\n€ 5\\n")\n');
});

test('files are written, appended to and listed, and a failure is an OSError', () => {
  const text = `import files;
    : files (write "b.txt" "é"); : files (append "b.txt" "!");
    println (: files (read "b.txt")) (: files (exists "c")) (: files (listdir "."));
    try do ( : files (read "c"); ) except OSError as e do ( println e; );`;
  expect(run(text).stdout).toBe(
    'é! false (lyst "b.txt" "main.jp")\ncannot read c: there is no such file or folder\n',
  );
});
