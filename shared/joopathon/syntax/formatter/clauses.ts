import type { TokenForm } from '../forms';

/** What follows the element of a comprehension, by index among the children of its parenthesis. */
export interface Clauses {
  readonly first: number;
  /** Each `for` and `if` with its operands, and each keyword argument after them. */
  readonly byStart: ReadonlyMap<number, readonly TokenForm[]>;
}

/** Null for a parenthesis that is no comprehension. */
export function clausesOf(children: readonly TokenForm[]): Clauses | null {
  const first = children.findIndex(({ word }, at) => at > 1 && word === 'for');
  if (first < 0) return null;
  const byStart = new Map<number, TokenForm[]>();
  let clause: TokenForm[] = [];
  for (let at = first; at < children.length; at++) {
    const child = children[at];
    if (child.kind === 'comment') continue;
    if (child.word === 'for' || child.word === 'if' || isComplete(clause)) {
      byStart.set(at, (clause = []));
    }
    clause.push(child);
  }
  return { first, byStart };
}

function isComplete(clause: readonly TokenForm[]): boolean {
  const [head] = clause;
  if (head.word === 'for') return clause.at(-2)?.word === 'in';
  return clause.length > (head.word === 'if' ? 1 : 0);
}
