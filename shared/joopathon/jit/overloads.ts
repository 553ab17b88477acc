/** Operators that a class has given a method, which is then called like any other. */
import { Op } from '../code/op';
import * as methods from '../runtime/classes';
import { methodKey } from './members';
import type { Writer } from './writer';

/** Those whose result is just what the left operand's method returns. */
const METHODS: Partial<Record<Op, number>> = {
  [Op.Add]: methods.ADD,
  [Op.Subtract]: methods.SUB,
  [Op.Multiply]: methods.MUL,
  [Op.Divide]: methods.DIV,
  [Op.Item]: methods.GET_ITEM,
};

export function runUnit(index: number | string, first: string, args: readonly string[]): string {
  return `(U[${index}] ?? J.compile(${index}))(${[first, 'd + 1', ...args].join(', ')})`;
}

/** As `Writer.compute`, within the step that ends the list of an operator with two operands. */
export function operate(w: Writer, op: Op, slow: string, fast: string | undefined): void {
  const name = METHODS[op];
  const key = name === undefined || w.condition ? null : methodKey(w, name, 1);
  if (key === null) return w.compute(w.during(), slow, fast);
  const [{ code: left }, { code: right }] = w.operands;
  w.count();
  const point = w.during();
  w.emit(`if (!(${fast ?? false})) if ((t = ${left}?.${key}) !== undefined && d < J.deepest) {`);
  w.emit(`${point}; if ((t = ${runUnit('t', left, [right])}) === STOP || isSpent()) break run;`);
  w.emit('} else');
  w.compute(point, slow);
}
