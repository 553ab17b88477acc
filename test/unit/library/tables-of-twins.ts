/** Many expressions in one pair of twins, since starting CPython costs more than the cases do. */
import fc from 'fast-check';
import { sampleCases, type Twins } from '../../support/cpython';

/** One expression in both languages, and what its variables a, b, c and d are drawn from. */
export type Row = readonly [python: string, joopathon: string, ...args: fc.Arbitrary<unknown>[]];

/** Each case starts with its Python expression, which names it in a report of differences. */
export function casesOf(rows: readonly Row[], count: number): unknown[][] {
  return rows.flatMap(([python, , ...args]) =>
    sampleCases(fc.tuple(...args), count).map((drawn) =>
      [python, ...drawn, 0, 0, 0, 0].slice(0, 5),
    ),
  );
}

/** The preludes hold the imports and helpers. `shown` turns a result into what JSON can hold. */
export function twinsOf(rows: readonly Row[], preludes: Twins): Twins {
  const functions = rows.map(
    ([python, joopathon]) =>
      `(: ${JSON.stringify(python).replaceAll('}', '\\}')} (lambda (a b c d) ${joopathon}))`,
  );
  return {
    python: `${preludes.python}
import functools
@functools.cache
def function_of(expression): return eval("lambda a, b, c, d: " + expression)
def run(expression, *args): return shown(function_of(expression)(*args))`,
    joopathon: `${preludes.joopathon}
      set functions (dict ${functions.join('\n')});
      defun (run expression a b c d) do ( return (shown (call (slice functions expression) a b c d)); );`,
  };
}

/** A result as its type and its text, or a list of such. */
export const SHOWN_AS_TEXT: Twins = {
  python: `def shown(x):
    if isinstance(x, (list, tuple)): return [shown(each) for each in x]
    return x if x is None or isinstance(x, (bool, str)) else [type(x).__name__, str(x)]`,
  joopathon: `defun (shown x) do (
      if (in (typeof x) ("list" "tuple")) do ( return (map shown x); );
      return (? (in (typeof x) ("null" "bool" "str")) x (lyst (typeof x) (str x)));
    );`,
};

/** A valid text, or one with a few of its characters dropped, doubled or replaced. */
export function damaged(texts: fc.Arbitrary<string>, characters: string): fc.Arbitrary<string> {
  const edit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...characters));
  return fc.tuple(texts, fc.array(edit, { maxLength: 2 })).map(([text, edits]) => {
    const letters = [...text];
    for (const [at, count, letter] of edits)
      letters.splice(at % (letters.length + 1), count, letter);
    return letters.join('');
  });
}

export const between = (min: number, max: number) => fc.integer({ min, max });

/** A row for each word. */
export const each = (words: string, row: (word: string) => Row) => words.split(' ').map(row);
