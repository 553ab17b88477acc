import type { CodeNode } from '../../code/program';
import { getSlice } from '../../runtime/items';
import * as k from '../types/kinds';
import { kindTest } from './items';
import { allOf, boxed, smallTest, type Operand } from './operand';
import { hostStringTest } from './strings';
import type { Writer } from './writer';

/** The host's `slice` treats bounds that are small ints just as ours does. */
export function sliceOf(w: Writer, node: CodeNode, operands: Operand[], kinds: k.Kinds): Operand {
  const [holder, start, end = w.constant(null)] = operands.map((operand) => w.named(operand));
  const slow = boxed(w.call(node, getSlice, holder, start, end), kinds);
  const bounds = [start, end].filter(({ constant }) => constant !== null);
  if (!bounds.every((bound) => bound.kinds & k.SMALL)) return w.copy(slow);

  const given = [start.constant === null ? '0' : start.code];
  if (end.constant !== null) given.push(end.code);
  const part = boxed(`${holder.code}.slice(${given.join(', ')})`, kinds);
  const tests = [];
  if (holder.kinds & k.LIST) tests.push(kindTest(w, holder, k.LIST));
  if (holder.kinds & k.STR) tests.push(hostStringTest(holder));
  const paths = tests.map((test) => [allOf(test, ...bounds.map(smallTest)), part] as const);
  return w.firstOf(kinds, [...paths, ['', slow]]);
}
