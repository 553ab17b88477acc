/** Arithmetic on ratios. Common factors go before any product is made, which keeps the ints short. */
import type { Int } from '../../../code/scalars';
import type { Ratio } from '../../../runtime/library-number';
import {
  addInts,
  divisionByZero,
  floorDivideInts as over,
  moduloInts,
  multiplyInts as times,
  powerInts,
  subtractInts,
} from '../../../runtime/numbers';
import { greatestCommonDivisor, lowestTerms } from '../../ratios';

export function negate([numerator, denominator]: Ratio): Ratio {
  return [subtractInts(0, numerator), denominator];
}

export function invert([numerator, denominator]: Ratio): Ratio {
  if (numerator === 0) divisionByZero();
  return numerator < 0 ? [-denominator, -numerator] : [denominator, numerator];
}

export function add([a, b]: Ratio, [c, d]: Ratio): Ratio {
  const shared = greatestCommonDivisor(b, d);
  const onlyLeft = over(b, shared);
  const sum = addInts(times(a, over(d, shared)), times(c, onlyLeft));
  const common = greatestCommonDivisor(sum, shared);
  return [over(sum, common), times(onlyLeft, over(d, common))];
}

export function multiply([a, b]: Ratio, [c, d]: Ratio): Ratio {
  const outer = greatestCommonDivisor(a, d);
  const inner = greatestCommonDivisor(c, b);
  return [times(over(a, outer), over(c, inner)), times(over(b, inner), over(d, outer))];
}

export function floorDivide([a, b]: Ratio, [c, d]: Ratio): Int {
  return over(times(a, d), times(b, c));
}

export function modulo([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return lowestTerms(moduloInts(times(a, d), times(b, c)), times(b, d));
}

export function power(base: Ratio, exponent: Int): Ratio {
  if (exponent < 0) return power(invert(base), -exponent);
  return [powerInts(base[0], exponent), powerInts(base[1], exponent)];
}

/** Gives −1, 0 or 1. */
export function order([a, b]: Ratio, [c, d]: Ratio): number {
  const left = times(a, d);
  const right = times(b, c);
  return left < right ? -1 : left > right ? 1 : 0;
}

/**
 * The nearest ratio whose denominator is within a limit. It is the last convergent of the continued
 * fraction that fits, or else the last step from the one before toward the next.
 */
export function nearestWithin(ratio: Ratio, limit: Int): Ratio {
  if (ratio[1] <= limit) return ratio;
  let [before, last, rest]: Ratio[] = [[0, 1], [1, 0], ratio];
  const stepped = (count: Int): Ratio => [
    addInts(before[0], times(count, last[0])),
    addInts(before[1], times(count, last[1])),
  ];
  for (let next; (next = stepped(over(...rest)))[1] <= limit;) {
    [before, last, rest] = [last, next, [rest[1], moduloInts(...rest)]];
  }
  // The two lie on either side of the ratio.
  const other = stepped(over(subtractInts(limit, before[1]), last[1]));
  const middle = multiply(add(last, other), [1, 2]);
  return order(ratio, middle) === order(other, middle) ? other : last;
}
