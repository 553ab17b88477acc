/** Runs code only for as long as it changes nothing but what it has made itself. */
import type { LibraryEntry } from '../catalog/library';
import { isAssigning, isCommand, isUpdate } from '../code/families';
import type { OpOf } from '../code/forms';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { updateParts, variablesBoundBy } from '../code/views';
import type { Halt, Machine } from '../machine/machine';
import { Node, Step } from '../machine/node';
import { Table } from '../runtime/tables';
import { Builtin, Callback, type Value } from '../runtime/values';
import { NumberedInstance, type DebugRuntime } from './debug-runtime';

const CHANGING_METHODS = new Set(
  'append clear discard extend insert pop remove reverse setdefault sort update'.split(' '),
);
const CHANGING_MODULES = new Set(['random', 'turtle', 'sys']);
const CHANGING_FUNCTIONS = new Set(['input', 'rplaca', 'rplacd', 'sleep', 'write', 'append']);

/** Whether each leaves a trace in the run. */
const LEAVES_TRACE: Record<OpOf<'command'>, boolean> = {
  [Op.TestPush]: true,
  [Op.TestScan]: false,
  [Op.Discard]: false,
};

export function runHarmlessly(
  machine: Machine,
  runtime: DebugRuntime,
  limit: number,
): Halt | 'refused' {
  const guard = new Guard(machine, runtime.objectCount);
  while (machine.steps < limit) {
    const ending = machine.node === null ? (machine.top as Node).code : null;
    if (ending ? guard.isChangedBy(ending) : bindsOutside(machine.node!)) return 'refused';
    if (machine.run(machine.steps + 1) === 'done') return 'done';
    if (machine.operandCount === 0 || machine.thrown) continue;
    if (ending?.op === Op.List || ending?.op === Op.Dict) guard.own.add(machine.peek() as object);
    if (guard.couldChange(machine.peek())) return 'refused';
  }
  return 'limit';
}

class Guard {
  /** The containers that the code has made. */
  readonly own = new WeakSet<object>();

  constructor(
    private readonly machine: Machine,
    private readonly firstOwnObject: number,
  ) {}

  /** A library function is refused as soon as it is named, since `map` could call it unseen. */
  couldChange(value: Value): boolean {
    if (value instanceof Callback) {
      const { method, receiver } = value;
      const changes = method instanceof Builtin && CHANGING_METHODS.has(method.signature.name);
      return changes && !this.own.has(receiver as object);
    }
    if (!(value instanceof Builtin)) return false;
    const { module, name } = value.signature as LibraryEntry;
    return CHANGING_MODULES.has(module ?? '') || CHANGING_FUNCTIONS.has(name);
  }

  /** Whether ending the list on top would write to what the program has made. */
  isChangedBy(code: CodeNode): boolean {
    const { op } = code;
    if (!isAssigning(op)) return isCommand(op) && LEAVES_TRACE[op];
    const { target } = updateParts(code);
    const { operands, base, frame } = this.machine;
    const old = operands[base + target.operands.length];
    const isInPlace = isUpdate(op) && (Array.isArray(old) || old instanceof Table);
    if (isInPlace && !this.own.has(old)) return true;
    if (isLocal(target)) return false;
    if (target.op === Op.Field) return !this.isOwnField(frame.self, target.index);
    if (target.op === Op.Get) return !this.isOwnField(operands[base], target.index);
    return target.op !== Op.Item || !this.own.has(operands[base] as object);
  }

  private isOwnField(object: Value, name: number): boolean {
    const isOwn = object instanceof NumberedInstance && object.serial >= this.firstOwnObject;
    return isOwn && object.type.members.get(name)?.kind === 'field';
  }
}

/** Whether a `for … in` or an `except` that begins here assigns to more than locals. */
function bindsOutside({ step, code }: Node): boolean {
  return step === Step.List && !variablesBoundBy(code).every(isLocal);
}

function isLocal({ op, operands }: CodeNode): boolean {
  return op === Op.Local || (op === Op.Tuple && operands.every(isLocal));
}
