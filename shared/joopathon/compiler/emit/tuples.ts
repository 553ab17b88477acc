/** Making tuples and taking them apart, with no array where their fields are enough. */
import type { CodeNode } from '../../code/program';
import { unpackingParts } from '../../code/views';
import { unpack } from '../../runtime/iteration';
import { unpackAround } from '../../runtime/spreading';
import { Tuple, TUPLE_FIELDS } from '../../runtime/values';
import * as k from '../types/kinds';
import { kindTest } from './items';
import { allOf, boxed, type Operand } from './operand';
import type { Writer } from './writer';

/** Not yet evaluated. */
export function newTuple(w: Writer, items: readonly Operand[]): string {
  const isShort = items.length > 0 && items.length <= TUPLE_FIELDS.length;
  if (!isShort) return `new ${w.use(Tuple)}([${w.boxAll(items)}])`;
  const fields = TUPLE_FIELDS.map((_, at) => (items[at] ? w.box(items[at]) : 'null'));
  return `new ${w.use(Tuple)}(${items.length}, ${fields.join(', ')})`;
}

/** The item at an index that is known to be within the length. */
export function tupleItem(tuple: string, index: number | string): string {
  const field = typeof index === 'number' && TUPLE_FIELDS[index];
  return field ? `${tuple}.${field}` : `${tuple}.at(${index})`;
}

/** One value for each item of a target that is a tuple. */
export function unpacked(w: Writer, node: CodeNode, target: CodeNode, given: Operand): Operand[] {
  const { starred } = unpackingParts(target);
  if (starred < 0 && given.parts?.length === target.operands.length) {
    return given.parts.map((part) => w.copy(part));
  }
  const value = w.named(given);
  const count = w.constant(target.operands.length);
  const items = target.operands.map(() => w.temp());
  const takeFrom = (itemAt: (at: number) => string): string =>
    `{ ${items.map((item, at) => `${item} = ${itemAt(at)};`).join(' ')} }`;

  const fits = (kind: k.Kinds): string =>
    allOf(kindTest(w, value, kind, Tuple), `${value.code}.length === ${count.code}`);
  if (starred < 0 && value.kinds & k.TUPLE) {
    w.emit(`if (${fits(k.TUPLE)}) ${takeFrom((at) => tupleItem(value.code, at))} else`);
  }
  if (starred < 0 && value.kinds & k.LIST) {
    w.emit(`if (${fits(k.LIST)}) ${takeFrom((at) => `${value.code}[${at}]`)} else`);
  }
  const array = w.temp();
  const general =
    starred < 0
      ? w.slow(node, unpack, value, count)
      : w.slow(node, unpackAround, value, count, w.constant(starred));
  w.emit(`{ ${array} = ${general}; ${takeFrom((at) => `${array}[${at}]`)} }`);
  return items.map((item) => boxed(item, k.ALL));
}
