import { expect, test } from 'vitest';
import { linkText, runProgram } from '../../support/programs';

const USES = `
  set items (lyst (Key n) for n in (lyst 3 1 2 1 VALUE 5));
  println (len (sorted (lyst (tuple each 0) for each in items)));
  println (len (hashset items)) (in (Key 2) items) (: (min items) n);
  : heapq (heapify items);
  println (lyst (: each n) for each in (sorted items));`;

const METHODS = `
  defun (__eq__ other) do ( EFFECT return (== n (: other n)); );
  defun (__lt__ other) do ( return (< (rank) (: other (rank))); );
  defun (__hash__) do ( return (hash n); );
  defun (rank) do ( RANKING return n; );`;

function classOf(effect = '', ranking = ''): string {
  const methods = METHODS.replace('EFFECT', effect).replace('RANKING', ranking);
  return `import heapq; class Key (var n) (cvar (= asked 0)) do ( defun (__init__ v) do ( set n v; ); ${methods} );`;
}

const CASES: [name: string, program: string][] = [
  ['pure methods', classOf() + USES.replace('VALUE', '4')],
  ['a method that raises', classOf() + USES.replace('VALUE', '"four"')],
  ['a method that prints', classOf('echo n;') + USES.replace('VALUE', '"four"')],
  [
    'a method that calls one which counts',
    `${classOf('', '++ asked;')} try do ( ? (sorted (lyst (Key 1) (Key "a"))); )
     except TypeError do ( println (: Key asked); );`,
  ],
  [
    'a method that is asked at the limit of calls',
    `${classOf()} set deepest 0;
     defun (dive depth) (gvar deepest) do (
       ? (sorted (lyst (Key 2) (Key 1))); set deepest depth; dive (+ depth 1);
     );
     try do ( dive 1; ) except RecursionError do ( println deepest; );`,
  ],
];

test.each(CASES)('the engines agree on %s', (_, text) => {
  const expected = runProgram(linkText(text), 'machine');
  expect(expected.output !== '' || expected.failure !== null).toBe(true);
  expect(runProgram(linkText(text), 'compiled')).toEqual(expected);
});
