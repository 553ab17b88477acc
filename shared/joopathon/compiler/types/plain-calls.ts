/** Finding the calls of built-ins that the compiler has a better way for. */
import { isExpression } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode, Program } from '../../code/program';
import { callParts } from '../../code/views';

/** The arguments of a call of this built-in with no keyword and no spread; otherwise none. */
export function argumentsOf(node: CodeNode, name: string, { library }: Program): CodeNode[] {
  if (node.op !== Op.Call) return [];
  const { callee, args } = callParts(node);
  const isNamed = callee.op === Op.Library && library[callee.index] === name;
  return isNamed && args.every(({ op }) => isExpression(op)) ? args : [];
}

/** The arguments of a plain call of `range`; otherwise null. */
export function rangeBounds(node: CodeNode, program: Program): CodeNode[] | null {
  const bounds = argumentsOf(node, 'range', program);
  return bounds.length >= 1 && bounds.length <= 3 ? bounds : null;
}
