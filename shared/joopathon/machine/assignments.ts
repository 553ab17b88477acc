import { isTarget, misplaced } from '../code/families';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { assignParts, unpackingParts, updateParts } from '../code/views';
import type { Operator } from '../runtime/arithmetic';
import { deleteItem, deleteSlice, getItem, getSlice, setItem, setSlice } from '../runtime/items';
import { unpack } from '../runtime/iteration';
import { andThen, mapLater, type Later } from '../runtime/pending';
import { unpackAround } from '../runtime/spreading';
import { deleteSteppedSlice, getSteppedSlice, setSteppedSlice } from '../runtime/stepped-slices';
import type { Value } from '../runtime/values';
import { shortCircuit } from './control';
import type { Frame } from './entries';
import type { Machine } from './machine';
import { list, Node, operand, Step } from './node';
import { assigning, updating, withShortcut } from './shortcuts';
import type { Threader } from './threader';

type Write = (machine: Machine, at: number, value: Value) => Later<unknown>;

/** What can be assigned to. The values of its parts lie on the operand stack, from `at`. */
interface Place {
  readonly parts: readonly CodeNode[];
  /** Pushes its value, above its parts. */
  readonly reader: Node;
  readonly write: Write;
  /** Without this, `del` assigns null. */
  readonly remove?: (machine: Machine, at: number) => void;
}

export function threadAssignment(threader: Threader, code: CodeNode): Node {
  const { target, value } = assignParts(code);
  if (target.op === Op.Local) {
    const slot = target.index;
    const source = threader.thread(value);
    const node = list(code, [source], (machine) =>
      machine.finish((machine.frame.slots[slot] = machine.peek())),
    );
    return withShortcut(node, assigning(slot, source));
  }
  const { parts, write } = writerOf(threader, target);
  return list(code, threader.all([...parts, value]), (machine, base) =>
    machine.settle(write(machine, base, machine.peek())),
  );
}

export function threadDeletion(threader: Threader, code: CodeNode): Node {
  const { parts, write, remove } = placeOf(threader, updateParts(code).target);
  return list(code, threader.all(parts), (machine, base) =>
    machine.settle(remove ? remove(machine, base) : write(machine, base, null)),
  );
}

/** For `&&=` and `||=`. */
export function threadConditionalUpdate(threader: Threader, code: CodeNode): Node {
  const { target, value } = assignParts(code);
  const { parts, reader, write } = placeOf(threader, target);
  const test = shortCircuit(code, code.op === Op.OrAssign, (machine) => machine.finish(null));
  const children = [...threader.all(parts), reader, test, threader.thread(value)];
  return list(code, children, (machine, base) =>
    machine.settle(write(machine, base, machine.peek())),
  );
}

export function threadUpdate(threader: Threader, code: CodeNode, update: Operator): Node {
  const { target, value } = updateParts(code);
  const { parts, reader, write } = placeOf(threader, target);
  const head = threader.all(parts);
  const amount = value ? [threader.thread(value)] : [];
  const store = (machine: Machine, result: Value): void =>
    machine.settle(write(machine, machine.base, result));
  const node = list(code, [...head, reader, ...amount], (machine, base) => {
    const old = machine.operands[base + parts.length];
    machine.whenReady(update(old, value ? machine.peek() : 1), store);
  });
  node.proceed = store;
  if (target.op !== Op.Local) return node;
  return withShortcut(node, updating(target.index, update, amount[0]));
}

/** For a target, or a tuple of them. */
export function writerOf(threader: Threader, target: CodeNode): Pick<Place, 'parts' | 'write'> {
  if (target.op !== Op.Tuple) return placeOf(threader, target);
  const parts: CodeNode[] = [];
  const { targets, starred } = unpackingParts(target);
  const writers = targets.map((item, index) => {
    const place = writerOf(threader, item);
    const offset = parts.length;
    parts.push(...place.parts);
    return { index, offset, write: place.write };
  });
  const { length } = writers;
  const write: Write = (machine, at, value) => {
    const items = starred < 0 ? unpack(value, length) : unpackAround(value, length, starred);
    return andThen(items, writeEach, writers, machine, at);
  };
  return { parts, write };
}

