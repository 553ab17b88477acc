import { isJump } from '../code/families';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { exceptParts, tryParts, withParts } from '../code/views';
import { describeFault } from '../../language/debug-wording';
import type { Fault } from '../../language/debugging';
import { Frame, LibraryWork } from '../machine/entries';
import type { Machine } from '../machine/machine';
import { Node } from '../machine/node';
import { ClassValue } from '../runtime/classes';
import { MESSAGE_SLOT, type Raised } from '../runtime/exceptions';
import { preview } from '../runtime/preview';
import { isStr, textOf } from '../runtime/strings';
import type { Instance } from '../runtime/values';

const LONGEST_MESSAGE = 500;

export function faultOf(machine: Machine, raised: Raised): Fault {
  const { exception } = raised;
  const isCaught = hasHandler(machine, raised);
  return { type: exception.type.name, message: messageOf(exception), isCaught };
}

/** Such as `KeyError: "a"`. */
export function describeException(exception: Instance): string {
  return describeFault({ type: exception.type.name, message: messageOf(exception) });
}

function messageOf(exception: Instance): string {
  const message = exception.get(MESSAGE_SLOT);
  const isPlain = isStr(message) && message.length <= LONGEST_MESSAGE;
  return isPlain ? textOf(message) : preview(message, LONGEST_MESSAGE);
}

/** Errs towards yes, since the debugger goes back to a raise that ends the program after all. */
function hasHandler({ operators, operatorCount, runtime }: Machine, raised: Raised): boolean {
  const takes = (handler: CodeNode): boolean => {
    const { type } = exceptParts(handler);
    return (type.op === Op.Tuple ? type.operands : [type]).some((each) => {
      const caught = runtime.valueOfLeaf(each);
      return !(caught instanceof ClassValue) || raised.exception.type.ancestors.has(caught);
    });
  };
  for (let at = operatorCount - 1; at > 0; at--) {
    const [around, entry] = [operators[at - 1], operators[at]];
    if (around instanceof LibraryWork && entry instanceof Frame) {
      // That is how a loop over an object learns that it has ended.
      if (entry.closure.code.name === '__getitem__' && raised.is('IndexError')) return true;
      const isEnding = raised.is('StopIteration') || raised.is('GeneratorExit');
      if (isEnding && around.sequel.rescue !== null) return true;
    } else if (around instanceof Node && entry instanceof Node && around.code.op === Op.Try) {
      const { body, handlers, cleanup } = tryParts(around.code);
      if (entry.code === body && handlers.some(takes)) return true;
      if (entry.code === around.code && cleanup && mayJumpOut(cleanup)) return true;
    } else if (around instanceof Node && entry instanceof Node && around.code.op === Op.With) {
      // Only the manager can tell whether it will swallow the exception.
      if (entry.code === withParts(around.code).body) return true;
    }
  }
  return false;
}

/** An `eotry` block that is left by a jump drops the exception. */
function mayJumpOut({ op, operands }: CodeNode): boolean {
  return (isJump(op) && op !== Op.Raise) || operands.some(mayJumpOut);
}
