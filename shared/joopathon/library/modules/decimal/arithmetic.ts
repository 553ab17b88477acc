/** The four operations and their kin. Each finds the exact result, or one that rounds as it would. */
import { toInt } from '../../../code/scalars';
import { addInts, floorDivideInts, multiplyInts, subtractInts } from '../../../runtime/numbers';
import type { Context } from './context';
import { digitCount, padded, SMALL_DIGITS, tenTo, trimmed } from './digits';
import { DecimalNumber, infinity } from './number';
import { CLAMPED, DIVISION_BY_ZERO } from './signals';

export function add(context: Context, a: DecimalNumber, b: DecimalNumber): DecimalNumber {
  if (!a.isFinite || !b.isFinite) return context.passNaN(a, b) ?? addInfinity(context, a, b);
  const high = a.exponent < b.exponent ? b : a;
  let low = high === a ? b : a;
  if (high.exponent - low.exponent > SMALL_DIGITS) low = nearer(low, high, context.precision);
  const left = padded(high.coefficient, high.exponent - low.exponent);
  const { isNegative, coefficient: right, exponent } = low;
  if (high.isNegative === isNegative)
    return context.result(isNegative, addInts(left, right), exponent);
  if (left > right) return context.result(!isNegative, subtractInts(left, right), exponent);
  if (left < right) return context.result(isNegative, subtractInts(right, left), exponent);
  return context.result(context.rounding === 'ROUND_FLOOR', 0, exponent);
}

function addInfinity(context: Context, a: DecimalNumber, b: DecimalNumber): DecimalNumber {
  const areOpposed = a.isInfinite && b.isInfinite && a.isNegative !== b.isNegative;
  if (areOpposed) return context.invalid('opposite infinities have no sum');
  return a.isInfinite ? a : b;
}

/** Far below the last digit of a sum, all that matters of a term is whether it is zero. */
function nearer(low: DecimalNumber, high: DecimalNumber, precision: number): DecimalNumber {
  const floor = Math.min(high.exponent, high.adjusted - precision) - 2;
  if (high.isZero || low.adjusted >= floor) return low;
  return new DecimalNumber(low.isNegative, low.isZero ? 0 : 1, floor);
}

export function subtract(context: Context, a: DecimalNumber, b: DecimalNumber): DecimalNumber {
  return add(context, a, b.isNaN ? b : b.withSign(!b.isNegative));
}

/** The number with this sign, rounded. Zero is negative only when rounding toward the floor. */
function withSign(context: Context, x: DecimalNumber, isNegative: boolean): DecimalNumber {
  const losesSign = x.isZero && context.rounding !== 'ROUND_FLOOR';
  return context.fit(x.isNaN ? x : x.withSign(isNegative && !losesSign));
}

export function plus(context: Context, x: DecimalNumber): DecimalNumber {
  return withSign(context, x, x.isNegative);
}

export function minus(context: Context, x: DecimalNumber): DecimalNumber {
  return withSign(context, x, !x.isNegative);
}

export function abs(context: Context, x: DecimalNumber): DecimalNumber {
  return withSign(context, x, false);
}

function exactProduct(context: Context, a: DecimalNumber, b: DecimalNumber): DecimalNumber {
  const isNegative = a.isNegative !== b.isNegative;
  if (a.isFinite && b.isFinite) {
    const size = multiplyInts(a.coefficient, b.coefficient);
    return new DecimalNumber(isNegative, size, a.exponent + b.exponent);
  }
  if (a.isNaN || b.isNaN) return context.passNaN(a, b)!;
  return a.isZero || b.isZero
    ? context.invalid('zero times infinity has no value')
    : infinity(isNegative);
}

export function multiply(context: Context, a: DecimalNumber, b: DecimalNumber): DecimalNumber {
  return context.fit(exactProduct(context, a, b));
}

export function multiplyAdd(
  context: Context,
  a: DecimalNumber,
  b: DecimalNumber,
  c: DecimalNumber,
): DecimalNumber {
  return add(context, exactProduct(context, a, b), c);
}

/** The quotient if an operand is a NaN, the dividend is infinite, or the divisor is zero. */
function specialQuotient(
  context: Context,
  a: DecimalNumber,
  b: DecimalNumber,
): DecimalNumber | undefined {
  if (a.isNaN || b.isNaN) return context.passNaN(a, b);
  if (!a.isInfinite && !b.isZero) return undefined;
  if (b.isInfinite) return context.invalid('infinity cannot be divided by infinity');
  if (a.isZero) return context.invalid('zero cannot be divided by zero');
  if (a.isFinite) context.signal(DIVISION_BY_ZERO, 'division by zero');
  return infinity(a.isNegative !== b.isNegative);
}

