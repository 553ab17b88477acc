import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Dap } from '../support/dap';

const BANK = `class Account (var owner balance) (ivar history) (cvar (= opened 0)) do (
  defun (__init__ name) do (
    set owner name; set balance 0; set history (lyst);
    ++ opened;
  );
  defun (get-balance) do ( return balance; );
  defun (deposit amount) do (
    map (lambda (part) do (
      += balance part;
    )) (lyst amount);
    : history (append amount);
  );
);
set ada (Account "Ada");
set bob (Account "Bob");
: ada (deposit 5);
: bob (deposit 7);
set seen (lyst 1 2);
println (: ada balance) (: bob balance) seen;
`;

async function bankAt(line: number) {
  const dap = new Dap({ 'main.jp': BANK });
  await dap.begin({ breakpoints: [line] });
  await dap.breakAt([]);
  return dap;
}

async function referenceOf(dap: Dap, expression: string) {
  return (await dap.evaluateRequest({ expression, context: 'watch' })).body.variablesReference;
}

describe('variables', () => {
  test('come in scopes, with each field marked', async () => {
    const dap = await bankAt(9);
    expect(await dap.values()).toMatchObject({ part: '5' });
    expect(await dap.values('Captured variables')).toEqual({ amount: '5' });
    expect(await dap.values('Class variables')).toEqual({ opened: '2' });
    expect(await dap.values('Module variables')).toMatchObject({
      bob: '<Account #2 owner="Bob" balance=0 history=(lyst)>',
    });
    const fields = await dap.variables('Fields of self');
    expect(fields.map((field) => `${field.name} ${field.presentationHint?.visibility}`)).toEqual([
      'owner public',
      'balance guarded',
      'history private',
    ]);
    expect(await dap.value('(+ amount 1)', 'hover', 2)).toBe('6');
  });

  test('that are huge or cyclic have short previews, and pages', async () => {
    const dap = new Dap({
      'main.jp': 'set xs (list (range 1000000));\nset ring (lyst 1);\n: ring (append ring);\n?;',
    });
    await dap.begin({ breakpoints: [4] });
    const [xs, ring] = await dap.variables('Locals');
    expect([xs.value.length < 120, xs.indexedVariables]).toEqual([true, 1_000_000]);
    const page = await dap.variables(xs.variablesReference, { start: 999_998, count: 50 });
    expect(page.map(({ value }) => value)).toEqual(['999998', '999999']);
    expect(await dap.variables(xs.variablesReference, { filter: 'named' })).toEqual([]);
    expect((await dap.variables(xs.variablesReference)).at(-1)?.value).toBe('999000 more');
    expect(await dap.values(ring.variablesReference)).toEqual({ 0: '1', 1: '<cycle to list #2>' });
  });

  test('can be set, also within the value of a watch, and stay set in history', async () => {
    const dap = await bankAt(19);
    const set = (variablesReference: number, name: string, value: string) =>
      dap.setVariableRequest({ variablesReference, name, value });
    const locals = await dap.scope('Locals');
    expect((await set(locals, 'seen', '(lyst 8 9)')).body.value).toBe('#4 (lyst 8 9)');
    await set(await referenceOf(dap, 'seen'), '1', '(* 2 21)');
    await set(await referenceOf(dap, 'ada'), 'balance', '100');
    await expect(set(locals, 'seen', '(/ 1 0)')).rejects.toThrow('ZeroDivisionError');
    expect(await dap.values(locals)).toMatchObject({ seen: '#4 (lyst 8 42)' });
    await dap.go('stepBack');
    expect(await dap.value('(: ada balance)')).toBe('5');
    await dap.go('continue');
    expect(dap.output.stdout).toBe('100 7 (lyst 8 42)\n');
  });
});

describe('an evaluation', () => {
  test.each([
    ['nope', /nope/],
    ['(+ 1', /is never closed/],
    [': seen (clear); (/ 1 0)', /ZeroDivisionError/],
    ['while true do ()', /may never end/],
    ['while true do ( : seen (append 1); )', /may never end/],
    ['(sum (range 1000000000000000))', /may never end|MemoryError/],
    ['(input)', /does not read input/],
    ['exit 4', /would end the program/],
  ])('of `%s` fails, and leaves the run intact', async (text, message) => {
    const dap = await bankAt(19);
    await expect(dap.value(text, 'repl')).rejects.toThrow(message);
    await dap.go('continue');
    expect([dap.output.stdout, dap.exitCode]).toEqual(['5 7 (lyst 1 2)\n', 0]);
  });

  test('in a watch leaves no trace', async () => {
    const dap = await bankAt(19);
    expect(await dap.value('(: seen (pop))')).toBe('2');
    expect(await dap.value('(: (Account "Cy") opened)')).toBe('3');
    expect(await dap.value('(tuple seen (: Account opened))')).toBe('(tuple (lyst 1 2) 2)');
  });

  test('in the console takes effect at its step, in every replay', async () => {
    const dap = await bankAt(18);
    await dap.value('println "paying"; : ada (deposit 10)', 'repl');
    await dap.go('next');
    await dap.go('stepBack');
    expect(await dap.value('(: ada balance)')).toBe('15');
    await dap.go('stepBack');
    expect(await dap.value('(: ada balance)')).toBe('5');
    await dap.go('continue');
    expect(dap.output).toMatchObject({ stdout: '15 7 (lyst 1 2)\n', console: 'paying\n' });
  });
});

