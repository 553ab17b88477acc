import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linkText, runProgram } from '../../support/programs';

const NUMBERS = ['0', '1', '-3', '0.0', '-0.0', '2.0', '0.1', '-7.25', '94906267', '1e308'];
const VALUES = [...NUMBERS, ...NUMBERS, '9007199254740991', '(** 2 70)', '"a"', 'null', '(Odd)'];
const LEAVES = [
  'a',
  'b',
  'x',
  '(: o x)',
  '(: o inner x)',
  '(slice xs 1)',
  '(slice pair 0)',
  '3',
  '0.5',
];

const { formula } = fc.letrec<{ formula: string; part: string }>((tie) => ({
  formula: fc.oneof(
    fc
      .tuple(fc.constantFrom(...'+-*/+*'), fc.array(tie('part'), { minLength: 2, maxLength: 3 }))
      .map(([op, parts]) => `(${op} ${parts.slice(0, '+*'.includes(op) ? 3 : 2).join(' ')})`),
    tie('part').map((part) => `(** ${part} 2)`),
  ),
  part: fc.oneof({ maxDepth: 2 }, fc.constantFrom(...LEAVES), tie('formula')),
}));

test('a formula of mixed numbers gives what its steps give one by one', () => {
  const row = fc.array(fc.constantFrom(...VALUES), { minLength: 3, maxLength: 3 });
  const rows = fc.array(row, { minLength: 25, maxLength: 25 });
  fc.assert(
    fc.property(formula, rows, (chosen, given) => {
      const text = `
        class Odd do ( defun (__mul__ other) do ( echo "*"; return 1.5; ); );
        class Point (var x inner) do (
          defun (__init__ v) do ( set x v; set inner self; );
          defun (compute a b o xs pair) do ( return ${chosen}; );
        );
        for (tuple a b c) in (lyst ${given.map((each) => `(tuple ${each.join(' ')})`).join(' ')}) do (
          try do ( println (: (Point c) (compute a b (Point a) (lyst b c) (tuple b))); )
          except Exception as e do ( println (repr e); );
        );`;
      expect(runProgram(linkText(text), 'compiled')).toEqual(runProgram(linkText(text), 'machine'));
    }),
    { seed: 19, numRuns: 250 },
  );
});
