import {
  isArithmetic,
  isBinary,
  isComparison,
  isExpression,
  isFixed,
  isOperation,
  isUnary,
  misplaced,
  type OperationOp,
} from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { branchParts, hasSpread, soleOperand } from '../../code/views';
import { BINARY, caseMatches, UNARY, VARIADIC } from '../../runtime/operators';
import { fromScalar } from '../../runtime/strings';
import { Dict } from '../../runtime/tables';
import * as k from '../types/kinds';
import { arithmetic, negation } from './arithmetic';
import { call, sendToSuper } from './calls';
import { comparison, equality } from './comparisons';
import { membershipInLiteral, membershipInRange } from './membership';
import { truth } from './truth';
import { comprehension } from './comprehensions';
import { consumption } from './consumers';
import { formula } from './formulas';
import { lambda } from './functions';
import { yielding } from './generators';
import { readItem } from './items';
import { readMember, SELF } from './members';
import { modularProduct } from './modular';
import { boxed, type Operand } from './operand';
import { send } from './sends';
import { sliceOf } from './slices';
import { spreading } from './spreads';
import { concatenation, isShortConstant } from './strings';
import type { Writer } from './writer';
import { newTuple } from './tuples';
import { formatting } from './formats';
import { tupleComparison } from './tuple-comparisons';
import { selectionFromUnion } from './set-algebra';

/** Emits what it takes to evaluate an expression, in order, and gives its value. */
export function expression(w: Writer, node: CodeNode): Operand {
  const { op } = node;
  const kinds = w.kindsOf(node);
  if (!isExpression(op)) return misplaced(op);
  if (isFixed(op) && op !== Op.Function) return w.constant(w.unit.runtime.valueOfLeaf(node), kinds);
  if (hasSpread(node)) return spreading(w, node);
  const consumer = w.inference.inlining.consumerAt(node);
  if (consumer) return consumption(w, node, consumer);
  if (isOperation(op)) {
    return (
      modularProduct(w, node) ??
      formula(w, node) ??
      membershipInLiteral(w, node) ??
      membershipInRange(w, node) ??
      tupleComparison(w, node) ??
      selectionFromUnion(w, node) ??
      operation(
        w,
        node,
        op,
        node.operands.map((operand) => expression(w, operand)),
      )
    );
  }
  switch (op) {
    case Op.Local:
    case Op.Outer:
    case Op.Global: {
      const variable = w.inference.variables.of(w.scopeIndex, node);
      if (variable.constant !== undefined) return w.constant(fromScalar(variable.constant));
      const operand = { code: variable.id, kinds, isBare: variable.isBareDouble };
      // A call later in the statement could assign to a variable that others use too.
      return variable.user === w.index ? operand : w.copy(operand);
    }
    case Op.Self:
      return SELF;
    case Op.Field:
      return readMember(w, node, SELF, node.index, kinds);
    case Op.Get:
      return readMember(w, node, w.named(expression(w, soleOperand(node))), node.index, kinds);
    case Op.Function:
      return boxed(`c${node.index}`, kinds);
    case Op.Lambda:
      return w.result(lambda(w.unit, node.index), kinds);
    case Op.Call:
      return call(w, node);
    case Op.Send:
      return send(w, node);
    case Op.Super:
      return sendToSuper(w, node);
    case Op.And:
    case Op.Or:
      return logic(w, node);
    case Op.Choose:
    case Op.Match:
      return choice(w, node);
    case Op.Yield:
    case Op.YieldFrom:
      return yielding(w, node);
    case Op.Comprehension:
      return comprehension(w, node);
  }
}

/** Applies an operator to operands that have all been evaluated. */
export function operation(
  w: Writer,
  node: CodeNode,
  op: OperationOp,
  operands: Operand[],
): Operand {
  const kinds = w.kindsOf(node);
  const [left, right] = operands;
  if (isComparison(op)) return comparison(w, node, op, left, right);
  const formatted = (op === Op.Modulo || op === Op.Format) && formatting(w, node, operands);
  if (formatted) return formatted;
  const mayFormat = op === Op.Modulo && operands.length > 2 && left.kinds & k.STR;
  if (isArithmetic(op) && !mayFormat) {
    return operands.reduce((total, operand, at) => {
      const known = at + 1 === operands.length ? kinds : undefined;
      return arithmetic(w, { node, op, general: BINARY[op], kinds: known }, total, operand);
    });
  }
  return inlineOperation(w, node, operands) ?? w.result(runtimeCall(w, node, op, operands), kinds);
}

/** What every operator can fall back on. */
function runtimeCall(w: Writer, node: CodeNode, op: OperationOp, operands: Operand[]): string {
  if (isUnary(op)) return w.slow(node, UNARY[op], ...operands);
  if (isBinary(op) && op !== Op.Modulo) return w.slow(node, BINARY[op], ...operands);
  return w.slow(node, VARIADIC[op], boxed(`[${w.boxAll(operands)}]`, k.LIST));
}

