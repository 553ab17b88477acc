/** A union that is only subtracted from a set, or intersected with one, need not be made. */
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { binaryParts, hasSpread } from '../../code/views';
import { selectionByUnion } from '../../runtime/plain-sets';
import { HASHSET } from '../types/kinds';
import { expression, operation } from './expressions';
import { allOf, boxed, type Operand } from './operand';
import type { Writer } from './writer';
import { kindTest } from './items';
import { HashSet } from '../../runtime/tables';

/** Null for any other expression. */
export function selectionFromUnion(w: Writer, node: CodeNode): Operand | null {
  const { op } = node;
  if ((op !== Op.Subtract && op !== Op.BitAnd) || node.operands.length !== 2) return null;
  const { left, right } = binaryParts(node);
  const mayBeSet = (part: CodeNode): boolean => (w.kindsOf(part) & HASHSET) !== 0;
  if (right.op !== Op.BitOr || hasSpread(right) || ![left, ...right.operands].every(mayBeSet))
    return null;

  const [set, ...others] = [left, ...right.operands].map((part) => w.named(expression(w, part)));
  const given = `${set.code}, [${w.boxAll(others)}], ${op === Op.BitAnd}`;
  const isSet = allOf(kindTest(w, set, HASHSET, HashSet));
  const result = w.temp(`${isSet} ? ${w.use(selectionByUnion)}(${given}) : null`);
  w.nest(`if (${result} === null)`, () => {
    const union = operation(w, right, Op.BitOr, others);
    w.emit(`${result} = ${w.box(operation(w, node, op, [set, union]))};`);
  });
  return boxed(result, w.kindsOf(node));
}
