import { Op } from '../code/op';
import type { Assignment, Block, Name, Statement, Target, TupleTarget } from '../syntax/tree';

/** Told of a name, and of the assignment to it; null if `for … in` or `as` binds it. */
export type NameVisitor = (name: Name, assignment: Assignment | null) => void;

/** Visits the names that statements give values to, in order. Lambdas are not entered. */
export function visitAssignedNames(statements: readonly Statement[], visit: NameVisitor): void {
  for (const statement of statements) {
    if (statement.kind === 'assignment' && statement.op !== Op.Delete) {
      for (const name of namesIn(statement.target)) visit(name, statement);
    } else if (statement.kind === 'for-in') {
      for (const name of namesIn(statement.bind)) visit(name, null);
      if (statement.counter !== null) visit(statement.counter, null);
    } else if (statement.kind === 'for') {
      visitAssignedNames(
        [statement.setup, statement.step].filter((part) => part !== null),
        visit,
      );
    } else if (statement.kind === 'try') {
      for (const { name } of statement.handlers) if (name !== null) visit(name, null);
    }
    for (const block of blocksOf(statement)) visitAssignedNames(block.statements, visit);
  }
}

const NO_BLOCKS: readonly Block[] = [];

/** The blocks that a statement holds directly. */
export function blocksOf(statement: Statement): readonly Block[] {
  switch (statement.kind) {
    case 'if':
    case 'switch':
      return present([...statement.branches.map(({ body }) => body), statement.otherwise]);
    case 'loop':
    case 'for':
    case 'for-in':
      return [statement.body];
    case 'try': {
      const handlers = statement.handlers.map(({ body }) => body);
      return present([statement.body, ...handlers, statement.otherwise, statement.eotry]);
    }
    default:
      return NO_BLOCKS;
  }
}

function present(blocks: readonly (Block | null)[]): Block[] {
  return blocks.filter((block) => block !== null);
}

export function namesIn(target: Target | TupleTarget): Name[] {
  const targets = target.kind === 'targets' ? target.targets : [target];
  return targets.filter((each) => each.kind === 'name');
}
