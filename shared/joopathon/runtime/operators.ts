/** What each operator of the code tree means, once its operands are values. */
import type { BinaryOp } from '../code/families';
import type { OpOf } from '../code/forms';
import { Op } from '../code/op';
import * as arithmetic from './arithmetic';
import type { Operator } from './arithmetic';
import { call } from './calls';
import { ClassValue } from './classes';
import * as comparison from './comparison';
import { EnumValue } from './enums';
import { fail } from './exceptions';
import { format } from './percent-format';
import { getItem, getSlice, isIn } from './items';
import { dictOf } from './lookup';
import * as ordering from './ordering';
import { Pending, andThen, type Later } from './pending';
import { joinAsText } from './repr';
import { getSteppedSlice } from './stepped-slices';
import { isStr } from './strings';
import { HashSet } from './tables';
import { isFalse, isOddlyTrue } from './truth';
import { aType, wrongType } from './type-name';
import { Builtin, consList, Instance, Tuple, type Value } from './values';

type Table<O extends Op, T> = Readonly<Record<O, T>>;

export const UNARY: Table<OpOf<'unary'>, (operand: Value) => Later<Value>> = {
  [Op.Not]: isFalse,
  [Op.Invert]: arithmetic.invert,
  [Op.Negate]: arithmetic.negate,
};

/** Those that take more than two operands fold from the left. */
export const BINARY: Table<BinaryOp, Operator> = {
  [Op.Equal]: comparison.equals,
  [Op.NotEqual]: comparison.differs,
  [Op.Less]: ordering.less,
  [Op.LessOrEqual]: ordering.lessOrEqual,
  [Op.Greater]: ordering.greater,
  [Op.GreaterOrEqual]: ordering.greaterOrEqual,
  [Op.Is]: comparison.isSame,
  [Op.In]: isIn,
  [Op.Power]: arithmetic.power,
  [Op.Add]: arithmetic.add,
  [Op.Subtract]: arithmetic.subtract,
  [Op.Multiply]: arithmetic.multiply,
  [Op.Divide]: arithmetic.divide,
  [Op.FloorDivide]: arithmetic.floorDivide,
  [Op.Modulo]: arithmetic.modulo,
  [Op.ShiftLeft]: arithmetic.shiftLeft,
  [Op.ShiftRight]: arithmetic.shiftRight,
  [Op.ShiftRightUnsigned]: arithmetic.shiftRightUnsigned,
  [Op.BitAnd]: arithmetic.bitAnd,
  [Op.BitXor]: arithmetic.bitXor,
  [Op.BitOr]: arithmetic.bitOr,
  [Op.Item]: getItem,
  [Op.SliceFrom]: (container, start) => getSlice(container, start, null),
  [Op.Cast]: cast,
};

/** Each gets a fresh array of its operands, which it may keep. `%` is here for more than two. */
export const VARIADIC: Table<OpOf<'variadic'> | Op.Modulo, (operands: Value[]) => Later<Value>> = {
  [Op.Modulo]: (operands) =>
    isStr(operands[0])
      ? formatAll(operands)
      : fold(arithmetic.modulo, operands, 1, operands.length, operands[0]),
  [Op.Format]: formatAll,
  [Op.Xor]: isOddlyTrue,
  [Op.Concatenate]: (operands) => joinAsText(operands, ''),
  [Op.Slice]: (parts) => getSlice(parts[0], parts[1], parts[2]),
  [Op.SteppedSlice]: (parts) => getSteppedSlice(parts[0], parts[1], parts[2], parts[3]),
  [Op.List]: (items) => items,
  [Op.Tuple]: (items) => new Tuple(items),
  [Op.Dict]: dictOf,
  [Op.Quote]: consList,
  [Op.EnumSet]: ([owner, ...bounds]) => HashSet.of((owner as EnumValue).select(bounds)),
};

export interface Update {
  /** The plain operator. */
  readonly op: OpOf<'arithmetic'> | Op.Xor;
  /** It may change a list or a hashset in place. */
  readonly apply: Operator;
}

export const UPDATES: Table<OpOf<'update'>, Update> = {
  [Op.Increment]: { op: Op.Add, apply: arithmetic.add },
  [Op.Decrement]: { op: Op.Subtract, apply: arithmetic.subtract },
  [Op.AddAssign]: { op: Op.Add, apply: arithmetic.addInPlace },
  [Op.SubtractAssign]: { op: Op.Subtract, apply: arithmetic.subtractInPlace },
  [Op.MultiplyAssign]: { op: Op.Multiply, apply: arithmetic.multiplyInPlace },
  [Op.DivideAssign]: { op: Op.Divide, apply: arithmetic.divide },
  [Op.FloorDivideAssign]: { op: Op.FloorDivide, apply: arithmetic.floorDivide },
  [Op.ModuloAssign]: { op: Op.Modulo, apply: arithmetic.modulo },
  [Op.ShiftLeftAssign]: { op: Op.ShiftLeft, apply: arithmetic.shiftLeft },
  [Op.ShiftRightAssign]: { op: Op.ShiftRight, apply: arithmetic.shiftRight },
  [Op.ShiftRightUnsignedAssign]: {
    op: Op.ShiftRightUnsigned,
    apply: arithmetic.shiftRightUnsigned,
  },
  [Op.BitAndAssign]: { op: Op.BitAnd, apply: arithmetic.bitAndInPlace },
  [Op.BitXorAssign]: { op: Op.BitXor, apply: arithmetic.bitXorInPlace },
  [Op.BitOrAssign]: { op: Op.BitOr, apply: arithmetic.bitOrInPlace },
  [Op.XorAssign]: { op: Op.Xor, apply: (a, b) => isOddlyTrue([a, b]) },
};

/** What each printing statement puts between the `str` of its values, and after the last. */
export const PRINTING: Table<
  OpOf<'printing'>,
  { readonly separator: string; readonly ending: string }
> = {
  [Op.Print]: { separator: ' ', ending: '' },
  [Op.PrintLine]: { separator: ' ', ending: '\n' },
  [Op.Echo]: { separator: '', ending: '' },
};

/** Folds a stretch of operands onto a total. */
export function fold(
  operator: Operator,
  operands: readonly Value[],
  start: number,
  end: number,
  total: Value,
): Later<Value> {
  for (let at = start; at < end; at++) {
    const result = operator(total, operands[at]);
    if (result instanceof Pending)
      return andThen(result, foldRest, operator, operands.slice(at + 1, end));
    total = result;
  }
  return total;
}

function foldRest(total: Value, operator: Operator, rest: readonly Value[]): Later<Value> {
  return fold(operator, rest, 0, rest.length, total);
}

function formatAll(operands: Value[]): Later<Value> {
  return format(operands[0], operands.slice(1));
}

export function isInstanceOf(value: Value, type: ClassValue | EnumValue): boolean {
  if (type instanceof EnumValue) return type.includes(value);
  return value instanceof Instance && value.type.ancestors.has(type);
}

function cast(type: Value, value: Value): Later<Value> {
  if (type instanceof Builtin) return call(type, [value]);
  if (!(type instanceof ClassValue || type instanceof EnumValue)) {
    return wrongType('the type in a cast', 'a class', type);
  }
  if (isInstanceOf(value, type)) return value;
  return fail('TypeError', `${aType(value)} cannot be cast to ${type.name}`);
}

/** Whether a `switch` or `swix` takes a case. One written as a tuple stands for each of its items. */
export function caseMatches(subject: Value, value: Value, isTuple: boolean): Later<boolean> {
  return isTuple ? isIn(subject, value) : comparison.equals(subject, value);
}
