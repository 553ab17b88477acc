import type { OpOf } from '../code/forms';
import { Op } from '../code/op';
import { assignParts, updateParts } from '../code/views';
import type { Node } from '../machine/node';
import { deleteItem, setSlice } from '../runtime/items';
import { UPDATES } from '../runtime/operators';
import { expression, leaveToMachine, operands, type Write } from './expressions';
import { fastPath } from './fast-paths';
import { codesOf, type Operand } from './operands';
import { anyOf, hasPlace, placeOf, pushPlace, unpacking, writeTo } from './places';
import { childrenOf, type Writer } from './writer';

export const assignment: Write = (w, list) => {
  const { target } = assignParts(list.code);
  if (target.op === Op.Tuple) return multipleAssignment(w, list);
  if (target.op === Op.Slice) return changeContainer(w, list, setSlice);
  if (!hasPlace(target)) return leaveToMachine(w, list);
  const parts = operands(w, list);
  const { code } = parts.pop()!;
  const place = placeOf(w, target, parts);
  w.handOver(w.before(null), place.isWatched);
  w.step();
  writeTo(w, place, code);
  w.finish();
};

const multipleAssignment: Write = (w, list) => {
  w.open(list);
  for (const child of childrenOf(list)) {
    expression(w, child);
    // It may be a local that is among the targets.
    if (w.top.constant === undefined) w.hold();
  }
  const parts = w.operands;
  const value = parts.pop()!;
  const { isBarred, store } = unpacking(w, assignParts(list.code).target, parts, value);
  w.handOver(w.before(null), isBarred);
  store();
  w.close();
};

export const deletion: Write = (w, list) => {
  if (updateParts(list.code).target.op === Op.Item) changeContainer(w, list, deleteItem);
  else leaveToMachine(w, list);
};

/** `change` takes the list's operands, of which the container is the first. */
function changeContainer(w: Writer, list: Node, change: unknown): void {
  const values = operands(w, list);
  w.handOver(w.before(null), isWatched(w, values[0]));
  w.step();
  w.compute(w.during(), `${w.use(change)}(${codesOf(values).join(', ')})`);
  w.finish();
}

export function update(w: Writer, list: Node, op: OpOf<'update'>): void {
  const { target, value } = updateParts(list.code);
  if (!hasPlace(target)) return leaveToMachine(w, list);
  const children = childrenOf(list);
  w.open(list);
  for (const part of children.splice(0, target.operands.length)) expression(w, part);
  const place = placeOf(w, target, w.operands);
  pushPlace(w, target, place, children[0]);
  const old = w.top;
  if (value) expression(w, children[1]);
  const amount = value ? w.top : ONE;

  w.handOver(w.before(null), anyOf([place.isWatched, isWatched(w, old)]));
  w.step();
  const { op: operator, apply } = UPDATES[op];
  w.compute(
    w.during(list),
    `${w.use(apply)}(${old.code}, ${amount.code})`,
    fastPath(w, operator, [old, amount]),
  );
  w.emit('u = t;');
  writeTo(w, place, 'u');
  w.finish();
}

const ONE: Operand = { code: '1', constant: 1, recover: () => 1 };

function isWatched(w: Writer, { code }: Operand): string {
  return w.guards.watched ? `W.isWatched(${code})` : 'false';
}
