import { raised } from '../runtime/exceptions';
import { Frame } from './entries';
import type { Machine } from './machine';

/** Few enough that an interrupt is seen soon, even where each step is slow. */
const STEPS_BETWEEN_CHECKS = 500;

/** Runs to the end, and raises KeyboardInterrupt after each time that `wasInterrupted` says so. */
export function runInterruptibly(machine: Machine, wasInterrupted: () => boolean): void {
  while (machine.run(machine.steps + STEPS_BETWEEN_CHECKS) !== 'done') {
    if (!wasInterrupted()) continue;
    while (!isAtLoopOrEntry(machine)) if (machine.run(machine.steps + 1) === 'done') return;
    machine.raise(raised('KeyboardInterrupt', ''));
  }
}

/** The places where compiled code looks too. None lies between a `try` and its `eotry`. */
function isAtLoopOrEntry({ node, frame, operators, operatorCount }: Machine): boolean {
  if (node === null) return false;
  const isInBody = operators[operatorCount - 2] instanceof Frame;
  return node.loop !== null || (isInBody && node === frame.closure.routine.body.down);
}
