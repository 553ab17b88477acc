import type { Span } from '../../../text/source';
import { PythonSyntaxError, spanOver, split, type Concrete } from './concrete';
import {
  annotationIn,
  asynchronous,
  foreign,
  identifierOf,
  readArguments,
  readExpression,
  readItems,
  readName,
  readParameters,
} from './expressions';
import { python2 } from './old-python';
import { readPatterns } from './patterns';
import type { Alias, Case, Class, Def, Expression, Handler, Statement, With } from './tree';

export function readStatements(nodes: readonly Concrete[]): Statement[] {
  return nodes.flatMap((node) => {
    if (node.type === ':' || node.type === ';') return [];
    return node.type === 'StatementGroup' ? readStatements(node.children) : [readStatement(node)];
  });
}

/** One of the parts of a compound statement, such as an `elif`. */
interface Section extends Span {
  readonly word: string;
  readonly head: Concrete[];
  readonly body: Statement[];
}

function sectionsOf({ children }: Concrete): Section[] {
  const sections: Section[] = [];
  let from = 0;
  children.forEach((child, at) => {
    if (child.type !== 'Body') return;
    const { type: word, start } = children[from];
    const body = readStatements(child.children);
    const end = body.at(-1)?.end ?? child.end;
    sections.push({ word, start, end, head: children.slice(from + 1, at), body });
    from = at + 1;
  });
  return sections;
}

function bodyOf(sections: readonly Section[], word: string): Statement[] {
  return sections.find((section) => section.word === word)?.body ?? [];
}

function readTarget(nodes: readonly Concrete[]): Expression {
  const check = (target: Expression): void => {
    if (target.kind === 'tuple' || target.kind === 'list') target.items.forEach(check);
    else if (target.kind === 'starred') check(target.value);
    else if (!['name', 'attribute', 'subscript'].includes(target.kind)) {
      throw new PythonSyntaxError(target, 'Python cannot assign to this');
    }
  };
  const target = readItems(nodes);
  check(target);
  return target;
}

function readStatement(node: Concrete): Statement {
  const { span, children } = node;
  const rest = children.slice(1);
  switch (node.type) {
    case 'ExpressionStatement':
      return { kind: 'evaluate', ...span, value: readItems(children) };
    case 'YieldStatement':
      return { kind: 'evaluate', ...span, value: readExpression(node) };
    case 'AssignStatement': {
      const parts = split(
        children.filter(({ type }) => type !== 'TypeDef'),
        'AssignOp',
      );
      const value = parts.length > 1 ? readItems(parts.pop()!) : null;
      return {
        kind: 'assign',
        ...span,
        targets: parts.map(readTarget),
        value,
        annotation: annotationIn(children),
      };
    }
    case 'UpdateStatement': {
      const [target, value] = split(children, 'UpdateOp');
      const op = node.child('UpdateOp')!.text.slice(0, -1);
      return { kind: 'update', ...span, target: readTarget(target), op, value: readItems(value) };
    }
    case 'DeleteStatement':
      return { kind: 'delete', ...span, targets: split(rest).map(readTarget) };
    case 'PassStatement':
    case 'TypeDefinition':
      return { kind: 'pass', ...span };
    case 'BreakStatement':
      return { kind: 'break', ...span };
    case 'ContinueStatement':
      return { kind: 'continue', ...span };
    case 'ReturnStatement':
      return { kind: 'return', ...span, value: rest.length > 0 ? readItems(rest) : null };
    case 'RaiseStatement': {
      if (node.child(',')) throw python2(span);
      const [value = null, cause = null] = split(rest, 'from').map(readItems);
      return { kind: 'raise', ...span, value, cause };
    }
    case 'AssertStatement': {
      const [test, message = null] = split(rest).map(readItems);
      return { kind: 'assert', ...span, test, message };
    }
    case 'ScopeStatement': {
      const names = split(rest).map(([name]) => identifierOf(name));
      return { kind: children[0].type === 'global' ? 'global' : 'nonlocal', ...span, names };
    }
    case 'ImportStatement':
      return readImport(node);
    case 'MatchStatement': {
      const cases = node.child('MatchBody')!.children.slice(1).map(readCase);
      const subject = readItems(rest.slice(0, -1));
      return { kind: 'match', start: span.start, end: cases.at(-1)!.end, subject, cases };
    }
    case 'DecoratedStatement': {
      const decorators = children.slice(0, -1).map(readDecorator);
      return { ...readDefinition(children[children.length - 1]), start: span.start, decorators };
    }
    case 'FunctionDefinition':
    case 'ClassDefinition':
      return readDefinition(node);
    case 'PrintStatement':
      throw python2(span);
    default:
      return readCompound(node);
  }
}

