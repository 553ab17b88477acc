/** The decimal digits of ints that are not negative. Those of small ints need no bigint. */
import { toInt, type Int } from '../../../code/scalars';
import { checkIntBits } from '../../../runtime/limits';
import { bitLength } from '../../../runtime/numbers';

/** No small int has more digits. */
export const SMALL_DIGITS = 16;
export const BITS_PER_DIGIT = Math.log2(10);
export const SMALL_POWERS = Array.from({ length: SMALL_DIGITS + 1 }, (_, at) => Number(`1e${at}`));

const MOST_REMEMBERED = 1000;
const commonPowers: bigint[] = [1n];
/** Work at one high precision asks for the same few again and again. */
const rarePowers = new Map<number, bigint>();

export function tenTo(exponent: number): bigint {
  if (exponent < commonPowers.length) return commonPowers[exponent];
  if (exponent > MOST_REMEMBERED) return rarePower(exponent);
  while (commonPowers.length <= exponent) commonPowers.push(commonPowers.at(-1)! * 10n);
  return commonPowers[exponent];
}

function rarePower(exponent: number): bigint {
  if (!rarePowers.has(exponent)) {
    checkIntBits(exponent * BITS_PER_DIGIT);
    if (rarePowers.size === 16) rarePowers.clear();
    rarePowers.set(exponent, 10n ** BigInt(exponent));
  }
  return rarePowers.get(exponent)!;
}

/** Zero has one digit. */
export function digitCount(size: Int): number {
  let count = 1;
  if (typeof size === 'number') {
    while (size >= SMALL_POWERS[count]) count++;
    return count;
  }
  const double = Number(size);
  const logarithm = double < Infinity ? Math.log10(double) : (bitLength(size) - 1) / BITS_PER_DIGIT;
  count = Math.floor(logarithm - 1e-6) + 1;
  return size >= tenTo(count) ? count + 1 : count;
}

/** With so many zeros added. */
export function padded(size: Int, zeros: number): Int {
  if (zeros === 0 || size === 0) return size;
  if (typeof size === 'number' && zeros < SMALL_DIGITS) {
    const product = size * SMALL_POWERS[zeros];
    if (product <= Number.MAX_SAFE_INTEGER) return product;
  }
  return BigInt(size) * tenTo(zeros);
}

/** Drops the zeros at the end of an int above zero, but no more than `most`. */
export function trimmed(size: Int, most = Infinity): { rest: Int; zeros: number } {
  let zeros = 0;
  if (typeof size === 'number') {
    for (; zeros < most && size % 10 === 0; size /= 10) zeros++;
    return { rest: size, zeros };
  }
  for (let step = 1; step >= 1;) {
    const isDivisible = zeros + step <= most && size % tenTo(step) === 0n;
    if (isDivisible) [size, zeros] = [size / tenTo(step), zeros + step];
    step *= isDivisible ? 2 : 0.5;
  }
  return { rest: toInt(size), zeros };
}
