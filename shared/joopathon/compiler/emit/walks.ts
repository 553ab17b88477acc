import type { CodeNode } from '../../code/program';
import { CallingWalk } from '../../runtime/walk';
import type { Operand } from './operand';
import { settle } from './support';
import type { Writer } from './writer';

/** The functions that give a `CallingWalk`, and are common enough for a loop of their own. */
export const DRIVEN: ReadonlySet<string> = new Set(['map', 'filter', 'reduce']);

/**
 * Evaluates a call that may give such a walk, and runs that from a loop of its own. The host learns
 * types by the place of a call, so here it can inline the user's function, as it cannot in the loop
 * that all walks share. It inlines only so much into one function, so the loop is a function too.
 */
export function driven(w: Writer, node: CodeNode, call: string): Operand {
  const now = (later: string): string => `${w.use(settle)}(d, ${later})`;
  const isAlone = 'walk.leading === undefined';
  const fits = `walk.callee?.arity === (${isAlone} ? 1 : 2)`;
  const result = `${isAlone} ? run(d + 1, item) : run(d + 1, walk.leading, item)`;
  const driver = w.unit.declare('d, walk', [
    `if (!(walk instanceof ${w.use(CallingWalk)} && ${fits})) return ${now('walk')};`,
    'var run = walk.callee.run, cursor = walk.cursor, item;',
    `while ((item = ${now('cursor.next()')}) !== undefined)`,
    `if (!walk.take(${now(`walk.judge(${result})`)}, item)) break;`,
    `return ${now('walk.finish()')};`,
  ]);
  return w.result(w.at(node, `${driver}(d, ${call})`), w.kindsOf(node));
}