describe('going back', () => {
  test('undoes each step by statement, as far as the start', async () => {
    const dap = new Dap({ 'main.jp': BANK });
    const state = async () => [await dap.frames(), await dap.values()];
    await dap.begin({ stopOnEntry: true });
    const seen = [];
    for (const step of ['stepIn', 'next', 'stepOut', 'next', 'next', 'stepIn', 'stepIn']) {
      seen.push(await state());
      await dap.go(step);
    }
    for (const earlier of [...seen.toReversed(), seen[0]]) {
      await dap.go('stepBack');
      expect(await state()).toEqual(earlier);
    }
  });

  test('and forward again repeats the input, chance and time, and writes no file twice', async () => {
    const dap = new Dap({
      'main.jp': `import files random time;
set got (tuple (input) (: random (random)) (: time (time)));
: files (append "log.txt" "once");
println "shown";
?;`,
    });
    await dap.begin({ breakpoints: [5], input: 'one\ntwo\n' });
    const first = await dap.values(await referenceOf(dap, 'got'));
    expect(await dap.go('reverseContinue')).toMatchObject({ reason: 'entry', line: 2 });
    expect(await dap.value('got')).toBe('null');
    await dap.go('continue');
    expect(await dap.values(await referenceOf(dap, 'got'))).toEqual(first);
    expect([readFileSync(dap.path('log.txt'), 'utf8'), dap.output.stdout]).toEqual([
      'once',
      'shown\n',
    ]);
  });

  test('stops at earlier breakpoints, and takes their hits back', async () => {
    const dap = new Dap({ 'main.jp': 'for i in (range 9) do (\n  ? i;\n);' });
    await dap.begin({ breakpoints: [{ line: 2, hitCondition: '% 3' }] });
    const seen = [];
    for (const move of ['continue', 'continue', 'reverseContinue', 'reverseContinue', 'continue']) {
      await dap.go(move);
      seen.push(await dap.value('i'));
    }
    expect(seen).toEqual(['5', '8', '5', '2', '5']);
  });

  test('passes over a call of more statements than are logged', async () => {
    const dap = new Dap({
      'main.jp': 'defun (spin) do ( for i in (range 80000) do ( ? i; ); );\n?;\nspin;\n?;',
    });
    await dap.begin({ breakpoints: [4] });
    expect([(await dap.go('stepBack')).line, (await dap.go('stepBack')).line]).toEqual([3, 2]);
  });
});

describe('a change breakpoint', () => {
  test('on a field of one object answers who set it, in either direction', async () => {
    const dap = await bankAt(19);
    await dap.breakOnChange(await referenceOf(dap, 'ada'), 'balance');
    const change = { reason: 'data breakpoint', description: '`balance` changed from `0` to `5`.' };
    expect(await dap.go('reverseContinue')).toMatchObject({ ...change, line: 9 });
    expect((await dap.frames()).map(({ line }) => line)).toEqual([9, 8, 16]);
    expect(await dap.go('reverseContinue')).toMatchObject({ line: 3, name: 'Account.__init__' });
    expect(await dap.go('continue')).toMatchObject({ ...change, line: 9 });
    expect(await dap.go('continue')).toMatchObject({ reason: 'end' });
  });

  test('on a local follows that call alone, and sees a list grow', async () => {
    const dap = new Dap({
      'main.jp': `defun (fill n) (var xs) do (
  set xs (lyst);
  if (> n 0) do ( fill (- n 1); );
  : xs (append n);
  ?;
);
fill 2;`,
    });
    await dap.begin({
      breakpoints: [
        { line: 3, hitCondition: '1' },
        { line: 5, condition: '(== n 2)' },
      ],
    });
    await dap.breakOnChange(await dap.scope('Locals'), 'xs');
    expect(await dap.go('continue')).toMatchObject({ reason: 'data breakpoint', line: 4 });
    expect(await dap.values()).toEqual({ n: '2', xs: '#1 (lyst 2)' });
    expect(await dap.go('continue')).toMatchObject({ reason: 'breakpoint', line: 5 });
    expect(await dap.go('reverseContinue')).toMatchObject({ reason: 'data breakpoint', line: 4 });
  });

  test('on a module variable may have a condition', async () => {
    const dap = new Dap({ 'main.jp': 'set n 0;\nwhile (< n 9) do (\n  ++ n;\n);' });
    await dap.begin({ stopOnEntry: true });
    await dap.breakOnChange(await dap.scope('Module variables'), 'n', { condition: '(> n 6)' });
    expect([await dap.go('continue'), await dap.value('n')]).toMatchObject([{ line: 3 }, '7']);
  });
});
