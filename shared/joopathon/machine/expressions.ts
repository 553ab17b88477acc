import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { BINARY, fold, UNARY, VARIADIC } from '../runtime/operators';
import { placeOf } from './assignments';
import { MachineClosure } from './machine-runtime';
import { constant, finishEmpty, list, Node, operand, Step, type End } from './node';
import { applying, folding, withShortcut } from './shortcuts';
import type { Threader } from './threader';

/** A leaf, or a list that evaluates all its operands and then applies its operator. */
export function threadExpression(threader: Threader, code: CodeNode): Node {
  if (code.op <= Op.Symbol) return threadLeaf(threader, code);
  const operands = threader.all(code.operands);
  const unary = unaryOf(threader, code);
  if (unary) {
    const end: End = (machine) => machine.settle(unary(machine.peek()));
    return withShortcut(list(code, operands, end), applying(unary, operands[0]));
  }

  const node = list(code, operands, endOf(threader, code));
  const binary = BINARY[code.op];
  // A cast may have an effect, as it can call the library.
  const isPlain = code.op !== Op.Cast && (operands.length === 2 || !VARIADIC[code.op]);
  return binary && isPlain ? withShortcut(node, folding(binary, operands[0])) : node;
}

function unaryOf(threader: Threader, { op, index }: CodeNode): (typeof UNARY)[Op] {
  if (op !== Op.Get) return UNARY[op];
  const access = threader.access(index);
  return (object) => access.get(object);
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

function endOf(threader: Threader, { op, operands }: CodeNode): End {
  const [binary, variadic] = [BINARY[op], VARIADIC[op]];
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
