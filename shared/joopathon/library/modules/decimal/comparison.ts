import type { Context } from './context';
import { padded, SMALL_DIGITS } from './digits';
import { fromInt, type DecimalNumber } from './number';

function signOf({ isZero, isNegative }: DecimalNumber): number {
  return isZero ? 0 : isNegative ? -1 : 1;
}

/** Gives −1, 0 or 1. Neither is a NaN. */
export function order(a: DecimalNumber, b: DecimalNumber): number {
  const sign = signOf(a);
  if (sign === 0 || sign !== signOf(b)) return Math.sign(sign - signOf(b));
  return sign * orderOfSizes(a, b) + 0;
}

function orderOfSizes(a: DecimalNumber, b: DecimalNumber): number {
  if (!a.isFinite || !b.isFinite) return Number(a.isInfinite) - Number(b.isInfinite);
  const gap = a.exponent - b.exponent;
  const isFar = Math.abs(gap) > SMALL_DIGITS && a.adjusted !== b.adjusted;
  if (isFar) return Math.sign(a.adjusted - b.adjusted);
  const left = padded(a.coefficient, Math.max(gap, 0));
  const right = padded(b.coefficient, Math.max(-gap, 0));
  return left < right ? -1 : left > right ? 1 : 0;
}

export function compare(context: Context, a: DecimalNumber, b: DecimalNumber): DecimalNumber {
  return context.passNaN(a, b) ?? fromInt(order(a, b));
}

/** Tells equal numbers apart by their signs, and then by their exponents. */
function fullOrder(a: DecimalNumber, b: DecimalNumber): number {
  const bySign = Number(b.isNegative) - Number(a.isNegative);
  return order(a, b) || bySign || (a.exponent - b.exponent) * (a.isNegative ? -1 : 1);
}

/** A number wins over a quiet NaN. */
export function extreme(
  context: Context,
  a: DecimalNumber,
  b: DecimalNumber,
  direction: 1 | -1,
): DecimalNumber {
  if (a.kind === 'NaN' && !b.isNaN) return context.fit(b);
  if (b.kind === 'NaN' && !a.isNaN) return context.fit(a);
  return context.passNaN(a, b) ?? context.fit(fullOrder(a, b) * direction < 0 ? b : a);
}
