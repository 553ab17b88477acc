/** How generated code gives its calls back to the machine, which then stands as if it had run them. */
import type { Frame } from '../machine/entries';
import type { Machine } from '../machine/machine';
import type { Node, Proceed } from '../machine/node';
import { Raised } from '../runtime/exceptions';
import type { Value } from '../runtime/values';
import type { Recover } from './operands';

/** A place in generated code, with the part of the machine's state that is known beforehand. */
export interface Point {
  readonly node: Node | null;
  /** The open lists, outermost first, and where the operands of each begin. */
  readonly lists: readonly Node[];
  readonly marks: readonly number[];
  readonly operands: readonly Recover[];
  /** The steps that the code has taken without counting them yet. */
  readonly uncounted: number;
  /**
   * Finishes a step that is under way, given what its operation gave. Null between two steps, where
   * whatever was raised is forgotten, and raised again.
   */
  readonly finish: Proceed | null;
}

/** What a unit, or an operation within one, gives once it has stopped. */
export const STOP = Symbol('stop');

export type Outcome = Value | typeof STOP;

/** One call of generated code that has stopped. */
export interface StoppedCall {
  readonly point: Point;
  readonly frame: Frame;
  readonly temporaries: readonly unknown[];
  /** What the operation at the point gave, unless something was thrown. */
  readonly result: unknown;
  readonly thrown: unknown;
}

/** The calls come innermost first. The outermost may have its frame on the machine already. */
export function handOver(machine: Machine, calls: StoppedCall[]): void {
  const [{ point, result, thrown }] = calls;
  machine.steps += point.uncounted;
  for (let call; (call = calls.pop());) {
    const { frame, temporaries } = call;
    if (frame !== machine.frame) machine.pushFrame(frame);
    machine.pushLists(call.point.lists, call.point.marks);
    for (const recover of call.point.operands) machine.push(recover(temporaries, frame));
  }
  machine.node = point.node;
  if (point.finish === null) return;
  if (thrown === undefined) point.finish(machine, result as never);
  else if (thrown instanceof Raised) machine.raise(thrown);
  else throw thrown;
}
