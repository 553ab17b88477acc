/** The calls, literals and printing statements that have a spread among their operands. */
import { isLeaf, type LiteralOp } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { argumentValue, callParts, sendParts } from '../../code/views';
import { itemsOf, newListOf } from '../../runtime/iteration';
import { VARIADIC } from '../../runtime/operators';
import { entriesOf, opened, spreadCall } from '../../runtime/spreading';
import { LIST } from '../types/kinds';
import { expression } from './expressions';
import { accessOf } from './members';
import { boxed, type Operand } from './operand';
import type { Writer } from './writer';

export function spreading(w: Writer, node: CodeNode): Operand {
  const { op } = node;
  const kinds = w.kindsOf(node);
  if (op !== Op.Call && op !== Op.Send && op !== Op.Super) {
    const values = boxed(openedOperands(w, node), LIST);
    return w.result(w.slow(node, VARIADIC[op as LiteralOp], values), kinds);
  }
  const [callee, args] = calleeOf(w, node);
  const given = [w.use(w.unit.runtime), callee, w.use(args), evaluate(w, args)];
  return w.result(w.settled(node, `${w.use(spreadCall)}(${given.join(', ')})`), kinds);
}

/** An array of all the values that a node's operands stand for. */
export function openedOperands(w: Writer, node: CodeNode): string {
  return `${w.use(opened)}(${w.use(node.operands)}, ${evaluate(w, node.operands)})`;
}

function calleeOf(w: Writer, node: CodeNode): [callee: string, args: readonly CodeNode[]] {
  if (node.op === Op.Call) {
    const { callee, args } = callParts(node);
    return [w.box(w.named(expression(w, callee))), args];
  }
  const access = accessOf(w, node.index);
  if (node.op === Op.Super)
    return [w.temp(w.at(node, `${access}.getInherited(this)`)), node.operands];
  const { receiver, args } = sendParts(node);
  return [w.temp(w.at(node, `${access}.get(${w.box(expression(w, receiver))})`)), args];
}

/** An array with one value for each operand. */
function evaluate(w: Writer, nodes: readonly CodeNode[]): string {
  const lastActive = nodes.findLastIndex(({ op }) => !isLeaf(op));
  const values = nodes.map((node, at) => {
    const value = expression(w, argumentValue(node));
    // A list needs no copy if nothing can change it before its items are taken.
    if (node.op === Op.Spread)
      return w.temp(w.slow(node, at < lastActive ? newListOf : itemsOf, value));
    if (node.op !== Op.KeywordSpread) return w.box(value);
    return w.temp(
      w.settled(node, `${w.use(entriesOf)}(${w.use(w.unit.runtime)}, ${w.box(value)})`),
    );
  });
  return `[${values.join(', ')}]`;
}
