/** What else is read from an object where one of its attributes is assigned, which tells of its class. */
import type { Attribute, Expression, Node, Statement } from '../python/tree';
import { blocksOf, childrenOf, leavesOf, walk } from '../python/walk';

/** The names of the attributes that are read from each variable. */
type Reads = Map<string, Set<string>>;

function targetsOf(node: Node): Expression[] {
  if (node.kind === 'assign') return node.targets.flatMap(leavesOf);
  return 'target' in node && node.target ? leavesOf(node.target) : [];
}

/** The parts that are evaluated whenever a node is. */
function sureParts(node: Node): readonly Node[] {
  if (node.kind === 'logical') return [node.operands[0]];
  if (node.kind === 'for') return [node.source];
  if ('test' in node) return [node.test];
  const isDeferred = 'body' in node || node.kind === 'match' || node.kind === 'comprehension';
  return isDeferred ? [] : childrenOf(node);
}

/** For each attribute that is assigned, the others which the same object must have whenever that runs. */
export function findCompanions(body: readonly Statement[]): Map<Attribute, ReadonlySet<string>> {
  const found = new Map<Attribute, ReadonlySet<string>>();
  const copyOf = (reads: Reads): Reads =>
    new Map([...reads].map(([name, attributes]) => [name, new Set(attributes)]));

  function note(node: Node, reads: Reads, assigned: readonly Node[]): void {
    if (node.kind === 'attribute' && node.object.kind === 'name') {
      const attributes = reads.get(node.object.id) ?? new Set();
      reads.set(node.object.id, attributes);
      if (assigned.includes(node)) found.set(node, attributes);
      else attributes.add(node.name);
    }
    for (const child of sureParts(node)) note(child, reads, assigned);
  }

  function scan(statements: readonly Statement[], reads: Reads): void {
    for (const statement of statements) {
      if (statement.kind === 'def' || statement.kind === 'class') {
        scan(statement.body, new Map());
        continue;
      }
      const rebound = new Set<string>();
      walk([statement], (node) => {
        for (const target of targetsOf(node)) if (target.kind === 'name') rebound.add(target.id);
      });
      const forget = (): void => rebound.forEach((name) => reads.delete(name));
      note(statement, reads, targetsOf(statement));
      // A branch starts with the object that its test saw, but a loop comes round with another.
      if (statement.kind !== 'if') forget();
      const blocks = blocksOf(statement);
      for (const block of blocks) scan(block, copyOf(reads));
      // What follows a block may not be reached, so it tells nothing of what came before.
      if (blocks.length > 0) reads = copyOf(reads);
      forget();
    }
  }

  scan(body, new Map());
  return found;
}
