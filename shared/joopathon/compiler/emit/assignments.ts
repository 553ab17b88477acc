import { isTarget, isUpdate, isVariable, misplaced } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { assignParts, isParallel, unpackingParts, updateParts } from '../../code/views';
import { deleteItem, deleteSlice, setSlice } from '../../runtime/items';
import { UPDATES } from '../../runtime/operators';
import { deleteSteppedSlice, getSteppedSlice, setSteppedSlice } from '../../runtime/stepped-slices';
import { arithmetic } from './arithmetic';
import { truth } from './truth';
import { expression } from './expressions';
import { readItem, spotFor, writeItem, type Spot } from './items';
import { readMember, SELF, writeMember } from './members';
import type { Operand } from './operand';
import type { Writer } from './writer';
import { unpacked } from './tuples';
import { sliceOf } from './slices';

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
    const { id, isBareDouble } = w.inference.variables.of(w.scopeIndex, target);
    return {
      read: () => expression(w, target),
      write: (value) => w.emit(`${id} = ${w.as(value, isBareDouble)};`),
    };
  }

  const parts = target.operands.map((part) => expression(w, part));
  const [holder = SELF, key, end = w.constant(null), step] = parts.map((part) =>
    keep && part !== SELF ? w.copy(part) : w.named(part),
  );
  switch (op) {
    case Op.Field:
    case Op.Get:
      return {
        read: () => readMember(w, statement, holder, target.index, kinds),
        write: (value) => writeMember(w, statement, holder, target.index, value),
      };
    case Op.Item: {
      let spot: Spot | undefined;
      return {
        read: () => readItem(w, statement, holder, key, kinds, (spot = spotFor(w, holder))),
        write: (value) => writeItem(w, statement, holder, key, value, spot),
        remove: () => w.emit(`${w.slow(statement, deleteItem, holder, key)};`),
      };
    }
    case Op.Slice:
    case Op.SliceFrom:
      return {
        read: () => sliceOf(w, statement, [holder, key, end], kinds),
        write: (value) => w.emit(`${w.slow(statement, setSlice, holder, key, end, value)};`),
        remove: () => w.emit(`${w.call(statement, deleteSlice, holder, key, end)};`),
      };
    case Op.SteppedSlice: {
      const slice = [holder, key, end, step];
      return {
        read: () => w.result(w.call(statement, getSteppedSlice, ...slice), kinds),
        write: (value) => w.emit(`${w.slow(statement, setSteppedSlice, ...slice, value)};`),
        remove: () => w.emit(`${w.call(statement, deleteSteppedSlice, ...slice)};`),
      };
    }
  }
}

/** Evaluates the parts of a target, or of a tuple of them, and gives what assigns to it. */
function writerOf(w: Writer, node: CodeNode, target: CodeNode, keep = false): Place['write'] {
  if (target.op !== Op.Tuple) return placeOf(w, node, target, keep).write;
  const writers = unpackingParts(target).targets.map((item) => writerOf(w, node, item, true));
  return (value) => unpacked(w, node, target, value).forEach((item, at) => writers[at](item));
}

export function assignment(w: Writer, node: CodeNode): void {
  const { target, value } = assignParts(node);
  if (!isParallel(target, value)) return writerOf(w, node, target)(expression(w, value));
  const writers = target.operands.map((item) => writerOf(w, node, item, true));
  const items = value.operands.map((item) => w.copy(expression(w, item)));
  writers.forEach((write, at) => write(items[at]));
}

/** Assigns to the variable, or tuple of variables, of a `for`, an `except` or a `with`. */
export function bind(w: Writer, node: CodeNode, target: CodeNode, value: Operand): void {
  writerOf(w, node, target)(value);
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
