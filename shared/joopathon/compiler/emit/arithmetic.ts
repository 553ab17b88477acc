/**
 * Each operator is written as a fast path for the kinds that its operands may have, beside a call
 * of the runtime for all else. The host keeps feedback for each place in the code, so a path that is
 * never taken there costs nothing.
 */
import type { OpOf } from '../../code/forms';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import type { Operator } from '../../runtime/arithmetic';
import * as bits from '../../runtime/bits';
import { NEG } from '../../runtime/classes';
import * as numbers from '../../runtime/numbers';
import { UNARY } from '../../runtime/operators';
import { doubleOrNan } from './support';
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
import { methodsOverloading } from '../types/overloads';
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
import { concatenation } from './strings';
import type { Writer } from './writer';

const MAX = Number.MAX_SAFE_INTEGER;

type ArithmeticOp = OpOf<'arithmetic'>;

/** How the host can do an operator faster than the runtime's general function. */
interface HostForm {
  readonly symbol?: string;
  readonly onInts?: unknown;
  /** Its symbol, if that is `always` right or else right where `finite`; or a function. */
  readonly onDoubles?: 'always' | 'finite' | ((a: number, b: number) => number);
}

const HOST_FORMS: Record<ArithmeticOp, HostForm> = {
  [Op.Add]: { symbol: '+', onInts: numbers.addInts, onDoubles: 'always' },
  [Op.Subtract]: { symbol: '-', onInts: numbers.subtractInts, onDoubles: 'always' },
  [Op.Multiply]: { symbol: '*', onInts: numbers.multiplyInts, onDoubles: 'always' },
  [Op.Divide]: { symbol: '/', onDoubles: 'finite' },
  [Op.FloorDivide]: { onInts: numbers.floorDivideInts, onDoubles: numbers.floorDivideDoubles },
  [Op.Modulo]: { onInts: numbers.moduloInts, onDoubles: numbers.moduloDoubles },
  [Op.Power]: { onDoubles: numbers.powerDoubles },
  [Op.BitAnd]: { symbol: '&', onInts: bits.andInts },
  [Op.BitOr]: { symbol: '|', onInts: bits.orInts },
  [Op.BitXor]: { symbol: '^', onInts: bits.xorInts },
  [Op.ShiftLeft]: { onInts: bits.shiftLeftInts },
  [Op.ShiftRight]: { onInts: bits.shiftRightInts },
  [Op.ShiftRightUnsigned]: { onInts: bits.shiftRightUnsignedInts },
};

/** One application of an operator. `general` is the runtime's, for operands of any type. */
export interface Operation {
  readonly node: CodeNode;
  readonly op: ArithmeticOp;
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
  const mayOverload = (left.kinds & INSTANCE) !== 0 && w.inference.overloads(op);
  const mayReflect = (right.kinds & INSTANCE) !== 0 && w.inference.overloads('reflection');
  const isOpen =
    mayOverload || mayReflect || w.inference.library.mayOperate(left.kinds | right.kinds);
  const kinds = operation.kinds ?? (isOpen ? ALL : resultKinds(op, left.kinds, right.kinds));
  const { symbol, onInts, onDoubles } = HOST_FORMS[op];

  if (kinds === FLOAT && onDoubles === 'always' && isDouble(left) && isDouble(right)) {
    return w.brief(bare(`(${asDouble(w, left)} ${symbol} ${asDouble(w, right)})`));
  }
  const [a, b] = [w.named(left), w.named(right)];
  if (op === Op.Add && a.kinds === STR && b.kinds === STR) return concatenation(w, node, [a, b]);

  const areInts = isOnly(a.kinds | b.kinds, INT) && onInts;
  let slow = areInts ? w.call(node, onInts, a, b) : w.slow(node, general, a, b);
  const own = mayOverload && systemCall(w, node, a, methodsOverloading(op)[0], [b]);
  if (own) slow = `${own[0]} ? ${w.box(own[1])} : ${slow}`;
  if (kinds === FLOAT) return floatResult(w, operation, a, b, boxed(slow, FLOAT));

