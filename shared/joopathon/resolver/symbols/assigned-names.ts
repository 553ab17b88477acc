import { Op } from '../../code/op';
import type {
  Assignment,
  Block,
  LoopHead,
  Name,
  StarredTarget,
  Statement,
  Target,
  TupleTarget,
} from '../../syntax/tree';

/** Told of a name, and of the assignment to it; null if `for … in` or `as` binds it. */
export type NameVisitor = (name: Name, assignment: Assignment | null) => void;

/** Visits the names that statements give values to, in order. Lambdas are not entered. */
export function visitAssignedNames(statements: readonly Statement[], visit: NameVisitor): void {
  for (const statement of statements) {
    if (statement.kind === 'for') {
      const parts = [statement.setup, statement.step].filter((part) => part !== null);
      visitAssignedNames(parts, visit);
    }
    const assignment = statement.kind === 'assignment' ? statement : null;
    if (assignment?.op === Op.Delete) continue;
    for (const target of targetsOf(statement))
      if (target.kind === 'name') visit(target, assignment);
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
    case 'with':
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

const NO_TARGETS: readonly Target[] = [];

/** What a statement itself assigns to or binds, leaving out the statements inside it. */
export function targetsOf(statement: Statement): readonly Target[] {
  switch (statement.kind) {
    case 'assignment':
      return unpacked(statement.target);
    case 'for-in':
      return namesBoundBy(statement);
    case 'with':
      return statement.bind === null ? NO_TARGETS : unpacked(statement.bind);
    case 'try':
      return statement.handlers.flatMap(({ name }) => name ?? []);
    default:
      return NO_TARGETS;
  }
}

/** The variables of a `for … in`, be it a statement or a clause. */
export function namesBoundBy({ bind, counter }: LoopHead): Name[] {
  const names = unpacked(bind).filter((target) => target.kind === 'name');
  return counter === null ? names : [...names, counter];
}

/** The single targets in a tuple of them, however deep. */
export function unpacked(target: Target | TupleTarget | StarredTarget): readonly Target[] {
  if (target.kind === 'starred') return unpacked(target.target);
  return target.kind === 'targets' ? target.targets.flatMap(unpacked) : [target];
}
