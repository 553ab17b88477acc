/**
 * Exact steps on doubles. What rounding drops from a sum or a product is itself a double, so a pair
 * `high + low` carries about 106 bits through ordinary arithmetic (Dekker, Knuth).
 */

/** A number as the sum of two doubles. Hot code fills one in, so that it allocates nothing. */
export class DoubleDouble {
  high = NaN;
  low = NaN;

  /** `large` must not be smaller in size than `small`. */
  set(large: number, small: number): this {
    this.high = large + small;
    this.low = small - (this.high - large);
    return this;
  }

  /** The nearest double; nan if an error of this size leaves that in doubt. */
  rounded(error: number): number {
    const below = this.high + (this.low - error);
    return below === this.high + (this.low + error) ? below : NaN;
  }

  multiply(high: number, low: number): this {
    const product = this.high * high;
    const rest = productError(this.high, high, product) + (this.high * low + this.low * high);
    return this.set(product, rest);
  }

  divide(high: number, low: number): this {
    const quotient = this.high / high;
    const back = quotient * high;
    const rest = this.high - back - productError(quotient, high, back) + this.low - quotient * low;
    return this.set(quotient, rest / high);
  }

  /** Of a number above zero. */
  squareRoot(): this {
    const root = Math.sqrt(this.high);
    const back = root * root;
    const rest = this.high - back - productError(root, root, back) + this.low;
    return this.set(root, rest / (2 * root));
  }
}

/** What rounding took from `sum`, which is `a + b`. */
export function sumError(a: number, b: number, sum: number): number {
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

/** What rounding took from `product`, which is `a * b`, if nothing overflows or underflows. */
export function productError(a: number, b: number, product: number): number {
  // Times 2^27 + 1, which cuts each factor into halves whose products are exact.
  const wideA = a * 134217729;
  const wideB = b * 134217729;
  const topA = wideA - (wideA - a);
  const topB = wideB - (wideB - b);
  const endA = a - topA;
  const endB = b - topB;
  return topA * topB - product + topA * endB + endA * topB + endA * endB;
}

const bits = new DataView(new ArrayBuffer(8));
const BIAS = 1023;

/** Each normal power of two, at its exponent plus the bias. */
const POWERS = new Float64Array(2 * BIAS + 1);
for (let at = 2 * BIAS, power = 2 ** BIAS; at > 0; at--, power /= 2) POWERS[at] = power;

/** The exponent of the power of two at or below the size of a finite number that is not zero. */
export function exponentOf(x: number): number {
  const lift = Math.abs(x) < POWERS[1] ? 64 : 0;
  bits.setFloat64(0, x * POWERS[BIAS + lift], true);
  return ((bits.getUint16(6, true) >> 4) & 0x7ff) - BIAS - lift;
}

/** `x × 2^exponent`, which is exact wherever a double can hold it. The exponent is below ±2044. */
export function scaled(x: number, exponent: number): number {
  const half = exponent >> 1;
  return x * POWERS[BIAS + half] * POWERS[BIAS + exponent - half];
}