  const result = w.temp();
  const fast =
    a.isBare || b.isBare ? besideFloat(w, op, a, b, result) : fastPath(w, op, a, b, result);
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
function floatResult(
  w: Writer,
  { node, op }: Operation,
  a: Operand,
  b: Operand,
  slow: Operand,
): Operand {
  const [x, y] = [asDouble(w, a), asDouble(w, b)];
  const isSquare = op === Op.Power && b.constant === 2;
  const { symbol, onDoubles } = HOST_FORMS[op];
  if (isSquare || onDoubles === 'always' || onDoubles === 'finite') {
    const result = w.temp(isSquare ? `${x} * ${x}` : `${x} ${symbol} ${y}`);
    const isSure = op === Op.Divide && isDouble(a) && isDouble(b);
    const isFinite = isSquare || onDoubles === 'finite';
    const failure = isSure
      ? `${y} === 0`
      : isFinite
        ? `${result} - ${result} !== 0`
        : `${result} !== ${result}`;
    w.emit(`if (${failure}) ${result} = ${w.as(slow, true)};`);
    return bare(result);
  }
  const isSure = isDouble(a) && isDouble(b) && onDoubles;
  return bare(
    w.temp(isSure ? `+${w.at(node, `${w.use(onDoubles)}(${x}, ${y})`)}` : w.as(slow, true)),
  );
}

/** Like `fastPath`, where one operand is a bare double and the other may be an object. */
function besideFloat(
  w: Writer,
  op: ArithmeticOp,
  a: Operand,
  b: Operand,
  result: string,
): string | null {
  const { symbol, onDoubles } = HOST_FORMS[op];
  if (onDoubles !== 'always') return null;
  const double = `(${result} = ${asDouble(w, a)} ${symbol} ${asDouble(w, b)})`;
  return `${double} === ${result} && (${result} = ${w.box(bare(result))}, true)`;
}

/** A test that passes if it has put the right value in `result`; null if there is no such path. */
function fastPath(
  w: Writer,
  op: ArithmeticOp,
  a: Operand,
  b: Operand,
  result: string,
): string | null {
  if (!(a.kinds & NUMBER && b.kinds & NUMBER)) return null;
  const [x, y] = [a.code, b.code];
  const { symbol } = HOST_FORMS[op];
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
        op === Op.Multiply && !(count && count > 0) ? `${x} * ${y} + 0` : `${x} ${symbol} ${y}`;
      if ((a.kinds | b.kinds) & FLOAT) {
        // The commonest case comes first, and needs no call before the host has optimized the code.
        const areWords = allOf(wordTest(a), wordTest(b), op === Op.Multiply ? isSafe : '');
        const isRight = `(${result} = ${value}, ${areWords} || !isInteger(${result}))`;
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
      const isNarrow = count !== null && count <= 2 ** 31;
      const narrowed = isNarrow ? `(${wide}) | 0` : `${w.use(numbers.narrowedInt)}(${wide})`;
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
      const unsigned = assign(`(${x} ${symbol} ${y}) >>> 0`);
      if (isMask) return allOf(ints, unsigned);
      const ofWords = allOf(wordTest(a), wordTest(b), assign(`${x} ${symbol} ${y}`));
      const ofUnsigned = allOf(`${x} >>> 0 === ${x}`, `${y} >>> 0 === ${y}`, unsigned);
      return allOf(numberTest(a), numberTest(b), `(${ofWords} || ${ofUnsigned})`);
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
    case Op.Divide:
      return null;
  }
}

/** A test that a number is an int of 32 bits; empty if that is sure. */
function wordTest({ code, constant }: Operand): string {
  return typeof constant === 'number' && (constant | 0) === constant
    ? ''
    : `(${code} | 0) === ${code}`;
}

export function negation(w: Writer, node: CodeNode, given: Operand): Operand {
  if (given.kinds === FLOAT) return w.brief(bare(`(-${asDouble(w, given)})`));
  const operand = w.named(given);
  const kinds = w.kindsOf(node);
  const own = systemCall(w, node, operand, NEG, []);
  return w.firstOf(kinds, [
    [allOf(numberTest(operand)), boxed(`0 - ${operand.code}`, kinds)],
    ...(own ? [[own[0], boxed(w.box(own[1]), kinds)] as const] : []),
    ['', boxed(w.slow(node, UNARY[Op.Negate], operand), kinds)],
  ]);
}
