import { isExpression } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { callParts, sendParts } from '../../code/views';
import { fleetingItems, fleetingZip } from '../../library/fleeting-pairs';
import { Dict } from '../../runtime/tables';
import type { Builtin } from '../../runtime/values';
import * as k from '../types/kinds';
import { evaluate, type Arguments } from './calls';
import { sendTo } from './sends';
import { expression } from './expressions';
import { kindTest } from './items';
import { allOf, boxed, type Operand } from './operand';
import type { Writer } from './writer';

/** Evaluates an iterable that is gone through once and dropped, with no list of pairs if it can. */
export function fleeting(w: Writer, node: CodeNode): Operand {
  if (node.op === Op.Send) return fleetingSend(w, node);
  return node.op === Op.Call ? fleetingCall(w, node) : expression(w, node);
}

/** They go through their one argument before they return. */
const CONSUMERS: ReadonlySet<string> = new Set(['collections.Counter']);

export function libraryArguments(w: Writer, { entry }: Builtin, nodes: CodeNode[]): Arguments {
  const isConsumed =
    nodes.length === 1 && isExpression(nodes[0].op) && CONSUMERS.has(entry.qualifiedName);
  return isConsumed
    ? { values: [w.named(fleeting(w, nodes[0]))], keywords: [] }
    : evaluate(w, nodes);
}

function fleetingCall(w: Writer, node: CodeNode): Operand {
  const { callee, args } = callParts(node);
  const isPlain = callee.op === Op.Library && args.every(({ op }) => isExpression(op));
  const isZip = isPlain && args.length === 2 && w.inference.program.library[callee.index] === 'zip';
  if (!isZip) return expression(w, node);
  return w.result(w.slow(node, fleetingZip, ...evaluate(w, args).values), k.LIST | k.OBJECT);
}

function fleetingSend(w: Writer, node: CodeNode): Operand {
  const { receiver, args } = sendParts(node);
  const isItems = w.inference.program.names[node.index] === 'items' && args.length === 0;
  if (!isItems || !(w.kindsOf(receiver) & k.DICT)) return expression(w, node);
  const object = w.result(w.box(expression(w, receiver)), w.kindsOf(receiver));
  const result = w.temp();
  const isPlain = allOf(kindTest(w, object, k.DICT, Dict), `!${object.code}.hasHashedKeys`);
  w.emit(`if (${isPlain}) ${result} = ${w.call(node, fleetingItems, object)};`);
  w.nest('else', () => w.emit(`${result} = ${w.box(sendTo(w, node, object))};`));
  return boxed(result, w.kindsOf(node) | k.OBJECT);
}
