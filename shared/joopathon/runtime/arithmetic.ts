/**
 * The arithmetic and bit operators, on values of any type. A result of two plain numbers that is no
 * integer can only be a float, and needs no box.
 */
import * as bits from './bits';
import { RADD } from './classes';
import { update } from './dict-update';
import { format } from './percent-format';
import { drain, itemsOf, iterate } from './iteration';
import { LibraryObject, type BinarySymbol } from './library-object';
import { checkItemCount, checkStringLength } from './limits';
import { appendItem, joinItems, repeatItems } from './lists';
import { storeAll } from './lookup';
import * as numbers from './numbers';
import { toDouble } from './numbers';
import { cursorOfObject } from './object-cursors';
import { changedByLibrary, hasMethod, offered, overloaded, overloadedAlone } from './overloading';
import { andThen, instead, type Later } from './pending';
import { isSetSymbol, SET_OPERATIONS, SET_UPDATES, setOf, type SetSymbol } from './sets';
import { concat, isStr } from './strings';
import { isInt, isNumeric, toFloat, type Int } from '../code/scalars';
import { Cursor } from './cursor';
import { Dict, HashSet } from './tables';
import { Instance, Tuple, type Value } from './values';

export type Operator = (a: Value, b: Value) => Later<Value>;

// Dates, Decimals and their like are told first, since each test for a built-in type is slow on them.

export function add(a: Value, b: Value): Later<Value> {
  if (typeof a === 'number' && typeof b === 'number' && !Number.isInteger(a + b)) return a + b;
  if (isInt(a) && isInt(b)) return numbers.addInts(a, b);
  if (a instanceof LibraryObject) return overloaded('+', a, b);
  if (isNumeric(a) && isNumeric(b)) return toFloat(toDouble(a) + toDouble(b));
  if (isStr(a) && isStr(b)) return concat(a, b);
  if (Array.isArray(a) && Array.isArray(b)) return joinItems(a, b);
  if (a instanceof Tuple && b instanceof Tuple) return new Tuple(joinItems(a.items, b.items));
  return overloaded('+', a, b);
}

export function subtract(a: Value, b: Value): Later<Value> {
  if (typeof a === 'number' && typeof b === 'number' && !Number.isInteger(a - b)) return a - b;
  if (isInt(a) && isInt(b)) return numbers.subtractInts(a, b);
  if (a instanceof LibraryObject) return overloaded('-', a, b);
  if (isNumeric(a) && isNumeric(b)) return toFloat(toDouble(a) - toDouble(b));
  if (a instanceof HashSet && b instanceof HashSet) return SET_OPERATIONS['-'](a, b);
  return overloaded('-', a, b);
}

export function multiply(a: Value, b: Value): Later<Value> {
  if (typeof a === 'number' && typeof b === 'number' && !Number.isInteger(a * b)) return a * b;
  if (isInt(a) && isInt(b)) return numbers.multiplyInts(a, b);
  if (a instanceof LibraryObject) return overloaded('*', a, b);
  if (isNumeric(a) && isNumeric(b)) return toFloat(toDouble(a) * toDouble(b));
  const repetition = isInt(b) ? repeat(a, b) : isInt(a) ? repeat(b, a) : undefined;
  return repetition ?? overloaded('*', a, b);
}

function repeat(value: Value, times: Int): Value | undefined {
  const count = Math.min(Math.max(Number(times), 0), Number.MAX_SAFE_INTEGER);
  if (Array.isArray(value)) return repeatItems(value, count);
  if (value instanceof Tuple) return new Tuple(repeatItems(value.items, count));
  if (!isStr(value)) return undefined;
  if (checkStringLength(value.length * count) === 0) return '';
  return value.repeat(count);
}

export function divide(a: Value, b: Value): Later<Value> {
  if (isInt(a) && isInt(b)) return toFloat(numbers.divideInts(a, b));
  if (isNumeric(a) && isNumeric(b)) return toFloat(numbers.divideDoubles(toDouble(a), toDouble(b)));
  return overloaded('/', a, b);
}

export function floorDivide(a: Value, b: Value): Later<Value> {
  if (isInt(a) && isInt(b)) return numbers.floorDivideInts(a, b);
  if (!isNumeric(a) || !isNumeric(b)) return overloaded('//', a, b);
  return toFloat(numbers.floorDivideDoubles(toDouble(a), toDouble(b)));
}

