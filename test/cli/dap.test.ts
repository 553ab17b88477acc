import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Dap } from '../support/dap';

const SUM = `defun (square n) do (
  return (* n n);
);
set total 0;

# The squares.
for i in (range 6) do (
  += total (square i);
);
println total;
`;

const sum = () => new Dap({ 'main.jp': SUM });

describe('launching', () => {
  test('runs to the end, with its arguments, input and exit code', async () => {
    const dap = new Dap({
      'main.jp': 'import sys;\nprintln (slice (: sys argv) 1) (input);\nexit 3;',
    });
    expect(await dap.begin({ args: ['é'], input: 'typed\r\n' })).toMatchObject({ reason: 'end' });
    expect([dap.output.stdout, dap.exitCode]).toEqual(['é typed\n', 3]);
  });

  test('sends standard error in its own category', async () => {
    const dap = new Dap({ 'main.jp': 'from sys import stderr; println 1; : stderr (write "2");' });
    await dap.begin();
    expect(dap.output).toMatchObject({ stdout: '1\n', stderr: '2' });
  });

  test('stops on entry, and not at all with noDebug', async () => {
    expect(await sum().begin({ stopOnEntry: true })).toMatchObject({ reason: 'entry', line: 4 });
    const dap = sum();
    await dap.initializeRequest();
    await dap.breakAt([4]);
    await dap.go('launch', { program: dap.path(), noDebug: true, stopOnEntry: true });
    expect(dap.output.stdout).toBe('55\n');
  });

  test("takes the stock client's own handshake", async () => {
    const dap = sum();
    await dap.hitBreakpoint({ program: dap.path() }, { path: dap.path(), line: 2 });
    expect(await dap.values()).toEqual({ n: '0' });
  });

  test('takes breakpoints before the launch, and counts from 0 for a client that does', async () => {
    const dap = sum();
    await dap.initializeRequest({ adapterID: 'x', linesStartAt1: false, columnsStartAt1: false });
    expect(await dap.breakAt([0])).toMatchObject([{ verified: true, line: 1, column: 2 }]);
    await dap.configurationDoneRequest();
    const pause = await dap.go('launch', { program: 'main.jp', cwd: dap.folder });
    expect(pause).toMatchObject({ line: 1, column: 2 });
  });

  test('calls the named functions in place of __main__', async () => {
    const dap = new Dap({
      'main.jp': 'defun (test-a) do ( println "a"; );\ndefun (__main__) do ( println "m"; );',
    });
    await dap.begin({ functions: ['test-a'] });
    expect(dap.output.stdout).toBe('a\n');
  });

  test('says why a program cannot start, and why a request is wrong', async () => {
    const dap = new Dap({ 'main.jp': 'println nope;' });
    await expect(dap.configure()).rejects.toThrow(/main\.jp:1:9: error: .*nope/);
    await expect(dap.send('launch', { program: dap.path('no.jp') })).rejects.toThrow(/no\.jp/);
    await expect(dap.send('launch', {})).rejects.toThrow('The argument "program" is missing.');
    await expect(dap.send('scopes', { frameId: 'x' })).rejects.toThrow('"frameId" cannot be "x"');
    await expect(dap.send('constructor')).rejects.toThrow('is not supported');
    await expect(dap.send('next')).rejects.toThrow('No program is paused.');
  });

  test('restarts when paused, when running and after the end', async () => {
    const dap = new Dap({ 'main.jp': 'set n 0;\nwhile (>= n 0) do (\n  ++ n;\n);' });
    await dap.begin({ stopOnEntry: true });
    await dap.go('next');
    expect(await dap.go('restart')).toMatchObject({ reason: 'entry', line: 1 });
    await dap.continueRequest({ threadId: 1 });
    expect(await dap.go('restart')).toMatchObject({ reason: 'entry', line: 1 });
    await dap.go('next');
    await dap.value('set n -1', 'repl');
    expect(await dap.go('continue')).toMatchObject({ reason: 'end' });
    expect(await dap.go('restart')).toMatchObject({ reason: 'entry', line: 1 });
  });

  test.each(['println (** 7 300000000);', 'import re; : re (match "(a+)+b" (* "a" 99));'])(
    'terminates `%s`, which is stuck in the library, and ends on disconnect',
    async (program) => {
      const dap = new Dap({ 'main.jp': program });
      await dap.configure();
      expect(await dap.go('terminate')).toMatchObject({ reason: 'end' });
      const [[code]] = await Promise.all([once(dap.process, 'exit'), dap.disconnectRequest()]);
      expect(code).toBe(0);
    },
  );
});

