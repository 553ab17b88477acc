/** Arithmetic on values that are known to be ints, or on bare doubles. */
import { pow } from './elementary/exponentials';
import { fail } from './exceptions';
import { checkIntBits } from './limits';
import { truncatedQuotient } from './long-division';
import { toInt, WholeFloat, type Int, type Numeric } from '../code/scalars';

export function toDouble(value: Numeric): number {
  if (typeof value === 'number') return value;
  if (value instanceof WholeFloat) return value.value;
  const double = Number(value);
  return Number.isFinite(double)
    ? double
    : fail('OverflowError', 'the int is too large for a float');
}

/** The int that a whole double stands for. */
export function wholeToInt(double: number): Int {
  if (Number.isSafeInteger(double)) return double + 0;
  if (Number.isNaN(double)) fail('ValueError', 'nan cannot be made an int');
  if (!Number.isFinite(double)) fail('OverflowError', 'infinity cannot be made an int');
  return BigInt(double);
}

/** Digits in base 10, perhaps with a sign. The host's own refusal of too many is a SyntaxError. */
export function parseDigits(digits: string): bigint {
  checkIntBits(digits.length * Math.log2(10));
  return BigInt(digits);
}

export function bitLength(value: Int): number {
  if (typeof value === 'number' && Math.abs(value) < 2 ** 32)
    return 32 - Math.clz32(Math.abs(value));
  const digits = (value < 0 ? -value : value).toString(16);
  return (digits.length - 1) * 4 + (32 - Math.clz32(parseInt(digits[0], 16)));
}

export function divisionByZero(): never {
  return fail('ZeroDivisionError', 'division by zero');
}

export function addInts(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  return toInt(BigInt(a) + BigInt(b));
}

export function subtractInts(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a - b)) return a - b;
  return toInt(BigInt(a) - BigInt(b));
}

export function multiplyInts(a: Int, b: Int): Int {
  // Adding zero turns −0 into 0, here and below.
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b))
    return a * b + 0;
  return toInt(BigInt(a) * BigInt(b));
}

export function floorDivideInts(a: Int, b: Int): Int {
  if (b === 0) divisionByZero();
  if (typeof a === 'number' && typeof b === 'number') return Math.floor(a / b) + 0;
  const [dividend, divisor] = [BigInt(a), BigInt(b)];
  const quotient = truncatedQuotient(dividend, divisor);
  const isRoundedUp = dividend < 0n !== divisor < 0n && quotient * divisor !== dividend;
  return toInt(isRoundedUp ? quotient - 1n : quotient);
}

/**
 * What was computed from a double stays one to the host, and all code that it reached would compute
 * in doubles. This gives the same int in the host's own form for ints, where it fits, and never −0.
 */
export function narrowedInt(int: number): number {
  return (int | 0) === int ? int | 0 : int;
}

export function moduloInts(a: Int, b: Int): Int {
  if (b === 0) divisionByZero();
  if (typeof a === 'number' && typeof b === 'number') {
    // The host's % is slow once it has met a wide int in the same place.
    if ((a | 0) === a && (b | 0) === b && a >= 0 && b > 0) return (a | 0) % (b | 0);
    const rest = a % b;
    return narrowedInt(rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest);
  }
  const rest = BigInt(a) % BigInt(b);
  return toInt(rest !== 0n && rest < 0n !== b < 0 ? rest + BigInt(b) : rest);
}

/** The double nearest to the exact quotient. */
export function divideInts(a: Int, b: Int): number {
  if (b === 0) divisionByZero();
  if (typeof a === 'number' && typeof b === 'number') return a / b;
  const sign = a < 0 !== b < 0 ? -1 : 1;
  const [dividend, divisor] = [BigInt(a < 0 ? -a : a), BigInt(b < 0 ? -b : b)];
  const magnitude = bitLength(dividend) - bitLength(divisor);
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0
      ? [dividend << BigInt(-exponent), divisor]
      : [dividend, divisor << BigInt(exponent)];

  const [top, bottom] = scaled(magnitude);
  const lastBit = Math.max(magnitude - (top < bottom ? 53 : 52), -1074);
  const quotient = Number(divideHalfEven(...scaled(lastBit))) * 2 ** lastBit;
  if (!Number.isFinite(quotient)) fail('OverflowError', 'the quotient is too large for a float');
  return sign * quotient;
}

/** Of two numbers that are not negative. */
export function divideHalfEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const excess = (dividend - quotient * divisor) * 2n - divisor;
  return excess > 0n || (excess === 0n && (quotient & 1n) === 1n) ? quotient + 1n : quotient;
}

/** The exponent is not negative. */
export function powerInts(base: Int, exponent: Int): Int {
  if (exponent === 0 || base === 1) return 1;
  if (base === 0) return 0;
  if (base === 2 && exponent < 31) return 1 << (exponent as number);
  if (base === -1) return moduloInts(exponent, 2) === 0 ? 1 : -1;
  const baseBits = typeof base === 'number' ? Math.log2(Math.abs(base)) : bitLength(base);
  const bits = baseBits * Number(exponent);
  if (bits < 52) {
    let result = 1;
    for (let count = 0; count < exponent; count++) result *= base as number;
    return result;
  }
  checkIntBits(bits);
  return toInt(BigInt(base) ** BigInt(exponent));
}

export function divideDoubles(a: number, b: number): number {
  return b === 0 ? divisionByZero() : a / b;
}

export function moduloDoubles(a: number, b: number): number {
  if (b === 0) divisionByZero();
  const rest = a % b;
  if (rest === 0) return b < 0 ? -0 : 0;
  return rest < 0 !== b < 0 ? rest + b : rest;
}

export function floorDivideDoubles(a: number, b: number): number {
  if (b === 0) divisionByZero();
  const rest = a % b;
  const quotient = (a - rest) / b - (rest !== 0 && rest < 0 !== b < 0 ? 1 : 0);
  if (quotient === 0) return 0 * (a / b);
  const floor = Math.floor(quotient);
  return quotient - floor > 0.5 ? floor + 1 : floor;
}

export function powerDoubles(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const result = pow(base, exponent);
  if (Number.isFinite(result) || !Number.isFinite(base) || !Number.isFinite(exponent))
    return result;
  if (base === 0) fail('ZeroDivisionError', 'zero cannot be raised to a negative power');
  if (Number.isNaN(result)) fail('ValueError', 'the power would be a complex number');
  return fail('OverflowError', 'the power is too large for a float');
}

/** `(a × b + c) mod m` for small ints that are not negative, and m from 1 to 2^32, without a bigint. */
export function multiplyModulo(a: number, b: number, c: number, m: number): number {
  const rest = (whole: number): number => whole - Math.floor(whole / m) * m;
  if (a * b + c <= Number.MAX_SAFE_INTEGER) return rest(a * b + c);
  const x = rest(a);
  const y = rest(b);
  return rest(rest(x * (y >>> 16)) * 0x10000 + x * (y & 0xffff) + rest(c));
}
