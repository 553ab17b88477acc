/**
 * Each operator is written as a fast path for the kinds that its operands may have, beside a call
 * of the runtime for all else. The host keeps feedback for each place in the code, so a path that is
 * never taken there costs nothing.
 */
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import type { Operator } from '../../runtime/arithmetic';
import * as bits from '../../runtime/bits';
import * as numbers from '../../runtime/numbers';
import { UNARY } from '../../runtime/operators';
import { doubleOrNan } from '../support';
import { OVERLOADS } from '../types/expression-types';
import {
  ALL,
  FLOAT,
  INSTANCE,
  INT,
  isOnly,
  NUMBER,
  resultKinds,
  SMALL,
  STR,
  type Kinds,
} from '../types/kinds';
import {
  allOf,
  bare,
  boxed,
  isPlainNumber,
  literal,
  numberTest,
  smallConstant,
  smallTest,
  type Operand,
} from './operand';
import { systemCall } from './members';
import type { Writer } from './writer';

const MAX = Number.MAX_SAFE_INTEGER;

const SYMBOLS: Partial<Record<Op, string>> = {
  [Op.Add]: '+',
  [Op.Subtract]: '-',
  [Op.Multiply]: '*',
  [Op.Divide]: '/',
  [Op.BitAnd]: '&',
  [Op.BitOr]: '|',
  [Op.BitXor]: '^',
};

const ON_INTS: Partial<Record<Op, unknown>> = {
  [Op.Add]: numbers.addInts,
  [Op.Subtract]: numbers.subtractInts,
  [Op.Multiply]: numbers.multiplyInts,
  [Op.FloorDivide]: numbers.floorDivideInts,
  [Op.Modulo]: numbers.moduloInts,
  [Op.BitAnd]: bits.andInts,
  [Op.BitOr]: bits.orInts,
  [Op.BitXor]: bits.xorInts,
  [Op.ShiftLeft]: bits.shiftLeftInts,
  [Op.ShiftRight]: bits.shiftRightInts,
  [Op.ShiftRightUnsigned]: bits.shiftRightUnsignedInts,
};

const ON_DOUBLES: Partial<Record<Op, unknown>> = {
  [Op.FloorDivide]: numbers.floorDivideDoubles,
  [Op.Modulo]: numbers.moduloDoubles,
  [Op.Power]: numbers.powerDoubles,
};

/** One application of an operator. `general` is the runtime's, for operands of any type. */
export interface Operation {
  readonly node: CodeNode;
  readonly op: Op;
  readonly general: Operator;
  /** What inference found for the result, if this is the node's last operation. */
  readonly kinds?: Kinds;
}

export function arithmetic(
  w: Writer,
  operation: Operation,
  left: Operand,
  right: Operand,
): Operand {
  const { node, op, general } = operation;
  const overload = OVERLOADS[op];
  const mayOverload =
    overload !== undefined && (left.kinds & INSTANCE) !== 0 && w.inference.defines(overload);
  const kinds = operation.kinds ?? (mayOverload ? ALL : resultKinds(op, left.kinds, right.kinds));
  const symbol = SYMBOLS[op];

  if (kinds === FLOAT && op >= Op.Add && op <= Op.Multiply && isDouble(left) && isDouble(right)) {
    return w.brief(bare(`(${asDouble(w, left)} ${symbol} ${asDouble(w, right)})`));
  }
  const [a, b] = [w.named(left), w.named(right)];
  if (op === Op.Add && a.kinds === STR && b.kinds === STR)
    return w.result(w.at(node, `${a.code} + ${b.code}`), STR);

  const areInts = isOnly(a.kinds | b.kinds, INT) && ON_INTS[op];
  let slow = areInts ? w.call(node, ON_INTS[op], a, b) : w.slow(node, general, a, b);
  const own = mayOverload && systemCall(w, node, a, overload, [b]);
  if (own) slow = `${own[0]} ? ${w.box(own[1])} : ${slow}`;
  if (kinds === FLOAT) return onDoubles(w, operation, a, b, boxed(slow, FLOAT));

  const result = w.temp();
  const fast = a.isBare || b.isBare ? null : fastPath(op, a, b, result);
  w.emit(fast ? `if (!(${fast})) ${result} = ${slow};` : `${result} = ${slow};`);
  return boxed(result, kinds);
}

/** Whether the operand is surely a float, or an int that a double holds. */
export function isDouble({ kinds }: Operand): boolean {
  return isOnly(kinds, FLOAT | SMALL);
}

/** As a double; nan if it is none. */
export function asDouble(w: Writer, operand: Operand): string {
  if (isPlainNumber(operand)) return operand.code;
  const { code } = w.named(operand);
  const otherwise = isDouble(operand) ? `${code}.value` : `${w.use(doubleOrNan)}(${code})`;
  return `(typeof ${code} === 'number' ? ${code} : +${otherwise})`;
}