describe('breakpoints', () => {
  test('snap to a statement, or say that there is none', async () => {
    const dap = sum();
    await dap.begin({ stopOnEntry: true });
    expect(await dap.breakAt([1, 5, 11, { line: 2, hitCondition: 'often' }])).toMatchObject([
      { verified: true, line: 2 },
      { verified: true, line: 7 },
      { verified: false, message: 'No statement starts on or after this line.' },
      { verified: false, message: expect.stringContaining('>= 5') },
    ]);
  });

  test('work on line 1, in other modules and through a symbolic link', async () => {
    const dap = new Dap({
      'main.jp': 'import lib; println (: lib (twice 2));',
      'lib.jp': 'do (\ndefun (twice n) do (\n  return (* 2 n);\n);\n)',
    });
    symlinkSync(dap.path('lib.jp'), dap.path('alias.jp'));
    const pause = await dap.begin({ breakpoints: { 'main.jp': [1], 'alias.jp': [3] } });
    expect(pause).toMatchObject({ reason: 'breakpoint', file: 'main.jp', hitBreakpointIds: [1] });
    expect(await dap.go('continue')).toMatchObject({ file: 'lib.jp', line: 3, name: 'twice' });
  });

  test.each([
    [{ condition: '(> total 4)' }, ['3', '4', '5']],
    [{ condition: '(== (square i) 4)' }, ['2']],
    [{ hitCondition: '3' }, ['2']],
    [{ hitCondition: '% 2' }, ['1', '3', '5']],
    [{ condition: '(> i 1)', hitCondition: '>=3' }, ['4', '5']],
  ])('pause only where %j holds', async (conditions, expected) => {
    const dap = sum();
    const seen = [];
    let pause = await dap.begin({ breakpoints: [{ line: 8, ...conditions }] });
    for (; pause.reason !== 'end'; pause = await dap.go('continue'))
      seen.push(await dap.value('i'));
    expect(seen).toEqual(expected);
  });

  test.each([
    ['(/ 1 0)', 'ZeroDivisionError'],
    ['set total 9', "it would change the program's state"],
  ])('pause to say that the condition %s failed', async (condition, reason) => {
    const dap = sum();
    const pause = await dap.begin({ breakpoints: [{ line: 8, condition }] });
    expect(pause).toMatchObject({ description: expect.stringContaining(reason) });
    expect(await dap.value('total')).toBe('0');
  });

  test('log without pausing', async () => {
    const dap = sum();
    const logpoint = { line: 2, condition: '(> n 3)', logMessage: 'n={n} {(str (+ n 1))}' };
    expect(await dap.begin({ breakpoints: [logpoint] })).toMatchObject({ reason: 'end' });
    expect(dap.output.console).toBe('n=4 5\nn=5 6\n');
  });

  test('choose a lambda by its column', async () => {
    const dap = new Dap({ 'main.jp': 'println (map (lambda (x) (* x 2)) (lyst 7));' });
    const pause = await dap.begin({ breakpoints: [{ line: 1, column: 20 }] });
    expect([pause, await dap.values()]).toMatchObject([{ name: '<lambda>' }, { x: '7' }]);
  });

  test('can be set while the program runs', async () => {
    const dap = new Dap({ 'main.jp': 'set n 0;\nwhile true do (\n  ++ n;\n);' });
    await dap.configure();
    expect(await dap.until(() => dap.breakAt([3]))).toMatchObject({ reason: 'breakpoint' });
  });
});

