import { isInt, toFloat, toInt, type Int } from '../../code/scalars';
import { exp, log, log10, log2 } from '../../runtime/elementary/exponentials';
import * as circular from '../../runtime/elementary/trigonometry';
import { fail } from '../../runtime/exceptions';
import { checkIntBits } from '../../runtime/limits';
import {
  bitLength,
  divideDoubles,
  divideInts,
  moduloInts,
  toDouble,
  wholeToInt,
} from '../../runtime/numbers';
import { preview } from '../../runtime/preview';
import { constant, define } from '../../runtime/rows';
import { needInt } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { abs, needDouble, needNumber } from '../numbers';

function outsideDomain(name: string, value: Value): never {
  return fail('ValueError', `${name} is not defined for ${preview(value)}`);
}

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

export default [
  constant('pi', 'float', 'The ratio of a circle to its diameter.', Math.PI),
  constant('e', 'float', 'The base of natural logarithms.', Math.E),
  constant('inf', 'float', 'Infinity.', Infinity),
  constant('nan', 'float', 'The float that is not a number.', NaN),
  define('(sqrt x)', 'float', 'pure', 'The square root.', real('sqrt', Math.sqrt)),
  define('(isqrt n)', 'int', 'pure', 'The square root of an int, rounded down.', isqrt),
  define('(exp x)', 'float', 'pure', 'e to the power x.', real('exp', exp)),
  define(
    '(log x [base])',
    'float',
    'pure',
    'The logarithm, natural unless a base is given.',
    logInBase,
  ),
  define('(log2 x)', 'float', 'pure', 'The logarithm to base 2.', (x: Value) =>
    toFloat(logarithm('log2', log2, x)),
  ),
  define('(log10 x)', 'float', 'pure', 'The logarithm to base 10.', (x: Value) =>
    toFloat(logarithm('log10', log10, x)),
  ),
  define('(sin x)', 'float', 'pure', 'The sine of an angle in radians.', real('sin', circular.sin)),
  define(
    '(cos x)',
    'float',
    'pure',
    'The cosine of an angle in radians.',
    real('cos', circular.cos),
  ),
  define(
    '(tan x)',
    'float',
    'pure',
    'The tangent of an angle in radians.',
    real('tan', circular.tan),
  ),
  define(
    '(asin x)',
    'float',
    'pure',
    'The angle with this sine, in radians.',
    real('asin', circular.asin),
  ),
  define(
    '(acos x)',
    'float',
    'pure',
    'The angle with this cosine, in radians.',
    real('acos', circular.acos),
  ),
  define(
    '(atan x)',
    'float',
    'pure',
    'The angle with this tangent, in radians.',
    real('atan', circular.atan),
  ),
  define(
    '(atan2 y x)',
    'float',
    'pure',
    'The angle of a point from the x axis, in radians.',
    (y: Value, x: Value) => toFloat(circular.atan2(needDouble(y, 'atan2'), needDouble(x, 'atan2'))),
  ),
  define(
    '(hypot coordinates…)',
    'float',
    'pure',
    'The distance of a point from the origin.',
    hypot,
  ),
  define(
    '(floor x)',
    'int',
    'pure',
    'The greatest int that is not above x.',
    toWhole('floor', Math.floor),
  ),
  define(
    '(ceil x)',
    'int',
    'pure',
    'The least int that is not below x.',
    toWhole('ceil', Math.ceil),
  ),
  define('(trunc x)', 'int', 'pure', 'The int part of x.', toWhole('trunc', Math.trunc)),
  define('(gcd ints…)', 'int', 'pure', 'The greatest common divisor.', gcd),
  define('(factorial n)', 'int', 'pure', 'The product of the ints from 1 to n.', factorial),
  define('(isnan x)', 'bool', 'pure', 'Whether x is nan.', (x: Value) =>
    Number.isNaN(needDouble(x, 'isnan')),
  ),
  define(
    '(isinf x)',
    'bool',
    'pure',
    'Whether x is infinite.',
    (x: Value) => Math.abs(needDouble(x, 'isinf')) === Infinity,
  ),
  define('(radians degrees)', 'float', 'pure', 'An angle in radians.', (x: Value) =>
    toFloat(needDouble(x, 'radians') * (Math.PI / 180)),
  ),
  define('(degrees radians)', 'float', 'pure', 'An angle in degrees.', (x: Value) =>
    toFloat(needDouble(x, 'degrees') * (180 / Math.PI)),
  ),
];
