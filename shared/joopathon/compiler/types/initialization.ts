import {
  isAssigning,
  isClause,
  isControl,
  isFixed,
  isLoop,
  isOperation,
  isPrinting,
  isVariable,
} from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode, Program } from '../../code/program';
import { assignParts, soleOperand } from '../../code/views';
import { INIT, type ClassValue, type Member } from '../../runtime/classes';

/**
 * The fields that `__init__` surely assigns before anything can read them. Their first value, which
 * is usually null, is then no part of their type, and a float field can be a bare double.
 */
export function fieldsSetFirst(program: Program, type: ClassValue): Set<number> {
  const assigned = new Set<number>();

  function fieldOf(node: CodeNode): number | null {
    const { op, index } = node;
    return op === Op.Field || (op === Op.Get && soleOperand(node).op === Op.Self) ? index : null;
  }

  /** Whether code can neither see an unassigned field, nor pass `self` on, nor end the method. */
  function isBlind(node: CodeNode): boolean {
    const field = fieldOf(node);
    if (field !== null) return assigned.has(field) || type.members.get(field)?.kind === 'shared';
    return !exposesSelf(node.op) && node.operands.every(isBlind);
  }

  /** Says whether it got to the end. */
  function follow(init: Member | undefined): boolean {
    if (init?.kind !== 'method') return true;
    return program.functions[init.function].body.operands.every((statement) => {
      const { op, index, operands } = statement;
      if (op === Op.Super && index === INIT) {
        return operands.every(isBlind) && follow(init.owner.inheritedMembers().get(INIT));
      }
      if (op !== Op.Assign) return isBlind(statement);
      const { target, value } = assignParts(statement);
      const field = fieldOf(target);
      if (field === null || type.members.get(field)?.kind !== 'field') return isBlind(statement);
      return isBlind(value) && assigned.add(field);
    });
  }

  follow(type.members.get(INIT));
  return assigned;
}

/** Whether a node, apart from its operands, may pass `self` on or leave the method in good order. */
function exposesSelf(op: Op): boolean {
  if (isFixed(op) || isVariable(op) || isOperation(op) || isClause(op)) return false;
  if (isControl(op) || isLoop(op) || isPrinting(op) || isAssigning(op)) return false;
  switch (op) {
    case Op.Self:
    case Op.Field:
    case Op.Super:
    case Op.Lambda:
    case Op.Return:
    case Op.Yield:
    case Op.YieldFrom:
    case Op.Comprehension:
      return true;
    case Op.Call:
    case Op.Send:
    case Op.Get:
    case Op.And:
    case Op.Or:
    case Op.Choose:
    case Op.Match:
    case Op.Break:
    case Op.Continue:
    case Op.Raise:
    case Op.TestPush:
    case Op.TestScan:
    case Op.Discard:
      return false;
  }
}
