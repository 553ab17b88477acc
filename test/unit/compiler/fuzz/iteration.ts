/** Comprehensions, generators and their uses. Every source is short, so that all of them end. */
import type { Author, Sort } from './author';
import { constant } from './constants';
import { test, value } from './expressions';

export const GENERATOR_DEFINITIONS = `
defun (relay xs) (var sent) do (
  try do (
    for item in xs do ( set sent (yield item); if sent do ( yield sent; ); );
  ) except KeyError do ( yield -1.0; ) eotry do ( echo "<closed>"; );
  return 2.0;
);
defun (nested xs (= levels 2)) do ( yield (yield from (? levels (nested xs (- levels 1)) (relay xs))); );`;

function source(a: Author, depth: number): string {
  const short = `(slice ${value(a, 'list', depth)} 0 3)`;
  return a.oneOf(
    () => short,
    () => short,
    () => `(range ${a.word('0 2 3')})`,
    () => `(${a.word('iter relay nested')} ${short})`,
    () => `(iter ${generator(a, 'float', depth)})`,
    () => constant(a, a.pick(['tuple', 'pair', 'object'])),
  );
}

/** What stands between the parentheses, given a way to write the element. */
function comprehension(a: Author, depth: number, element: () => string): string {
  const around = a.variables;
  const clauses = a.times(a.chance(80) ? 1 : 2, () => {
    const items = depth > 0 ? source(a, depth - 1) : constant(a, 'list');
    const [item, count] = ['c', 'i'].map((prefix) => `${prefix}${a.variables.length}`);
    const hasCount = a.chance(20);
    // Several entries make the new variables the likeliest to be used.
    const added = a.times(3, () => item).map((name) => ({ name, sort: 'float' as Sort }));
    a.variables = [
      ...a.variables,
      ...added,
      ...(hasCount ? [{ name: count, sort: 'int' as Sort }] : []),
    ];
    const filter = a.chance(30) ? ` if ${test(a, 1)}` : '';
    return `for ${item} ${hasCount ? count : ''} in ${items}${filter}`;
  });
  const text = `${element()} ${clauses.join(' ')}`;
  a.variables = around;
  return text;
}

function generator(a: Author, sort: Sort, depth: number): string {
  return comprehension(a, depth, () => value(a, sort, depth));
}

/** A value of the sort that a comprehension or a generator gives, if one can. */
export function iterationValue(a: Author, sort: Sort, depth: number): string | null {
  const of = (part: Sort) => generator(a, part, depth);
  const one = (part: Sort) => value(a, part, depth);
  switch (sort) {
    case 'int':
    case 'float':
      return a.oneOf(
        () => `(${a.word('sum max min')} ${of(sort)})`,
        () =>
          `(${a.word('max min')} ${of(sort)} (= key ${one('function')}) (= default ${one(sort)}))`,
        () => `(next (iter ${of(sort)}) ${a.chance(80) ? one(sort) : ''})`,
      );
    case 'str':
      return `(: "," (join ${of('str')}))`;
    case 'list':
      return a.chance(75)
        ? `(${a.word('lyst lyst list sorted')} ${of('float')})`
        : `(list ${source(a, depth)})`;
    case 'tuple':
    case 'hashset':
      return `(${sort} ${of('float')})`;
    case 'dict':
      return `(dict ${comprehension(a, depth, () => `(: ${one('float')} ${one('int')})`)})`;
    case 'function':
      return `(next (iter ${of('function')}) abs)`;
    case 'any':
      return `(${a.word('some every')} ${of('any')})`;
    default:
      return null;
  }
}

/** Makes a generator of random statements, and drives it. `body` writes those statements. */
export function generatorUse(a: Author, body: () => string): string {
  const { loopDepth } = a;
  const yielded = () => value(a, a.pick(['float', 'list', 'any']), 1);
  const step = () =>
    a.oneOf(
      () => `yield ${yielded()};`,
      () => `println ${value(a, 'float', 0)} (yield ${yielded()}) ${value(a, 'float', 0)};`,
      () => `println (yield from ${source(a, 1)});`,
    );
  const made = a.oneOf(
    () => `(${a.word('relay nested')} ${source(a, 1)})`,
    () => {
      a.loopDepth = 0;
      const ending = a.pick(['except Exception do', 'except GeneratorExit do', 'eotry do']);
      const text = `try do ( ${step()} ${body()} ${step()} ) ${ending} ( ${step()} ); ${body()}`;
      a.loopDepth = loopDepth;
      return `(call (lambda () do ( ${text} )))`;
    },
  );
  const uses = a.times(3, () =>
    a.oneOf(
      () => `(next it ${a.pick(['', '0'])})`,
      () => `(: it (send ${value(a, 'float', 0)}))`,
      () => `(: it (throw ${a.word('KeyError Fault StopIteration')}))`,
      () => a.pick(['(: it (close))', '(list it)', '(in 1.0 it)']),
    ),
  );
  return `call (lambda (it) do ( ${['(next it 0)', ...uses].map((use) => `println ${use};`).join(' ')} )) ${made};`;
}
