import type { CodeNode } from '../code/program';

/**
 * Visits a tree in the order in which it is stored, which is also how sites are numbered in a
 * file. Trees may nest deeper than the host's stack, so nothing in this folder recurses over one.
 */
export function inPrefixOrder(
  root: CodeNode,
  visit: (node: CodeNode, level: number) => void,
): void {
  const nodes = [root];
  const levels = [0];
  for (let node = nodes.pop(); node !== undefined; node = nodes.pop()) {
    const level = levels.pop()!;
    visit(node, level);
    for (let at = node.operands.length - 1; at >= 0; at--) {
      nodes.push(node.operands[at]);
      levels.push(level + 1);
    }
  }
}