export function divide(context: Context, a: DecimalNumber, b: DecimalNumber): DecimalNumber {
  const special = specialQuotient(context, a, b);
  if (special) return special;
  const isNegative = a.isNegative !== b.isNegative;
  if (b.isInfinite) return context.result(isNegative, 0, context.tiny, CLAMPED);
  const ideal = a.exponent - b.exponent;
  if (a.isZero) return context.result(isNegative, 0, ideal);

  const [top, bottom] = [digitCount(a.coefficient), digitCount(b.coefficient)];
  const full = Math.max(context.precision + 1 + bottom - top, 0);
  // A quotient that ends does so within four places for each digit of the divisor.
  const short = top < SMALL_DIGITS - 1 && bottom < 5 ? SMALL_DIGITS - 1 - top : 4 * bottom;
  if (short < full) {
    const dividend = padded(a.coefficient, short);
    const quotient = floorDivideInts(dividend, b.coefficient);
    if (multiplyInts(quotient, b.coefficient) === dividend) {
      const { rest, zeros } = trimmed(quotient, short);
      return context.result(isNegative, rest, ideal - short + zeros);
    }
  }
  const [dividend, divisor] = [BigInt(a.coefficient) * tenTo(full), BigInt(b.coefficient)];
  const quotient = dividend / divisor;
  if (quotient * divisor !== dividend)
    return context.inexactResult(isNegative, quotient, ideal - full);
  const { rest, zeros } = trimmed(toInt(quotient), full);
  return context.result(isNegative, rest, ideal - full + zeros);
}

/** The whole quotient and the remainder of finite numbers. The divisor is not zero. */
function divideWhole(
  context: Context,
  a: DecimalNumber,
  b: DecimalNumber,
  toNearest: boolean,
): [DecimalNumber, DecimalNumber] {
  const isNegative = a.isNegative !== b.isNegative;
  const exponent = Math.min(a.exponent, b.exponent);
  const gap = a.isZero ? -Infinity : a.adjusted - b.adjusted;
  if (gap < -1) return [new DecimalNumber(isNegative, 0, 0), a.rescaled(exponent, 'ROUND_DOWN')];
  if (gap <= context.precision) {
    const dividend = padded(a.coefficient, a.exponent - exponent);
    const divisor = padded(b.coefficient, b.exponent - exponent);
    let whole = floorDivideInts(dividend, divisor);
    const rest = subtractInts(dividend, multiplyInts(whole, divisor));
    const lack = subtractInts(divisor, rest);
    const isRaised = toNearest && (lack < rest || (lack === rest && BigInt(whole) % 2n === 1n));
    if (isRaised) whole = addInts(whole, 1);
    if (digitCount(whole) <= context.precision) {
      const remainder = new DecimalNumber(
        a.isNegative !== isRaised,
        isRaised ? lack : rest,
        exponent,
      );
      return [new DecimalNumber(isNegative, whole, 0), remainder];
    }
  }
  const nan = context.invalid('the whole quotient has more digits than the precision');
  return [nan, nan];
}

export function divideToWhole(context: Context, a: DecimalNumber, b: DecimalNumber): DecimalNumber {
  const special = specialQuotient(context, a, b);
  if (special) return special;
  if (b.isInfinite) return new DecimalNumber(a.isNegative !== b.isNegative, 0, 0);
  return context.fit(divideWhole(context, a, b, false)[0]);
}

function remainderOf(
  context: Context,
  a: DecimalNumber,
  b: DecimalNumber,
  toNearest: boolean,
): DecimalNumber {
  if (a.isNaN || b.isNaN) return context.passNaN(a, b)!;
  if (a.isInfinite) return context.invalid('infinity has no remainder');
  if (b.isZero) return context.invalid('there is no remainder of a division by zero');
  return context.fit(b.isInfinite ? a : divideWhole(context, a, b, toNearest)[1]);
}

export function remainder(context: Context, a: DecimalNumber, b: DecimalNumber): DecimalNumber {
  return remainderOf(context, a, b, false);
}

export function nearestRemainder(
  context: Context,
  a: DecimalNumber,
  b: DecimalNumber,
): DecimalNumber {
  return remainderOf(context, a, b, true);
}
