import type { Span } from '../../../text/source';
import { PythonSyntaxError, spanOver, split, type Concrete } from './concrete';
import { isLogic, readLogic } from './logic';
import { python2 } from './old-python';
import { readStrings } from './strings';
import type {
  Call,
  Clause,
  Comprehension,
  Entry,
  Expression,
  Foreign,
  Keyword,
  Name,
  Parameter,
} from './tree';

export function foreign({ start, end }: Span, what: string, hint: string): Foreign {
  return { kind: 'foreign', start, end, what, hint };
}

export function asynchronous(span: Span): Foreign {
  return foreign(span, '`async` code', 'use plain functions, or generators');
}

export function identifierOf({ text }: Concrete): string {
  return /^\w+$/.test(text) ? text : text.normalize('NFKC');
}

export function readName(node: Concrete): Name {
  return { kind: 'name', ...node.span, id: identifierOf(node) };
}

export function readExpression(node: Concrete): Expression {
  if (isLogic(node)) return readLogic(node);
  const { span, children } = node;
  switch (node.type) {
    case 'VariableName':
      if (node.text === 'yield') return { kind: 'yield', ...span, value: null, delegates: false };
      return readName(node);
    case 'Number':
      return readNumber(node);
    case 'Boolean':
      return { kind: 'constant', ...span, value: node.text === 'True' };
    case 'None':
      return { kind: 'constant', ...span, value: null };
    case 'Ellipsis':
      return { kind: 'ellipsis', ...span };
    case 'String':
    case 'FormatString':
      return readStrings(node, [node]);
    case 'ContinuedString':
      return readStrings(node, children);
    case 'ParenthesizedExpression':
      return readItem(node.inside);
    case 'TupleExpression':
      return { kind: 'tuple', ...span, items: split(node.inside).map(readItem) };
    case 'ArrayExpression':
      // The parentheses that start the head of a `with`, which were disguised.
      if (node.text[0] === '(') return readParenthesised(node);
      return { kind: 'list', ...span, items: split(node.inside).map(readItem) };
    case 'SetExpression':
      return { kind: 'set', ...span, items: split(node.inside).map(readItem) };
    case 'DictionaryExpression':
      return { kind: 'dict', ...span, entries: split(node.inside).map(readEntry) };
    case 'ComprehensionExpression':
      return readComprehension('generator', span, node.inside);
    case 'ArrayComprehensionExpression':
      return readComprehension('list', span, node.inside);
    case 'SetComprehensionExpression':
      return readComprehension('set', span, node.inside);
    case 'DictionaryComprehensionExpression':
      return readComprehension('dict', span, node.inside);
    case 'UnaryExpression':
      return { kind: 'unary', ...span, op: children[0].text, operand: readExpression(children[1]) };
    case 'BinaryExpression':
      return readBinary(node);
    case 'ConditionalExpression': {
      const [then, test, otherwise] = [0, 2, 4].map((at) => readExpression(children[at]));
      return { kind: 'conditional', ...span, test, then, otherwise };
    }
    case 'NamedExpression':
      return readWalrus(children);
    case 'LambdaExpression': {
      const value = readExpression(children[children.length - 1]);
      const parameters = readParameters(node.child('ParamList')?.children ?? []);
      return { kind: 'lambda', ...span, parameters, body: [{ kind: 'return', ...span, value }] };
    }
    case 'CallExpression':
      return {
        kind: 'call',
        ...span,
        callee: readExpression(children[0]),
        ...readArguments(children[1]),
      };
    case 'MemberExpression': {
      const [object, last] = [readExpression(children[0]), children[children.length - 1]];
      if (last.type === 'PropertyName')
        return { kind: 'attribute', ...span, object, name: identifierOf(last) };
      return { kind: 'subscript', ...span, object, index: readItems(last.inside) };
    }
    case 'Slice':
      return readSlice(node);
    case 'YieldExpression':
    case 'YieldStatement': {
      const delegates = children[1].type === 'from';
      return {
        kind: 'yield',
        ...span,
        delegates,
        value: readItems(children.slice(delegates ? 2 : 1)),
      };
    }
    case 'AwaitExpression':
      return asynchronous(span);
    default:
      throw new PythonSyntaxError(span);
  }
}

export function readNumber(node: Concrete): Expression {
  const text = node.text.replaceAll('_', '').toLowerCase();
  if (text.endsWith('j'))
    return foreign(node, 'complex numbers', 'keep the two parts in a tuple or a class');
  if (/^0+[1-9]\d*$/.test(text)) throw python2(node.span);
  const digits = text.startsWith('0x') ? `0x${node.text.slice(2).replaceAll('_', '')}` : text;
  return {
    kind: 'number',
    ...node.span,
    text: digits.replace(/^\./, '0.').replace(/\.(?!\d)/, '.0'),
  };
}

