/** Decimal digits of a double, rounded from its exact value with ties to even, as Python does. */
import { divideHalfEven } from './numbers';
import { intText } from '../code/scalars';

/** No double has a digit further than this from the point. */
const MOST_DECIMALS = 1100;

/** So many digits are a small int, and one division by a power of ten then rounds rightly. */
export const MOST_EXACT_DIGITS = 15;

export const POWERS_OF_TEN = Array.from({ length: MOST_EXACT_DIGITS + 1 }, (_, exponent) =>
  Number(`1e${exponent}`),
);

/** The commonest numerals, such as `-12` or, if it may have a point, `3.50`. Nan for all else. */
export function shortNumeral(text: string, mayHavePoint: boolean): number {
  const { length } = text;
  if (length === 0 || length > MOST_EXACT_DIGITS) return NaN;
  const start = text.charCodeAt(0) === 0x2d ? 1 : 0;
  let digits = start < length ? 0 : NaN;
  let decimals = 0;
  for (let at = start; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x30 && code <= 0x39) digits = digits * 10 + (code - 0x30);
    else if (code !== 0x2e || !mayHavePoint || decimals > 0 || at === length - 1) return NaN;
    else decimals = length - 1 - at;
  }
  const whole = start === 0 ? digits : -digits;
  // To divide would make a double of it: see `narrowedInt`.
  return decimals === 0 ? whole : whole / POWERS_OF_TEN[decimals];
}

/** A finite double that is not negative, times 10 to the `decimals`, rounded. */
export function scaled(size: number, decimals: number): bigint {
  let doublings = 0;
  for (; !Number.isInteger(size); size *= 2) doublings++;
  const scale = 10n ** BigInt(Math.abs(decimals));
  const [top, bottom] = [BigInt(size), 1n << BigInt(doublings)];
  return decimals < 0 ? divideHalfEven(top, bottom * scale) : divideHalfEven(top * scale, bottom);
}

/** The same as `scaled`, if that is a short int and surely so; otherwise -1. */
function quicklyScaled(size: number, decimals: number): number {
  if (decimals < 0 || decimals > MOST_EXACT_DIGITS) return -1;
  const rough = size * POWERS_OF_TEN[decimals];
  const nearest = Math.round(rough);
  // Well away from a tie, the error of one multiplication cannot change the digits.
  return rough < 2 ** 30 && Math.abs(rough - nearest) < 0.499 ? nearest | 0 : -1;
}

export function fixed(size: number, decimals: number): string {
  const digits = quicklyScaled(size, decimals);
  if (digits >= 0) return withPoint(intText(digits), decimals);
  // The host is exact too, but rounds ties up.
  const mayTie = Number.isInteger(size * 2 ** (decimals + 1));
  if (size < 1e21 && decimals <= 100 && !mayTie) return size.toFixed(decimals);
  if (decimals > MOST_DECIMALS)
    return fixed(size, MOST_DECIMALS) + '0'.repeat(decimals - MOST_DECIMALS);
  return withPoint(String(scaled(size, decimals)), decimals);
}

function withPoint(scaledDigits: string, decimals: number): string {
  const digits = scaledDigits.padStart(decimals + 1, '0');
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** So many significant digits, and the power of ten of the first. */
export function significant(size: number, count: number): { digits: string; exponent: number } {
  if (size === 0) return { digits: '0'.repeat(count), exponent: 0 };
  const kept = Math.min(count, MOST_DECIMALS);
  for (let exponent = Math.floor(Math.log10(size)) - 1; ; exponent++) {
    const digits = String(scaled(size, kept - 1 - exponent));
    if (digits.length <= kept) return { digits: digits.padEnd(count, '0'), exponent };
  }
}

export function roundDouble(value: number, decimals: number): number {
  if (!Number.isFinite(value) || value === 0 || decimals > MOST_DECIMALS) return value;
  if (decimals < -MOST_DECIMALS) return 0 * value;
  const size = Math.abs(value);
  const digits = quicklyScaled(size, decimals);
  if (digits >= 0) return (Math.sign(value) * digits) / POWERS_OF_TEN[decimals];
  const text = decimals < 0 ? `${scaled(size, decimals)}e${-decimals}` : fixed(size, decimals);
  return Math.sign(value) * Number(text);
}
