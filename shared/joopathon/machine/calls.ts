import type { OpOf } from '../code/forms';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { callParts, hasSpread, sendParts } from '../code/views';
import { call, takesExactly } from '../runtime/calls';
import { ClassValue, INIT } from '../runtime/classes';
import { spreadCall } from '../runtime/spreading';
import { Callback } from '../runtime/values';
import { MachineClosure } from './machine-runtime';
import { list, Node, operand, Step } from './node';
import type { Threader } from './threader';

export function threadCall(threader: Threader, code: CodeNode, op: OpOf<'call'>): Node {
  switch (op) {
    case Op.Call: {
      const { callee, args } = callParts(code);
      return callList(threader, code, [threader.thread(callee)], args);
    }
    case Op.Send: {
      const { receiver, args } = sendParts(code);
      return callList(threader, code, [threader.thread(receiver), lookUp(threader, code)], args);
    }
    case Op.Super: {
      const access = threader.access(code.index);
      const method = operand(code, (machine) => access.getInherited(machine.frame.self));
      return callList(threader, code, [method], code.operands);
    }
  }
}

/** Replaces an object by its member, before the arguments are evaluated. */
function lookUp(threader: Threader, code: CodeNode): Node {
  const access = threader.access(code.index);
  const node = new Node(Step.Preparation, code);
  node.visit = (machine) => {
    machine.operands[machine.operandCount - 1] = access.get(machine.peek());
    machine.node = node.right;
  };
  return node;
}

/** The nodes in `head` leave the callee as the list's first operand. */
function callList(
  threader: Threader,
  code: CodeNode,
  head: Node[],
  args: readonly CodeNode[],
): Node {
  const children = [...head, ...threader.all(args)];
  if (hasSpread(code)) {
    return list(code, children, (machine, base) => {
      const values = machine.operandsFrom(base + 1);
      machine.settle(spreadCall(machine.runtime, machine.operands[base], args, values));
    });
  }
  const keywords = threader.runtime.keywordsOf(args);
  const positional = keywords.length === 0 ? args.length : -1;

  return list(code, children, (machine, base) => {
    const callee = machine.operands[base];
    if (callee instanceof MachineClosure && takesExactly(callee.code, positional)) {
      return machine.call(callee, null, machine.operands, base + 1, machine.operandCount);
    }
    const isClass = callee instanceof ClassValue && callee.kind === 'class';
    const target =
      callee instanceof Callback ? callee.method : isClass ? callee.method(INIT) : callee;
    if (target instanceof MachineClosure && takesExactly(target.code, positional)) {
      const self = callee instanceof Callback ? callee.receiver : isClass ? callee.create() : null;
      machine.call(target, self, machine.operands, base + 1, machine.operandCount);
      machine.frame.isConstructor = isClass;
    } else {
      machine.settle(call(callee, machine.operandsFrom(base + 1), keywords));
    }
  });
}
