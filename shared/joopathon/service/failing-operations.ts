import type { FaultFinder } from './fault-finder';

/** The operators that are sure to raise a TypeError, whichever types their operands have. */
export function reportFailingOperations(finder: FaultFinder): void {
  const { analysis, exact } = finder;
  for (const { node, scope } of analysis.operations) {
    const { fault } = exact.outcomeOf(node, scope);
    if (fault !== undefined) finder.warn('TypeError', node, scope, { message: fault });
  }
  for (const { node, scope } of analysis.statements) {
    if (node.kind !== 'assignment' || node.target.kind !== 'name') continue;
    const { fault } = exact.ofUpdate(node, exact.typesOf(node.target, scope), scope);
    if (fault !== undefined) finder.warn('TypeError', node, scope, { message: fault });
  }
}
