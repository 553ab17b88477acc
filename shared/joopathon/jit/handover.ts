/** How generated code gives its calls back to the machine, which then stands as if it had run them. */
import type { Frame } from '../machine/entries';
import type { Machine } from '../machine/machine';
import type { Node } from '../machine/node';
import type { Value } from '../runtime/values';

/** Finishes a step whose operation has given something that only the machine can deal with. */
export type Finish = (machine: Machine, result: never) => void;

/** A place in generated code, with the part of the machine's state that is known beforehand. */
export interface Point {
  readonly node: Node | null;
  /** The open lists, outermost first, and where the operands of each begin. */
  readonly lists: readonly Node[];
  readonly marks: readonly number[];
  readonly operandCount: number;
  /** The steps that the code has taken without counting them yet. */
  readonly uncounted: number;
  /** Null between two steps. Whatever was raised there is forgotten, and raised again. */
  readonly finish: Finish | null;
}

/** One call of generated code that has stopped. */
export interface StoppedCall {
  readonly point: Point;
  readonly frame: Frame;
  readonly operands: readonly Value[];
  /** What the operation at the point gave. */
  readonly result: unknown;
  readonly failure: { readonly error: unknown } | null;
}

/** The calls come innermost first, and the outermost has its frame on the machine already. */
export function handOver(machine: Machine, calls: StoppedCall[]): void {
  const [{ point, result, failure }] = calls;
  machine.steps += point.uncounted;
  for (let call; (call = calls.pop());) {
    if (call.frame !== machine.frame) pushFrame(machine, call.frame);
    pushLists(machine, call);
  }
  machine.node = point.node;
  if (point.finish === null) return;
  if (failure) throw failure.error;
  point.finish(machine, result as never);
}

function pushFrame(machine: Machine, frame: Frame): void {
  frame.caller = machine.frame;
  frame.height = machine.operatorCount;
  machine.frame = frame;
  machine.remember(frame);
}

function pushLists(machine: Machine, { point, operands }: StoppedCall): void {
  point.lists.forEach((list, at) => {
    machine.marks[machine.operatorCount] = machine.operandCount + point.marks[at];
    machine.operators[machine.operatorCount++] = list;
  });
  for (let at = 0; at < point.operandCount; at++) machine.push(operands[at]);
}
