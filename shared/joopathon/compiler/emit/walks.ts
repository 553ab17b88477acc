import type { CodeNode } from '../../code/program';
import { CallingWalk } from '../../runtime/walk';
import type { Operand } from './operand';
import { settle } from './support';
import type { Writer } from './writer';

/** The functions that give a `CallingWalk`, and are common enough for a loop of their own. */
export const DRIVEN: ReadonlySet<string> = new Set(['map', 'filter', 'reduce']);

/**
 * Evaluates a call that may give such a walk, and runs that from a loop in line. The host learns
 * types by the place of a call, so here it can inline the user's function, as it cannot in the loop
 * that all walks share.
 */
export function driven(w: Writer, node: CodeNode, call: string): Operand {
  const walk = w.temp(w.at(node, call));
  const now = (later: string): string => `${w.use(settle)}(d, ${later})`;
  const [isAlone, item] = [`${walk}.leading === undefined`, w.temp()];
  const fits = `${walk}.callee?.arity === (${isAlone} ? 1 : 2)`;
  w.nest(`if (${walk} instanceof ${w.use(CallingWalk)} && ${fits})`, () => {
    const [run, cursor] = [w.temp(`${walk}.callee.run`), w.temp(`${walk}.cursor`)];
    const result = `${isAlone} ? ${run}(d + 1, ${item}) : ${run}(d + 1, ${walk}.leading, ${item})`;
    w.emit(`while ((${item} = ${now(`${cursor}.next()`)}) !== undefined)`);
    w.emit(`if (!${walk}.take(${now(`${walk}.judge(${result})`)}, ${item})) break;`);
    w.emit(`${walk} = ${walk}.finish();`);
  });
  return w.result(now(walk), w.kindsOf(node));
}
