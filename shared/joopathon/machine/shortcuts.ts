/**
 * A list such as `(+ (* a b) 1)` holds no stop and has no effect, so the machine may take all its
 * steps together wherever it cannot be asked to halt among them. If the list raises or needs the
 * user's code, nothing has changed yet, and it is taken step by step after all.
 */
import type { Operator } from '../runtime/arithmetic';
import { asInterruption } from '../runtime/exceptions';
import { Pending, type Later } from '../runtime/pending';
import { isNumeric } from '../code/scalars';
import type { Value } from '../runtime/values';
import type { Machine } from './machine';
import { NO_SHORTCUT, Step, type Node, type Shortcut } from './node';

/** In steps. It bounds how deep shortcuts recurse in the host. */
const LONGEST_SHORTCUT = 200;
/** Entering the list, and its end. */
const OWN_STEPS = 2;
const { Constant: CONSTANT, Local: LOCAL } = Step;

/** Gives a list its shortcut, if each of its children has one. */
export function withShortcut(list: Node, shortcut: Shortcut): Node {
  let span = OWN_STEPS;
  for (let child = list.down; child && span <= LONGEST_SHORTCUT; child = child.right) {
    span += child.span;
  }
  if (span <= LONGEST_SHORTCUT) {
    list.span = span;
    list.shortcut = shortcut;
  }
  return list;
}

/** The list's value; or undefined, and then its shortcut is closed for good. */
export function tryShortcut(machine: Machine, list: Node): Value | undefined {
  try {
    const result = list.shortcut(machine);
    if (result !== undefined) return result;
  } catch (error) {
    if (!asInterruption(error)) throw error;
  }
  list.span = NO_SHORTCUT;
  return undefined;
}

export function applying(operator: (operand: Value) => Later<Value>, operand: Node): Shortcut {
  return (machine) => {
    const value = valueOf(machine, operand);
    return value === undefined ? undefined : ifReady(operator(value));
  };
}

export function folding(operator: Operator, first: Node): Shortcut {
  return (machine) => {
    let total = valueOf(machine, first);
    for (let next = first.right; next !== null && total !== undefined; next = next.right) {
      const value = valueOf(machine, next);
      total = value === undefined ? undefined : ifReady(operator(total, value));
    }
    return total;
  };
}

/** An assignment is no operand, so nothing can fail after its effect. */
export function assigning(slot: number, operand: Node): Shortcut {
  return (machine) => {
    const value = valueOf(machine, operand);
    if (value !== undefined) machine.frame.slots[slot] = value;
    return value;
  };
}

/** Only for a number, as the same operators change a list or a hashset in place. */
export function updating(slot: number, operator: Operator, operand: Node | undefined): Shortcut {
  return (machine) => {
    const { slots } = machine.frame;
    const value = operand ? valueOf(machine, operand) : 1;
    if (value === undefined || !isNumeric(slots[slot])) return undefined;
    const result = ifReady(operator(slots[slot], value));
    if (result !== undefined) slots[slot] = result;
    return result;
  };
}

function valueOf(machine: Machine, node: Node): Value | undefined {
  if (node.step === LOCAL) return machine.frame.slots[node.slot];
  return node.step === CONSTANT ? node.value : node.shortcut(machine);
}

function ifReady(result: Later<Value>): Value | undefined {
  return typeof result === 'object' && result instanceof Pending ? undefined : result;
}
