/** Decimal digits of a double, rounded from its exact value with ties to even, as Python does. */
import { divideHalfEven } from './numbers';
import { intText } from '../code/scalars';

/** No double has a digit further than this from the point. */
const MOST_DECIMALS = 1100;

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/** A finite double that is not negative, times 10 to the `decimals`, rounded. */
export function scaled(size: number, decimals: number): bigint {
  let doublings = 0;
  for (; !Number.isInteger(size); size *= 2) doublings++;
  const scale = 10n ** BigInt(Math.abs(decimals));
  const [top, bottom] = [BigInt(size), 1n << BigInt(doublings)];
  return decimals < 0 ? divideHalfEven(top, bottom * scale) : divideHalfEven(top * scale, bottom);
}

export function fixed(size: number, decimals: number): string {
  const rough = size * POWERS_OF_TEN[decimals];
  const nearest = Math.round(rough);
  // Well away from a tie, the error of one multiplication cannot change the digits.
  if (rough < 2 ** 31 && Math.abs(rough - nearest) < 0.499)
    return withPoint(intText(nearest | 0), decimals);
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
  const text = decimals < 0 ? `${scaled(size, decimals)}e${-decimals}` : fixed(size, decimals);
  return Math.sign(value) * Number(text);
}
