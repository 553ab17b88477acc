/** Whether functions surely change nothing, so that to run one twice, or in vain, does not show. */
import { isArithmetic, isComparison, isLeaf, isUpdate } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { binaryParts, callParts, itemParts, sendParts } from '../../code/views';
import { UPDATES } from '../../runtime/operators';
import type { FunctionFacts } from './facts';
import type { Inference } from './inference';
import * as k from './kinds';
import type { Use } from './overloads';

/** They only steer, or gather their operands. */
const PLAIN_FORMS: ReadonlySet<Op> = new Set([
  ...[Op.Block, Op.If, Op.While, Op.Break, Op.Continue, Op.Return],
  ...[Op.And, Op.Or, Op.Not, Op.Choose, Op.Tuple, Op.List, Op.Get],
]);

/** They take no items from an iterator, and call nothing but what compares, measures and hashes. */
const PLAIN_FUNCTIONS: ReadonlySet<string> = new Set(['hash', 'len', 'isinstance', 'typeof']);

/** Any of them may compare, measure or hash objects, so all such methods must be among them. */
export function areAllPure(inference: Inference, first: readonly FunctionFacts[]): boolean {
  const { library, program } = inference;
  const functions = new Set(first);
  const kindsOf = (node: CodeNode): k.Kinds => inference.kinds.get(node) ?? k.ALL;
  const mayAsk = (node: CodeNode, use: Use): boolean =>
    (kindsOf(node) & k.INSTANCE) !== 0 && inference.overloads(use);

  function isPure(node: CodeNode): boolean {
    return isPureItself(node) && node.operands.every(isPure);
  }

  function isPureItself(node: CodeNode): boolean {
    const { op, operands } = node;
    if (isLeaf(op) || PLAIN_FORMS.has(op)) return true;
    if (isComparison(op)) return op !== Op.In;
    if (isArithmetic(op)) return isPureArithmetic(node, op);
    if (isUpdate(op)) {
      const isOfNumber = operands[0].op === Op.Local && k.isOnly(kindsOf(operands[0]), k.NUMBER);
      return isOfNumber && UPDATES[op].op !== Op.Xor && !inference.overloads('reflection');
    }
    switch (op) {
      case Op.Assign:
        return operands[0].op === Op.Local;
      case Op.Negate:
        return !mayAsk(operands[0], 'negation');
      case Op.Item:
        return isPureItem(itemParts(node).container);
      case Op.Call:
        return isPureCall(callParts(node).callee);
      case Op.Send:
        return isPureSend(node.index, kindsOf(sendParts(node).receiver));
      default:
        return false;
    }
  }

  function isPureArithmetic(node: CodeNode, op: Use): boolean {
    const { left, right } = binaryParts(node);
    const mayShowObject = kindsOf(left) & k.STR && !k.isOnly(kindsOf(right), k.NUMBER);
    if (op === Op.Modulo && (mayShowObject || node.operands.length > 2)) return false;
    return !node.operands.some((operand) => mayAsk(operand, op) || mayAsk(operand, 'reflection'));
  }

  function isPureItem(container: CodeNode): boolean {
    const mayFillIn =
      kindsOf(container) & k.DICT && program.library.includes('collections.defaultdict');
    return !mayFillIn && !mayAsk(container, 'indexing');
  }

  function isPureCall({ op, index }: CodeNode): boolean {
    if (op === Op.Function) functions.add(inference.functionAt(index));
    return op === Op.Function || (op === Op.Library && PLAIN_FUNCTIONS.has(program.library[index]));
  }

  function isPureSend(name: number, receiver: k.Kinds): boolean {
    const { members, methods } = inference.named(name);
    for (const method of methods) functions.add(method);
    return (
      members.length === methods.length &&
      library.methods(receiver, name).length === 0 &&
      library.properties(receiver, name).length === 0 &&
      !library.mayHaveUnlisted(receiver, name)
    );
  }

  // The set grows while it is gone through.
  for (const { code } of functions) if (!isPure(code.body)) return false;
  return true;
}
