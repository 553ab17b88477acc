/** The functions that take a float apart, round it, or tell what it is. */
import { isInt, toFloat } from '../../../code/scalars';
import { exponentOf, scaled } from '../../../runtime/elementary/doubles';
import type { LibraryEntry } from '../../../runtime/library-entry';
import { LibraryNumber } from '../../../runtime/library-number';
import { wholeToInt } from '../../../runtime/numbers';
import { define } from '../../../runtime/rows';
import { needInt } from '../../../runtime/type-name';
import { Tuple, type Value } from '../../../runtime/values';
import { isClose } from '../../closeness';
import { needDouble } from '../../numbers';
import { real, realOfTwo, tooLarge } from './domain';

function toWhole(way: 'floor' | 'ceil' | 'trunc', help: string): LibraryEntry {
  const compute = Math[way];
  return define(`(${way} x)`, 'int', 'pure', help, (value: Value) => {
    if (isInt(value)) return value;
    return value instanceof LibraryNumber
      ? value.toInt(way)
      : wholeToInt(compute(needDouble(value, way)));
  });
}

function test(name: string, help: string, holds: (x: number) => boolean): LibraryEntry {
  return define(`(${name} x)`, 'bool', 'pure', help, (value: Value) =>
    holds(needDouble(value, name)),
  );
}

function copySign(size: number, sign: number): number {
  return sign < 0 || Object.is(sign, -0) ? -Math.abs(size) : Math.abs(size);
}

function modf(value: Value): Tuple {
  const x = needDouble(value, 'modf');
  const whole = Math.trunc(x);
  return new Tuple([toFloat(copySign(x === whole ? 0 : x - whole, x)), toFloat(whole)]);
}

function frexp(value: Value): Tuple {
  const x = needDouble(value, 'frexp');
  const exponent = x === 0 || !Number.isFinite(x) ? 0 : exponentOf(x) + 1;
  return new Tuple([toFloat(scaled(x, -exponent)), exponent]);
}

function ldexp(value: Value, twos: Value): Value {
  const x = needDouble(value, 'ldexp');
  const shift = Number(needInt(twos, 'the exponent of ldexp'));
  if (x === 0 || !Number.isFinite(x)) return toFloat(x);
  const own = exponentOf(x);
  if (own + shift > 1023) tooLarge('ldexp');
  return toFloat(scaled(scaled(x, -own), Math.max(own + shift, -1100)));
}

/** By the multiple of y that is nearest to x, or the even one of two. */
function remainder(x: number, y: number): number {
  const step = Math.abs(y);
  const rest = Math.abs(x) % step;
  const lack = step - rest;
  const goesUp = lack < rest || (lack === rest && Math.abs(x) % (2 * step) > step);
  return copySign(1, x) * (goesUp ? -lack : rest);
}

function nextAfter(x: number, toward: number): number {
  if (!(x < toward || x > toward)) return Number.isNaN(x) ? x : toward;
  if (x === 0) return copySign(Number.MIN_VALUE, toward);
  const double = Float64Array.of(x);
  // As integers, the bits of doubles are in the order of their sizes.
  new BigInt64Array(double.buffer)[0] += x < toward === x > 0 ? 1n : -1n;
  return double[0];
}

function ulp(x: number): number {
  if (!Number.isFinite(x)) return Math.abs(x);
  return x === 0 ? Number.MIN_VALUE : scaled(1, Math.max(exponentOf(x) - 52, -1074));
}

export const FLOAT_ROWS = [
  toWhole('floor', 'The greatest int that is not above x.'),
  toWhole('ceil', 'The least int that is not below x.'),
  toWhole('trunc', 'The int part of x.'),
  real('fabs', 'The size of x, as a float.', Math.abs),
  realOfTwo('copysign', 'x y', 'The size of x with the sign of y.', copySign),
  realOfTwo('fmod', 'x y', 'The remainder of x by y, with the sign of x.', (x, y) => x % y),
  realOfTwo('remainder', 'x y', 'x minus the multiple of y that is nearest to it.', remainder),
  define('(modf x)', 'tuple', 'pure', 'A tuple of the fraction and the whole part of x.', modf),
  define(
    '(frexp x)',
    'tuple',
    'pure',
    'A tuple of a size from 0.5 up to 1, and the power of two that makes it x.',
    frexp,
  ),
  define('(ldexp x exponent)', 'float', 'pure', 'x times a power of two.', ldexp),
  realOfTwo('nextafter', 'x y', 'The float next to x, in the direction of y.', nextAfter),
  real('ulp', 'The value of the last bit of x.', ulp),
  test('isnan', 'Whether x is nan.', Number.isNaN),
  test('isinf', 'Whether x is infinite.', (x) => Math.abs(x) === Infinity),
  test('isfinite', 'Whether x is neither infinite nor nan.', Number.isFinite),
  define(
    '(isclose a= b= =rel-tol =abs-tol)',
    'bool',
    'pure',
    'Whether two numbers differ by no more than a tolerance.',
    isClose,
  ),
];
