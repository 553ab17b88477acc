import { floorDivide, modulo, power } from '../runtime/arithmetic';
import { roundDouble } from '../runtime/decimal';
import { exp, log, log10, log2 } from '../runtime/elementary/exponentials';
import * as circular from '../runtime/elementary/trigonometry';
import { fail } from '../runtime/exceptions';
import { checkIntBits } from '../runtime/limits';
import {
  bitLength,
  divideDoubles,
  divideHalfEven,
  divideInts,
  moduloInts,
  toDouble,
  wholeToInt,
} from '../runtime/numbers';
import { preview } from '../runtime/preview';
import { isInt, isNumeric, toFloat, toInt, type Int, type Numeric } from '../code/scalars';
import { needInt, wrongType } from '../runtime/type-name';
import { Tuple, type Value } from '../runtime/values';
import type { Definitions } from './definitions';

export function needNumber(value: Value, name: string): Numeric {
  return isNumeric(value) ? value : wrongType(`the argument of ${name}`, 'a number', value);
}

export function needDouble(value: Value, name: string): number {
  return toDouble(needNumber(value, name));
}

function outsideDomain(name: string, value: Value): never {
  return fail('ValueError', `${name} is not defined for ${preview(value)}`);
}

function abs(value: Value): Value {
  if (isInt(value)) return value < 0 ? -value : value;
  return toFloat(Math.abs(needDouble(value, 'abs')));
}

function round(value: Value, digits: Value = null): Value {
  const number = needNumber(value, 'round');
  const decimals = digits === null ? 0 : Number(needInt(digits, 'the number of digits'));
  if (isInt(number)) {
    if (decimals >= 0) return number;
    if (-decimals > bitLength(number)) return 0;
    const unit = 10n ** BigInt(-decimals);
    const size = divideHalfEven(BigInt(abs(number) as Int), unit) * unit;
    return toInt(number < 0 ? -size : size);
  }
  const double = toDouble(number);
  if (digits === null) {
    const nearest = Math.round(double);
    return wholeToInt(nearest - double === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest);
  }
  const rounded = roundDouble(double, decimals);
  if (Number.isFinite(double) && !Number.isFinite(rounded)) {
    fail('OverflowError', 'the rounded number is too large for a float');
  }
  return toFloat(rounded);
}

function pow(base: Value, exponent: Value, modulus: Value = null): Value {
  if (modulus === null) return power(base, exponent);
  const [b, e, m] = [base, exponent, modulus].map((value) =>
    BigInt(needInt(value, 'each argument of pow with a modulus')),
  );
  if (m === 0n) fail('ValueError', 'the modulus of pow cannot be 0');
  const factor = e < 0n ? inverse(b, m < 0n ? -m : m) : b % m;
  let result = 1n;
  for (const bit of (e < 0n ? -e : e).toString(2)) {
    result = (result * result * (bit === '1' ? factor : 1n)) % m;
  }
  return moduloInts(toInt(result), toInt(m));
}

function inverse(value: bigint, modulus: bigint): bigint {
  let [a, b, x, y] = [((value % modulus) + modulus) % modulus, modulus, 1n, 0n];
  while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  return a === 1n ? x : fail('ValueError', 'the base has no inverse for that modulus');
}

export const NUMBER_FUNCTIONS: Definitions = {
  abs,
  round,
  pow,
  divmod: (a: Value, b: Value) => new Tuple([floorDivide(a, b), modulo(a, b) as Value]),
};

/** A function of doubles, with nan and infinity made the errors that they are in Python. */
function real(name: string, compute: (x: number) => number): (value: Value) => Value {
  return (value) => {
    const x = needDouble(value, name);
    const result = compute(x);
    if (Number.isNaN(result) && !Number.isNaN(x)) outsideDomain(name, value);
    if (!Number.isFinite(result) && Number.isFinite(x)) {
      fail('OverflowError', `the result of ${name} is too large for a float`);
    }
    return toFloat(result);
  };
}

function logarithm(name: string, compute: (x: number) => number, value: Value): number {
  const number = needNumber(value, name);
  const x = typeof number === 'bigint' ? Number(number) : toDouble(number);
  if (x <= 0) outsideDomain(name, value);
  if (x < Infinity || typeof number !== 'bigint') return compute(x);
  // An int past the floats is a fraction times a power of two.
  const bits = bitLength(number);
  return compute(divideInts(number, 1n << BigInt(bits))) + bits * compute(2);
}

function logInBase(value: Value, base?: Value): Value {
  const natural = logarithm('log', log, value);
  return toFloat(
    base === undefined ? natural : divideDoubles(natural, logarithm('log', log, base)),
  );
}

function toWhole(name: string, compute: (x: number) => number): (value: Value) => Value {
  return (value) => (isInt(value) ? value : wholeToInt(compute(needDouble(value, name))));
}

function needNatural(value: Value, name: string): Int {
  const number = needInt(value, `the argument of ${name}`);
  return number < 0 ? outsideDomain(name, number) : number;
}

function isqrt(value: Value): Int {
  const number = needNatural(value, 'isqrt');
  if (number < 2 ** 50) return Math.floor(Math.sqrt(number as number));
  const square = BigInt(number);
  let root = 1n << BigInt((bitLength(square) + 1) >> 1);
  for (let next; (next = (root + square / root) >> 1n) < root;) root = next;
  return toInt(root);
}

function gcd(...values: Value[]): Value {
  let divisor: Int = 0;
  for (const value of values) {
    let rest = needInt(value, 'each argument of gcd');
    while (rest !== 0) [divisor, rest] = [rest, moduloInts(divisor, rest)];
  }
  return abs(divisor);
}

function factorial(value: Value): Int {
  const count = Number(needNatural(value, 'factorial'));
  checkIntBits(count * Math.log2(count / Math.E + 1));
  return count === 0 ? 1 : toInt(product(1, count));
}

/** Halving keeps the factors of a size, which is what multiplies fast. */
function product(first: number, last: number): bigint {
  const middle = Math.floor((first + last) / 2);
  return first === last ? BigInt(first) : product(first, middle) * product(middle + 1, last);
}

function hypot(...values: Value[]): Value {
  return toFloat(circular.hypot(values.map((value) => needDouble(value, 'hypot'))));
}

export const MATH: Definitions = {
  pi: Math.PI,
  e: Math.E,
  inf: Infinity,
  nan: NaN,
  isqrt,
  gcd,
  factorial,
  hypot,
  log: logInBase,
  log2: (x: Value) => toFloat(logarithm('log2', log2, x)),
  log10: (x: Value) => toFloat(logarithm('log10', log10, x)),
  sqrt: real('sqrt', Math.sqrt),
  exp: real('exp', exp),
  sin: real('sin', circular.sin),
  cos: real('cos', circular.cos),
  tan: real('tan', circular.tan),
  asin: real('asin', circular.asin),
  acos: real('acos', circular.acos),
  atan: real('atan', circular.atan),
  atan2: (y: Value, x: Value) =>
    toFloat(circular.atan2(needDouble(y, 'atan2'), needDouble(x, 'atan2'))),
  radians: (x: Value) => toFloat(needDouble(x, 'radians') * (Math.PI / 180)),
  degrees: (x: Value) => toFloat(needDouble(x, 'degrees') * (180 / Math.PI)),
  floor: toWhole('floor', Math.floor),
  ceil: toWhole('ceil', Math.ceil),
  trunc: toWhole('trunc', Math.trunc),
  isnan: (x: Value) => Number.isNaN(needDouble(x, 'isnan')),
  isinf: (x: Value) => Math.abs(needDouble(x, 'isinf')) === Infinity,
};
