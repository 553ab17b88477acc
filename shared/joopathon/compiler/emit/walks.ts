import type { CodeNode } from '../../code/program';
import { Walk } from '../../runtime/walk';
import type { Operand } from './operand';
import { DirectEngine, settle } from './support';
import type { Writer } from './writer';

/** The functions whose `Walk` calls the user's code for each item, and is worth a loop of its own. */
export const DRIVEN: ReadonlySet<string> = new Set(['map', 'filter', 'reduce']);

/**
 * Evaluates a call that may give a `Walk`, and runs that from a loop in line. The host learns types
 * by the place of a call, so it can inline here what it cannot in the loop that all walks share.
 */
export function driven(w: Writer, node: CodeNode, call: string): Operand {
  const walk = w.temp(w.at(node, call));
  const now = (later: string): string => `${w.use(settle)}(d, ${later})`;
  w.nest(`if (${walk} instanceof ${w.use(Walk)})`, () => {
    const [engine, item] = [w.temp(`new ${w.use(DirectEngine)}(d + 1)`), w.temp()];
    w.emit(`while ((${item} = ${now(`${walk}.cursor.next()`)}) !== undefined)`);
    w.emit(`if (!${walk}.take(${now(`${walk}.ask(${item}, ${engine})`)}, ${item})) break;`);
    w.emit(`${walk} = ${walk}.finish();`);
  });
  return w.result(now(walk), w.kindsOf(node));
}