export function modulo(a: Value, b: Value): Later<Value> {
  if (isInt(a) && isInt(b)) return numbers.moduloInts(a, b);
  if (isStr(a)) return format(a, [b]);
  if (!isNumeric(a) || !isNumeric(b)) return overloaded('%', a, b);
  return toFloat(numbers.moduloDoubles(toDouble(a), toDouble(b)));
}

export function power(a: Value, b: Value): Later<Value> {
  if (isInt(a) && isInt(b) && b >= 0) return numbers.powerInts(a, b);
  if (!isNumeric(a) || !isNumeric(b)) return overloaded('**', a, b);
  return toFloat(numbers.powerDoubles(toDouble(a), toDouble(b)));
}

export function negate(value: Value): Later<Value> {
  if (isInt(value)) return numbers.subtractInts(0, value);
  return isNumeric(value) ? toFloat(-toDouble(value)) : overloadedAlone('-', 'a number', value);
}

export function invert(value: Value): Later<Value> {
  return isInt(value) ? numbers.subtractInts(-1, value) : overloadedAlone('~', 'an int', value);
}

function bitwise(symbol: BinarySymbol, onInts: (a: Int, b: Int) => Int): Operator {
  return (a, b) => {
    if (isInt(a) && isInt(b)) return onInts(a, b);
    const areSets = a instanceof HashSet && b instanceof HashSet;
    return areSets && isSetSymbol(symbol) ? SET_OPERATIONS[symbol](a, b) : overloaded(symbol, a, b);
  };
}

export const bitAnd = bitwise('&', bits.andInts);
const unite = bitwise('|', bits.orInts);
export const bitXor = bitwise('^', bits.xorInts);
export const shiftLeft = bitwise('<<', bits.shiftLeftInts);
export const shiftRight = bitwise('>>', bits.shiftRightInts);
export const shiftRightUnsigned = bitwise('>>>', bits.shiftRightUnsignedInts);

export function bitOr(a: Value, b: Value): Later<Value> {
  if (!(a instanceof Dict && b instanceof Dict)) return unite(a, b);
  return offered('|', a, b) ?? storeAll(new Dict().setAll(a), b);
}

export function extend(list: Value[], more: Value): Later<Value[]> {
  // Code that gives the items sees the list grow.
  if (more instanceof Cursor || more instanceof Instance)
    return drain(iterate(more), list, Infinity);
  return andThen(itemsOf(more), appendAll, list);
}

function appendAll(items: readonly Value[], list: Value[]): Value[] {
  const count = items.length;
  checkItemCount(list.length + count);
  for (let at = 0; at < count; at++) appendItem(list, items[at]);
  return list;
}

/** As in Python, an assignment operator changes a list or a hashset itself. */
export function addInPlace(a: Value, b: Value): Later<Value> {
  if (typeof a !== 'object') return add(a, b);
  if (!Array.isArray(a)) return changedByLibrary('+', a, b) ?? add(a, b);
  return hasMethod(b, RADD) && !cursorOfObject(b) ? add(a, b) : extend(a, b);
}

export function multiplyInPlace(a: Value, b: Value): Later<Value> {
  if (!Array.isArray(a) || !isInt(b)) return changedByLibrary('*', a, b) ?? multiply(a, b);
  const repetition = repeat(a, b)!;
  a.length = 0;
  return extend(a, repetition);
}

function inPlaceOnSets(symbol: SetSymbol, operator: Operator): Operator {
  return (a, b) => {
    const items = a instanceof HashSet && setOf(b);
    return items
      ? SET_UPDATES[symbol](a, items)
      : (changedByLibrary(symbol, a, b) ?? operator(a, b));
  };
}

export const subtractInPlace = inPlaceOnSets('-', subtract);
export const bitAndInPlace = inPlaceOnSets('&', bitAnd);
export const bitXorInPlace = inPlaceOnSets('^', bitXor);
const uniteInPlace = inPlaceOnSets('|', unite);

export function bitOrInPlace(a: Value, b: Value): Later<Value> {
  if (!(a instanceof Dict)) return uniteInPlace(a, b);
  return changedByLibrary('|', a, b) ?? andThen(update(a, b), instead, a);
}
