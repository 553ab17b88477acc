import type { Expression, For, If, Node, Statement, Try, While, With } from '../python/tree';
import { childrenOf, doesNothing, isDefinition, isOfNames } from '../python/walk';
import { store, target, writeAssign } from './assignments';
import { callStatement } from './calls';
import { isLiteral } from './class-layout';
import { writeClass } from './classes';
import { exitStatement } from './exits';
import { expression } from './expressions';
import { writeDef } from './functions';
import { iterable, loopHead } from './iteration';
import { annotated } from './margins';
import { writeMatch } from './match';
import { checkImport } from './module-imports';
import { negated } from './operators';
import { block, commented, form } from './text';
import { writeUpdate } from './updates';
import { refuse, type Writer } from './writer';

export function statements(w: Writer, body: readonly Statement[]): string[] {
  return body.flatMap((node) => annotated(w, node, () => statement(w, node)));
}

export function nested(w: Writer, body: readonly Statement[]): string[] {
  return w.within({ isTop: false }, () => statements(w, body));
}

function statement(w: Writer, node: Statement): string[] {
  switch (node.kind) {
    case 'evaluate': {
      const { value } = node;
      if (doesNothing(node)) return value.kind === 'text' ? commented(value.value) : [];
      if (value.kind === 'call') return [...assignAhead(w, value), ...callStatement(w, value)];
      const text = expression(w, value);
      return [value.kind === 'yield' ? `${text.slice(1, -1)};` : `? ${text};`];
    }
    case 'assign':
      return [...assignAhead(w, node.value), ...writeAssign(w, node)];
    case 'update':
      return writeUpdate(w, node);
    case 'return':
      return [
        ...assignAhead(w, node.value),
        node.value ? `return ${expression(w, node.value)};` : 'return;',
      ];
    case 'raise': {
      const [raised, args] =
        node.value?.kind === 'call' ? [node.value.callee, node.value.args] : [node.value, []];
      if (raised && w.program.pathOf(raised) === 'SystemExit') return [exitStatement(w, args)];
      const cause =
        node.cause && node.cause.kind !== 'constant' ? ` from ${expression(w, node.cause)}` : '';
      return [node.value ? `raise ${expression(w, node.value)}${cause};` : 'raise;'];
    }
    case 'assert': {
      const { test, message } = node;
      if (message === null || isLiteral(message))
        return [
          `${form(w.builtIn('assert'), expression(w, test), message ? expression(w, message) : '').slice(1, -1)};`,
        ];
      return [
        `if ${negated(w, test)} ${block([`raise ${form(w.builtIn('AssertionError'), expression(w, message))};`])};`,
      ];
    }
    case 'delete':
      return node.targets
        .flatMap((each) => (each.kind === 'tuple' ? each.items : [each]))
        .map((each) => `del ${target(w, each)};`);
    case 'break':
      return [...(w.place.loopFlag ? [`set ${w.place.loopFlag} false;`] : []), 'break;'];
    case 'continue':
      return ['continue;'];
    case 'if':
      if (w.program.pathOf(node.test) === 'typing.TYPE_CHECKING') return nested(w, node.otherwise);
      return [...assignAhead(w, node.test), `${writeIf(w, node)};`];
    case 'while':
    case 'for':
      return writeLoop(w, node);
    case 'try':
      return writeTry(w, node);
    case 'with':
      return [writeWith(w, node)];
    case 'match':
      return writeMatch(w, node);
    case 'def':
      return writeDef(w, node);
    case 'class':
      return writeClass(w, node);
    case 'import':
      return checkImport(w, node);
    case 'foreign':
      return refuse(node, node.what, node.hint);
    default:
      return [];
  }
}

/** The operand that is evaluated before anything else of an expression, apart from plain names. */
function firstOperand(node: Expression): Expression | undefined {
  if (node.kind === 'call') return node.callee.kind === 'name' ? node.args[0] : node.callee;
  if (node.kind === 'compare' && node.operands[0].kind === 'number') return node.operands[1];
  const isOrdered = /^(binary|compare|logical|unary|conditional|attribute|subscript)$/.test(
    node.kind,
  );
  return isOrdered ? (childrenOf(node)[0] as Expression) : undefined;
}

