import type { Class, Node, Statement } from './tree';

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

/** Every statement at any depth, in order. It is far cheaper than a walk, since it enters no expression. */
export function statementsIn(body: readonly Statement[], found: Statement[] = []): Statement[] {
  for (const node of body) {
    found.push(node);
    if ('body' in node) statementsIn(node.body, found);
    const arms = node.kind === 'try' ? node.handlers : node.kind === 'match' ? node.cases : [];
    for (const arm of arms) statementsIn(arm.body, found);
    if ('otherwise' in node) statementsIn(node.otherwise, found);
    if (node.kind === 'try') statementsIn(node.cleanup, found);
  }
  return found;
}

export function classesIn(body: readonly Statement[]): Class[] {
  return statementsIn(body).filter((node) => node.kind === 'class');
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

export function docstringOf([first]: readonly (Statement | undefined)[]): string | null {
  return first?.kind === 'evaluate' && first.value.kind === 'text' ? first.value.value : null;
}

/** Whether a statement is `pass`, `...` or a lone string. */
export function doesNothing(statement: Statement): boolean {
  if (statement.kind !== 'evaluate') return statement.kind === 'pass';
  return statement.value.kind === 'text' || statement.value.kind === 'ellipsis';
}
