/** Forms that the compiler writes in a way of its own, each tried with awkward operands. */
import { expect, test } from 'vitest';
import { linkText, runProgram } from '../../support/programs';

const PRELUDE = `import math;
  class Box (var n) do (
    defun (__init__ (= v 0)) do ( set n v; );
    defun (__call__ (* args)) do ( return (len args); );
    defun (__iter__) do ( echo "<iter>"; return (iter (lyst 2 1)); );
    defun (__str__) do ( echo "<str>"; return "box"; );
    defun (plus (* xs)) do ( return (sum xs n); );
  );
  class Key do (
    defun (__eq__ other) do ( echo "<eq>"; return (== other 1); );
    defun (__hash__) do ( return 1; );
    defun (__repr__) do ( return "key"; );
  );
  defun (noisy xs) do ( for x in xs do ( echo "<" x ">"; yield x; ); );
  defun (grow x (* more)) (gvar shared) do ( if (< (len shared) 6) do ( : shared (append 1); ); return x; );
  defun (shrink x (* more)) (gvar shared) do ( : shared (pop); return x; );`;

const SOURCES = [
  ...['(lyst)', '(lyst 3 1.5 2.0 0)', '(tuple 1 2 3 4 5)', '"a😀c"', '(range 3)', 'shared'],
  ...['(dict (: 2 3))', '(hashset (lyst 4 5))', '(noisy (lyst 1 0 2))', '(Box)', '7', 'null'],
];
const FUNCTIONS = [
  ...['(lambda (x) (- 0 x))', '(lambda (x (= y 1)) (* x y))', '(lambda (x y) (+ x y))', 'grow'],
  ...[
    'shrink',
    'abs',
    'str',
    'max',
    'float',
    'list',
    'map',
    'KeyError',
    '(Box)',
    '(: (Box 1) plus)',
    'Box',
    'null',
    '7',
  ],
];
const NUMBERS = ['1', '1.0', '2.5', '(: math nan)', '(** 10 20)', '"a"', 'true'];
const BOUNDS = ['0', '3', '-2', '2.0', 'null', '(** 10 20)', '(+ (** 10 20) 2)', '(** 10 10)'];
const SETS = [
  ...['', '3 1 70', '2 1.0 "a"', '(Key) 3'].map((items) => `(hashset (lyst ${items}))`),
  ...['(hashset (range 200))', '(frozenset (lyst 1))', 'null', '(? shared 6 (hashset))'],
];
const FORMATS = [
  '%d',
  '%s!',
  '%5s|%%',
  '%+d',
  '%05.1f',
  '%r',
  '%x',
  '%c',
  '😀%s',
  '%z',
  '%',
  '%*d',
];

function each(as: string[], bs: string[], write: (a: string, b: string) => string): string[] {
  return as.flatMap((a) => bs.map((b) => write(a, b)));
}

const CASES: Record<string, string[]> = {
  map: each(FUNCTIONS, SOURCES, (f, xs) => `(map ${f} ${xs})`),
  filter: each(FUNCTIONS, SOURCES, (f, xs) => `(filter ${f} ${xs})`),
  reduce: each(FUNCTIONS, SOURCES, (f, xs) => `(reduce ${f} ${xs}) (reduce ${f} ${xs} 1)`),
  'max and min': each(
    FUNCTIONS,
    SOURCES,
    (f, xs) => `(max ${xs} (= key ${f})) (min ${xs} (= key ${f}))`,
  ),
  'a hashset of a generator': each(
    ['x', '(lyst x)', '(/ 1 x)'],
    SOURCES,
    (x, xs) => `(hashset ${x} for x in ${xs})`,
  ),
  'next of a generator': each(
    ['', '2.0'],
    SOURCES,
    (or, xs) => `(next (iter x for x in ${xs} if x) ${or && `(same ${or})`})`,
  ),
  'a reversed range': each(
    BOUNDS,
    BOUNDS,
    (a, b) => `(lyst i for i in (reversed (range ${a} ${b})))`,
  ),
  'an item in a range': each(
    [...NUMBERS, '-2', '3'],
    BOUNDS,
    (x, b) => `(in ${x} (range ${b})) (in ${x} (range -2 ${b}))`,
  ),
  'a set and a union': each(
    SETS,
    SETS,
    (a, b) => `(- ${a} (| ${b} ${SETS[1]})) (& ${a} (| ${SETS[2]} ${b} ${b}))`,
  ),
  'a loop over a zip': each(
    SOURCES,
    SOURCES,
    (xs, ys) => `(lyst (lyst y x) for (tuple x y) in (zip ${xs} ${ys}))`,
  ),
  'objects as keys': ['3', '40', '3000'].map(
    (count) => `(call (lambda (boxes) (var table) do (
      set table (dict (: key (: box n)) for box in boxes for key in (lyst box (tuple box 1) (: box n)));
      for box in (slice boxes 0 all 2) do ( del (slice table box); );
      return (lyst (len table) (in (Box) table) (sum (: table (get box -1)) for box in boxes)
        (sum (slice table (tuple box 1)) for box in boxes) (len (frozenset (+ boxes boxes))));
    )) (lyst (Box n) for n in (range ${count})))`,
  ),
  'two tuples': each(NUMBERS, NUMBERS, (a, b) =>
    ['==', '!=', '<', '<=', '>', '>=']
      .map((op) => `(${op} (tuple ${a} 1) (tuple ${b} 2)) (${op} (tuple 0 ${a}) (tuple 0 ${b}))`)
      .join(' '),
  ),
  'a constant format': each(
    FORMATS,
    [...NUMBERS, '(tuple 1 2)', '(Box)'],
    (format, x) => `(% "${format}" ${x}) (% "${format} %s" ${x} (Box))`,
  ),
};

test.each(Object.entries(CASES))('the engines agree on %s', (_, expressions) => {
  const trials = expressions.map(
    (printed) => `set shared (lyst 1 2 3 4);
      try do ( println ${printed}; ) except Exception as e do ( println (typeof e) e; );`,
  );
  const text = `${PRELUDE} defun (same x) do ( return x; ); ${trials.join('\n')}`;
  const expected = runProgram(linkText(text), 'machine');
  expect(expected.failure).toBeNull();
  expect(expected.output.split('\n')).toHaveLength(expressions.length + 1);
  expect(runProgram(linkText(text), 'compiled').output.split('\n')).toEqual(
    expected.output.split('\n'),
  );
});
