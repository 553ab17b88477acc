import type { CodeNode } from '../code/program';
import { withParts } from '../code/views';
import { Raised } from '../runtime/exceptions';
import { enterManager, exitManager } from '../runtime/managers';
import type { Value } from '../runtime/values';
import { writerOf } from './assignments';
import { Unfinished } from './entries';
import type { Machine } from './machine';
import { finishEmpty, list, Node, Step } from './node';
import type { Threader } from './threader';
import { holdJump } from './try';

/** While the block runs, the one operand of a `with` is its manager. */
export function threadWith(threader: Threader, code: CodeNode): Node {
  const { manager, target, body: block } = withParts(code);
  const write = target && writerOf(threader, target).write;
  const body = threader.block(block, Step.Decision);

  const goDown = (machine: Machine): void => void (machine.node = body.down);
  // The block is entered first, so that the manager hears of a value that cannot be unpacked.
  const begin = (machine: Machine, value: Value): void => {
    machine.enter(body);
    machine.whenReady(write?.(machine, 0, value), goDown);
  };
  body.proceed = begin;
  body.visit = (machine) => machine.whenReady(enterManager(machine.peek()), begin);

  const exit = new Node(Step.Preparation, code);
  exit.proceed = afterExit;
  exit.visit = (machine) => {
    const jump = machine.top instanceof Unfinished ? machine.top.jump : null;
    const thrown = jump?.kind === 'raise' ? jump.thrown : null;
    const exception = thrown instanceof Raised ? thrown.exception : null;
    machine.whenReady(exitManager(machine.peek(), exception), afterExit);
  };
  body.intercept = (machine, jump) => holdJump(machine, jump, exit);
  return list(code, [threader.thread(manager), body, exit], finishEmpty);
}

function afterExit(machine: Machine, isSwallowed: boolean): void {
  const { top } = machine;
  if (top instanceof Unfinished) {
    if (!isSwallowed) return machine.jump(top.jump);
    machine.forget();
    top.intercept(machine);
  }
  machine.node = null;
}