describe('exceptions', () => {
  const FAULTY = `defun (share n) do (
  return (/ 12 n);
);
try do ( share 0; ) except ArithmeticError do ( println "caught"; );
try do ( share 0; ) except KeyError do () eotry do ( println "tidied"; );
`;

  test('an uncaught one pauses at its raise, with the frames intact', async () => {
    const dap = new Dap({ 'main.jp': FAULTY });
    const pause = await dap.begin({ exceptions: ['uncaught'] });
    expect(pause).toMatchObject({ reason: 'exception', line: 2, column: 10 });
    expect((await dap.frames()).map(({ line }) => line)).toEqual([2, 5]);
    expect([await dap.values(), dap.output.stdout]).toEqual([{ n: '0' }, 'caught\n']);
    const { body } = await dap.exceptionInfoRequest({ threadId: 1 });
    expect(body).toMatchObject({ exceptionId: 'ZeroDivisionError', breakMode: 'unhandled' });

    expect(await dap.go('stepBack')).toMatchObject({ line: 2, column: 3 });
    expect(await dap.go('continue')).toMatchObject({ reason: 'exception' });
    expect(await dap.go('continue')).toMatchObject({ reason: 'end' });
    expect([dap.output.stdout, dap.exitCode]).toEqual(['caught\ntidied\n', 1]);
    expect(dap.output.stderr).toMatch(/^ZeroDivisionError: .*\n {2}at share/);
  });

  test('all of them pause when that is asked for', async () => {
    const dap = new Dap({ 'main.jp': FAULTY });
    await dap.begin({ exceptions: ['all'] });
    expect((await dap.frames()).map(({ line }) => line)).toEqual([2, 4]);
    expect(await dap.go('continue')).toMatchObject({ reason: 'exception' });
    expect(await dap.go('continue')).toMatchObject({ reason: 'end' });
  });
});

describe('stepping', () => {
  test('goes over, into and out, and to a line', async () => {
    const dap = sum();
    await dap.begin({ stopOnEntry: true });
    const lines = [];
    for (const step of ['next', 'next', 'next', 'next', 'stepIn', 'stepOut', 'next']) {
      lines.push((await dap.go(step)).line);
    }
    expect(lines).toEqual([7, 8, 7, 8, 2, 8, 7]);
    await dap.go('runToLine', { source: { path: dap.path() }, line: 10 });
    expect(await dap.value('total')).toBe('55');
  });

  test('over the end of one call does not enter the next', async () => {
    const dap = new Dap({
      'main.jp': 'defun (f n) do (\n  return n;\n);\nprintln (+ (f 1) (f 2));\nprintln;',
    });
    await dap.begin({ breakpoints: [{ line: 2, hitCondition: '1' }] });
    expect(await dap.go('next')).toMatchObject({ line: 5 });
  });

  test.each([
    ['map twice (lyst 1)', 'twice'],
    ['sorted (lyst 1 2) (= key twice)', 'twice'],
    ['println box', 'Box.__str__'],
    ['Box', 'Box.__init__'],
  ])('into `%s` reaches %s', async (statement, name) => {
    const dap = new Dap({
      'main.jp': `class Box do ( defun (__init__) do ( ?; ); defun (__str__) do ( return ""; ); );
defun (twice n) do ( return (* 2 n); );
set box (Box);
${statement};`,
    });
    await dap.begin({ breakpoints: [4] });
    expect(await dap.go('stepIn')).toMatchObject({ name });
  });

  test('by instruction shows each state of the two stacks', async () => {
    const dap = new Dap({ 'main.jp': 'println (* (+ 1 2) 4);' });
    await dap.begin({ stopOnEntry: true });
    const row = async (stack: string) =>
      Object.values(await dap.values(stack))
        .slice(1)
        .join(' ');
    const states = [];
    for (let step = 0; step < 11; step++) {
      await dap.go('next', { granularity: 'instruction' });
      states.push(`${await row('Operator stack')} | ${await row('Operand stack')}`);
    }
    expect(states).toEqual([
      'do … | (',
      'do println | (',
      'do println … | ( (',
      'do println * | ( (',
      'do println * … | ( ( (',
      'do println * + | ( ( (',
      'do println * + | ( ( ( 1',
      'do println * + | ( ( ( 1 2',
      'do println * | ( ( 3',
      'do println * | ( ( 3 4',
      'do println | ( 12',
    ]);
    expect((await dap.send('progress')).body).toMatchObject({
      sentence: 'Applied `*` to `3` and `4`, giving `12`.',
      computed: [{ span: { start: 8, end: 21 }, text: '12' }],
      stacks: [{ pushed: 0, popped: [{ text: '*' }] }, { pushed: 1 }],
    });
  });

  test.each(['while true do ();', 'import time;\nwhile true do ( : time (sleep 600); );'])(
    'Pause finds the loop in `%s`',
    async (text) => {
      const dap = new Dap({ 'main.jp': text });
      await dap.configure();
      expect(await dap.go('pause')).toMatchObject({ reason: 'pause' });
    },
  );
});
