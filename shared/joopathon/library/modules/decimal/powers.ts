/** Roots, powers and logarithms. All but a power round half to even, whatever the context says. */
import { toInt } from '../../../code/scalars';
import { wholeRoot } from '../../ratios';
import { divide, multiply } from './arithmetic';
import { order } from './comparison';
import { Context } from './context';
import { digitCount, padded, tenTo, trimmed } from './digits';
import { DecimalNumber, fromInt, GREATEST_EXPONENT, infinity, ONE } from './number';
import type { Rounding } from './rounding';
import { FixedPoint } from './series';
import { INEXACT, ROUNDED } from './signals';

const EVEN = 'ROUND_HALF_EVEN';
const ZERO = fromInt(0);
const SPARE_DIGITS = 20;
/** e to a power with so many digits is outside the limits of every context. */
const BOUNDLESS_DIGITS = 16;

export function sqrt(context: Context, x: DecimalNumber): DecimalNumber {
  if (x.isNaN) return context.fit(x);
  const ideal = Math.floor(x.exponent / 2);
  if (x.isZero) return context.result(x.isNegative, 0, ideal);
  if (x.isNegative) return context.invalid('a negative number has no square root');
  if (x.isInfinite) return x;
  const square = BigInt(padded(x.coefficient, x.exponent - 2 * ideal));
  const root = wholeRoot(square);
  if (root * root === square) return context.result(false, toInt(root), ideal, 0, EVEN);
  const places = Math.max(context.precision + 1 - digitCount(toInt(root)), 0);
  return context.inexactResult(false, wholeRoot(square * tenTo(2 * places)), ideal - places, EVEN);
}

/** A result may lie as near to a tie as the square of its last digit's unit. */
function placesFor({ precision }: Context): number {
  return 2 * precision + SPARE_DIGITS;
}

/** Overflows or underflows. */
function outOfRange(
  context: Context,
  isNegative: boolean,
  isTiny: boolean,
  how: Rounding,
): DecimalNumber {
  return context.result(isNegative, 1, isTiny ? context.tiny - 2 : context.greatest + 1, 0, how);
}

export function exp(context: Context, x: DecimalNumber): DecimalNumber {
  if (x.isNaN) return context.fit(x);
  if (x.isInfinite) return x.isNegative ? ZERO : x;
  if (x.isZero) return ONE;
  if (x.adjusted >= BOUNDLESS_DIGITS) return outOfRange(context, false, x.isNegative, EVEN);
  const fixed = new FixedPoint(placesFor(context));
  const { mantissa, tens } = fixed.exp(fixed.times(x));
  return context.inexactResult(false, fixed.digitsOf(mantissa), tens - fixed.places, EVEN);
}

/** The logarithm of a number near 1 starts with up to as many zeros as the number has digits. */
function leadingZeros(x: DecimalNumber): number {
  return x.adjusted === 0 || x.adjusted === -1 ? digitCount(x.coefficient) : 0;
}

function logarithm(context: Context, x: DecimalNumber, isCommon: boolean): DecimalNumber {
  if (x.isNaN) return context.fit(x);
  if (x.isZero) return infinity(true);
  if (x.isNegative) return context.invalid('a negative number has no logarithm');
  if (x.isInfinite) return x;
  const { adjusted } = x;
  if (trimmed(x.coefficient).rest === 1 && (isCommon || adjusted === 0)) {
    return context.result(adjusted < 0, Math.abs(adjusted), 0, 0, EVEN);
  }
  const fixed = new FixedPoint(placesFor(context) + leadingZeros(x));
  const result = isCommon ? fixed.over(fixed.ln(x), fixed.ln10) : fixed.ln(x);
  return context.inexactResult(result < 0n, fixed.digitsOf(result), -fixed.places, EVEN);
}

export function ln(context: Context, x: DecimalNumber): DecimalNumber {
  return logarithm(context, x, false);
}

export function log10(context: Context, x: DecimalNumber): DecimalNumber {
  return logarithm(context, x, true);
}

export function power(
  context: Context,
  base: DecimalNumber,
  exponent: DecimalNumber,
): DecimalNumber {
  if (base.isNaN || exponent.isNaN) return context.passNaN(base, exponent)!;
  if (exponent.isZero)
    return base.isZero ? context.invalid('zero to the power zero has no value') : ONE;
  const isWhole = exponent.isFinite && exponent.isWhole;
  if (base.isNegative && !base.isZero && !isWhole) {
    return context.invalid('a negative number has only whole powers');
  }
  const isOdd = isWhole && exponent.exponent <= 0 && BigInt(exponent.toInt(EVEN)) % 2n !== 0n;
  const isNegative = base.isNegative && isOdd;
  const size = base.withSign(false);
  const side = order(size, ONE);
  if (side === 0) return powerOfOne(context, size, exponent, isNegative);
  const isTiny = side < 0 !== exponent.isNegative;
  if (base.isZero || base.isInfinite || exponent.isInfinite) {
    return isTiny ? ZERO.withSign(isNegative) : infinity(isNegative);
  }

  const zeros = leadingZeros(base);
  if (exponent.adjusted - zeros > BOUNDLESS_DIGITS)
    return outOfRange(context, isNegative, isTiny, context.rounding);
  if (isWhole) {
    const wide = widened(context, exponent);
    const result = wholePower(wide, size, exponent);
    if (result.isInfinite || result.isZero)
      return outOfRange(context, isNegative, isTiny, context.rounding);
    return context.result(isNegative, result.coefficient, result.exponent, wide.flags);
  }
  const fixed = new FixedPoint(placesFor(context) + zeros + Math.max(exponent.adjusted, 0));
  const { mantissa, tens } = fixed.exp(fixed.times(exponent, fixed.ln(size)));
  const rough = new DecimalNumber(false, fixed.digitsOf(mantissa), tens - fixed.places);
  // Dropping the noise shows an exact power, such as the root of 4, as one.
  const clean = rough.rescaled(tens - context.precision - SPARE_DIGITS, EVEN);
  return context.result(false, clean.coefficient, clean.exponent, INEXACT | ROUNDED);
}

/** The base is 1, perhaps with zeros after the point. */
function powerOfOne(
  context: Context,
  base: DecimalNumber,
  exponent: DecimalNumber,
  isNegative: boolean,
): DecimalNumber {
  const most = context.precision - 1;
  const isWhole = exponent.isFinite && exponent.isWhole;
  const wanted = isWhole ? Math.max(-base.exponent * exponent.toDouble() || 0, 0) : Infinity;
  const zeros = Math.min(wanted, most);
  context.signal((wanted > most ? ROUNDED : 0) | (isWhole ? 0 : INEXACT));
  return new DecimalNumber(isNegative, padded(1, zeros), 0 - zeros);
}

/** With enough further digits to absorb the error of each step of a whole power. */
function widened({ precision }: Context, exponent: DecimalNumber): Context {
  const wide = new Context();
  wide.precision = precision + exponent.adjusted + (exponent.isNegative ? 4 : 3);
  [wide.least, wide.greatest, wide.traps] = [-2 * GREATEST_EXPONENT, 2 * GREATEST_EXPONENT, 0];
  return wide;
}

function wholePower(context: Context, base: DecimalNumber, exponent: DecimalNumber): DecimalNumber {
  const factor = exponent.isNegative ? divide(context, ONE, base) : base;
  let result = factor;
  for (const bit of exponent.withSign(false).toInt(EVEN).toString(2).slice(1)) {
    result = multiply(context, result, result);
    if (bit === '1') result = multiply(context, result, factor);
  }
  return result;
}