/** For an operation that either yields a float or raises. */
function onDoubles(
  w: Writer,
  { node, op }: Operation,
  a: Operand,
  b: Operand,
  slow: Operand,
): Operand {
  const [x, y] = [asDouble(w, a), asDouble(w, b)];
  const isSquare = op === Op.Power && b.constant === 2;
  if (isSquare || (op >= Op.Add && op <= Op.Divide)) {
    const result = w.temp(isSquare ? `${x} * ${x}` : `${x} ${SYMBOLS[op]} ${y}`);
    const isSure = op === Op.Divide && isDouble(a) && isDouble(b);
    const isFinite = isSquare || op === Op.Divide;
    const failure = isSure
      ? `${y} === 0`
      : isFinite
        ? `${result} - ${result} !== 0`
        : `${result} !== ${result}`;
    w.emit(`if (${failure}) ${result} = ${w.as(slow, true)};`);
    return bare(result);
  }
  const isSure = isDouble(a) && isDouble(b) && ON_DOUBLES[op];
  return bare(
    w.temp(isSure ? `+${w.at(node, `${w.use(ON_DOUBLES[op])}(${x}, ${y})`)}` : w.as(slow, true)),
  );
}

/** A test that passes if it has put the right value in `result`; null if there is no such path. */
function fastPath(op: Op, a: Operand, b: Operand, result: string): string | null {
  if (!(a.kinds & NUMBER && b.kinds & NUMBER)) return null;
  const [x, y] = [a.code, b.code];
  const count = smallConstant(b);
  const ints = allOf(smallTest(a), smallTest(b));
  const assign = (value: string): string => `(${result} = ${value}, true)`;
  const isSafe = `${result} <= ${MAX} && ${result} >= -${MAX}`;
  const isPositive = count !== null && count > 0 ? '' : `${y} > 0`;

  switch (op) {
    case Op.Add:
    case Op.Subtract:
    case Op.Multiply: {
      // Adding zero turns −0 into 0.
      const value =
        op === Op.Multiply && !(count && count > 0)
          ? `${x} * ${y} + 0`
          : `${x} ${SYMBOLS[op]} ${y}`;
      if ((a.kinds | b.kinds) & FLOAT) {
        const isRight = `(!isInteger(${result} = ${value}) || ${allOf(ints, isSafe)})`;
        return allOf(numberTest(a), numberTest(b), isRight);
      }
      if (op === Op.Multiply || count === null) return allOf(ints, assign(value), isSafe);
      return allOf(
        ints,
        `(${result} = ${value}) ${count > 0 === (op === Op.Add) ? `<= ${MAX}` : `>= -${MAX}`}`,
      );
    }
    case Op.FloorDivide:
      return allOf(ints, isPositive, assign(`floor(${x} / ${y})`));
    case Op.Modulo: {
      // The host's % is slow on all but 32-bit ints.
      const wide = `${x} - floor(${x} / ${y}) * ${y}`;
      const narrowed = count !== null && count <= 2 ** 31 ? `(${wide}) | 0` : wide;
      return allOf(
        ints,
        isPositive,
        `${x} >= 0`,
        assign(`${x} < ${2 ** 31} ? ${x} % ${y} : ${narrowed}`),
      );
    }
    case Op.BitAnd:
    case Op.BitOr:
    case Op.BitXor: {
      const isMask = op === Op.BitAnd && count !== null && count >>> 0 === count;
      const areUnsigned = isMask ? '' : `${x} >>> 0 === ${x} && ${y} >>> 0 === ${y}`;
      return allOf(ints, areUnsigned, assign(`(${x} ${SYMBOLS[op]} ${y}) >>> 0`));
    }
    case Op.ShiftLeft:
      if (count === null)
        return allOf(ints, `${y} >= 0 && ${y} < 31`, assign(`${x} * (1 << ${y})`), isSafe);
      return count < 0 || count > 52
        ? null
        : allOf(ints, assign(`${x} * ${literal(2 ** count)}`), isSafe);
    case Op.ShiftRight:
    case Op.ShiftRightUnsigned:
      return allOf(ints, `${x} >>> 0 === ${x} && ${y} >= 0 && ${y} < 32`, assign(`${x} >>> ${y}`));
    case Op.Power:
      if (count !== 2) return null;
      if (!(a.kinds & FLOAT)) return allOf(ints, assign(`${x} * ${x}`), isSafe);
      return allOf(
        numberTest(a),
        assign(`${x} * ${x}`),
        isSafe,
        `(!isInteger(${result}) || ${ints})`,
      );
    default:
      return null;
  }
}

export function negation(w: Writer, node: CodeNode, given: Operand): Operand {
  if (given.kinds === FLOAT) return w.brief(bare(`(-${asDouble(w, given)})`));
  const operand = w.named(given);
  const slow = w.call(node, UNARY[Op.Negate], operand);
  return w.result(`${allOf(numberTest(operand))} ? 0 - ${operand.code} : ${slow}`, w.kindsOf(node));
}
