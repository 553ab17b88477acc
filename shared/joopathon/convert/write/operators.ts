import { hasEffect, isRepeatable, isSteady } from '../model/effects';
import { isException, twinOf, TYPE_NAMES } from '../model/twins';
import type { Binary, Compare, Expression } from '../python/tree';
import { exactClassOf } from './attributes';
import { numeric, ordered } from './bools';
import { expression, itemsOf } from './expressions';
import { identified } from './identity';
import { iterable } from './iteration';
import { definedName, variableOfClass } from './references';
import { form, joined, quoted, step } from './text';
import { refuse, type Writer } from './writer';

export function negated(w: Writer, node: Expression): string {
  if (node.kind === 'unary' && node.op === 'not') return expression(w, node.operand);
  return form('not', expression(w, node));
}

/** `d.keys()` and `d.items()` are sets to Python, and lists here. */
function isView(node: Expression): boolean {
  return (
    node.kind === 'call' &&
    node.args.length === 0 &&
    node.callee.kind === 'attribute' &&
    /^(keys|items)$/.test(node.callee.name)
  );
}

function asSet(w: Writer, node: Expression): string {
  return form(w.builtIn('hashset'), expression(w, node));
}

const LOGICAL_TWINS: Readonly<Record<string, string>> = { '&': 'and', '|': 'or', '^': 'xor' };

export function writeBinary(w: Writer, node: Binary): string {
  const { op, left, right } = node;
  if (op === '@') {
    if (!w.program.methodNames.has('__matmul__')) refuse(node, 'the operator `@`', 'call a method');
    return step(expression(w, left), form(w.names.member('__matmul__'), expression(w, right)));
  }
  if (op === '%' && (left.kind === 'text' || right.kind === 'tuple')) {
    const isPlain =
      right.kind === 'tuple' &&
      right.items.length > 0 &&
      right.items.every(({ kind }) => kind !== 'starred');
    if (/%[sr]/.test(left.kind === 'text' ? left.value : '%s')) w.mayShow('printing', node);
    const fields =
      left.kind === 'text'
        ? (left.value.match(/%[^a-zA-Z%]*[a-zA-Z%]/g) ?? []).filter((each) => each !== '%%')
        : [];
    const values = (isPlain ? right.items : [right]).map((value, at) =>
      /[diuxXoeEfFgG]$/.test(fields[at] ?? '') ? numeric(w, value) : expression(w, value),
    );
    return form('%', expression(w, left), ...values);
  }
  if (w.kinds.isBool(node)) {
    if (op === '^' || !hasEffect(right, w.program))
      return form(LOGICAL_TWINS[op], expression(w, left), expression(w, right));
    return form(w.builtIn('bool'), form(op, numeric(w, left), numeric(w, right)));
  }
  if ('&|^-'.includes(op) && (isView(left) || isView(right)))
    return form(op, asSet(w, left), asSet(w, right));
  const [first, second] = [numeric(w, left), numeric(w, right)];
  const folds =
    left.kind === 'binary' &&
    left.op === op &&
    op !== '**' &&
    op !== '%' &&
    first.startsWith(`(${op} `);
  return folds && !hasEffect(right, w.program)
    ? `${first.slice(0, -1)} ${second})`
    : form(op, first, second);
}

/** What `typeof` would give for the type that a node stands for; null if it is none. */
function typeName(w: Writer, node: Expression): string | null {
  const operand = w.program.typeOperand(node);
  if (operand) return form(w.builtIn('typeof'), expression(w, operand));
  if (node.kind === 'tuple' || node.kind === 'list' || node.kind === 'set') {
    const names = node.items.map((item) => typeName(w, item));
    return names.includes(null) ? null : form('tuple', ...(names as string[]));
  }
  const [model, path] = [exactClassOf(w, node), w.program.pathOf(node)];
  if (model) return quoted(definedName(w, variableOfClass(model)));
  const name = path !== '' && isException(path) ? twinOf(path)! : TYPE_NAMES.get(path);
  return name === undefined ? null : quoted(name);
}

