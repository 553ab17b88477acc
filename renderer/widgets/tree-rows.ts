/** How a tree reads its nodes. What these functions read is tracked, so the tree stays live. */
export interface TreeShape<Node> {
  /** Unique in the whole tree, and stable across updates. */
  key(node: Node): string;
  /** What typing a few letters jumps to. */
  text(node: Node): string;
  isBranch(node: Node): boolean;
  /** Asked of expanded branches only. Give `[]` until they have loaded. */
  children(node: Node): readonly Node[];
}

export interface TreeRow<Node> {
  readonly node: Node;
  readonly key: string;
  /** From 0. */
  readonly depth: number;
  /** The parent's row, or -1. */
  readonly parent: number;
  /** From 1, among `siblings`. */
  readonly position: number;
  readonly siblings: number;
  /** Undefined for a leaf. */
  readonly isOpen: boolean | undefined;
}

export function visibleRows<Node>(
  roots: readonly Node[],
  shape: TreeShape<Node>,
  isExpanded: (key: string) => boolean,
): TreeRow<Node>[] {
  const rows: TreeRow<Node>[] = [];
  const add = (nodes: readonly Node[], depth: number, parent: number): void => {
    nodes.forEach((node, index) => {
      const key = shape.key(node);
      const isOpen = shape.isBranch(node) ? isExpanded(key) : undefined;
      rows.push({ node, key, depth, parent, position: index + 1, siblings: nodes.length, isOpen });
      if (isOpen) add(shape.children(node), depth + 1, rows.length - 1);
    });
  };
  add(roots, 0, -1);
  return rows;
}