/** Faster code than a call of the runtime, for the operators that have some. */
function inlineOperation(w: Writer, node: CodeNode, operands: Operand[]): Operand | null {
  const kinds = w.kindsOf(node);
  switch (node.op) {
    case Op.Not:
    case Op.Negate: {
      const [operand] = operands;
      if (node.op === Op.Negate) return negation(w, node, operand);
      return w.brief(boxed(`!${truth(w, node, operand)}`, k.BOOL));
    }
    case Op.Item: {
      const [container, key] = operands;
      return readItem(w, node, w.named(container), w.named(key), kinds);
    }
    case Op.Slice:
    case Op.SliceFrom:
      return sliceOf(w, node, operands, kinds);
    case Op.List:
      return w.result(`[${w.boxAll(operands)}]`, kinds);
    case Op.Tuple:
      return { ...w.result(newTuple(w, operands), kinds), parts: operands };
    case Op.Concatenate:
      return concatenation(w, node, operands);
    case Op.Dict:
      if (!isRecord(operands)) return null;
      return w.result(`${w.use(Dict.ofRecord)}([${w.boxAll(operands)}])`, kinds);
    default:
      return null;
  }
}

/** Whether the keys, among keys and values in turn, are constant strings that all differ. */
function isRecord(parts: readonly Operand[]): boolean {
  const keys = parts.filter((_, at) => at % 2 === 0).map(({ constant }) => constant);
  return keys.every((key) => typeof key === 'string') && new Set(keys).size === keys.length;
}

/** The truth of an expression as a JavaScript boolean. A failing test is blamed on `parent`. */
export function condition(w: Writer, node: CodeNode, parent: CodeNode): string {
  const isLogic = node.op === Op.And || node.op === Op.Or;
  // Where a method decides an object's truth, it shows that the deciding operand is tested twice.
  if (!isLogic || w.inference.overloads('truth')) return truth(w, parent, expression(w, node));
  const [result, done] = [w.temp(), w.label()];
  w.nest(`${done}:`, () => {
    for (const operand of node.operands) {
      w.scope(() =>
        w.emit(
          `if (${node.op === Op.And ? '!' : ''}(${result} = ${condition(w, operand, node)})) break ${done};`,
        ),
      );
    }
  });
  return result;
}

function logic(w: Writer, node: CodeNode): Operand {
  const result = variableFor(w, node);
  const done = w.label();
  w.nest(`${done}:`, () =>
    node.operands.forEach((operandNode, at) =>
      w.scope(() => {
        const operand = w.named(expression(w, operandNode));
        w.emit(`${result.code} = ${w.as(operand, result.isBare)};`);
        if (at + 1 === node.operands.length) return;
        w.emit(`if (${node.op === Op.And ? '!' : ''}${truth(w, node, operand)}) break ${done};`);
      }),
    ),
  );
  return result;
}

function variableFor(w: Writer, node: CodeNode): Operand {
  const kinds = w.kindsOf(node);
  return { code: w.temp(), kinds, isBare: kinds === k.FLOAT };
}

function choice(w: Writer, node: CodeNode): Operand {
  const result = variableFor(w, node);
  branches(w, node, (branch) => {
    const value = branch ? expression(w, branch) : w.constant(null);
    w.emit(`${result.code} = ${w.as(value, result.isBare)};`);
  });
  return result;
}

/** For `if`, `switch` and their expressions. `write` gets null for a missing last branch. */
export function branches(
  w: Writer,
  node: CodeNode,
  write: (branch: CodeNode | null) => void,
): void {
  const parts = branchParts(node);
  const subject = parts.subject && w.named(expression(w, parts.subject));
  const done = w.label();
  w.nest(`${done}:`, () => {
    for (const { test, body } of parts.branches) {
      w.scope(() => {
        const passes = subject ? caseTest(w, node, subject, test) : condition(w, test, node);
        w.nest(`if (${passes})`, () => {
          write(body);
          w.emit(`break ${done};`);
        });
      });
    }
    w.scope(() => write(parts.otherwise));
  });
}

function caseTest(w: Writer, node: CodeNode, subject: Operand, value: CodeNode): string {
  if (value.op !== Op.Tuple) return equality(w, node, subject, expression(w, value));
  const isPlainItem = (item: CodeNode): boolean =>
    (item.op !== Op.Spread && k.isOnly(w.kindsOf(item), k.INT)) ||
    (item.op === Op.Constant && isShortConstant(expression(w, item)));
  if (k.isOnly(subject.kinds, k.INT | k.STR | k.NULL) && value.operands.every(isPlainItem)) {
    const items = value.operands.map((item) => expression(w, item));
    return items.map(({ code }) => `${subject.code} === ${code}`).join(' || ') || 'false';
  }
  return w.slow(node, caseMatches, subject, expression(w, value), w.constant(true));
}
