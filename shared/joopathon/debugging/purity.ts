/** Runs code only for as long as it changes nothing but what it has made itself. */
import { NumberedInstance } from '../machine/shapes';
import { isAssigning, isCommand, isUpdate } from '../code/families';
import type { OpOf } from '../code/forms';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { singleTargets, updateParts, variablesBoundBy } from '../code/views';
import type { Halt, Machine } from '../machine/machine';
import { Node, Step } from '../machine/node';
import { refusingChanges } from '../runtime/change-guard';
import { LibraryObject } from '../runtime/library-object';
import { Table } from '../runtime/tables';
import { Builtin, Callback, Instance, type Value } from '../runtime/values';
import type { DebugRuntime } from './debug-runtime';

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
  return refusingChanges(guard.own, () => runGuarded(machine, guard, limit));
}

function runGuarded(machine: Machine, guard: Guard, limit: number): Halt | 'refused' {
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
  /** The containers and iterators that the code has made. */
  readonly own = new WeakSet<object>();

  constructor(
    private readonly machine: Machine,
    private readonly firstOwnObject: number,
  ) {}

  /** A library function is refused as soon as it is named, since `map` could call it unseen. */
  couldChange(value: Value): boolean {
    const callee = value instanceof Callback ? value.method : value;
    if (!(callee instanceof Builtin)) return false;
    switch (callee.entry.effect) {
      case 'pure':
      case 'reads':
        return false;
      case 'mutates':
      case 'resizes':
        return !(value instanceof Callback && this.isOwn(value.receiver));
      case 'acts':
        return true;
    }
  }

  /** Whether ending the list on top would write to what the program has made. */
  isChangedBy(code: CodeNode): boolean {
    const { op } = code;
    if (!isAssigning(op)) return isCommand(op) && LEAVES_TRACE[op];
    const { target } = updateParts(code);
    const { operands, base, frame } = this.machine;
    const old = operands[base + target.operands.length];
    const isInPlace =
      isUpdate(op) && (Array.isArray(old) || old instanceof Table || changesInPlace(old));
    if (isInPlace && !this.isOwn(old)) return true;
    if (isLocal(target)) return false;
    if (target.op === Op.Field) return !this.isOwnField(frame.self, target.index);
    if (target.op === Op.Get) return !this.isOwnField(operands[base], target.index);
    return target.op !== Op.Item || !this.own.has(operands[base] as object);
  }

  private isOwn(object: Value): boolean {
    return object instanceof NumberedInstance
      ? object.serial >= this.firstOwnObject
      : this.own.has(object as object);
  }

  private isOwnField(object: Value, name: number): boolean {
    const isField = object instanceof Instance && object.type.members.get(name)?.kind === 'field';
    return isField && this.isOwn(object);
  }
}

function changesInPlace(value: Value): boolean {
  return value instanceof LibraryObject && value.operateInPlace !== undefined;
}

/**
 * Whether a form that begins here assigns to more than locals. A `with` counts, since entering and
 * leaving one of the library's managers is no call that could be seen.
 */
function bindsOutside({ step, code }: Node): boolean {
  return step === Step.List && (code.op === Op.With || !variablesBoundBy(code).every(isLocal));
}

function isLocal(target: CodeNode): boolean {
  return singleTargets(target).every(({ op }) => op === Op.Local);
}
