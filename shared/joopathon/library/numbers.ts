import { leftOutMessage } from '../catalog/left-out';
import { isInt, isNumeric, toFloat, toInt, type Int, type Numeric } from '../code/scalars';
import { floorDivide, modulo, power } from '../runtime/arithmetic';
import { callMethod } from '../runtime/calls';
import { ABS } from '../runtime/classes';
import { roundDouble } from '../runtime/decimal';
import { fail } from '../runtime/exceptions';
import { LibraryNumber } from '../runtime/library-number';
import { LibraryObject } from '../runtime/library-object';
import {
  bitLength,
  divideHalfEven,
  floorDivideInts,
  moduloInts,
  multiplyModulo,
  narrowedInt,
  toDouble,
  wholeToInt,
} from '../runtime/numbers';
import { hasMethod } from '../runtime/overloading';
import { andThen, type Later } from '../runtime/pending';
import { define } from '../runtime/rows';
import { needInt, typeName, wrongType } from '../runtime/type-name';
import { tupleOfTwo, type Tuple, type Value } from '../runtime/values';

function needNumber(value: Value, name: string): Numeric {
  return isNumeric(value) ? value : wrongType(`the argument of ${name}`, 'a number', value);
}

export function needDouble(value: Value, name: string): number {
  if (typeof value === 'number') return value;
  return value instanceof LibraryNumber ? value.toDouble() : toDouble(needNumber(value, name));
}

export function abs(value: Value): Later<Value> {
  if (isInt(value)) return value < 0 ? -value : value;
  if (hasMethod(value, ABS)) return callMethod(value, ABS, []);
  const own = value instanceof LibraryObject ? value.operateAlone?.('abs') : undefined;
  return own ?? toFloat(Math.abs(needDouble(value, 'abs')));
}

function round(value: Value, digits: Value = null): Value {
  if (value instanceof LibraryNumber) {
    return digits === null
      ? value.toInt('round')
      : value.round(needInt(digits, 'the number of digits'));
  }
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

function pow(base: Value, exponent: Value, modulus: Value = null): Later<Value> {
  if (modulus === null) return power(base, exponent);
  if (typeName(base) === 'Decimal')
    fail('TypeError', leftOutMessage('pow of a Decimal with a modulus'));
  if (isWord(base) && isWord(exponent) && isWord(modulus) && modulus > 0) {
    return powerOfWords(base, exponent, modulus);
  }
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

function isWord(value: Value): value is number {
  return typeof value === 'number' && value >>> 0 === value;
}

function powerOfWords(base: number, exponent: number, modulus: number): number {
  let result = 1 % modulus;
  for (let left = exponent, square = base; left > 0; left >>>= 1) {
    if (left & 1) result = multiplyModulo(result, square, 0, modulus);
    square = multiplyModulo(square, square, 0, modulus);
  }
  return narrowedInt(result);
}

function inverse(value: bigint, modulus: bigint): bigint {
  let [a, b, x, y] = [((value % modulus) + modulus) % modulus, modulus, 1n, 0n];
  while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  return a === 1n ? x : fail('ValueError', 'the base has no inverse for that modulus');
}

function divmod(a: Value, b: Value): Later<Tuple> {
  if (isInt(a) && isInt(b)) return tupleOfTwo(floorDivideInts(a, b), moduloInts(a, b));
  return andThen(floorDivide(a, b), withRemainder, a, b);
}

function withRemainder(quotient: Value, a: Value, b: Value): Later<Tuple> {
  return andThen(modulo(a, b), asPair, quotient);
}

function asPair(remainder: Value, quotient: Value): Tuple {
  return tupleOfTwo(quotient, remainder);
}

export const NUMBER_FUNCTIONS = [
  define('(abs x)', 'any', 'pure', 'The size of a number, without its sign.', abs),
  define(
    '(round number= [ndigits=])',
    'any',
    'pure',
    'The nearest int, or nearest number of so many decimals.',
    round,
  ),
  define(
    '(pow base= exp= [mod_=])',
    'any',
    'pure',
    'A power, or its remainder by the modulus.',
    pow,
  ),
  define(
    '(divmod a b)',
    'tuple',
    'pure',
    'A tuple of the floored quotient and the remainder.',
    divmod,
  ),
];
