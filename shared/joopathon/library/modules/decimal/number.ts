/** The numbers of the General Decimal Arithmetic Specification, and their exact conversions. */
import { toInt, type Int } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import type { Ratio } from '../../../runtime/library-number';
import { binaryParts } from '../../float-parts';
import { lowestTerms } from '../../ratios';
import { digitCount, padded, tenTo } from './digits';
import { roundOff, type Rounding } from './rounding';

/** Each but the first is spelt as it is shown. */
export type Kind = 'finite' | 'Infinity' | 'NaN' | 'sNaN';

/** Sums of a few exponents up to this size are still exact in a double. */
export const GREATEST_EXPONENT = 999_999_999_999_999;

/** ±coefficient × 10^exponent. The coefficient of a NaN is its payload. */
export class DecimalNumber {
  constructor(
    readonly isNegative: boolean,
    readonly coefficient: Int,
    readonly exponent: number,
    readonly kind: Kind = 'finite',
  ) {}

  get isFinite(): boolean {
    return this.kind === 'finite';
  }

  get isInfinite(): boolean {
    return this.kind === 'Infinity';
  }

  get isNaN(): boolean {
    return this.kind === 'NaN' || this.kind === 'sNaN';
  }

  get isZero(): boolean {
    return this.coefficient === 0 && this.isFinite;
  }

  /** The power of ten of the first digit. */
  get adjusted(): number {
    return this.exponent + digitCount(this.coefficient) - 1;
  }

  /** Of a finite number. */
  get isWhole(): boolean {
    return (
      this.exponent >= 0 || roundOff(this.coefficient, -this.exponent, false, 'ROUND_DOWN').isExact
    );
  }

  withSign(isNegative: boolean): DecimalNumber {
    return new DecimalNumber(isNegative, this.coefficient, this.exponent, this.kind);
  }

  /** A finite number with another exponent, whatever number of digits that takes. */
  rescaled(exponent: number, how: Rounding): DecimalNumber {
    const { isNegative, coefficient } = this;
    const dropped = exponent - this.exponent;
    const kept =
      dropped > 0
        ? roundOff(coefficient, dropped, isNegative, how).kept
        : padded(coefficient, -dropped);
    return new DecimalNumber(isNegative, kept, exponent);
  }

  toInt(how: Rounding): Int {
    this.needFinite('an int');
    return this.signed(this.rescaled(0, how).coefficient);
  }

  toRatio(): Ratio {
    this.needFinite('a ratio');
    if (this.exponent >= 0 || this.isZero) return [this.toInt('ROUND_DOWN'), 1];
    return lowestTerms(this.signed(this.coefficient), toInt(tenTo(-this.exponent)));
  }

  toDouble(): number {
    if (this.kind === 'sNaN') fail('ValueError', 'a signalling NaN cannot be made a float');
    const size = Number(this.isFinite ? `${this.coefficient}e${this.exponent}` : this.kind);
    return this.isNegative ? -size : size;
  }

  /** An int with this number's sign. */
  signed(size: Int): Int {
    return this.isNegative && size !== 0 ? -size : size;
  }

  private needFinite(wanted: string): void {
    if (this.isFinite) return;
    fail(this.isNaN ? 'ValueError' : 'OverflowError', `${this.kind} cannot be made ${wanted}`);
  }
}

export const ONE = new DecimalNumber(false, 1, 0);
export const NAN = new DecimalNumber(false, 0, 0, 'NaN');

export function infinity(isNegative: boolean): DecimalNumber {
  return new DecimalNumber(isNegative, 0, 0, 'Infinity');
}

export function fromInt(int: Int): DecimalNumber {
  return new DecimalNumber(int < 0, int < 0 ? -int : int, 0);
}

export function fromDouble(double: number): DecimalNumber {
  if (Number.isNaN(double)) return NAN;
  const isNegative = double < 0 || Object.is(double, -0);
  if (!Number.isFinite(double)) return infinity(isNegative);
  const { odd, twos } = binaryParts(Math.abs(double));
  const factor = twos < 0 ? 5n ** BigInt(-twos) : 1n << BigInt(twos);
  return new DecimalNumber(isNegative, toInt(BigInt(odd) * factor), Math.min(twos, 0));
}
