/** A `yield` that stands as a statement, and the way back to where it left off. */
import { isLoop } from '../code/families';
import { Op } from '../code/op';
import { Berth } from '../machine/generators';
import { Node } from '../machine/node';
import { openCursor } from '../runtime/iteration';
import { expression, leaveToMachine, operands, type Write } from './expressions';
import { restOfRound } from './loops';
import { codesOf } from './operands';
import { childrenOf, type Writer } from './writer';

export const yielding: Write = (w, list) => {
  if (!list.isStatement || w.cleanups > 0) return leaveToMachine(w, list);
  if (list.code.op === Op.Yield) {
    park(w, list, operands(w, list).length);
    return w.finish();
  }
  const [source, opening] = childrenOf(list);
  w.open(list);
  expression(w, source);
  w.step();
  w.emit('F.generator.sent = F.generator.thrown = null;');
  w.compute(w.during(opening), `${w.use(openCursor)}(${w.top.code})`);
  w.pop();
  w.push('t');
  passOn(w, list);
};

/** The rest of a `yield from` that has been sent nothing. */
function passOn(w: Writer, list: Node): void {
  w.step();
  w.compute(w.during(list.waking!), `${w.top.code}.next()`);
  w.path('if (t !== undefined)', () => {
    w.push('t');
    park(w, list, 1);
  });
  w.finish();
}

/** The step that ends the list, which has an item on top if `itemCount` is 1. */
function park(w: Writer, list: Node, itemCount: number): void {
  if (w.kind === 'frame') return w.handOver(w.before(null));
  const item = itemCount > 0 ? w.pop().code : 'null';
  const berth = new Berth(list.waking!, [...w.lists], [...w.marks]);
  w.step();
  w.count();
  w.emit(`F.generator.park(${w.use(berth)}, [${codesOf(w.stack).join(', ')}]);`);
  w.emit(`return ${item};`);
}

/** Whether all that is open where a generator waits is a block, a loop or a choice of blocks. */
export function canResume({ operators }: Berth): boolean {
  return operators.every((entry, at) => {
    if (!(entry instanceof Node) || !entry.isStatement) return false;
    const { op } = entry.code;
    if (isLoop(op)) return (operators[at + 1] as Partial<Node>).code?.op === Op.Block;
    return [Op.Block, Op.If, Op.Switch, Op.Yield, Op.YieldFrom].includes(op);
  });
}

/** Writes all from a `yield` to the end of the routine's last statement. */
export function resume(w: Writer, { node, operators, marks }: Berth, statement: Write): void {
  const lists = operators as readonly Node[];
  const waiting = lists[lists.length - 1];
  const isPassingOn = waiting.code.op === Op.YieldFrom;
  lists.forEach((list, at) => w.enter(list, marks[at]));
  const operandCount = marks[marks.length - 1] + Number(isPassingOn);
  for (let at = 0; at < operandCount; at++) w.push(`operands[${at}]`);
  w.checkFuel(node);

  /** All that is left in a list, but not the step that ends it. */
  const restOfBlock = (level: number): void => {
    finishList(level + 1);
    const children = childrenOf(lists[level]);
    children.slice(children.indexOf(lists[level + 1]) + 1).forEach((child) => statement(w, child));
  };
  const finishList = (level: number): void => {
    const list = lists[level];
    if (list === waiting) return isPassingOn ? passOn(w, list) : w.close();
    if (isLoop(list.code.op)) return restOfRound(w, list, statement, () => restOfBlock(level + 1));
    if (list.code.op === Op.Block) restOfBlock(level);
    else finishList(level + 1);
    w.close();
  };
  restOfBlock(0);
}
