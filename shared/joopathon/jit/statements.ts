import { isExpression, isLoop, isPrinting, isUpdate } from '../code/families';
import type { OpOf } from '../code/forms';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { assignParts, hasSpread, tryParts, updateParts } from '../code/views';
import type { Node } from '../machine/node';
import { isNumeric } from '../code/scalars';
import { UPDATES } from '../runtime/operators';
import { isStr } from '../runtime/strings';
import {
  branches,
  checkStop,
  expression,
  jump,
  leaveToMachine,
  operands,
  type Write,
} from './expressions';
import { fastPath } from './fast-paths';
import { loop } from './loops';
import { hasPlace, placeOf, unpacksInto, writeTo } from './places';
import { childrenOf, type Writer } from './writer';

export const statement: Write = (w, node) => {
  const { op } = node.code;
  if (isExpression(op)) return expression(w, node);
  checkStop(w, node);
  if (hasSpread(node.code)) return leaveToMachine(w, node);
  if (isLoop(op)) return loop(w, node, statement);
  if (isUpdate(op)) return update(w, node, op);
  if (isPrinting(op)) return print(w, node, op);
  switch (op) {
    case Op.Assign:
      return assignment(w, node);
    case Op.If:
    case Op.Switch:
      return branches(w, node, block, restOfBlock);
    case Op.Try:
      return attempt(w, node);
    case Op.Discard:
      operands(w, node);
      return w.close();
    case Op.Break:
    case Op.Continue:
      w.open(node);
      w.close();
      return jump(w, w.loops.at(-1)![op === Op.Break ? 'exit' : 'round']);
    case Op.Return: {
      const [value = 'null'] = operands(w, node);
      return leave(w, value);
    }
    default:
      return leaveToMachine(w, node);
  }
};

/** Ends the innermost list, and with it the call. */
export function leave(w: Writer, value: string): void {
  w.close();
  w.count();
  w.emit(`return ${value};`);
}

const block: Write = (w, node) => {
  w.open(node);
  restOfBlock(w, node);
};

const restOfBlock: Write = (w, node) => {
  for (const child of childrenOf(node)) statement(w, child);
  w.close();
};

/** A raise always hands over, so the handlers need no code. */
function attempt(w: Writer, list: Node): void {
  const { otherwise, cleanup } = tryParts(list.code);
  if (cleanup) return leaveToMachine(w, list);
  const children = childrenOf(list);
  w.open(list);
  block(w, children[0]);
  if (otherwise) block(w, children.at(-1)!);
  w.close();
}

function print(w: Writer, list: Node, op: OpOf<'printing'>): void {
  const values = operands(w, list).join(', ');
  w.step();
  w.compute(w.during(), `${w.use(w.routine.runtime)}.print(${op}, [${values}])`);
  w.finish();
}

function assignment(w: Writer, list: Node): void {
  const { target } = assignParts(list.code);
  const targets: readonly CodeNode[] = target.op === Op.Tuple ? target.operands : [target];
  if (!targets.every(hasPlace)) return leaveToMachine(w, list);
  const parts = operands(w, list);
  const value = parts.pop()!;
  const places = targets.map((each) => placeOf(w, each, parts.splice(0, each.operands.length)));
  w.handOver(w.before(null), places.map(({ isWatched }) => isWatched).join(' || ') || 'false');

  if (target.op !== Op.Tuple) {
    w.step();
    writeTo(w, places[0], value);
    return w.finish();
  }
  const tests = [unpacksInto(w, value, places.length), ...places.map(({ isPlain }) => isPlain)];
  w.handOver(w.before(null), `!(${tests.join(' && ')})`);
  places.forEach(({ store }, at) => w.emit(`${store(`${value}.at(${at})`)};`));
  w.close();
}

function update(w: Writer, list: Node, op: OpOf<'update'>): void {
  const { target, value } = updateParts(list.code);
  if (!hasPlace(target)) return leaveToMachine(w, list);
  const children = childrenOf(list);
  w.open(list);
  for (const part of children.splice(0, target.operands.length)) expression(w, part);
  const place = placeOf(w, target, w.operands);
  place.read(w.before(children[0]));
  w.step();
  w.push('t');
  const old = w.top;
  if (value) expression(w, children[1]);
  const amount = value ? w.top : '1';

  // Anything but a number or a string may be changed in place, which cannot be tried twice.
  const point = w.before(null);
  const isImmutable = `${w.use(isNumeric)}(${old}) || ${w.use(isStr)}(${old})`;
  w.handOver(point, `${place.isWatched} || !(${isImmutable})`);
  const { op: operator, apply } = UPDATES[op];
  w.compute(point, `${w.use(apply)}(${old}, ${amount})`, fastPath(w, operator, [old, amount]));
  w.emit('u = t;');
  w.step();
  writeTo(w, place, 'u');
  w.finish();
}