function readBinary({ span, children }: Concrete): Expression {
  const [left, right, op] = [
    readExpression(children[0]),
    readExpression(children[2]),
    children[1].text,
  ];
  if (op !== ',') return { kind: 'binary', ...span, op, left, right };
  // The subject of `match a, b, c:`, which was disguised.
  const before = children[0].children[1]?.text === ',' && children[0].type === 'BinaryExpression';
  return {
    kind: 'tuple',
    ...span,
    items: [...(before && left.kind === 'tuple' ? left.items : [left]), right],
  };
}

function readParenthesised({ span, inside }: Concrete): Expression {
  if (inside.some(({ type, text }) => type === ',' && text !== ','))
    throw new PythonSyntaxError(span);
  return inside.length === 0 ? { kind: 'tuple', ...span, items: [] } : readItems(inside);
}

function readWalrus(nodes: readonly Concrete[]): Expression {
  if (nodes[0].type !== 'VariableName') throw new PythonSyntaxError(nodes[0].span);
  return {
    kind: 'walrus',
    ...spanOver(nodes),
    target: readName(nodes[0]),
    value: readExpression(nodes[2]),
  };
}

function readSlice({ span, children }: Concrete): Expression {
  const bounds: (Expression | null)[] = [null, null, null];
  let at = 0;
  for (const child of children) {
    if (child.type === ':') at++;
    else bounds[at] = readExpression(child);
  }
  return { kind: 'slice', ...span, bounds };
}

function readItem(nodes: readonly Concrete[]): Expression {
  if (nodes.length === 1) return readExpression(nodes[0]);
  if (nodes[1].text === ':=') return readWalrus(nodes);
  return { kind: 'starred', ...spanOver(nodes), value: readExpression(nodes[1]) };
}

/** One expression, or a tuple that is written without parentheses. */
export function readItems(nodes: readonly Concrete[]): Expression {
  if (!nodes.some(({ type }) => type === ',')) return readItem(nodes);
  return { kind: 'tuple', ...spanOver(nodes), items: split(nodes).map(readItem) };
}

function readEntry(nodes: readonly Concrete[]): Entry {
  const key = nodes.length === 3 ? readExpression(nodes[0]) : null;
  return { kind: 'entry', ...spanOver(nodes), key, value: readExpression(nodes[nodes.length - 1]) };
}

function readComprehension(
  makes: Comprehension['makes'],
  span: Span,
  nodes: readonly Concrete[],
): Expression {
  if (nodes.some(({ type }) => type === 'async')) return asynchronous(span);
  const [head, ...loops] = split(nodes, 'for');
  const clauses = loops.map((loop): Clause => {
    const [binding, ...tests] = split(loop, 'if');
    const [target, source] = split(binding, 'in').map(readItems);
    return { kind: 'clause', ...spanOver(loop), target, source, tests: tests.map(readItem) };
  });
  const element = makes === 'dict' ? readEntry(head) : readItem(head);
  return { kind: 'comprehension', ...span, makes, clauses, element };
}

export function readArguments(list: Concrete | undefined): Pick<Call, 'args' | 'keywords'> {
  const args: Expression[] = [];
  const keywords: Keyword[] = [];
  if (list?.child('for'))
    return { args: [readComprehension('generator', list.span, list.inside)], keywords };
  for (const nodes of split(list?.inside ?? [])) {
    const isNamed = nodes[1]?.text === '=';
    if (isNamed || nodes[0].text === '**') {
      const [name, value] = [
        isNamed ? identifierOf(nodes[0]) : null,
        readExpression(nodes[nodes.length - 1]),
      ];
      keywords.push({ kind: 'keyword', ...spanOver(nodes), name, value });
    } else args.push(readItem(nodes));
  }
  return { args, keywords };
}

export function annotationIn(nodes: readonly Concrete[]): string | null {
  return nodes.find(({ type }) => type === 'TypeDef')?.children.at(-1)?.text ?? null;
}

export function readParameters(list: readonly Concrete[]): Parameter[] {
  const parameters: Parameter[] = [];
  let usual: Parameter['role'] = 'plain';
  for (const nodes of split(list)) {
    const mark = nodes[0].text;
    const name = nodes.find(({ type }) => type === 'VariableName');
    if (mark === '*') usual = 'keyword-only';
    if (name === undefined) continue;
    parameters.push({
      kind: 'parameter',
      ...spanOver(nodes),
      name: identifierOf(name),
      role: mark === '**' ? 'keywords' : mark === '*' ? 'rest' : usual,
      annotation: annotationIn(nodes),
      fallback: nodes.at(-2)?.type === 'AssignOp' ? readExpression(nodes[nodes.length - 1]) : null,
    });
  }
  return parameters;
}
