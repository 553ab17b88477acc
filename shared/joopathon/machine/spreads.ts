import { isPrinting, type LiteralOp } from '../code/families';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { soleOperand } from '../code/views';
import { newListOf } from '../runtime/iteration';
import { VARIADIC } from '../runtime/operators';
import { entriesOf, opened } from '../runtime/spreading';
import { list, type Node } from './node';
import type { Threader } from './threader';

/** It leaves one operand: a list of the items, or a dict of the entries. */
export function threadSpread(threader: Threader, code: CodeNode): Node {
  return list(code, [threader.thread(soleOperand(code))], (machine) => {
    const value = machine.peek();
    machine.settle(code.op === Op.Spread ? newListOf(value) : entriesOf(machine.runtime, value));
  });
}

/** A literal or a printing statement that has a spread among its operands. */
export function threadSpreading(threader: Threader, code: CodeNode): Node {
  const { op, operands } = code;
  return list(code, threader.all(operands), (machine, base) => {
    const values = opened(operands, machine.operandsFrom(base));
    machine.settle(
      isPrinting(op) ? machine.runtime.print(op, values) : VARIADIC[op as LiteralOp](values),
    );
  });
}
