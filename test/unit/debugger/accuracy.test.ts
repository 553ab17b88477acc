import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Breakpoint } from '../../../shared/tools/debugger/breakpoints';
import type { Motion } from '../../../shared/tools/debugger/pause';
import { place } from '../../../shared/tools/debugger/placement';
import { debugText } from '../../support/debugging';

function sentencesOf(text: string, kinds: readonly ('over' | 'into' | 'out')[]) {
  const { session } = debugText(text);
  session.start(true);
  return kinds.map((kind) => session.move({ kind })?.sentence);
}

const FAILS = 'defun (fail) do ( try do ( raise (KeyError "k"); ) eotry do ( ?; ); );';
const COPES = 'defun (cope) do ( try do ( raise KeyError; ) except KeyError do ( ?; ); );';
const guarded = (statement: string) =>
  `${FAILS}\n${COPES}\ntry do ( ${statement}; ) except Exception do ( ?; );\n?;`;

test.each([
  ['set z (/ 1 0)', ['over'], '`set z (/ 1 0)` raised ZeroDivisionError: division by zero'],
  ['fail', ['over'], '`fail` raised KeyError: k'],
  ['fail', ['into', 'out'], '`fail` raised KeyError: k'],
  ['cope', ['over'], 'Ran `cope`.'],
] as const)('a step says whether it raised: %s %s', (statement, kinds, sentence) => {
  expect(sentencesOf(guarded(statement), ['into', ...kinds]).at(-1)).toBe(sentence);
});

test('the variables of the next call are not said to have changed', () => {
  const text = 'defun (f x) do ( return x; );\n? (map f (lyst 1 2));';
  expect(sentencesOf(text, ['into', 'into'])).toEqual([
    'Stepped into `f`.',
    'Went on to the next call of `f`.',
  ]);
});

test('a loop shows how many items it has taken', () => {
  const { session } = debugText('for i in (lyst 7 8 9) do ( ?; );');
  session.start(true);
  session.move({ kind: 'over' });
  const [, { items }] = session.target.stacks();
  const texts = items.slice(0, items.count).map(({ text }) => text);
  expect(texts.slice(texts.indexOf('iterator')).slice(0, 2)).toEqual(['iterator', '1 taken']);
});

test('output and log messages at a step are the same by any way there', () => {
  function start() {
    const debugged = debugText('for i in (range 4) do (\n  if (% i 2) do ( print i; );\n);\n?;');
    const { breakpoints, debuggee } = debugged.session;
    const at = (line: number, logMessage?: string) => ({
      breakpoint: new Breakpoint(line, { logMessage }),
      stops: place(debuggee.stops, '/main.jp', line)!.stops,
    });
    breakpoints.setLines([at(1, 'loop'), at(2, 'i={i}'), at(4)]);
    debugged.session.start(true);
    return debugged;
  }
  const straight = start();
  const outputs = new Map<number, string>();
  do outputs.set(straight.session.target.steps, straight.io.output);
  while (straight.session.move({ kind: 'instruction' }));
  expect(straight.io.output).toContain('i=1\n1loop\ni=2\n');

  const kinds = ['over', 'back', 'back-instruction', 'continue', 'reverse'] as const;
  const motion: fc.Arbitrary<Motion> = fc.oneof(
    fc.record({ kind: fc.constantFrom(...kinds) }) as fc.Arbitrary<Motion>,
    fc.record({ kind: fc.constant('seek' as const), step: fc.nat(80) }),
  );
  const property = fc.property(fc.array(motion, { maxLength: 12 }), (motions) => {
    const { session, io } = start();
    for (const each of motions) {
      if (session.move(each) === null) return;
      expect(io.output).toBe(outputs.get(session.target.steps));
    }
  });
  fc.assert(property, { seed: 11 });
});
