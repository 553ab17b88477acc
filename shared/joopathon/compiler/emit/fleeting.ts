import { isExpression } from '../../code/families';
import type { CodeNode } from '../../code/program';
import { fleetingZip } from '../../library/fleeting-zip';
import type { Builtin } from '../../runtime/values';
import * as k from '../types/kinds';
import { evaluate, type Arguments } from './calls';
import { expression } from './expressions';
import type { Operand } from './operand';
import type { Writer } from './writer';
import { argumentsOf } from '../types/plain-calls';

/** They go through their one argument before they return. */
const CONSUMERS: ReadonlySet<string> = new Set(['collections.Counter']);

export function libraryArguments(w: Writer, { entry }: Builtin, nodes: CodeNode[]): Arguments {
  const isConsumed =
    nodes.length === 1 && isExpression(nodes[0].op) && CONSUMERS.has(entry.qualifiedName);
  return isConsumed
    ? { values: [w.named(fleeting(w, nodes[0]))], keywords: [] }
    : evaluate(w, nodes);
}

/** Evaluates an iterable that is gone through once and dropped, with no list of pairs if it can. */
function fleeting(w: Writer, node: CodeNode): Operand {
  const args = argumentsOf(node, 'zip', w.inference.program);
  if (args.length !== 2) return expression(w, node);
  return w.result(w.slow(node, fleetingZip, ...evaluate(w, args).values), k.LIST | k.OBJECT);
}
