import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/paths.js';
import type { Files } from '../support/folders';
import { joop, temporaryFolder } from '../support/joop';

const runTests = (files: Files, ...args: string[]) =>
  joop(['test', ...args], { cwd: temporaryFolder(files) });

const SIGN = `do (
defun (sign n) do (
  if (< n 0) do ( return -1; );
  if (== n 0) do (
    println "zero";
    return 0;
  );
  return 1;
);
defun (test-positive) do ( assert (== (sign 5) 1); );
)`;

test.each(readdirSync(`${ROOT}/electron/host/workspace/templates`))(
  'a new %s project has a test that passes',
  (template) => {
    const cwd = temporaryFolder();
    joop(['new', 'demo', '--template', template], { cwd });
    expect(joop(['test', 'demo'], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/\n1 passed\n$/),
    });
  },
);

test('a failure shows its place and its line, and the other tests still run', () => {
  const main = `defun (test-wrong) do (
  print "looking";
  assert (== (+ 1 1) 3) "bad sum";
);
idefun (test-right) do ();
defun (testing-helper) do ( raise ValueError; );`;
  expect(runTests({ 'main.jp': main })).toEqual({
    status: 1,
    stderr: '',
    stdout: `main.jp
looking
  FAIL  test-wrong
        AssertionError: bad sum
          left:  2
          right: 3
          at test-wrong (main.jp:3:3)
            assert (== (+ 1 1) 3) "bad sum";
  ok    test-right

1 passed, 1 failed
`,
  });
});

test('a module that the entry does not import is tested, with imports from the root', () => {
  const { status, stdout } = runTests({
    'main.jp': 'println "the program";',
    'sign.jp': SIGN,
    'tests/more.JP': 'import sign; defun (test-minus) do ( assert (: sign (sign -2)); );',
  });
  expect(stdout).toBe(
    'sign.jp\n  ok    test-positive\ntests/more.JP\n  ok    test-minus\n\n2 passed\n',
  );
  expect(status).toBe(0);
});

test('programs in folders of their own each import from their own', () => {
  const main = (n: number) => `from lib import n; defun (test-n) do ( assert (== n ${n}); );`;
  const files = {
    'a/main.jp': main(1),
    'a/lib.jp': 'set n 1;',
    'b/main.jp': main(2),
    'b/lib.jp': 'set n 2;',
  };
  expect(runTests(files).stdout).toMatch(/\n2 passed\n$/);
});

test('a file stands for itself and what it imports', () => {
  const files = { 'main.jp': 'import sign;', 'sign.jp': SIGN, 'x.jp': 'defun (test-x) do ();' };
  expect(runTests(files, 'main.jp').stdout).toBe('sign.jp\n  ok    test-positive\n\n1 passed\n');
});

test('start-up code runs once and unseen, decorators apply, and __main__ does not run', () => {
  const main = `do (
gdefun (var (= starts 0)) do ( ++ starts; println "starting"; );
defun (given f) do ( return (lambda () (f starts)); );
defun (test-first n) (decor given) do ( assert (== n 1); );
defun (test-second) do ( assert (== starts 1); );
defun (__main__) do ( raise ValueError; );
)`;
  const { status, stdout } = runTests({ 'main.jp': main });
  expect(stdout).toBe('main.jp\n  ok    test-first\n  ok    test-second\n\n2 passed\n');
  expect(status).toBe(0);
});

test.each([
  ['exit 0;', 'it called (exit 0)'],
  ['input;', 'EOFError'],
  ['test-it;', 'RecursionError'],
])('a test that does `%s` fails, and the next one runs', (body, message) => {
  const main = `defun (test-it) do ( ${body} ); defun (test-next) do ();`;
  const { status, stdout } = runTests({ 'main.jp': main });
  expect(stdout).toContain(message);
  expect(stdout).toMatch(/ok +test-next\n\n1 passed, 1 failed\n$/);
  expect(status).toBe(1);
});

test.each([
  ['defun (test-a) do ( println missing; );', /error: `missing` is not declared/],
  ['defun test-a do ();', /main\.jp:1:\d+: error/],
  ['input "Name? "; defun (test-a) do ();', /Name\? \n[^]*EOFError[^]*into `__main__`/],
])('a file that cannot start fails the run: %s', (main, report) => {
  const { status, stdout } = runTests({ 'main.jp': main, 'sign.jp': SIGN });
  expect(stdout).toMatch(report);
  expect(stdout).toContain('ok    test-positive');
  expect(status).toBe(1);
});

test('coverage adds up the runs, and counts the modules that no test loaded', () => {
  const files = { 'main.jp': 'println 1;\n\nprintln 2;', 'sign.jp': SIGN };
  const table = (more: Files) =>
    runTests({ ...files, ...more }, '--coverage').stdout.split('\n\n')[1];
  expect(table({})).toBe(
    [
      'file       lines run  coverage  not run',
      'main.jp          0/2        0%  1-3',
      'sign.jp          4/6       66%  5-6',
      'total            4/8       50%',
    ].join('\n'),
  );
  const zero = 'from sign import sign; defun (test-zero) do ( sign 0; );';
  expect(table({ 'zero.jp': zero })).toMatch(/sign\.jp +6\/6 +100%\n/);
});

test('a project with no tests is told what one is', () => {
  expect(runTests({ 'main.jp': 'println 1;' })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No tests found'),
  });
});

test.each([
  [{}, ['nothing.jp'], 2, 'there is no file or folder nothing.jp'],
  [{}, [], 2, 'has no source files'],
  [{ 'a.retro': '#1 n:put' }, ['a.retro'], 2, 'test does not apply to'],
  [{ 'joopathon.json': '{', 'main.jp': '' }, [], 1, 'joopathon.json:1:'],
])('what cannot be tested is refused: %j %j', (files, args, status, message) => {
  expect(runTests(files, ...args)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
