import type * as tree from './tree';

export type Node =
  | tree.SyntaxTree
  | tree.Item
  | tree.Statement
  | tree.Expression
  | tree.Datum
  | tree.Path
  | tree.Declaration
  | tree.EnumRange
  | tree.Block
  | tree.Branch
  | tree.Handler
  | tree.TupleTarget
  | tree.StarredTarget
  | tree.KeywordSpread
  | tree.Clause
  | tree.Super
  | tree.KeywordArgument
  | tree.MethodCall
  | tree.Pair;

/** The nodes directly inside a node, in the order of the text. */
export function childrenOf(node: Node): Node[] {
  return partsOf(node)
    .flat()
    .filter((part) => part !== null)
    .sort((a, b) => a.start - b.start || a.end - b.end);
}

/** The arguments of a call that are given by name. */
export function namedArguments({ keywords }: tree.Arguments): tree.KeywordArgument[] {
  return keywords.filter((keyword) => keyword.kind === 'keyword-argument');
}

/** The nodes that hold or touch an offset, outermost first. Of two that touch it, the later. */
export function nodesAt(root: Node, offset: number): Node[] {
  const nodes: Node[] = [];
  let node: Node | undefined = root;
  while (node !== undefined) {
    nodes.push(node);
    node = childrenOf(node).findLast(({ start, end }) => start <= offset && offset <= end);
  }
  return nodes;
}

function partsOf(node: Node): readonly (Node | null | readonly Node[])[] {
  switch (node.kind) {
    case 'file':
      return node.body;
    case 'import':
      return node.modules.flatMap(({ path, alias }) => [path, alias]);
    case 'from':
      if (node.names === 'all') return [node.path];
      return [node.path, ...node.names.flatMap(({ name, alias }) => [name, alias])];
    case 'path':
      return node.names;
    case 'declaration':
    case 'keyword-argument':
    case 'yield-from':
      return [node.name, node.value];
    case 'gdefun':
      return [node.vars, node.ivars, node.body];
    case 'function': {
      const { name, parameters, rest, keywordRest, vars, gvars, decorators, body } = node;
      return [name, parameters, rest, keywordRest, vars, gvars, decorators, body];
    }
    case 'class': {
      const { name, base, does, vars, ivars, cvars, constants, methods } = node;
      return [name, base, does, vars, ivars, cvars, constants, methods];
    }
    case 'enum':
    case 'enum-set':
      return [node.name, node.entries];
    case 'range':
      return [node.first, node.last];
    case 'block':
      return node.statements;
    case 'branch':
    case 'loop':
      return [node.test, node.body];
    case 'if':
      return [node.branches, node.otherwise];
    case 'for-in':
      return [node.bind, node.counter, node.iterable, node.body];
    case 'comprehension':
      return [node.element, node.clauses];
    case 'for-clause':
      return [node.bind, node.counter, node.iterable];
    case 'if-clause':
      return [node.test];
    case 'with':
      return [node.manager, node.bind, node.body];
    case 'for':
      return [node.setup, node.test, node.step, node.body];
    case 'switch':
      return [node.subject, node.branches, node.otherwise];
    case 'try':
      return [node.body, node.handlers, node.otherwise, node.eotry];
    case 'except':
      return [node.types, node.name, node.body];
    case 'command':
    case 'operation':
      return node.operands;
    case 'assignment':
      return [node.target, node.value];
    case 'targets':
      return node.targets;
    case 'starred':
      return [node.target];
    case 'spread':
    case 'keyword-spread':
      return [node.value];
    case 'call':
      return [node.callee, node.positional, node.keywords];
    case 'method-call':
      return [node.name, node.positional, node.keywords];
    case 'member':
      return [node.object, node.steps];
    case 'choice':
      return [node.subject, node.cases, node.otherwise];
    case 'pair':
      return [node.key, node.value];
    case 'list':
    case 'tuple':
      return node.items;
    case 'dict':
      return node.entries;
    case 'slice':
      return [node.container, node.index, node.limit, node.step].filter((part) => part !== 'all');
    case 'lambda':
      return [node.parameters, node.rest, node.keywordRest, node.vars, node.body];
    case 'cast':
      return [node.type, node.value];
    case 'quote':
    case 'quoted-list':
      return node.data;
    case 'name':
    case 'literal':
    case 'self':
    case 'super':
    case 'symbol':
    case 'error':
      return [];
  }
}