/** `type(x) is C` as `isinstance`, which is faster, where nothing lies below C. */
function typeTest(w: Writer, op: string, asked: Expression, type: Expression): string | null {
  const operand = w.program.typeOperand(asked);
  const isList = type.kind === 'tuple' || type.kind === 'list' || type.kind === 'set';
  if (!operand || /[<>]/.test(op) || isList !== op.endsWith('in')) return null;
  const types = isList ? type.items : [type];
  const isFinal = (each: Expression): boolean => {
    const model = exactClassOf(w, each);
    if (!model) return /^(bool|int|float|str|list)$/.test(w.program.pathOf(each));
    return model.subclasses.length === 0 && model.origin?.is !== 'constants';
  };
  if (types.length === 0 || !types.every(isFinal)) return null;
  const names = itemsOf(w, types);
  return form(
    w.builtIn('isinstance'),
    expression(w, operand),
    isList ? form('tuple', ...names) : names[0],
  );
}

function isNumber(node: Expression): boolean {
  return (
    node.kind === 'number' ||
    (node.kind === 'binary' && /^(%|\/\/|>>|&)$/.test(node.op) && node.right.kind === 'number')
  );
}

function operandsOf(w: Writer, op: string, left: Expression, right: Expression): [string, string] {
  const both = (write: (w: Writer, node: Expression) => string): [string, string] => [
    write(w, left),
    write(w, right),
  ];
  if (w.program.typeOperand(left) || w.program.typeOperand(right)) {
    const [a, b] = [typeName(w, left), typeName(w, right)];
    if (a !== null && b !== null) return [a, b];
  }
  if (op.endsWith('in')) {
    const isKeys =
      right.kind === 'call' &&
      right.callee.kind === 'attribute' &&
      right.callee.name === 'keys' &&
      isView(right);
    const container =
      isKeys && !w.program.methodNames.has('keys') && right.callee.kind === 'attribute'
        ? right.callee.object
        : right;
    return [expression(w, left), iterable(w, container, 'partly')];
  }
  if (isView(left) && (isView(right) || op !== '==')) return both(asSet);
  if (isView(left) || isView(right))
    return both((_, node) => (isView(node) ? asSet(w, node) : expression(w, node)));
  if (/[<>]/.test(op)) return both(ordered);
  const isCounted = !op.startsWith('is') && (isNumber(left) || isNumber(right));
  if (/^[=!]=$/.test(op) && w.kinds.isBool(left) !== w.kinds.isBool(right)) {
    w.mayShow('bools', left);
    const constant = [left, right].find(({ kind }) => kind === 'constant');
    // `x == True` holds for 1 as well.
    if (!isCounted && constant === right && right.kind === 'constant' && right.value !== null)
      return [expression(w, left), ''];
  }
  return both(isCounted ? numeric : expression);
}

function comparison(op: string, [left, right]: readonly string[]): string {
  if (op === 'not in') return form('not', form('in', left, right));
  return op === 'is not' ? form('not', form('is', left, right)) : form(op, left, right);
}

function writePair(w: Writer, op: string, left: Expression, right: Expression): string {
  const objects = [left, right].flatMap((side) => identified(w, side) ?? []);
  if (objects.length === 2 && /^[=!]=$/.test(op))
    return comparison(op === '==' ? 'is' : 'is not', itemsOf(w, objects));
  const test =
    typeTest(w, op, left, right) ?? (op.endsWith('in') ? null : typeTest(w, op, right, left));
  if (test) return /not|!/.test(op) ? form('not', test) : test;
  const operands = operandsOf(w, op, left, right);
  if (operands[1] !== '' || right.kind !== 'constant') return comparison(op, operands);
  return comparison(op === '==' ? 'in' : 'not in', [
    operands[0],
    right.value ? '(tuple true 1)' : '(tuple false 0)',
  ]);
}

export function writeCompare(w: Writer, { ops, operands }: Compare): string {
  const { program } = w;
  const middle = operands.slice(1, -1);
  const isSafe = middle.every((each) => isRepeatable(each, program));
  if (isSafe)
    return joined(
      'and',
      ops.map((op, at) => writePair(w, op, operands[at], operands[at + 1])),
    );

  // A lambda holds each operand that is needed twice.
  const chain = (left: string, at: number): string => {
    const right = numeric(w, operands[at + 1]);
    if (at === ops.length - 1) return comparison(ops[at], [left, right]);
    const held = w.fresh('middle');
    const first = at === 0 && !isSteady(operands[0], program) ? w.fresh('first') : '';
    const body = form('and', comparison(ops[at], [first || left, held]), chain(held, at + 1));
    return form('call', form('lambda', form(first, held), body), first && left, right);
  };
  return chain(numeric(w, operands[0]), 0);
}
