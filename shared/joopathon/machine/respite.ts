import { Op } from '../code/op';
import { CodeNode } from '../code/program';
import { Suspension } from './entries';
import type { Machine } from './machine';
import { Node, Step } from './node';

/** The trap at which a run stands during a respite. The next step goes on with the work. */
export const RESTING = new Node(Step.Preparation, new CodeNode(Op.None, 0, []));
RESTING.visit = (machine) => machine.deliver(null);
RESTING.trap = true;

/**
 * Follows the wait for a frame. Generated code hands its calls back at it, so that whoever drives
 * the machine can halt it there.
 */
export class Respite extends Suspension {
  restore(machine: Machine): void {
    machine.node = RESTING;
  }
}
