import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import type { Fault } from '../../languages/debugging';
import type { Machine } from '../../machine/machine';
import { Node } from '../../machine/node';
import { ClassValue } from '../../runtime/classes';
import { MESSAGE_SLOT, type Raised } from '../../runtime/exceptions';
import { preview } from '../../runtime/preview';
import type { Instance } from '../../runtime/values';

const LONGEST_MESSAGE = 500;

export function faultOf(machine: Machine, { exception }: Raised): Fault {
  const isCaught = hasHandler(machine, exception.type);
  return { type: exception.type.name, message: messageOf(exception), isCaught };
}

/** Such as `KeyError: "a"`. */
export function describeException(exception: Instance): string {
  const message = messageOf(exception);
  return message === '' ? exception.type.name : `${exception.type.name}: ${message}`;
}

function messageOf(exception: Instance): string {
  const message = exception.get(MESSAGE_SLOT);
  const isPlain = typeof message === 'string' && message.length <= LONGEST_MESSAGE;
  return isPlain ? message : preview(message, LONGEST_MESSAGE);
}

/** Looks for the body of a `try` that has a clause for this class. */
function hasHandler(machine: Machine, type: ClassValue): boolean {
  const { operators, operatorCount, runtime } = machine;
  const takes = ({ operands: [named] }: CodeNode): boolean => {
    const caught = runtime.valueOfLeaf(named);
    // A class that has to be computed may be any.
    return !(caught instanceof ClassValue) || type.ancestors.has(caught);
  };
  for (let at = operatorCount - 1; at > 0; at--) {
    const [around, entry] = [operators[at - 1], operators[at]];
    if (!(around instanceof Node && entry instanceof Node) || around.code.op !== Op.Try) continue;
    const { operands } = around.code;
    if (entry.code === operands[0] && operands.slice(1, -2).some(takes)) return true;
  }
  return false;
}
