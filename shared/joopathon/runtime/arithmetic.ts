/**
 * The arithmetic and bit operators, on values of any type. A result of two plain numbers that is no
 * integer can only be a float, and needs no box.
 */
import * as bits from './bits';
import { callMethod } from './calls';
import { ADD, DIV, MUL, SUB } from './classes';
import { update } from './dict-update';
import { fail } from './exceptions';
import { format } from './percent-format';
import { itemsOf } from './iteration';
import { LibraryObject, type BinarySymbol } from './library-object';
import { checkItemCount, checkStringLength } from './limits';
import { appendItem, repeatItems } from './lists';
import * as numbers from './numbers';
import { toDouble } from './numbers';
import { andThen, instead, type Later } from './pending';
import { concat, isStr, textOf } from './strings';
import { isInt, isNumeric, toFloat, type Int } from '../code/scalars';
import { Dict, HashSet } from './tables';
import { aType, wrongType } from './type-name';
import { Instance, Tuple, type Value } from './values';

export type Operator = (a: Value, b: Value) => Later<Value>;

/** For operands of no built-in type that fits: the left one is asked, and then the right. */
function byLibrary(symbol: BinarySymbol, a: Value, b: Value): Later<Value> {
  const direct = a instanceof LibraryObject ? a.operate?.(symbol, b, false) : undefined;
  if (direct !== undefined) return direct;
  const reflected = b instanceof LibraryObject ? b.operate?.(symbol, a, true) : undefined;
  return reflected === undefined ? unsupported(symbol, a, b) : reflected;
}

function changedByLibrary(symbol: BinarySymbol, a: Value, b: Value): Later<Value> | undefined {
  return a instanceof LibraryObject ? a.operateInPlace?.(symbol, b) : undefined;
}

function unsupported(symbol: string, a: Value, b: Value): never {
  const mends = [
    symbol === '+' && (isStr(a) || isStr(b)) && 'strcat joins any values as text',
    [a, b].some(isNumeric) && [a, b].some(looksNumeric) && 'int or float makes a number of text',
  ];
  const hint = mends.map((mend) => (mend ? `; ${mend}` : '')).join('');
  return fail('TypeError', `${symbol} does not work on ${aType(a)} and ${aType(b)}${hint}`);
}

function looksNumeric(value: Value): boolean {
  return isStr(value) && Number.isFinite(parseFloat(textOf(value)));
}

function overloaded(symbol: BinarySymbol, method: number, a: Value, b: Value): Later<Value> {
  return a instanceof Instance && a.type.hasSystemMethod(method)
    ? callMethod(a, method, [b])
    : byLibrary(symbol, a, b);
}

export function add(a: Value, b: Value): Later<Value> {
  if (typeof a === 'number' && typeof b === 'number' && !Number.isInteger(a + b)) return a + b;
  if (isInt(a) && isInt(b)) return numbers.addInts(a, b);
  if (isNumeric(a) && isNumeric(b)) return toFloat(toDouble(a) + toDouble(b));
  if (isStr(a) && isStr(b)) return concat(a, b);
  if (Array.isArray(a) && Array.isArray(b)) return joined(a, b);
  if (a instanceof Tuple && b instanceof Tuple) return new Tuple(joined(a.items, b.items));
  return overloaded('+', ADD, a, b);
}

function joined(a: readonly Value[], b: readonly Value[]): Value[] {
  checkItemCount(a.length + b.length);
  return a.concat(b);
}

export function subtract(a: Value, b: Value): Later<Value> {
  if (typeof a === 'number' && typeof b === 'number' && !Number.isInteger(a - b)) return a - b;
  if (isInt(a) && isInt(b)) return numbers.subtractInts(a, b);
  if (isNumeric(a) && isNumeric(b)) return toFloat(toDouble(a) - toDouble(b));
  if (a instanceof HashSet && b instanceof HashSet) return a.select(b, false);
  return overloaded('-', SUB, a, b);
}

export function multiply(a: Value, b: Value): Later<Value> {
  if (typeof a === 'number' && typeof b === 'number' && !Number.isInteger(a * b)) return a * b;
  if (isInt(a) && isInt(b)) return numbers.multiplyInts(a, b);
  if (isNumeric(a) && isNumeric(b)) return toFloat(toDouble(a) * toDouble(b));
  const repetition = isInt(b) ? repeat(a, b) : isInt(a) ? repeat(b, a) : undefined;
  return repetition ?? overloaded('*', MUL, a, b);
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
  return overloaded('/', DIV, a, b);
}

