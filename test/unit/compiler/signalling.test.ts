import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linkText, runProgram } from '../../support/programs';

/** Ways for one level to call the next, whose number is `N`. */
const CALLS = [
  '(fN x)',
  '(: (Step) (mN x))',
  '(: (Step) (mN (= x x)))',
  '(: (Later) (mN x))',
  '(: (MadeN x) result)',
  '(call (lambda (y) (fN y)) x)',
  '(slice (map fN (lyst x)) 0)',
  '(sum (fN y) for y in (lyst x))',
  '(next (gN x))',
  '(slice (ListedN) x)',
  '(restN x 1 2 (= more 3))',
];

/** What a level puts around its call, which is `CALL`. */
const BODIES = [
  'return (+ CALL 0.5);',
  'try do ( return CALL; ) except KeyError do ( echo "k"; return 1.5; );',
  'try do ( return CALL; ) except ValueError do ( echo "v"; raise; );',
  'try do ( ? CALL; ) except Exception as e do ( raise (KeyError "k") from e; ) else do ( return CALL; );',
  'try do ( return CALL; ) except ValueError do ( return CALL; ) eotry do ( echo "f"; );',
  'try do ( return 2.5; ) eotry do ( ? CALL; );',
  'with (Quiet) do ( return CALL; ); return 3.5;',
  'for turn in (range 2) do ( try do ( ? CALL; ) except ZeroDivisionError do ( continue; ); ); return 4.5;',
];

const ENDINGS = [
  'if (> x 0.0) do ( raise (ValueError "v"); ); return x;',
  'if (> x 0.0) do ( raise KeyError; ); return x;',
  'return (/ 1.0 (- x 1.0));',
  'return (slice (dict (: 0.0 2.5)) x);',
  'if (> x 0.0) do ( exit 3; ); return x;',
];

function programOf(levels: [body: string, call: string][], ending: string): string {
  const bodies = levels.map(([body, call], at) =>
    body.replaceAll('CALL', call.replace('N', `${at + 1}`)),
  );
  const each = (write: (body: string, at: number) => string) =>
    [...bodies, ending].map(write).join('\n');
  return `
    class Quiet do (
      defun (__enter__) do ( return self; );
      defun (__exit__ e) do ( echo "x"; return (isinstance e KeyError); );
    );
    class Step do ( ${each((body, at) => `defun (m${at} x) do ( ${body} );`)} );
    class Later Step do (
      ${each((_, at) => `defun (m${at} x) do ( return (: super (m${at} x)); );`)}
    );
    ${each((body, at) => `defun (f${at} x) do ( ${body} );`)}
    ${each((_, at) => `defun (g${at} x) do ( yield (f${at} x); );`)}
    ${each((_, at) => `class Made${at} (var result) do ( defun (__init__ x) do ( set result (f${at} x); ); );`)}
    ${each((body, at) => `class Listed${at} do ( defun (__getitem__ x) do ( ${body} ); );`)}
    ${each((body, at) => `defun (rest${at} x (* r) (** k)) do ( echo r k; ${body} );`)}
    for value in (lyst 0.0 1.0 0.0) do (
      try do ( println (f0 value); ) except Exception as error do ( println (repr error); );
    );
    println (f0 1.0);`;
}

test('an exception passes through any chain of calls and handlers as it does on the machine', () => {
  const level = fc.tuple(fc.constantFrom(...BODIES), fc.constantFrom(...CALLS));
  const levels = fc.array(level, { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(levels, fc.constantFrom(...ENDINGS), (chosen, ending) => {
      const text = programOf(chosen, ending);
      expect(runProgram(linkText(text), 'compiled')).toEqual(runProgram(linkText(text), 'machine'));
    }),
    { seed: 19, numRuns: 200 },
  );
});
