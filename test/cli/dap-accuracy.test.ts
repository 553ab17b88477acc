/** What the adapter says of a program must be so. */
import { describe, expect, test } from 'vitest';
import { Dap } from '../support/dap';

const ITEMS = `set price 1;
class Item (var price next) do (
  defun (__init__ cost) do ( set price cost; );
  defun (beats other) (var gap) do (
    set gap (- price (: other price));
    return (> gap (: other next price)); # not price
  );
);
defun (idle gap) do ( return (twice (set gap gap)); );
defun (twice gap) do ( return gap; );
set cheap (Item 3);
set (: cheap next) (Item 4);
println (: (Item 9) (beats cheap));
`;

describe('whole values', () => {
  const LONG = `${'abc'.repeat(100)}\\n`;
  const PROGRAM = `set text "${LONG}";
set table (dict (: (+ text "1") (lyst text)) (: (+ text "2") 2) (: "k" (lyst text)));
?;`;

  test('are copied, also from within a container', async () => {
    const dap = new Dap({ 'main.jp': PROGRAM });
    await dap.begin({ breakpoints: [3] });
    const [text, table] = await dap.variables('Locals');
    expect(text.value).toMatch(/…"$/);
    expect(await dap.value(text.evaluateName!, 'clipboard')).toBe(`"${LONG}"`);
    const [, , list] = await dap.variables(table.variablesReference);
    expect(await dap.value(list.evaluateName!, 'clipboard')).toBe(`(lyst "${LONG}")`);
    expect(await dap.value('(cons 1 (cons (** 10 4000) null))', 'clipboard')).toBe(
      `(cons 1 (cons 1${'0'.repeat(4000)} null))`,
    );
    await expect(dap.value('(* (lyst text) 99999)', 'clipboard')).rejects.toThrow('too large');
  });

  test('are never replaced by their preview, nor set under a key that looks alike', async () => {
    const dap = new Dap({ 'main.jp': PROGRAM });
    await dap.begin({ breakpoints: [3] });
    const [text, table] = await dap.variables('Locals');
    const edited = { variablesReference: await dap.scope('Locals'), name: 'text' };
    await expect(
      dap.setVariableRequest({ ...edited, value: text.value.replace('a', 'X') }),
    ).rejects.toThrow('shortened preview');
    expect(await dap.value('(len text)')).toBe('301');

    const { variablesReference } = table;
    const [{ name }] = await dap.variables(variablesReference);
    await dap.setVariableRequest({ variablesReference, name, value: '7' });
    expect(await dap.value('(slice table (+ text "1"))')).toBe('7');
    expect(await dap.value('(slice table (+ text "2"))')).toBe('2');
  });
});

test('a hover means what the name means at its place, and a frame has its class', async () => {
  const dap = new Dap({ 'main.jp': ITEMS });
  await dap.begin({ breakpoints: [6] });
  expect((await dap.frames()).map(({ name }) => name)).toEqual(['Item.beats', '<module>']);

  /** Points at the last word of `upTo`. */
  const hover = (upTo: string) => {
    const lines = ITEMS.slice(0, ITEMS.indexOf(upTo) + upTo.length).split('\n');
    const { 0: expression, index } = /\w+$/.exec(lines.at(-1)!)!;
    const place = { source: { path: dap.path() }, line: lines.length, column: index + 1 };
    return dap.evaluateRequest({ expression, context: 'hover', frameId: 1, ...place }).then(
      ({ body }) => body.result,
      () => null,
    );
  };
  const expected = {
    '(- price': '9',
    '(: other price': '3',
    '(: other next price': '4',
    'set price': '1',
    '(var gap': '6',
    '(beats cheap': '<Item #1 price=3 next=<Item #2>>',
    '# not price': null,
    '(idle gap': null,
    '(twice (set gap': null,
    '(Item': null,
  };
  for (const [upTo, value] of Object.entries(expected)) expect(await hover(upTo), upTo).toBe(value);

  const { variableUses } = (await dap.send('progress', {})).body;
  expect(variableUses.map(({ name }: { name: string }) => name)).toEqual(['price', 'gap', 'other']);
});

test('a log message is sent once, however often its step is passed', async () => {
  const dap = new Dap({ 'main.jp': 'for i in (range 3) do (\n  ? i;\n);\n?;' });
  await dap.begin({ breakpoints: [{ line: 2, logMessage: '{i}' }, 4] });
  await dap.go('reverseContinue');
  await dap.go('continue');
  expect(dap.output.console).toBe('0\n1\n2\n');
});

describe('reverse continue on a watched variable', () => {
  const CALLS = `defun (one) do ( return 1; );
defun (show n xs) (var (= limit 5)) do (
  println n;
);
show 7 null;
show (+ (one) 2) (lyst 8);
`;

  test.each([
    ['n', 'This call of `show` gives `n` the value `3`.'],
    ['limit', '`limit` begins as `5`.'],
  ])('stops at the call that gave %s its value', async (name, description) => {
    const dap = new Dap({ 'main.jp': CALLS });
    await dap.begin({ breakpoints: [{ line: 3, hitCondition: '2' }] });
    await dap.breakAt([]);
    await dap.breakOnChange(await dap.scope('Locals'), name);
    const atCall = { reason: 'data breakpoint', name: '<module>', line: 6, description };
    expect(await dap.go('reverseContinue')).toMatchObject(atCall);
    expect(await dap.go('reverseContinue')).toMatchObject({ reason: 'entry' });
    expect(await dap.go('continue')).toMatchObject(atCall);
    expect(await dap.go('continue')).toMatchObject({ reason: 'end' });
  });

  test.each(['(list (map show (lyst 1 2 3)))', '(sorted (lyst 1 2 3) (= key show))'])(
    'stops where %s gave a later call its argument',
    async (expression) => {
      const text = `defun (show n) do (\n  return n;\n);\nprintln ${expression};\n`;
      const dap = new Dap({ 'main.jp': text });
      await dap.begin({ breakpoints: [{ line: 2, hitCondition: '3' }] });
      await dap.breakAt([]);
      await dap.breakOnChange(await dap.scope('Locals'), 'n');
      expect(await dap.go('reverseContinue')).toMatchObject({
        reason: 'data breakpoint',
        description: 'This call of `show` gives `n` the value `3`.',
      });
    },
  );
});
