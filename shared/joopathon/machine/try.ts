import type { CodeNode } from '../code/program';
import { exceptParts, tryParts, type TryParts } from '../code/views';
import { Raised } from '../runtime/exceptions';
import { writerOf } from './assignments';
import { guard } from './control';
import { Unfinished, type Jump } from './entries';
import type { Machine } from './machine';
import { finishEmpty, group, list, Step, type End, type Node } from './node';
import type { Threader } from './threader';

export function threadTry(threader: Threader, code: CodeNode): Node {
  const parts = tryParts(code);
  const attempt = threadAttempt(threader, code, parts);
  if (!parts.cleanup) return attempt;

  const cleanup = threader.block(parts.cleanup);
  attempt.isStatement = true;
  attempt.intercept = (machine, jump) => holdJump(machine, jump, cleanup);
  // Only a jump that is on hold lies above the list when `eotry` ends.
  cleanup.end = (machine) => {
    machine.finish(null);
    if (machine.top instanceof Unfinished) machine.jump(machine.top.jump);
  };
  return group(code, [attempt, cleanup], finishEmpty);
}

/** All of a `try` but its `eotry`. */
function threadAttempt(threader: Threader, code: CodeNode, parts: TryParts): Node {
  const body = threader.block(parts.body);
  const clauses = parts.handlers;
  const rest = parts.otherwise ? [threader.block(parts.otherwise)] : [];
  if (clauses.length === 0) return list(code, [body, ...rest], finishEmpty);

  const handlers = group(
    code,
    clauses.map((clause) => threadClause(threader, clause)),
    (machine) => machine.jump(unfinishedOf(machine).jump),
  );
  const node = list(code, [body, handlers, ...rest], finishEmpty);
  body.resume = handlers.right;
  body.intercept = (machine, jump) =>
    jump.kind === 'raise' && jump.thrown instanceof Raised && holdJump(machine, jump, handlers);
  return node;
}

function threadClause(threader: Threader, code: CodeNode): Node {
  const { type, target, body: block } = exceptParts(code);
  const write = target && writerOf(threader, target).write;

  const body = guard(threader.block(block, Step.Decision, leaveTry), (machine) => {
    const { exceptions } = machine.runtime;
    const raised = exceptions.handling!;
    if (!exceptions.catches(machine.pop(), raised)) return false;
    write?.(machine, 0, raised.exception);
    return true;
  });
  const node = list(code, [threader.thread(type), body], finishEmpty);
  node.isStatement = true;
  return threader.stop(node);
}

/** Drops the handler, its clause, the clauses and the exception, and ends the `try`. */
const leaveTry: End = (machine) => {
  const unfinished = unfinishedOf(machine);
  while (machine.forget() !== unfinished);
  unfinished.intercept(machine);
  machine.finish(null);
};

export function holdJump(machine: Machine, jump: Jump, next: Node): true {
  const { exceptions } = machine.runtime;
  machine.remember(new Unfinished(jump, exceptions.handling));
  if (jump.kind === 'raise' && jump.thrown instanceof Raised) exceptions.handling = jump.thrown;
  machine.node = next;
  return true;
}

function unfinishedOf({ operators, operatorCount }: Machine): Unfinished {
  let at = operatorCount - 1;
  while (!(operators[at] instanceof Unfinished)) at--;
  return operators[at] as Unfinished;
}
