/** The operations that set or change a number's exponent. */
import { add } from './arithmetic';
import type { Context } from './context';
import { digitCount, padded, trimmed } from './digits';
import { DecimalNumber } from './number';
import { roundOff, type Rounding } from './rounding';
import { INEXACT, ROUNDED, SUBNORMAL } from './signals';

export function quantize(
  context: Context,
  x: DecimalNumber,
  model: DecimalNumber,
  how = context.rounding,
): DecimalNumber {
  if (!x.isFinite || !model.isFinite) {
    if (x.isInfinite && model.isInfinite) return x;
    return context.passNaN(x, model) ?? context.invalid('infinity has no decimal places');
  }
  const { exponent } = model;
  if (exponent > context.greatest || exponent < context.tiny) {
    return context.invalid("the exponent to quantize to is outside the context's limits");
  }
  if (x.isZero) return context.result(x.isNegative, 0, exponent);
  const dropped = exponent - x.exponent;
  if (-dropped <= context.precision) {
    const { kept, isExact } =
      dropped > 0
        ? roundOff(x.coefficient, dropped, x.isNegative, how)
        : { kept: padded(x.coefficient, -dropped), isExact: true };
    const count = digitCount(kept);
    if (count <= context.precision && exponent + count - 1 <= context.greatest) {
      const isSubnormal = kept !== 0 && exponent + count - 1 < context.least;
      context.signal(
        (dropped > 0 ? ROUNDED : 0) | (isExact ? 0 : INEXACT) | (isSubnormal ? SUBNORMAL : 0),
      );
      return context.result(x.isNegative, kept, exponent);
    }
  }
  return context.invalid(`the result needs more digits than the precision, ${context.precision}`);
}

export function toIntegral(
  context: Context,
  x: DecimalNumber,
  how: Rounding = context.rounding,
): DecimalNumber {
  return context.passNaN(x) ?? (x.exponent >= 0 ? x : x.rescaled(0, how));
}

export function toIntegralExact(context: Context, x: DecimalNumber, how?: Rounding): DecimalNumber {
  if (x.exponent < 0 && !x.isZero) context.signal(x.isWhole ? ROUNDED : ROUNDED | INEXACT);
  return toIntegral(context, x, how);
}

export function normalize(context: Context, x: DecimalNumber): DecimalNumber {
  const fitted = context.fit(x);
  if (!fitted.isFinite) return fitted;
  const { isNegative, coefficient, exponent } = fitted;
  if (coefficient === 0) return new DecimalNumber(isNegative, 0, 0);
  const { rest, zeros } = trimmed(coefficient, context.clamps ? context.top - exponent : Infinity);
  return new DecimalNumber(isNegative, rest, exponent + zeros);
}

export function scaleByTen(
  context: Context,
  x: DecimalNumber,
  places: DecimalNumber,
): DecimalNumber {
  const nan = context.passNaN(x, places);
  if (nan) return nan;
  const isInRange = places.coefficient <= 2 * (context.greatest + context.precision);
  if (!places.isFinite || places.exponent !== 0 || !isInRange) {
    return context.invalid("scaleb needs a whole number of places, within the context's limits");
  }
  if (x.isInfinite) return x;
  return context.result(
    x.isNegative,
    x.coefficient,
    x.exponent + Number(places.toInt('ROUND_DOWN')),
  );
}

/** The next number that the context can hold, below this one or above it. */
export function neighbour(context: Context, x: DecimalNumber, isBelow: boolean): DecimalNumber {
  if (x.isNaN) return context.fit(x);
  if (x.isInfinite) return x.isNegative === isBelow ? x : context.largest(x.isNegative);
  const quiet = context.copy();
  quiet.traps = quiet.flags = 0;
  quiet.rounding = isBelow ? 'ROUND_FLOOR' : 'ROUND_CEILING';
  const fitted = quiet.fit(x);
  if (quiet.flags & INEXACT) return fitted;
  return add(quiet, x, new DecimalNumber(isBelow, 1, context.tiny - 1));
}
