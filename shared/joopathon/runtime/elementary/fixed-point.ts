/**
 * The elementary functions from their series, on bigints that count units of 2^-256. This is slow
 * and plain. It fills the tables of the fast functions, and settles what those leave in doubt.
 */
import { exponentOf, scaled } from './doubles';

const PLACES = 256;
const SHIFT = BigInt(PLACES);
export const ONE = 1n << SHIFT;

/** So many bits at the end of a result are noise. Dropping them shows an exact tie as one. */
const NOISE = 96n;

export function toFixed(x: number): bigint {
  return BigInt(Math.round(scaled(x, PLACES)));
}

export function times(a: bigint, b: bigint): bigint {
  return (a * b) / ONE;
}

export function over(a: bigint, b: bigint): bigint {
  return (a << SHIFT) / b;
}

/** The double nearest to `value × 2^exponent`, or the even one of two. */
export function toNearest(value: bigint, exponent = 0): number {
  if (value < 0n) return -toNearest(-value, exponent);
  const clean = ((value + (1n << (NOISE - 1n))) >> NOISE) << NOISE;
  const dropped = Math.max(clean.toString(2).length - 53, PLACES - exponent - 1074, 1);
  const half = 1n << BigInt(dropped - 1);
  const kept = (clean + half - 1n + ((clean >> BigInt(dropped)) & 1n)) >> BigInt(dropped);
  return scaled(Number(kept), dropped + exponent - PLACES);
}

/** The sum of x^n / n for odd n, with signs that alternate if `sign` is −1: artanh, or else arctan. */
function oddSeries(x: bigint, sign: bigint): bigint {
  const step = sign * times(x, x);
  let sum = 0n;
  for (let power = x, n = 1n; power !== 0n; power = times(power, step), n += 2n) sum += power / n;
  return sum;
}

let knownLn2: bigint | undefined;
let knownPi: bigint | undefined;

export function ln2(): bigint {
  return (knownLn2 ??= 2n * oddSeries(ONE / 3n, 1n));
}

/** By Machin's formula. */
export function pi(): bigint {
  return (knownPi ??= 16n * oddSeries(ONE / 5n, -1n) - 4n * oddSeries(ONE / 239n, -1n));
}

export function fixedLog(x: number): bigint {
  const nearestPower = exponentOf(x) + (scaled(x, -exponentOf(x)) > Math.SQRT2 ? 1 : 0);
  const rest = toFixed(scaled(x, -nearestPower));
  return BigInt(nearestPower) * ln2() + 2n * oddSeries(over(rest - ONE, rest + ONE), 1n);
}

/** For an argument near zero. */
export function fixedExp(x: bigint): bigint {
  let sum = 0n;
  for (let term = ONE, n = 1n; term !== 0n; term = times(term, x) / n++) sum += term;
  return sum;
}

/** The double nearest to e^x, for an argument of any size. */
export function nearestExp(x: bigint): number {
  const twos = x / ln2();
  return toNearest(fixedExp(x - twos * ln2()), Number(twos));
}

export function fixedSin(x: bigint): bigint {
  const step = -times(x, x);
  let sum = 0n;
  for (let term = x, n = 2n; term !== 0n; n += 2n) {
    sum += term;
    term = times(term, step) / (n * (n + 1n));
  }
  return sum;
}

/** Values of a function as pairs of doubles. Each is computed when it is first needed. */
export class LazyTable {
  private readonly parts: Float64Array;

  constructor(
    size: number,
    private readonly compute: (index: number) => bigint,
  ) {
    this.parts = new Float64Array(2 * size).fill(NaN);
  }

  high(index: number): number {
    if (Number.isNaN(this.parts[2 * index])) this.fill(index);
    return this.parts[2 * index];
  }

  /** Only after `high`. */
  low(index: number): number {
    return this.parts[2 * index + 1];
  }

  private fill(index: number): void {
    const value = this.compute(index);
    const high = toNearest(value);
    this.parts[2 * index] = high;
    this.parts[2 * index + 1] = toNearest(value - toFixed(high));
  }
}
