/** Exact arithmetic that the library's modules of numbers and times share. */
import { toFloat, toInt, type Int } from '../code/scalars';
import { scaled } from '../runtime/elementary/doubles';
import type { Ratio } from '../runtime/library-number';
import type { OrderSymbol } from '../runtime/library-object';
import {
  bitLength,
  divideHalfEven,
  divisionByZero,
  floorDivideInts,
  moduloInts,
} from '../runtime/numbers';
import { SymbolValue, Tuple, type Value } from '../runtime/values';

const LEADING_BITS = 50;

export function greatestCommonDivisor(first: Int, second: Int): Int {
  let a = first < 0 ? -first : first;
  let b = second < 0 ? -second : second;
  if (typeof a === 'bigint' && typeof b === 'bigint') [a, b] = shrunk(a, b);
  while (b !== 0) {
    const rest = moduloInts(a, b);
    a = b;
    b = rest;
  }
  return a;
}

/**
 * Two ints with the same common divisors, of which the second is small. Many of Euclid's steps are
 * found from the leading bits alone, and then taken on the whole numbers at once (Lehmer).
 */
function shrunk(first: bigint, second: bigint): [Int, Int] {
  let [a, b] = first < second ? [second, first] : [first, second];
  let shift = bitLength(a) - LEADING_BITS;
  while (b > Number.MAX_SAFE_INTEGER) {
    let x = Number(a >> BigInt(shift));
    while (x < 2 ** (LEADING_BITS - 1)) {
      shift -= LEADING_BITS - bitLength(x);
      x = Number(a >> BigInt(shift));
    }
    let y = Number(b >> BigInt(shift));
    let [p, q, r, s] = [1, 0, 0, 1];
    // A quotient is certain if it is the same at both ends of what the dropped bits may hold.
    for (
      let times;
      (times = Math.floor((x + p) / (y + r))) === Math.floor((x + q) / (y + s)) && times < Infinity;
    ) {
      [x, y, p, q, r, s] = [y, x - times * y, r, s, p - times * r, q - times * s];
    }
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  return [toInt(a), toInt(b)];
}

/** The denominator is not zero. */
export function lowestTerms(numerator: Int, denominator: Int): Ratio {
  const common = greatestCommonDivisor(numerator, denominator);
  const divisor = denominator < 0 ? -common : common;
  return [floorDivideInts(numerator, divisor), floorDivideInts(denominator, divisor)];
}

/** Equal numbers are one key, whatever their types. */
export function keyOfRatio([numerator, denominator]: Ratio): Value {
  if (denominator === 1) return numerator;
  const twos = bitLength(denominator) - 1;
  const isDouble =
    typeof numerator === 'number' && twos <= 1074 && BigInt(denominator) === 1n << BigInt(twos);
  // No program can spell this symbol.
  return isDouble
    ? toFloat(scaled(numerator, -twos))
    : new Tuple([SymbolValue.of('(ratio)'), numerator, denominator]);
}

/** The square root, rounded down. Newton's method starts from the root of the upper half. */
export function wholeRoot(square: bigint): bigint {
  if (square < 2 ** 50) return BigInt(Math.floor(Math.sqrt(Number(square))));
  const shift = BigInt(bitLength(square) >> 2) - 1n;
  const above = (wholeRoot(square >> (2n * shift)) + 1n) << shift;
  const root = (above + square / above) >> 1n;
  return root * root > square ? root - 1n : root;
}

/** Whether an order holds, given a number that is below zero if the left side is the lesser. */
export function holds(symbol: OrderSymbol, sign: number): boolean {
  return sign === 0 ? symbol.length === 2 : symbol[0] === '<' ? sign < 0 : sign > 0;
}

/** The int nearest to a quotient, or the even one of two. */
export function nearestQuotient(dividend: Int, divisor: Int): Int {
  if (divisor === 0) divisionByZero();
  const size = divideHalfEven(
    BigInt(dividend < 0 ? -dividend : dividend),
    BigInt(divisor < 0 ? -divisor : divisor),
  );
  return toInt(dividend < 0 === divisor < 0 ? size : -size);
}
