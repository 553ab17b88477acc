import { isExpression } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { callParts } from '../../code/views';
import { fleetingZip } from '../../library/fleeting-zip';
import type { Builtin } from '../../runtime/values';
import * as k from '../types/kinds';
import { evaluate, type Arguments } from './calls';
import { expression } from './expressions';
import type { Operand } from './operand';
import type { Writer } from './writer';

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
  if (node.op !== Op.Call) return expression(w, node);
  const { callee, args } = callParts(node);
  const isPlain = callee.op === Op.Library && args.every(({ op }) => isExpression(op));
  const isZip = isPlain && args.length === 2 && w.inference.program.library[callee.index] === 'zip';
  if (!isZip) return expression(w, node);
  return w.result(w.slow(node, fleetingZip, ...evaluate(w, args).values), k.LIST | k.OBJECT);
}
