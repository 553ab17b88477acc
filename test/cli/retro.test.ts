import { describe, expect, test } from 'vitest';
import { ROOT } from '../../build/paths.js';
import { Dap } from '../support/dap';
import { joop, temporaryFolder } from '../support/joop';

describe('the command line', () => {
  test('runs up to the first error, and reports that apart from the output', () => {
    const cwd = temporaryFolder({ 'a.forth': "'kept s:put\n  12 n:put\n" });
    const { status, stdout, stderr } = joop(['run', 'a.forth'], { cwd });
    expect([status, stdout]).toEqual([1, 'kept']);
    expect(stderr).toMatch(/^a\.forth:2:3: error: unknown word `12`[^]*is written `#12`\n$/);
    expect(joop(['check', 'a.forth'], { cwd })).toEqual({ status: 1, stdout: '', stderr });
    expect(joop(['check', '--syntax-only', 'a.forth'], { cwd }).status).toBe(0);
  });

  const TEXT = "Café\n~~~\n'déjà s:put // note\n'_vu s:put\n~~~\n";
  const utf16 = Buffer.from(`\ufeff${TEXT}`, 'utf16le');
  test.each(
    Object.entries({
      'UTF-8 with a mark': `\ufeff~~~ ~~~ ${TEXT}`,
      CRLF: TEXT.replaceAll('\n', '\r\n'),
      CR: TEXT.replaceAll('\n', '\r'),
      'UTF-16 LE': utf16,
      'UTF-16 BE': Buffer.from(utf16).swap16(),
      'Windows-1252': Buffer.from(TEXT, 'latin1'),
    }),
  )('reads a file saved as %s', (_, content) => {
    const cwd = temporaryFolder({ 'A.RETRO': content });
    expect(joop(['run', 'A.RETRO'], { cwd })).toMatchObject({ status: 0, stdout: 'déjà vu' });
  });

  test.each([
    ['retro-primes', /^There are 25 primes below 100:\n2 3 5 [^]*1060\npassed\npassed\n$/],
    ['retro-roman', /^1984\nMMLXXXIV\nXLII\nXII XXIV XXXVI XLVIII LX \n$/],
  ])('runs the example %s, which has no finding', (name, output) => {
    const cwd = `${ROOT}/examples/${name}`;
    expect(joop(['run', '--tests'], { cwd }).stdout).toMatch(output);
    expect(joop(['check'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test.each(['build', 'dist --format zip', 'fmt', 'test'])('%s says it does not apply', (line) => {
    const { status, stderr } = joop(line.split(' '), { cwd: `${ROOT}/examples/retro-roman` });
    expect([status, stderr]).toEqual([2, expect.stringContaining('RETRO')]);
  });

  test('has a console', () => {
    const input = ':twice\n dup + ;\n#21 twice\n';
    expect(joop(['repl', '--retro'], { input })).toEqual({ status: 0, stdout: '42\n', stderr: '' });
  });
});

describe('the debug adapter', () => {
  const SQUARES = `Sums some squares.
~~~
'Total var
:square (n-n) dup * ;
:add (n-) square &Total v:inc-by ;
#4 [
  I add ] indexed-times
@Total n:put
~~~
`;
  const squares = () => new Dap({ 'main.retro': SQUARES });
  const stack = async (dap: Dap, name = 'Data stack') =>
    (await dap.variables(name)).map(({ value }) => value);

  test('steps by token, into words and quotes, and back', async () => {
    const dap = squares();
    expect(await dap.begin({ stopOnEntry: true })).toMatchObject({ line: 3, column: 1 });
    const trail = [];
    const moves = ['next', 'next', 'next', 'next', 'next', 'next', ...Array(4).fill('stepIn')];
    for (const move of [...moves, 'next', 'stepOut', 'stepBack']) {
      const { name, line, column } = await dap.go(move);
      trail.push(`${line}:${column} ${name}`);
    }
    expect(trail).toEqual([
      ...['3:8', '4:1', '5:1', '6:1', '6:4', '7:11'].map((place) => `${place} top level`),
      ...['7:3 quote', '7:5 quote', '5:11 add', '4:15 square', '4:19 square', '5:18 add'],
      '4:19 square',
    ]);
  });

  test('pauses where a word runs, and shows the stacks, variables and dictionary', async () => {
    const dap = squares();
    await dap.begin({ breakpoints: [{ line: 4, condition: 'dup #3 eq?' }] });
    expect((await dap.frames()).map(({ name }) => name)).toEqual([
      'square',
      'add',
      'quote',
      'top level',
    ]);
    expect([await stack(dap), await dap.values()]).toEqual([['3'], { Total: '5' }]);
    expect(await stack(dap, 'Address stack')).toEqual(
      expect.arrayContaining(['to indexed-times', 'to quote', 'to add']),
    );
    const [newest] = await dap.variables('Dictionary');
    expect(await dap.values(newest.variablesReference)).toMatchObject({
      name: 'add',
      class: 'class:word',
    });
  });

  test('evaluates without harm, and changes a variable when told to', async () => {
    const dap = squares();
    await dap.begin({ breakpoints: [8] });
    expect([await dap.value('@Total square'), await dap.value('#1 !Total @Total')]).toEqual([
      '196',
      '1',
    ]);
    await expect(dap.value('[ ] forever')).rejects.toThrow('did not finish');
    expect(await dap.values()).toEqual({ Total: '14' });
    const variablesReference = await dap.scope('Locals');
    await dap.setVariableRequest({ variablesReference, name: 'Total', value: '40' });
    await dap.value('#2 &Total v:inc-by', 'repl');
    await dap.go('continue');
    expect(dap.output.stdout).toBe('42');
  });

  test('pauses when a variable changes', async () => {
    const dap = squares();
    await dap.begin({ breakpoints: [6] });
    await dap.breakOnChange(await dap.scope('Locals'), 'Total');
    await dap.go('continue');
    expect(await dap.values()).toEqual({ Total: '1' });
  });

  test('pauses at an error, inside the word, and then ends with it', async () => {
    const dap = new Dap({ 'main.retro': ':ratio / ;\n#1 #0 ratio' });
    const pause = await dap.begin({ exceptions: ['uncaught'] });
    expect(pause).toMatchObject({ reason: 'exception', name: 'ratio', line: 1, column: 8 });
    expect(await stack(dap)).toEqual(['1', '0']);
    await dap.go('continue');
    expect([dap.exitCode, dap.output.stderr]).toEqual([
      1,
      expect.stringContaining('main.retro:2:7: error: division by zero'),
    ]);
  });
});
