/** The operators on operands of no built-in type that fits. */
import { isFloat, isNumeric, type Int } from '../code/scalars';
import { callMethod } from './calls';
import * as methods from './classes';
import { fail } from './exceptions';
import { LibraryObject, type BinarySymbol } from './library-object';
import { andThen, type Later } from './pending';
import { isStr, textOf } from './strings';
import { aType, needInt, wrongType } from './type-name';
import { Instance, type Value } from './values';
import { protocolOf } from './variants';

type MethodsBySymbol = Readonly<Partial<Record<BinarySymbol, number>>>;

const DIRECT: MethodsBySymbol = {
  '+': methods.ADD,
  '-': methods.SUB,
  '*': methods.MUL,
  '/': methods.DIV,
  '//': methods.IDIV,
  '%': methods.MOD,
  '**': methods.POW,
  '&': methods.AND,
  '|': methods.OR,
  '^': methods.XOR,
};

const REFLECTED: MethodsBySymbol = {
  '+': methods.RADD,
  '-': methods.RSUB,
  '*': methods.RMUL,
  '/': methods.RDIV,
};

export function overloaded(symbol: BinarySymbol, a: Value, b: Value): Later<Value> {
  const result = offered(symbol, a, b);
  return result === undefined ? unsupported(symbol, a, b) : result;
}

/** The left operand is asked, and then the right. */
export function offered(symbol: BinarySymbol, a: Value, b: Value): Later<Value> | undefined {
  const direct = offerOf(a, symbol, b, false);
  return direct === undefined ? offerOf(b, symbol, a, true) : direct;
}

function offerOf(
  asked: Value,
  symbol: BinarySymbol,
  other: Value,
  isReflected: boolean,
): Later<Value> | undefined {
  if (asked instanceof LibraryObject) return asked.operate?.(symbol, other, isReflected);
  if (!(asked instanceof Instance)) return protocolOf(asked)?.operate?.(symbol, other, isReflected);
  const method = (isReflected ? REFLECTED : DIRECT)[symbol];
  return method !== undefined && hasMethod(asked, method)
    ? callMethod(asked, method, [other])
    : undefined;
}

/** Whether a value is an object with this system method. */
export function hasMethod(value: Value, method: number): value is Instance {
  return value instanceof Instance && value.type.hasSystemMethod(method);
}

export function overloadedAlone(symbol: '-' | '~', wanted: string, value: Value): Later<Value> {
  if (symbol === '-' && hasMethod(value, methods.NEG)) return callMethod(value, methods.NEG, []);
  const result = protocolOf(value)?.operateAlone?.(symbol);
  return result ?? wrongType(`the operand of ${symbol}`, wanted, value);
}

/** For an object that has `__int__`. */
export function intOf(object: Instance): Later<Int> {
  return andThen(callMethod(object, methods.TO_INT, []), needInt, 'the result of __int__');
}

/** For an object that has `__float__`. */
export function floatOf(object: Instance): Later<Value> {
  return andThen(callMethod(object, methods.TO_FLOAT, []), needFloat);
}

function needFloat(result: Value): Value {
  return isFloat(result) ? result : wrongType('the result of __float__', 'a float', result);
}

/** The result of an assignment operator, if the left operand is a library object that it changes. */
export function changedByLibrary(
  symbol: BinarySymbol,
  a: Value,
  b: Value,
): Later<Value> | undefined {
  return protocolOf(a)?.operateInPlace?.(symbol, b);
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
