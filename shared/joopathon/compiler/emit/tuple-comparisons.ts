/** Comparing two tuples that are written out, as `__lt__` and `__eq__` often do. */
import { isOrdering } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { binaryParts, hasSpread } from '../../code/views';
import { BINARY } from '../../runtime/operators';
import { RELATIONS } from '../../runtime/ordering';
import { BOOL, NUMBER, TUPLE } from '../types/kinds';
import { expression } from './expressions';
import { allOf, boxed, numberTest, type Operand } from './operand';
import { newTuple } from './tuples';
import type { Writer } from './writer';

const MOST_ITEMS = 4;

/** The tuples are made only if plain numbers do not decide. Null for any other expression. */
export function tupleComparison(w: Writer, node: CodeNode): Operand | null {
  const { op } = node;
  if (!isOrdering(op) && op !== Op.Equal && op !== Op.NotEqual) return null;
  const { left, right } = binaryParts(node);
  const { length } = left.operands;
  const fits = (side: CodeNode): boolean =>
    side.op === Op.Tuple && side.operands.length === length && !hasSpread(side);
  if (!fits(left) || !fits(right) || length > MOST_ITEMS) return null;

  const [mine, theirs] = [left, right].map(({ operands }) =>
    operands.map((item) => w.named(expression(w, item))),
  );
  const symbol = isOrdering(op) ? RELATIONS[op].symbol : op === Op.Equal ? '===' : '!==';
  const [result, done, unsure] = [w.temp(), w.label(), w.label()];
  w.nest(`${done}:`, () => {
    w.nest(`${unsure}:`, () => {
      mine.forEach((a, at) => {
        const b = theirs[at];
        const areNumbers =
          a.kinds & NUMBER && b.kinds & NUMBER ? allOf(numberTest(a), numberTest(b)) : 'false';
        w.emit(`if (!(${areNumbers})) break ${unsure};`);
        w.emit(`${result} = ${a.code} ${symbol} ${b.code};`);
        w.emit(`if (${a.code} < ${b.code} || ${a.code} > ${b.code}) break ${done};`);
        // A nan matches itself in a tuple.
        w.emit(`if (${a.code} !== ${b.code}) break ${unsure};`);
      });
      if (length > 0) w.emit(`break ${done};`);
    });
    const tuples = [mine, theirs].map((items) => boxed(newTuple(w, items), TUPLE));
    w.emit(`${result} = ${w.slow(node, BINARY[op], ...tuples)};`);
  });
  return boxed(result, BOOL);
}