/** A `:=` that is evaluated first becomes a statement of its own. */
function assignAhead(w: Writer, node: Expression | null | undefined): string[] {
  if (!node) return [];
  if (node.kind !== 'walrus') return assignAhead(w, firstOperand(node));
  const line = `set ${target(w, node.target)} ${expression(w, node.value)};`;
  w.assignedAhead.add(node);
  return [line];
}

function writeIf(w: Writer, { test, body, otherwise }: If): string {
  const head = `if ${expression(w, test)} ${block(nested(w, body))}`;
  const [next] = otherwise;
  if (next === undefined) return head;
  return next.kind === 'if' && next.isElif
    ? `${head} el${writeIf(w, next)}`
    : `${head} else ${block(nested(w, otherwise))}`;
}

function breaks(body: readonly Node[]): boolean {
  return body.some((node) => {
    if (node.kind === 'for' || node.kind === 'while') return breaks(node.otherwise);
    return node.kind === 'break' || (!isDefinition(node) && breaks(childrenOf(node)));
  });
}

function writeLoop(w: Writer, node: For | While): string[] {
  const loopFlag = node.otherwise.length > 0 && breaks(node.body) ? w.temporary('unbroken') : null;
  const body = (): string[] => w.within({ loopFlag }, () => nested(w, node.body));
  const loop = node.kind === 'for' ? writeFor(w, node, body) : writeWhile(w, node, body);
  const otherwise = nested(w, node.otherwise);
  return loopFlag
    ? [`set ${loopFlag} true;`, loop, `if ${loopFlag} ${block(otherwise)};`]
    : [loop, ...otherwise];
}

/** Only names can follow `as`, so a field or an item is assigned as the block begins. */
function writeWith(w: Writer, { manager, target: bound, body }: With): string {
  const head = `with ${expression(w, manager)}`;
  if (bound === null) return `${head} ${block(nested(w, body))};`;
  if (isOfNames(bound)) return `${head} as ${target(w, bound)} ${block(nested(w, body))};`;
  const name = w.fresh('entered');
  return `${head} as ${name} ${block([...store(w, bound, name), ...nested(w, body)])};`;
}

/** As with `as`, only names can follow `for`. */
function writeFor(w: Writer, node: For, body: () => string[]): string {
  if (isOfNames(node.target))
    return `for ${loopHead(w, node.target, node.source, node.body)} ${block(body())};`;
  const [name, items] = [w.fresh('item'), iterable(w, node.source, 'partly')];
  return `for ${name} in ${items} ${block([...store(w, node.target, name), ...body()])};`;
}

function writeWhile(w: Writer, { test }: While, body: () => string[]): string {
  const ahead = assignAhead(w, test);
  if (ahead.length === 0) return `while ${expression(w, test)} ${block(body())};`;
  return `while true ${block([...ahead, `if ${negated(w, test)} ${block(['break;'])};`, ...body()])};`;
}

/** Nothing raises these here, since all names and imports are settled before the run. */
const NEVER_RAISED = /^(NameError|ImportError|ModuleNotFoundError|SyntaxError)$/;

function writeTry(w: Writer, { body, handlers, otherwise, cleanup }: Try): string[] {
  const tried = nested(w, body);
  const parts: string[] = [];
  for (const { type, target: bound, body: handling } of handlers) {
    const given = type?.kind === 'tuple' ? type.items : type ? [type] : [];
    const types = given
      .filter((each) => !NEVER_RAISED.test(w.program.pathOf(each)))
      .map((each) => expression(w, each));
    if (type && types.length === 0) {
      w.report(
        'warning',
        type,
        'this handler is never reached, and is left out',
        'names and imports are settled before the run, and a variable starts as null',
      );
      continue;
    }
    const caught =
      types.length > 1 ? form('tuple', ...types) : (types[0] ?? w.builtIn('Exception'));
    parts.push(
      `except ${caught} ${bound ? `as ${target(w, bound)} ` : ''}${block(nested(w, handling))}`,
    );
  }
  if (parts.length === 0) tried.push(...nested(w, otherwise));
  else if (otherwise.length > 0) parts.push(`else ${block(nested(w, otherwise))}`);
  if (cleanup.length > 0) parts.push(`eotry ${block(nested(w, cleanup))}`);
  return parts.length === 0 ? tried : [`try ${block(tried)} ${parts.join(' ')};`];
}
