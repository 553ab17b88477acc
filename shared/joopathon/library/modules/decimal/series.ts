import { toInt } from '../../../code/scalars';
import { checkIntBits } from '../../../runtime/limits';
import { divideInts } from '../../../runtime/numbers';
import { BITS_PER_DIGIT, tenTo } from './digits';
import type { DecimalNumber } from './number';

/** Exponentials and logarithms to any number of places, on bigints that count units of 2^-bits. */
export class FixedPoint {
  private readonly bits: bigint;
  private readonly one: bigint;
  /** Each makes the series of an exponential shorter, and costs a bit of its accuracy. */
  private readonly halvings: number;
  private knownLn10: bigint | null = null;

  constructor(readonly places: number) {
    const wanted = Math.ceil(places * BITS_PER_DIGIT);
    checkIntBits(2 * wanted);
    this.halvings = Math.ceil(Math.sqrt(wanted));
    // The rest absorbs the error of ln 10 when an exponent multiplies it.
    this.bits = BigInt(wanted + this.halvings + 96);
    this.one = 1n << this.bits;
  }

  get ln10(): bigint {
    return (this.knownLn10 ??= this.lnNearOne(10n * this.one));
  }

  /** `x × number`, where `x` is one unless it is given. */
  times(number: DecimalNumber, x = this.one): bigint {
    const product = x * BigInt(number.signed(number.coefficient));
    if (number.exponent >= 0) return product * tenTo(number.exponent);
    return number.adjusted < -2 * this.places ? 0n : product / tenTo(-number.exponent);
  }

  over(a: bigint, b: bigint): bigint {
    return (a << this.bits) / b;
  }

  /** The digits of its size, down to the last place. */
  digitsOf(x: bigint): bigint {
    return ((x < 0n ? -x : x) * tenTo(this.places)) >> this.bits;
  }

  /** e^x as a number from 1 to 10, and a power of ten. */
  exp(x: bigint): { mantissa: bigint; tens: number } {
    const tens = x / this.ln10 - (x < 0n ? 1n : 0n);
    return { mantissa: this.expNearZero(x - tens * this.ln10), tens: Number(tens) };
  }

  /** Of a number above zero. */
  ln({ coefficient, exponent, adjusted }: DecimalNumber): bigint {
    const mantissa = (BigInt(coefficient) << this.bits) / tenTo(adjusted - exponent);
    return this.lnNearOne(mantissa) + (adjusted === 0 ? 0n : BigInt(adjusted) * this.ln10);
  }

  private expNearZero(x: bigint): bigint {
    const { bits, halvings } = this;
    const shift = bits + BigInt(halvings);
    let sum = 0n;
    for (let term = this.one, n = 1n; term !== 0n; term = ((term * x) >> shift) / n++) sum += term;
    for (let left = halvings; left > 0; left--) sum = (sum * sum) >> bits;
    return sum;
  }

  /** Corrects the host's logarithm by a series of artanh, which gains 30 digits with each term. */
  private lnNearOne(x: bigint): bigint {
    const rough = Math.log(divideInts(toInt(x), this.one));
    const guess = BigInt(Math.round(rough * 2 ** 52)) << (this.bits - 52n);
    const back = this.expNearZero(guess);
    const ratio = this.over(x < back ? back - x : x - back, x + back);
    const square = (ratio * ratio) >> this.bits;
    let sum = 0n;
    for (let power = ratio, n = 1n; power !== 0n; power = (power * square) >> this.bits, n += 2n) {
      sum += power / n;
    }
    return guess + (x < back ? -2n : 2n) * sum;
  }
}
