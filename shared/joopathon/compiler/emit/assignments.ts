import { isTarget, isUpdate, isVariable, misplaced } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { assignParts, updateParts } from '../../code/views';
import { deleteItem, deleteSlice, getSlice, setSlice } from '../../runtime/items';
import { unpack } from '../../runtime/iteration';
import { UPDATES } from '../../runtime/operators';
import { Tuple } from '../../runtime/values';
import * as k from '../types/kinds';
import { arithmetic } from './arithmetic';
import { truth } from './comparisons';
import { expression } from './expressions';
import { kindTest, readItem, writeItem } from './items';
import { readMember, SELF, writeMember } from './members';
import { allOf, boxed, type Operand } from './operand';
import type { Writer } from './writer';

/** A target whose parts have been evaluated. */
interface Place {
  read(): Operand;
  write(value: Operand): void;
  remove?(): void;
}

/** Failures are blamed on `statement`. With `keep`, the parts outlast assignments to variables. */
function placeOf(w: Writer, statement: CodeNode, target: CodeNode, keep = false): Place {
  const kinds = w.kindsOf(target);
  const { op } = target;
  if (!isTarget(op)) return misplaced(op);
  if (isVariable(op)) {
    const { id, isBareDouble } = w.inference.variables.of(w.index, target);
    return {
      read: () => expression(w, target),
      write: (value) => w.emit(`${id} = ${w.as(value, isBareDouble)};`),
    };
  }

  const parts = target.operands.map((part) => expression(w, part));
  const [holder = SELF, key, end = w.constant(null)] = parts.map((part) =>
    keep && part !== SELF ? w.copy(part) : w.named(part),
  );
  switch (op) {
    case Op.Field:
    case Op.Get:
      return {
        read: () => readMember(w, statement, holder, target.index, kinds),
        write: (value) => writeMember(w, statement, holder, target.index, value),
      };
    case Op.Item:
      return {
        read: () => readItem(w, statement, holder, key, kinds),
        write: (value) => writeItem(w, statement, holder, key, value),
        remove: () => w.emit(`${w.call(statement, deleteItem, holder, key)};`),
      };
    case Op.Slice:
    case Op.SliceFrom:
      return {
        read: () => w.result(w.call(statement, getSlice, holder, key, end), kinds),
        write: (value) => w.emit(`${w.slow(statement, setSlice, holder, key, end, value)};`),
        remove: () => w.emit(`${w.call(statement, deleteSlice, holder, key, end)};`),
      };
  }
}

export function assignment(w: Writer, node: CodeNode): void {
  const { target, value } = assignParts(node);
  if (target.op !== Op.Tuple) {
    const place = placeOf(w, node, target);
    return place.write(expression(w, value));
  }
  const places = target.operands.map((item) => placeOf(w, node, item, true));
  const isParallel = value.op === Op.Tuple && value.operands.length === places.length;
  const items = isParallel
    ? value.operands.map((item) => w.copy(expression(w, item)))
    : unpacked(w, node, target, expression(w, value));
  places.forEach((place, at) => place.write(items[at]));
}

/** Assigns to the variable, or tuple of variables, of a `for` or an `except`. */
export function bind(w: Writer, node: CodeNode, target: CodeNode, value: Operand): void {
  if (target.op !== Op.Tuple) return placeOf(w, node, target).write(value);
  const items = unpacked(w, node, target, value);
  target.operands.forEach((name, at) => placeOf(w, node, name).write(items[at]));
}

function unpacked(w: Writer, node: CodeNode, target: CodeNode, given: Operand): Operand[] {
  const value = w.named(given);
  const count = target.operands.length;
  const fits = allOf(kindTest(w, value, k.TUPLE, Tuple), `${value.code}.items.length === ${count}`);
  const items = w.temp(
    `${fits} ? ${value.code}.items : ${w.slow(node, unpack, value, w.constant(count))}`,
  );
  return target.operands.map((_, at) => boxed(`${items}[${at}]`, k.ALL));
}

export function deletion(w: Writer, node: CodeNode): void {
  const place = placeOf(w, node, updateParts(node).target);
  if (place.remove) place.remove();
  else place.write(w.constant(null));
}

export function update(w: Writer, node: CodeNode): void {
  const { target, value: valueNode } = updateParts(node);
  const place = placeOf(w, node, target);
  const old = place.read();
  const value = (): Operand => (valueNode ? expression(w, valueNode) : w.constant(1));
  if (!isUpdate(node.op)) {
    const test = `${node.op === Op.OrAssign ? '!' : ''}${truth(w, node, old)}`;
    return w.nest(`if (${test})`, () => place.write(value()));
  }
  const { op, apply } = UPDATES[node.op];
  const kinds = w.kindsOf(node);
  place.write(
    op === Op.Xor
      ? w.result(w.slow(node, apply, old, value()), kinds)
      : arithmetic(w, { node, op, general: apply, kinds }, old, value()),
  );
}
