import { namesBoundBy } from '../resolver/symbols/assigned-names';
import type { Comprehension, LoopHead } from '../syntax/tree';
import { entry, expression, target } from './expressions';
import { indented, linked } from './marks';
import { Level } from './precedence';
import type { Writer } from './writer';

/** The element and the clauses, for the caller to put between brackets. */
export function comprehension(w: Writer, { element, clauses }: Comprehension): string {
  const bound = clauses
    .flatMap((clause) => (clause.kind === 'for-clause' ? namesBoundBy(clause) : []))
    .map(({ text }) => text);
  const { scope, unseenAbove } = w.place;
  const inside = {
    scope: { parent: scope, locals: new Set(bound), owner: scope.owner },
    unseenAbove: [...unseenAbove, ...bound],
  };
  const parts = clauses.map((clause, at) => {
    if (clause.kind === 'if-clause') {
      return linked(clause, `if ${w.within(inside, () => expression(w, clause.test, Level.Or))}`);
    }
    const names = w.within(inside, () => loopNames(w, clause));
    // The first iterable is evaluated outside.
    const items = w.within(at === 0 ? {} : inside, () => loopItems(w, clause));
    return linked(clause, `for ${names} in ${items}`);
  });
  const head = w.within(inside, () =>
    element.kind === 'pair' ? entry(w, element) : expression(w, element),
  );
  const isBroken = w.source.lineAt(element.end) < w.source.lineAt(clauses.at(-1)?.start ?? 0);
  return isBroken
    ? `${indented(`\n${[head, ...parts].join('\n')}`)}\n`
    : [head, ...parts].join(' ');
}

export function loopNames(w: Writer, { bind, counter }: LoopHead): string {
  if (counter === null) return target(w, bind, Level.Tuple);
  return `${target(w, counter)}, ${target(w, bind)}`;
}

export function loopItems(w: Writer, { counter, iterable }: LoopHead): string {
  if (counter === null) return expression(w, iterable, Level.Or, true);
  return `enumerate(${expression(w, iterable, Level.Lambda, true)})`;
}
