/** Where generated code keeps the slots of a call. */
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import type { Routine } from '../machine/machine-runtime';

/**
 * A slot is the variable `v0`, `v1`… unless other code may assign to it, and then it is read from
 * the frame's array `S`.
 */
export class Locals {
  /** A lambda keeps the frame that it was made in, which must then be real and always up to date. */
  readonly isFrameKept: boolean;
  private readonly captured = new Set<number>();

  constructor(
    private readonly routine: Routine,
    private readonly areAllShared = false,
  ) {
    this.isFrameKept = this.findCaptures(routine.code.body, 0) || areAllShared;
  }

  /** The slots that have a variable. */
  get own(): number[] {
    return this.routine.initialSlots.map((_, slot) => slot).filter((slot) => this.isOwn(slot));
  }

  isOwn(slot: number): boolean {
    return !this.areAllShared && !this.captured.has(slot);
  }

  read(slot: number): string {
    return this.isOwn(slot) ? `v${slot}` : `S[${slot}]`;
  }

  /** What to put before the ` = ` of an assignment. */
  target(slot: number): string {
    return this.isFrameKept && this.isOwn(slot) ? `S[${slot}] = v${slot}` : this.read(slot);
  }

  /** Says whether there is a lambda in some code, which lies within so many. */
  private findCaptures({ op, index, depth, operands }: CodeNode, level: number): boolean {
    if (op === Op.Outer && depth === level) this.captured.add(index);
    if (op === Op.Lambda) {
      this.findCaptures(this.routine.runtime.program.functions[index].body, level + 1);
      return true;
    }
    return operands.filter((operand) => this.findCaptures(operand, level)).length > 0;
  }
}