/** One of a tuple of targets: which item it takes, and where among all the parts its own start. */
interface ItemWriter {
  readonly index: number;
  readonly offset: number;
  readonly write: Write;
}

interface Unpacking {
  readonly items: readonly Value[];
  readonly machine: Machine;
  readonly at: number;
}

function writeEach(
  items: readonly Value[],
  writers: readonly ItemWriter[],
  machine: Machine,
  at: number,
): Later<unknown> {
  return mapLater(writers, writeItem, { items, machine, at });
}

function writeItem(
  { index, offset, write }: ItemWriter,
  { items, machine, at }: Unpacking,
): Later<unknown> {
  return write(machine, at + offset, items[index]);
}

export function placeOf(threader: Threader, code: CodeNode): Place {
  const { op, index, depth, operands: parts } = code;
  const variable = (holder: (machine: Machine) => Value[]): Place => ({
    parts,
    reader: operand(code, (machine) => holder(machine)[index]),
    write: (machine, _, value) => (holder(machine)[index] = value),
  });

  if (!isTarget(op)) return misplaced(op);
  switch (op) {
    case Op.Local:
      return {
        parts,
        reader: threader.thread(code),
        write: (machine, _, value) => (machine.frame.slots[index] = value),
      };
    case Op.Outer:
      return variable((machine) => frameAround(machine.frame, depth).slots);
    case Op.Global:
      return variable((machine) => machine.runtime.globals);
    case Op.Field: {
      const access = threader.access(index);
      return {
        parts,
        reader: operand(code, (machine) => access.get(machine.frame.self)),
        write: (machine, _, value) => access.set(machine.frame.self, value),
      };
    }
    case Op.Get: {
      const access = threader.access(index);
      return {
        parts,
        reader: partsReader(code, (values, at) => access.get(values[at])),
        write: ({ operands }, at, value) => access.set(operands[at], value),
      };
    }
    case Op.Item:
      return {
        parts,
        reader: partsReader(code, (values, at) => getItem(values[at], values[at + 1])),
        write: ({ operands }, at, value) => setItem(operands[at], operands[at + 1], value),
        remove: ({ operands }, at) => deleteItem(operands[at], operands[at + 1]),
      };
    case Op.Slice:
    case Op.SliceFrom:
      return slicePlace(code);
    case Op.SteppedSlice:
      return steppedSlicePlace(code);
  }
}

function slicePlace(code: CodeNode): Place {
  const bounds = (values: readonly Value[], at: number): [Value, Value, Value] => [
    values[at],
    values[at + 1],
    code.op === Op.Slice ? values[at + 2] : null,
  ];
  return {
    parts: code.operands,
    reader: partsReader(code, (values, at) => getSlice(...bounds(values, at))),
    write: ({ operands }, at, value) => setSlice(...bounds(operands, at), value),
    remove: ({ operands }, at) => deleteSlice(...bounds(operands, at)),
  };
}

function steppedSlicePlace(code: CodeNode): Place {
  const bounds = (values: readonly Value[], at: number): [Value, Value, Value, Value] => [
    values[at],
    values[at + 1],
    values[at + 2],
    values[at + 3],
  ];
  return {
    parts: code.operands,
    reader: partsReader(code, (values, at) => getSteppedSlice(...bounds(values, at))),
    write: ({ operands }, at, value) => setSteppedSlice(...bounds(operands, at), value),
    remove: ({ operands }, at) => deleteSteppedSlice(...bounds(operands, at)),
  };
}

function partsReader(
  code: CodeNode,
  read: (values: readonly Value[], at: number) => Later<Value>,
): Node {
  const node = new Node(Step.Operand, code);
  const goOn = (machine: Machine, value: Value): void => {
    machine.push(value);
    machine.node = node.right;
  };
  node.proceed = goOn;
  node.visit = (machine) => machine.whenReady(read(machine.operands, machine.base), goOn);
  return node;
}

export function frameAround(frame: Frame, depth: number): Frame {
  for (let level = 0; level < depth; level++) frame = frame.closure.outer!;
  return frame;
}
