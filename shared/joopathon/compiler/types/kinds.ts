import type { OpOf } from '../../code/forms';
import { Op } from '../../code/op';
import { isFloat, type Scalar } from '../../code/scalars';
import { isStr, type Rope } from '../../runtime/strings';

/** The sorts of value that something may be, one bit each. None means that it never has a value. */
export type Kinds = number;

/** An int that is a JavaScript number. */
export const SMALL = 1 << 0;
export const BIG = 1 << 1;
export const FLOAT = 1 << 2;
export const BOOL = 1 << 3;
export const NULL = 1 << 4;
export const STR = 1 << 5;
export const LIST = 1 << 6;
export const TUPLE = 1 << 7;
export const DICT = 1 << 8;
export const HASHSET = 1 << 9;
export const RANGE = 1 << 10;
export const INSTANCE = 1 << 11;
export const FUNCTION = 1 << 12;
/** A class, an enum or its member, a pair or a symbol. */
export const OTHER = 1 << 13;

/** A `LibraryObject` other than a range. */
export const OBJECT = 1 << 14;

export const INT = SMALL | BIG;
export const NUMBER = INT | FLOAT;
export const CONTAINER = LIST | TUPLE | DICT | HASHSET;
export const ALL = (1 << 15) - 1;

/** Whether there is a value, and it is surely among the allowed kinds. */
export function isOnly(kinds: Kinds, allowed: Kinds): boolean {
  return kinds !== 0 && (kinds & ~allowed) === 0;
}

export function kindOf(value: Scalar | Rope): Kinds {
  if (value === null) return NULL;
  if (isStr(value)) return STR;
  if (typeof value === 'boolean') return BOOL;
  return isFloat(value) ? FLOAT : typeof value === 'bigint' ? BIG : SMALL;
}

/** What an arithmetic or bit operator yields when it succeeds without a system method. */
export function resultKinds(op: OpOf<'arithmetic'>, a: Kinds, b: Kinds): Kinds {
  const ints = a & INT && b & INT ? INT : 0;
  const floats = (a & FLOAT && b & NUMBER) || (b & FLOAT && a & NUMBER) ? FLOAT : 0;
  const sets = a & b & HASHSET;
  const sequences = STR | LIST | TUPLE;
  switch (op) {
    case Op.Add:
      return ints | floats | (a & b & sequences);
    case Op.Subtract:
      return ints | floats | sets;
    case Op.Multiply:
      return ints | floats | (b & INT && a & sequences) | (a & INT && b & sequences);
    case Op.Divide:
      return ints | floats && FLOAT;
    case Op.FloorDivide:
      return (ints && SMALL | (a & BIG)) | floats;
    case Op.Modulo:
      return (ints && SMALL | (b & BIG)) | floats | (a & STR);
    case Op.Power:
      return (ints && NUMBER) | floats;
    case Op.ShiftRight:
      return ints && SMALL | (a & BIG);
    case Op.ShiftLeft:
    case Op.ShiftRightUnsigned:
      return ints;
    case Op.BitOr:
      return ints | sets | (a & b & DICT);
    case Op.BitAnd:
    case Op.BitXor:
      return ints | sets;
  }
}
