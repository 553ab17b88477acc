import { comprehensionParts, holds, isYielding } from '../code/comprehensions';
import { Op } from '../code/op';
import type { CodeNode, Program } from '../code/program';
import { forInParts } from '../code/views';

/** Whether its lambda is laid out as `code/comprehensions.ts` says, on which the compiler relies. */
export function isSoundComprehension(node: CodeNode, { functions }: Program): boolean {
  const { lambda, container } = comprehensionParts(node);
  if (lambda.op !== Op.Lambda) return false;
  const { parameters, hasRest, hasKeywordRest, body } = functions[lambda.index];
  const count = container ? 2 : 1;
  if (parameters.length !== count || hasRest || hasKeywordRest) return false;
  if (body.operands.length !== count) return false;

  const [loop, last] = body.operands;
  if (loop.op !== Op.ForIn || !isSlot(forInParts(loop).iterable, 0)) return false;
  const innermost = innermostOf(loop);
  if (holds(body, (inner) => isYielding(inner) && inner !== innermost)) return false;
  if (!container) return innermost?.op === Op.Yield;
  const adds = innermost?.op === Op.Send || innermost?.op === Op.Assign;
  return adds && last.op === Op.Return && isSlot(last.operands[0], 1);
}

function isSlot(node: CodeNode | undefined, slot: number): boolean {
  return node?.op === Op.Local && node.index === slot;
}

/** Null unless each clause holds just one statement. */
function innermostOf(loop: CodeNode): CodeNode | null {
  let statement = loop;
  while (statement.op === Op.ForIn || (statement.op === Op.If && statement.operands.length === 2)) {
    const { operands } = statement.operands.at(-1)!;
    if (operands.length !== 1) return null;
    statement = operands[0];
  }
  return statement;
}