export function floorDivide(a: Value, b: Value): Later<Value> {
  if (isInt(a) && isInt(b)) return numbers.floorDivideInts(a, b);
  if (!isNumeric(a) || !isNumeric(b)) return byLibrary('//', a, b);
  return toFloat(numbers.floorDivideDoubles(toDouble(a), toDouble(b)));
}

export function modulo(a: Value, b: Value): Later<Value> {
  if (isInt(a) && isInt(b)) return numbers.moduloInts(a, b);
  if (isStr(a)) return format(a, [b]);
  if (!isNumeric(a) || !isNumeric(b)) return byLibrary('%', a, b);
  return toFloat(numbers.moduloDoubles(toDouble(a), toDouble(b)));
}

export function power(a: Value, b: Value): Later<Value> {
  if (isInt(a) && isInt(b) && b >= 0) return numbers.powerInts(a, b);
  if (!isNumeric(a) || !isNumeric(b)) return byLibrary('**', a, b);
  return toFloat(numbers.powerDoubles(toDouble(a), toDouble(b)));
}

export function negate(value: Value): Value {
  if (isInt(value)) return numbers.subtractInts(0, value);
  return isNumeric(value) ? toFloat(-toDouble(value)) : alone('-', 'a number', value);
}

export function invert(value: Value): Value {
  return isInt(value) ? numbers.subtractInts(-1, value) : alone('~', 'an int', value);
}

function alone(symbol: '-' | '~', wanted: string, value: Value): Value {
  const result = value instanceof LibraryObject ? value.operateAlone?.(symbol) : undefined;
  return result ?? wrongType(`the operand of ${symbol}`, wanted, value);
}

function bitwise(
  symbol: BinarySymbol,
  onInts: (a: Int, b: Int) => Int,
  onSets?: (a: HashSet, b: HashSet) => HashSet,
): Operator {
  return (a, b) => {
    if (isInt(a) && isInt(b)) return onInts(a, b);
    if (onSets && a instanceof HashSet && b instanceof HashSet) return onSets(a, b);
    return byLibrary(symbol, a, b);
  };
}

export const bitAnd = bitwise('&', bits.andInts, (a, b) => a.select(b, true));
const unite = bitwise('|', bits.orInts, (a, b) => new HashSet().setAll(a).setAll(b));
export const bitXor = bitwise('^', bits.xorInts, (a, b) =>
  a.select(b, false).setAll(b.select(a, false)),
);
export const shiftLeft = bitwise('<<', bits.shiftLeftInts);
export const shiftRight = bitwise('>>', bits.shiftRightInts);
export const shiftRightUnsigned = bitwise('>>>', bits.shiftRightUnsignedInts);

export function bitOr(a: Value, b: Value): Later<Value> {
  return a instanceof Dict && b instanceof Dict ? new Dict().setAll(a).setAll(b) : unite(a, b);
}

export function extend(list: Value[], more: Value): Later<Value[]> {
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
  return Array.isArray(a) ? extend(a, b) : (changedByLibrary('+', a, b) ?? add(a, b));
}

export function multiplyInPlace(a: Value, b: Value): Later<Value> {
  if (!Array.isArray(a) || !isInt(b)) return changedByLibrary('*', a, b) ?? multiply(a, b);
  const repetition = repeat(a, b)!;
  a.length = 0;
  return extend(a, repetition);
}

function inPlaceOnSets(
  symbol: BinarySymbol,
  operator: Operator,
  change: (set: HashSet, items: HashSet) => void,
): Operator {
  return (a, b) => {
    if (!(a instanceof HashSet && b instanceof HashSet)) {
      return changedByLibrary(symbol, a, b) ?? operator(a, b);
    }
    change(a, b);
    return a;
  };
}

export const subtractInPlace = inPlaceOnSets('-', subtract, (set, items) => {
  for (const item of items.keys()) set.delete(item);
});

export const bitAndInPlace = inPlaceOnSets('&', bitAnd, (set, items) => {
  for (const item of set.select(items, false).keys()) set.delete(item);
});

export function bitOrInPlace(a: Value, b: Value): Later<Value> {
  if (a instanceof Dict) return andThen(update(a, b), instead, a);
  if (a instanceof HashSet && b instanceof HashSet) return a.setAll(b);
  return changedByLibrary('|', a, b) ?? unite(a, b);
}

export const bitXorInPlace = inPlaceOnSets('^', bitXor, (set, items) => {
  for (const item of items.keys()) if (!set.delete(item)) set.set(item, null);
});
