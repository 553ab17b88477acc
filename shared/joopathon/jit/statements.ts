import { isYielding } from '../code/comprehensions';
import { isExpression, isLoop, isPrinting, isUpdate } from '../code/families';
import type { OpOf } from '../code/forms';
import { Op } from '../code/op';
import { tryParts, withParts } from '../code/views';
import type { Node } from '../machine/node';
import { enterManager, exitManager } from '../runtime/managers';
import { assignment, deletion, update } from './assignments';
import {
  arrayOfOperands,
  branches,
  checkStop,
  expression,
  jump,
  leaveToMachine,
  operands,
  type Write,
} from './expressions';
import { yielding } from './generators';
import { loop } from './loops';
import { passing } from './operands';
import { unpacking } from './places';
import { childrenOf, type Writer } from './writer';

export const statement: Write = (w, node) => {
  const { op } = node.code;
  if (isExpression(op) && !isYielding(node.code)) return expression(w, node);
  checkStop(w, node);
  if (isLoop(op)) return loop(w, node, statement);
  if (isUpdate(op)) return update(w, node, op);
  if (isPrinting(op)) return print(w, node, op);
  switch (op) {
    case Op.Assign:
      return assignment(w, node);
    case Op.Delete:
      return deletion(w, node);
    case Op.If:
    case Op.Switch:
      return branches(w, node, block, restOfBlock);
    case Op.Try:
      return tryParts(node.code).cleanup ? attemptAndCleanUp(w, node) : attempt(w, node);
    case Op.With:
      return managed(w, node);
    case Op.Yield:
    case Op.YieldFrom:
      return yielding(w, node);
    case Op.Raise:
      operands(w, node);
      w.handOver(w.before(null));
      return w.finish();
    case Op.Discard:
      operands(w, node);
      return w.close();
    case Op.Break:
    case Op.Continue:
      return leaveRound(w, node);
    case Op.Return:
      return leave(w, operands(w, node).at(0)?.code ?? 'null');
    default:
      return leaveToMachine(w, node);
  }
};

/** Ends the innermost list, and with it the call. The machine ends a call that it has begun. */
export function leave(w: Writer, value: string): void {
  if (w.kind === 'frame' || w.cleanups > 0) {
    w.handOver(w.before(null));
    return w.finish();
  }
  w.step();
  w.count();
  w.emit(`return ${value};`);
  w.finish();
}

const leaveRound: Write = (w, node) => {
  const { exit, round, cleanups } = w.loops.at(-1)!;
  if (w.cleanups > cleanups) return leaveToMachine(w, node);
  w.open(node);
  w.close();
  jump(w, node.code.op === Op.Break ? exit : round);
};

const block: Write = (w, node) => {
  w.open(node);
  restOfBlock(w, node);
};

const restOfBlock: Write = (w, node) => {
  for (const child of childrenOf(node)) statement(w, child);
  w.close();
};

/** A raise always hands over, so the handlers need no code. */
const attempt: Write = (w, list) => {
  const children = childrenOf(list);
  w.open(list);
  block(w, children[0]);
  if (tryParts(list.code).otherwise) block(w, children.at(-1)!);
  w.close();
};

const attemptAndCleanUp: Write = (w, list) => {
  const [attempted, cleanup] = childrenOf(list);
  w.open(list);
  w.cleanups++;
  attempt(w, attempted);
  w.cleanups--;
  block(w, cleanup);
  w.close();
};

const managed: Write = (w, list) => {
  const { target } = withParts(list.code);
  const [manager, body, exit] = childrenOf(list);
  w.open(list);
  expression(w, manager);
  w.hold();
  const { code } = w.top;
  w.step();
  const entering = w.during(body);
  w.compute(entering, `${w.use(enterManager)}(${code})`);
  if (target) {
    const { isBarred, store } = unpacking(w, target, [], passing('t'));
    w.handOver(entering, isBarred);
    store();
  }
  w.enter(body);
  w.cleanups++;
  restOfBlock(w, body);
  w.cleanups--;
  w.step();
  w.compute(w.during(exit), `${w.use(exitManager)}(${code}, null)`);
  w.close();
};

function print(w: Writer, list: Node, op: OpOf<'printing'>): void {
  operands(w, list);
  w.step();
  w.compute(w.during(), `${w.use(w.routine.runtime)}.print(${op}, ${arrayOfOperands(w, list)})`);
  w.finish();
}
