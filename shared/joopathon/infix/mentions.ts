/** Which names a piece of code uses, and whether before it assigns to them. */
import { Op } from '../code/op';
import { targetsOf } from '../resolver/symbols/assigned-names';
import type { Block, Target } from '../syntax/tree';
import { childrenOf, type Node } from '../syntax/walk';

/** Every name that stands in a node, be it a variable's or a member's. */
export function mentionsIn(node: Node, found = new Set<string>()): Set<string> {
  if (node.kind === 'name') found.add(node.text);
  else for (const child of childrenOf(node)) mentionsIn(child, found);
  return found;
}

/** The names that may be used before a statement of the block has given them a value. */
export function usedUnassigned(body: Block): Set<string> {
  const used = new Set<string>();
  const assigned = new Set<string>();

  /** Gives the names that are assigned after the node, and were not before. */
  function visit(node: Node): string[] {
    if (node.kind === 'name' || node.kind === 'lambda') {
      for (const name of mentionsIn(node)) if (!assigned.has(name)) used.add(name);
      return [];
    }
    if (node.kind === 'assignment' && node.op === Op.Assign) {
      if (node.value) visit(node.value);
      return assign(targetsOf(node));
    }
    if (node.kind === 'for' && node.setup) {
      const names = visit(node.setup);
      forget([node.test, node.step, node.body].flatMap((part) => (part ? visit(part) : [])));
      return names;
    }
    if (node.kind === 'for-in') {
      visit(node.iterable);
      forget([...assign(targetsOf(node)), ...visit(node.body)]);
      return [];
    }
    // What a block assigns holds only to its end, since it may not run.
    forget(childrenOf(node).flatMap(visit));
    return [];
  }

  function assign(targets: readonly Target[]): string[] {
    for (const target of targets) if (target.kind !== 'name') visit(target);
    const names = targets.flatMap((target) => (target.kind === 'name' ? [target.text] : []));
    const added = names.filter((name) => !assigned.has(name));
    for (const name of added) assigned.add(name);
    return added;
  }

  function forget(names: readonly string[]): void {
    for (const name of names) assigned.delete(name);
  }

  visit(body);
  return used;
}
