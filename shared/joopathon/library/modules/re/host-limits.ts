/** Where the host's expressions, however they are written, would not do what Python's do. */
import { childrenOf, widthOf, type Node, type Repeat } from './tree';

function hasAny(node: Node, ...kinds: Node['kind'][]): boolean {
  return kinds.includes(node.kind) || childrenOf(node).some((child) => hasAny(child, ...kinds));
}

/** Whether it may match nothing at a place where, tried again, it would match something. */
export function mayPreferNothing(node: Node): boolean {
  if (node.kind === 'look' || widthOf(node)[0] > 0) return false;
  if (node.kind === 'repeat' && node.isLazy) return true;
  const children = childrenOf(node);
  const early = node.kind === 'choice' ? children.slice(0, -1) : [];
  return early.some((branch) => widthOf(branch)[0] === 0) || children.some(mayPreferNothing);
}

/** Whether a match of it sets every group within it. */
function setsEveryGroup(node: Node): boolean {
  const isSkippable =
    node.kind === 'choice' ||
    (node.kind === 'repeat' && node.min === 0) ||
    (node.kind === 'look' && node.isNegated);
  return isSkippable ? !hasAny(node, 'group') : childrenOf(node).every(setsEveryGroup);
}

/**
 * The host forgets a repeat's groups at each round, where Python keeps the last text of each. It
 * also refuses a round that matches nothing, where Python takes one such and then stops.
 */
function repeatsAlike({ body, max }: Repeat): boolean {
  if (max <= 1) return true;
  if (widthOf(body)[0] > 0) return setsEveryGroup(body);
  return !hasAny(body, 'group') && !mayPreferNothing(body);
}

/** `surelySet` holds the groups that are set on every way to the node, and gains its own. */
export function isTranslatable(node: Node, surelySet = new Set<number>()): boolean {
  switch (node.kind) {
    case 'set':
    case 'anchor':
      return true;
    case 'atomic':
    case 'condition':
      return false;
    case 'reference':
      // To the host, a group that is not set matches nothing, where it should fail.
      return surelySet.has(node.group) && !node.ignoresCase;
    case 'sequence':
      return node.parts.every((part) => isTranslatable(part, surelySet));
    case 'choice':
      return node.parts.every((part) => isTranslatable(part, new Set(surelySet)));
    case 'group':
      return isTranslatable(node.body, surelySet.add(node.group));
    case 'repeat':
      return (
        repeatsAlike(node) &&
        isTranslatable(node.body, node.min > 0 ? surelySet : new Set(surelySet))
      );
    case 'look':
      // The host reads a lookbehind from right to left.
      if (node.isBehind && hasAny(node.body, 'group')) return false;
      return isTranslatable(node.body, new Set(surelySet));
  }
}
