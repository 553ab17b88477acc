import type { Class, Expression, Node, Statement } from './tree';

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null;
}

const NO_CHILDREN: readonly Node[] = [];

/** Every pass of the converter comes through here, so it makes no array that it can do without. */
export function childrenOf(node: Node): readonly Node[] {
  const { kind } = node;
  if (kind === 'name' || kind === 'number' || kind === 'text') return NO_CHILDREN;
  if (kind === 'attribute') return [node.object];
  const children: Node[] = [];
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) children.push(item);
    } else if (isNode(value)) children.push(value);
  }
  return children;
}

/** Visits parents before their children, and passes over the children where `visit` gives false. */
export function walk(nodes: readonly Node[], visit: (node: Node) => boolean | void): void {
  for (const node of nodes) if (visit(node) !== false) walk(childrenOf(node), visit);
}

/** The lists of statements that stand directly within one. */
export function blocksOf(node: Statement): readonly Statement[][] {
  if (node.kind === 'match') return node.cases.map(({ body }) => body);
  if (node.kind === 'try')
    return [node.body, ...node.handlers.map(({ body }) => body), node.otherwise, node.cleanup];
  if ('otherwise' in node) return [node.body, node.otherwise];
  return 'body' in node ? [node.body] : [];
}

/** Every statement at any depth, in order. It is far cheaper than a walk, since it enters no expression. */
export function statementsIn(body: readonly Statement[], found: Statement[] = []): Statement[] {
  for (const node of body) {
    found.push(node);
    for (const block of blocksOf(node)) statementsIn(block, found);
  }
  return found;
}

export function classesIn(body: readonly Statement[]): Class[] {
  return statementsIn(body).filter((node) => node.kind === 'class');
}

/** The names, attributes and items that a target assigns to. */
export function leavesOf(target: Expression): Expression[] {
  if (target.kind === 'tuple' || target.kind === 'list') return target.items.flatMap(leavesOf);
  return target.kind === 'starred' ? leavesOf(target.value) : [target];
}

export function isOfNames(target: Expression): boolean {
  return leavesOf(target).every(({ kind }) => kind === 'name');
}

export function contains(nodes: readonly Node[], test: (node: Node) => boolean): boolean {
  return nodes.some((node) => test(node) || contains(childrenOf(node), test));
}

/** As `contains`, but it does not look into the functions and classes that the nodes define. */
export function runs(nodes: readonly Node[], test: (node: Node) => boolean): boolean {
  return nodes.some((node) => test(node) || (!isDefinition(node) && runs(childrenOf(node), test)));
}

export function isDefinition({ kind }: Node): boolean {
  return kind === 'def' || kind === 'lambda' || kind === 'class';
}

export function mentions(nodes: readonly Node[], id: string): boolean {
  return contains(nodes, (node) => node.kind === 'name' && node.id === id);
}

/** The last word of `a.b`, `a.b(…)` or `a.b[…]`, by which decorators and bases are known. */
export function lastWordOf(node: Node): string {
  if (node.kind === 'call') return lastWordOf(node.callee);
  if (node.kind === 'subscript') return lastWordOf(node.object);
  if (node.kind === 'attribute') return node.name;
  return node.kind === 'name' ? node.id : '';
}

/** Those of `"x y"` or `["x", "y"]`, as the fields of a named tuple are given. */
export function wordsIn(node: Node | undefined): string[] {
  if (node?.kind === 'list' || node?.kind === 'tuple') return node.items.flatMap(wordsIn);
  return node?.kind === 'text' ? (node.value.match(/\w+/g) ?? []) : [];
}

export function docstringOf([first]: readonly (Statement | undefined)[]): string | null {
  return first?.kind === 'evaluate' && first.value.kind === 'text' ? first.value.value : null;
}

/** Whether a statement is `pass`, `...` or a lone string. */
export function doesNothing(statement: Statement): boolean {
  if (statement.kind !== 'evaluate') return statement.kind === 'pass';
  return statement.value.kind === 'text' || statement.value.kind === 'ellipsis';
}
