/** The operator `in`. */
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { binaryParts } from '../../code/views';
import { isSmallInt } from '../../code/scalars';
import { CONTAINS } from '../../runtime/classes';
import { indexOf, isIn } from '../../runtime/items';
import { LONG_STRING, textOf, toStr } from '../../runtime/strings';
import { Dict, HashSet } from '../../runtime/tables';
import * as k from '../types/kinds';
import { expression } from './expressions';
import { kindTest, plainKeyTest } from './items';
import { allOf, boxed, smallTest, type Operand } from './operand';
import { hostStringTest } from './strings';
import type { Writer } from './writer';
import { systemCall } from './members';
import { truthOfAnswer } from './truth';
import { rangeBounds } from '../types/plain-calls';
import { range } from '../../library/sequences';

const MOST_COMPARED_IN_LINE = 12;

/** For a short list or tuple of constants, which need not be made. Null for anything else. */
export function membershipInLiteral(w: Writer, node: CodeNode): Operand | null {
  if (node.op !== Op.In) return null;
  const { left, right } = binaryParts(node);
  const isLiteral = right.op === Op.List || right.op === Op.Tuple;
  if (!isLiteral || right.operands.length > MOST_COMPARED_IN_LINE) return null;
  const constants = right.operands.map(({ op, index }) =>
    op === Op.Constant ? w.inference.program.constants[index] : undefined,
  );
  if (!constants.every(hasOneForm)) return null;

  const item = w.result(w.box(expression(w, left)), w.kindsOf(left));
  const tests = constants.map((value) => `${item.code} === ${w.constant(value).code}`);
  const fast = `(${tests.join(' || ') || 'false'})`;
  if (k.isOnly(item.kinds, k.INT | k.STR | k.BOOL | k.NULL)) return boxed(fast, k.BOOL);
  const slow = w.slow(node, isIn, item, boxed(w.use(constants), k.LIST));
  return w.result(`typeof ${item.code} !== 'object' ? ${fast} : ${slow}`, k.BOOL);
}

/** For a range with no step that is written out, and need not be made. Null for anything else. */
export function membershipInRange(w: Writer, node: CodeNode): Operand | null {
  if (node.op !== Op.In) return null;
  const { left, right } = binaryParts(node);
  const bounds = rangeBounds(right, w.inference.program);
  if (!bounds || bounds.length > 2) return null;

  const [item, ...given] = [left, ...bounds].map((part) =>
    w.result(w.box(expression(w, part)), w.kindsOf(part)),
  );
  const [start, stop] = given.length === 1 ? [w.constant(0), given[0]] : given;
  const isWithin = `${item.code} >= ${start.code} && ${item.code} < ${stop.code}`;
  const made = boxed(w.temp(), k.RANGE);
  const making = `${made.code} = ${w.call(right, range, ...given)}`;
  const slow = `(${making}, ${w.slow(node, isIn, item, made)})`;
  return w.result(`${allOf(...[item, ...given].map(smallTest))} ? ${isWithin} : ${slow}`, k.BOOL);
}

function hasOneForm(value: unknown): value is number | string {
  if (typeof value !== 'string') return isSmallInt(value);
  return value.length < LONG_STRING && toStr(value) === value;
}

export function membership(w: Writer, node: CodeNode, item: Operand, container: Operand): string {
  const { code, kinds } = container;
  if (kinds === k.STR && item.kinds === k.STR) {
    return `${w.use(textOf)}(${code}).includes(${item.code})`;
  }
  const paths: string[] = [];
  const isNoSet = item.kinds & k.HASHSET ? `!(${item.code} instanceof ${w.use(HashSet)})` : '';
  const inTable = (test: string): void => {
    const isPlain = allOf(test, isNoSet, plainKeyTest(w, node, container, item));
    paths.push(`${isPlain} ? ${code}.has(${w.box(item)})`);
  };
  if (k.isOnly(kinds, k.DICT | k.HASHSET)) inTable('');
  else {
    if (kinds & k.DICT) inTable(kindTest(w, container, k.DICT, Dict));
    if (kinds & k.HASHSET) inTable(kindTest(w, container, k.HASHSET, HashSet));
  }
  if (kinds & k.STR && item.kinds & k.STR) {
    const areStrings = allOf(hostStringTest(container), hostStringTest(item));
    paths.push(`${areStrings} ? ${code}.includes(${item.code})`);
  }
  if (kinds & k.LIST) {
    const search = w.slow(node, indexOf, container, item);
    paths.push(`${allOf(kindTest(w, container, k.LIST))} ? ${search} >= 0`);
  }
  const own = systemCall(w, node, container, CONTAINS, [item]);
  if (own) paths.push(`${own[0]} ? ${truthOfAnswer(w, CONTAINS, own[1])}`);
  return w.temp(w.at(node, [...paths, w.slow(node, isIn, item, container)].join(' : ')));
}
