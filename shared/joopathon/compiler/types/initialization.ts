import { Op } from '../../code/op';
import type { CodeNode, Program } from '../../code/program';
import { INIT, type ClassValue, type Member } from '../../runtime/classes';

/**
 * The fields that `__init__` surely assigns before anything can read them. Their first value, which
 * is usually null, is then no part of their type, and a float field can be a bare double.
 */
export function fieldsSetFirst(program: Program, type: ClassValue): Set<number> {
  const assigned = new Set<number>();

  function fieldOf({ op, index, operands }: CodeNode): number | null {
    return op === Op.Field || (op === Op.Get && operands[0].op === Op.Self) ? index : null;
  }

  /** Whether code can neither see an unassigned field, nor pass `self` on, nor end the method. */
  function isBlind(node: CodeNode): boolean {
    const field = fieldOf(node);
    if (field !== null) return assigned.has(field) || type.members.get(field)?.kind === 'shared';
    return (
      ![Op.Self, Op.Super, Op.Lambda, Op.Return].includes(node.op) && node.operands.every(isBlind)
    );
  }

  /** Says whether it got to the end. */
  function follow(init: Member | undefined): boolean {
    if (init?.kind !== 'method') return true;
    return program.functions[init.function].body.operands.every((statement) => {
      const { op, index, operands } = statement;
      if (op === Op.Super && index === INIT) {
        return operands.every(isBlind) && follow(init.owner.inheritedMembers().get(INIT));
      }
      const field = op === Op.Assign ? fieldOf(operands[0]) : null;
      if (field === null || type.members.get(field)?.kind !== 'field') return isBlind(statement);
      return isBlind(operands[1]) && assigned.add(field);
    });
  }

  follow(type.members.get(INIT));
  return assigned;
}
