import {
  isBinary,
  isFixed,
  isPrinting,
  isUnary,
  type LeafOp,
  type OperationOp,
} from '../code/families';
import type { OpOf } from '../code/forms';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { soleOperand } from '../code/views';
import type { Operator } from '../runtime/arithmetic';
import { BINARY, fold, UNARY, VARIADIC } from '../runtime/operators';
import { andThen, Pending, rethrow, type Later } from '../runtime/pending';
import type { Value } from '../runtime/values';
import { placeOf } from './assignments';
import { MachineClosure } from './machine-runtime';
import { constant, finishEmpty, list, Node, operand, Step, type End } from './node';
import { applying, folding, withShortcut } from './shortcuts';
import type { Threader } from './threader';

export function threadLeaf(threader: Threader, code: CodeNode, op: LeafOp): Node {
  const { runtime } = threader;
  if (isFixed(op)) return constant(code, runtime.valueOfLeaf(code));
  switch (op) {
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
  }
}

/** A list that evaluates all its operands, and then applies its operator. */
export function threadOperation(threader: Threader, code: CodeNode, op: OperationOp): Node {
  if (isUnary(op)) return unaryList(threader, code, UNARY[op]);
  const operands = threader.all(code.operands);
  if (!isBinary(op) || (op === Op.Modulo && operands.length > 2)) {
    const variadic = VARIADIC[op];
    return list(code, operands, (machine, base) =>
      machine.settle(variadic(machine.operandsFrom(base))),
    );
  }

  const binary = BINARY[op];
  const node = list(code, operands, operands.length === 2 ? pairEnd(binary) : foldEnd(binary));
  // A cast may have an effect, as it can call the library.
  return op === Op.Cast ? node : withShortcut(node, folding(binary, operands[0]));
}

export function threadGet(threader: Threader, code: CodeNode): Node {
  const access = threader.access(code.index);
  return unaryList(threader, code, (object) => access.get(object));
}

function unaryList(
  threader: Threader,
  code: CodeNode,
  unary: (operand: Value) => Later<Value>,
): Node {
  const child = threader.thread(soleOperand(code));
  const end: End = (machine) => machine.settle(unary(machine.peek()));
  return withShortcut(list(code, [child], end), applying(unary, child));
}

function pairEnd(binary: Operator): End {
  return (machine, base) =>
    machine.settle(binary(machine.operands[base], machine.operands[base + 1]));
}

function foldEnd(binary: Operator): End {
  return (machine, base) =>
    machine.settle(
      fold(binary, machine.operands, base + 1, machine.operandCount, machine.operands[base]),
    );
}

type CommandOp = OpOf<'printing' | 'command'> | Op.Raise;

/** A statement that evaluates all its operands, and then acts. */
export function threadCommand(threader: Threader, code: CodeNode, op: CommandOp): Node {
  return list(code, threader.all(code.operands), commandEnd(threader, op));
}

function commandEnd({ runtime }: Threader, op: CommandOp): End {
  if (isPrinting(op)) {
    return (machine, base) => machine.settle(runtime.print(op, machine.operandsFrom(base)));
  }
  switch (op) {
    case Op.TestPush:
      return (machine, base) =>
        machine.settle(runtime.testPush(machine.operands[base], machine.peek()));
    case Op.TestScan:
      return (machine, base) =>
        machine.finish(runtime.testScan(machine.operands[base], machine.peek()));
    case Op.Raise:
      return (machine, base) => {
        const raised = runtime.exceptions.toRaise(...machine.operandsFrom(base));
        if (raised instanceof Pending) machine.settle(andThen(raised, rethrow));
        else machine.raise(raised);
      };
    case Op.Discard:
      return finishEmpty;
  }
}
