/** A union that is only subtracted from a set, or intersected with one, need not be made. */
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { binaryParts, hasSpread } from '../../code/views';
import { selectionByUnion } from '../../runtime/plain-sets';
import { HASHSET, isOnly, NULL } from '../types/kinds';
import { expression, operation } from './expressions';
import { boxed, type Operand } from './operand';
import type { Writer } from './writer';

/** Null for any other expression. */
export function selectionFromUnion(w: Writer, node: CodeNode): Operand | null {
  const { op } = node;
  if ((op !== Op.Subtract && op !== Op.BitAnd) || node.operands.length !== 2) return null;
  const { left, right } = binaryParts(node);
  const isSet = (part: CodeNode): boolean => isOnly(w.kindsOf(part), HASHSET | NULL);
  if (right.op !== Op.BitOr || hasSpread(right) || ![left, ...right.operands].every(isSet))
    return null;

  const [set, ...others] = [left, ...right.operands].map((part) => w.named(expression(w, part)));
  const given = `${set.code}, [${w.boxAll(others)}], ${op === Op.BitAnd}`;
  const result = w.temp(`${w.use(selectionByUnion)}(${given})`);
  w.nest(`if (${result} === null)`, () => {
    const union = operation(w, right, Op.BitOr, others);
    w.emit(`${result} = ${w.box(operation(w, node, op, [set, union]))};`);
  });
  return boxed(result, w.kindsOf(node));
}