function readCompound(node: Concrete): Statement {
  const sections = sectionsOf(node);
  if (sections.length === 0) throw new PythonSyntaxError(node.span);
  const span = spanOver(sections);
  const [{ word, head, body }] = sections;
  const otherwise = bodyOf(sections, 'else');
  switch (word) {
    case 'if':
      return sections.reduceRight<Statement[]>((below, { word, head, body, start }) => {
        if (word === 'else') return body;
        if (head.length === 0) throw new PythonSyntaxError({ start, end: start + word.length });
        const isElif = word === 'elif';
        return [
          { kind: 'if', ...span, start, test: readItems(head), body, otherwise: below, isElif },
        ];
      }, [])[0];
    case 'while':
      return { kind: 'while', ...span, test: readItems(head), body, otherwise };
    case 'for': {
      const [target, source] = split(head, 'in');
      return {
        kind: 'for',
        ...span,
        target: readTarget(target),
        source: readItems(source),
        body,
        otherwise,
      };
    }
    case 'try': {
      if (node.child('*')) return foreign(span, '`except*`', 'raise and catch single exceptions');
      if (sections.length === 1)
        throw new PythonSyntaxError(span, 'this `try` has no `except` or `finally`');
      const handlers = sections.filter(({ word }) => word === 'except').map(readHandler);
      return {
        kind: 'try',
        ...span,
        body,
        handlers,
        otherwise,
        cleanup: bodyOf(sections, 'finally'),
      };
    }
    case 'with':
      return readManagers(head).reduceRight<Statement[]>(
        (inner, managed) => [{ kind: 'with', ...span, ...managed, body: inner }],
        body,
      )[0];
    default:
      return asynchronous(span);
  }
}

/** In the disguise, each `as` is a comma, and parentheses around the whole head are brackets. */
function readManagers(head: readonly Concrete[]): Pick<With, 'manager' | 'target'>[] {
  const isEnclosed =
    head.length === 1 && head[0].type === 'ArrayExpression' && head[0].text[0] === '(';
  const items: Concrete[][] = [[]];
  for (const node of isEnclosed ? head[0].inside : head) {
    if (node.text === ',') items.push([]);
    else items[items.length - 1].push(node);
  }
  if (items[0].length === 0) throw new PythonSyntaxError(spanOver(head));
  return items
    .filter((item) => item.length > 0)
    .map((item) => {
      const [manager, target, extra] = split(item);
      if (extra || item.at(-1)!.type === ',') throw new PythonSyntaxError(spanOver(item));
      return { manager: readItems(manager), target: target ? readTarget(target) : null };
    });
}

function readHandler({ start, end, head: [type, word, name], body }: Section): Handler {
  if (word?.type === ',') throw python2(word.span);
  return {
    kind: 'handler',
    start,
    end,
    type: type ? readExpression(type) : null,
    target: name ? readName(name) : null,
    body,
  };
}

function readCase(node: Concrete): Case {
  const [{ start, end, head, body }] = sectionsOf(node);
  const guard = node.child('Guard');
  const pattern = readPatterns(head.filter((part) => part !== guard));
  return {
    kind: 'case',
    start,
    end,
    pattern,
    guard: guard ? readExpression(guard.children[1]) : null,
    body,
  };
}

function readDecorator(node: Concrete): Expression {
  const [first, ...steps] = node.children.filter(({ type }) => type === 'VariableName');
  const callee = steps.reduce<Expression>(
    (object, step) => ({
      kind: 'attribute',
      ...spanOver([first, step]),
      object,
      name: identifierOf(step),
    }),
    readName(first),
  );
  const list = node.child('ArgList');
  return list
    ? { kind: 'call', ...spanOver([first, list]), callee, ...readArguments(list) }
    : callee;
}

function readDefinition(node: Concrete): Def | Class {
  const [{ start, end, body }] = sectionsOf(node);
  const shared = { start, end, name: identifierOf(node.child('VariableName')!), decorators: [] };
  if (node.type === 'ClassDefinition') {
    const { args: bases, keywords } = readArguments(node.child('ArgList'));
    return { kind: 'class', ...shared, bases, keywords, body };
  }
  const parameters = readParameters(node.child('ParamList')!.inside);
  const isAsync = node.child('async') !== undefined;
  return {
    kind: 'def',
    ...shared,
    parameters,
    returns: annotationIn(node.children),
    body,
    isAsync,
  };
}

function readImport({ span, children }: Concrete): Statement {
  const joined = (nodes: readonly Concrete[]): string => nodes.map(identifierOf).join('');
  const at = children.findIndex(({ type }) => type === 'import');
  const listed = children.slice(at + 1).filter(({ type }) => type !== '(' && type !== ')');
  const aliases = split(listed).map((nodes): Alias => {
    const [path, as = null] = split(nodes, 'as').map(joined);
    return { kind: 'alias', ...spanOver(nodes), path, as };
  });
  return { kind: 'import', ...span, from: at > 0 ? joined(children.slice(1, at)) : null, aliases };
}
