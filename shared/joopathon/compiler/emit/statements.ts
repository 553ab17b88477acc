import { isCompoundAssignment, isExpression, isPrinting, misplaced } from '../../code/families';
import type { OpOf } from '../../code/forms';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { hasSpread, returnedValue } from '../../code/views';
import { PRINTING } from '../../runtime/operators';
import { Output } from '../../runtime/output';
import { assignment, deletion, update } from './assignments';
import { raise, tryStatement } from './exceptions';
import { branches, expression } from './expressions';
import { forIn, testFirstLoop, testLastLoop } from './loops';
import { openedOperands } from './spreads';
import { printedText } from './strings';
import { withStatement } from './with';
import type { Writer } from './writer';

export function statement(w: Writer, node: CodeNode): void {
  const write = (): void => w.scope(() => writeStatement(w, node));
  if (w.unit.listing) w.unit.listing.mark(w, node, write);
  else write();
}

function writeStatement(w: Writer, node: CodeNode): void {
  const { op, operands } = node;
  const { runtime } = w.unit;
  const values = (): string => w.boxAll(operands.map((operand) => expression(w, operand)));

  if (isExpression(op)) return void expression(w, node);
  if (isCompoundAssignment(op)) return update(w, node);
  if (isPrinting(op)) return print(w, node, op);
  switch (op) {
    case Op.Block:
    case Op.Discard:
      return operands.forEach((operand) => statement(w, operand));
    case Op.If:
    case Op.Switch:
      return branches(w, node, (branch) => branch && statement(w, branch));
    case Op.While:
    case Op.For:
      return testFirstLoop(w, node);
    case Op.DoWhile:
    case Op.DoUntil:
      return testLastLoop(w, node);
    case Op.ForIn:
      return forIn(w, node);
    case Op.Try:
      return tryStatement(w, node);
    case Op.With:
      return withStatement(w, node);
    case Op.Break:
    case Op.Continue:
      return w.emit(`break ${w.loops[w.loops.length - 1][op === Op.Break ? 'exit' : 'body']};`);
    case Op.Return: {
      const returned = returnedValue(node);
      const value = returned ? expression(w, returned) : w.constant(null);
      return w.emit(`return ${w.as(value, w.unit.conventionOf(w.index).result)};`);
    }
    case Op.Raise:
      return raise(w, w.settled(node, `${w.use(runtime.exceptions)}.toRaise(${values()})`));
    case Op.TestPush:
      return w.emit(`${w.settled(node, `${w.use(runtime)}.testPush(${values()})`)};`);
    case Op.TestScan:
      return w.emit(`${w.at(node, `${w.use(runtime)}.testScan(${values()})`)};`);
    case Op.Assign:
      return assignment(w, node);
    case Op.Delete:
      return deletion(w, node);
    default:
      return misplaced(op satisfies OpOf<'clause'>);
  }
}

function print(w: Writer, node: CodeNode, op: OpOf<'printing'>): void {
  if (hasSpread(node)) {
    const values = openedOperands(w, node);
    return w.emit(`${w.settled(node, `${w.use(w.unit.runtime)}.print(${op}, ${values})`)};`);
  }
  const printed = node.operands.map((operand) => expression(w, operand));
  const { separator, ending } = PRINTING[op];
  const text = printedText(w, node, printed, separator);
  w.emit(`${w.use(w.unit.runtime.stateOf(Output))}.write(${text} + ${w.use(ending)});`);
}
