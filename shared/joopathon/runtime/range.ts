import { toInt, type Int } from '../code/scalars';

export class Range {
  readonly length: Int;
  /** Whether all arithmetic on it stays exact in plain numbers. */
  readonly isSmall: boolean;

  /** The step is not zero. */
  constructor(
    readonly start: Int,
    readonly stop: Int,
    readonly step: Int,
  ) {
    this.isSmall = isSmall(start) && isSmall(stop) && isSmall(step);
    if (this.isSmall) {
      this.length = Math.max(
        0,
        Math.ceil(((stop as number) - (start as number)) / (step as number)),
      );
    } else {
      const sign = step > 0 ? 1n : -1n;
      const distance = (BigInt(stop) - BigInt(start)) * sign;
      this.length = distance > 0 ? toInt((distance - 1n) / (BigInt(step) * sign) + 1n) : 0;
    }
  }

  /** The index is from 0 to the length. */
  at(index: Int): Int {
    if (this.isSmall) return (this.start as number) + (index as number) * (this.step as number);
    return toInt(BigInt(this.start) + BigInt(index) * BigInt(this.step));
  }

  includes(value: Int): boolean {
    const { start, stop, step } = this;
    const isWithin = step > 0 ? start <= value && value < stop : stop < value && value <= start;
    return isWithin && (step === 1 || (BigInt(value) - BigInt(start)) % BigInt(step) === 0n);
  }

  equals(other: Range): boolean {
    if (this.length !== other.length) return false;
    if (this.length === 0) return true;
    return this.start === other.start && (this.length === 1 || this.step === other.step);
  }
}

function isSmall(value: Int): boolean {
  return value < 2 ** 50 && value > -(2 ** 50);
}
