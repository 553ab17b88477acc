import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { BINARY, fold, UNARY, VARIADIC } from '../runtime/operators';
import { placeOf } from './assignments';
import { MachineClosure } from './machine-runtime';
import { constant, finishEmpty, list, Node, operand, Step, type End, type Shortcut } from './node';
import { applying, folding, withShortcut } from './shortcuts';
import type { Threader } from './threader';

/** A leaf, or a list that evaluates all its operands and then applies its operator. */
export function threadExpression(threader: Threader, code: CodeNode): Node {
  if (code.op <= Op.Symbol) return threadLeaf(threader, code);
  const operands = threader.all(code.operands);
  const node = list(code, operands, endOf(threader, code));
  const shortcut = shortcutOf(threader, code, operands[0]);
  return shortcut ? withShortcut(node, shortcut) : node;
}

/** Null for an operator that may have an effect, as a cast can call the library. */
function shortcutOf(
  threader: Threader,
  { op, operands, index }: CodeNode,
  first: Node,
): Shortcut | null {
  const [unary, binary] = [UNARY[op], BINARY[op]];
  if (unary) return applying(unary, first);
  if (binary && op !== Op.Cast && (operands.length === 2 || !VARIADIC[op]))
    return folding(binary, first);
  if (op !== Op.Get) return null;
  const access = threader.access(index);
  return applying((object) => access.get(object), first);
}

function threadLeaf(threader: Threader, code: CodeNode): Node {
  const { runtime } = threader;
  switch (code.op) {
    case Op.Local: {
      const node = new Node(Step.Local, code);
      node.slot = code.index;
      return node;
    }
    case Op.Outer:
    case Op.Global:
    case Op.Field:
      return placeOf(threader, code).reader;
    case Op.Self:
      return operand(code, (machine) => machine.frame.self);
    case Op.Lambda: {
      const routine = runtime.routineAt(code.index);
      return operand(code, (machine) => new MachineClosure(routine, machine.frame));
    }
    default:
      return constant(code, runtime.valueOfLeaf(code));
  }
}

function endOf(threader: Threader, { op, operands, index }: CodeNode): End {
  const [unary, binary, variadic] = [UNARY[op], BINARY[op], VARIADIC[op]];
  if (unary) return (machine, base) => machine.settle(unary(machine.operands[base]));
  if (binary && operands.length === 2) {
    return (machine, base) =>
      machine.settle(binary(machine.operands[base], machine.operands[base + 1]));
  }
  if (variadic) return (machine, base) => machine.settle(variadic(machine.operandsFrom(base)));
  if (binary)
    return (machine, base) =>
      machine.settle(
        fold(binary, machine.operands, base + 1, machine.operandCount, machine.operands[base]),
      );

  const { runtime } = threader;
  switch (op) {
    case Op.Get: {
      const access = threader.access(index);
      return (machine) => machine.finish(access.get(machine.peek()));
    }
    case Op.Print:
    case Op.PrintLine:
    case Op.Echo:
      return (machine, base) => machine.settle(runtime.print(op, machine.operandsFrom(base)));
    case Op.TestPush:
      return (machine, base) =>
        machine.settle(runtime.testPush(machine.operands[base], machine.peek()));
    case Op.TestScan:
      return (machine, base) =>
        machine.finish(runtime.testScan(machine.operands[base], machine.peek()));
    case Op.Raise:
      return (machine, base) =>
        machine.settle(runtime.exceptions.raise(...machine.operandsFrom(base)));
    default:
      return finishEmpty;
  }
}
