/** Bit operators on ints, which are two's complement and of any width. */
import { fail } from './exceptions';
import { checkIntBits } from './limits';
import { toInt, type Int } from '../code/scalars';

const WORD = 2 ** 32;

const POWERS_OF_TWO = Array.from({ length: 54 }, (_, exponent) => 2 ** exponent);

/** Joins the halves of a result of 54 bits, which is a small int unless it is the least. */
function fromHalves(high: number, low: number): Int {
  const joined = high * WORD + (low >>> 0);
  return joined < -Number.MAX_SAFE_INTEGER ? BigInt(joined) : joined;
}

export function andInts(a: Int, b: Int): Int {
  if (typeof a !== 'number' || typeof b !== 'number') return toInt(BigInt(a) & BigInt(b));
  return fromHalves(Math.floor(a / WORD) & Math.floor(b / WORD), a & b);
}

export function orInts(a: Int, b: Int): Int {
  if (typeof a !== 'number' || typeof b !== 'number') return toInt(BigInt(a) | BigInt(b));
  return fromHalves(Math.floor(a / WORD) | Math.floor(b / WORD), a | b);
}

export function xorInts(a: Int, b: Int): Int {
  if (typeof a !== 'number' || typeof b !== 'number') return toInt(BigInt(a) ^ BigInt(b));
  return fromHalves(Math.floor(a / WORD) ^ Math.floor(b / WORD), a ^ b);
}

function checkCount(count: Int): void {
  if (count < 0) fail('ValueError', 'a shift count cannot be negative');
}

export function shiftLeftInts(a: Int, count: Int): Int {
  checkCount(count);
  if (a === 0) return 0;
  if (typeof a === 'number' && count < 54) {
    const shifted = a * POWERS_OF_TWO[count as number];
    if (Number.isSafeInteger(shifted)) return shifted;
  }
  checkIntBits(Number(count));
  return toInt(BigInt(a) << BigInt(count));
}

export function shiftRightInts(a: Int, count: Int): Int {
  checkCount(count);
  if (typeof a === 'bigint') return toInt(a >> BigInt(count));
  return Math.floor(a / POWERS_OF_TWO[Math.min(Number(count), 53)]);
}

export function shiftRightUnsignedInts(a: Int, count: Int): Int {
  const isInRange = typeof a === 'number' && a >= 0;
  return shiftRightInts(isInRange ? a : BigInt.asUintN(64, BigInt(a)), count);
}
