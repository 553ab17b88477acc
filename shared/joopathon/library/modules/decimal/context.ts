import { toInt, type Int } from '../../../code/scalars';
import { mayChange, noteMade } from '../../../runtime/change-guard';
import { failWith } from '../../../runtime/exceptions';
import { digitCount, padded, SMALL_DIGITS, tenTo } from './digits';
import { DecimalNumber, infinity, NAN } from './number';
import { goesAway, roundOff, type Rounding } from './rounding';
import * as signals from './signals';

const { CLAMPED, INEXACT, ROUNDED } = signals;

/** The settings of arithmetic, which fit each exact result to them, and what it has reported. */
export class Context {
  precision = 28;
  rounding: Rounding = 'ROUND_HALF_EVEN';
  /** The limits of the power of ten of a result's first digit. */
  least = -999_999;
  greatest = 999_999;
  hasCapitals = true;
  /** Whether zeros are added to keep the exponent of a result's last digit low. */
  clamps = false;
  traps = signals.INVALID | signals.DIVISION_BY_ZERO | signals.OVERFLOW;
  flags = 0;

  constructor() {
    noteMade(this);
  }

  /** The least exponent of a result's last digit. */
  get tiny(): number {
    return this.least - this.precision + 1;
  }

  /** The exponent of the last digit of the greatest number. */
  get top(): number {
    return this.greatest - this.precision + 1;
  }

  /** The letter before an exponent. */
  get mark(): string {
    return this.hasCapitals ? 'E' : 'e';
  }

  copy(): Context {
    return Object.assign(new Context(), this);
  }

  /** Arithmetic in a debugger's watch leaves no trace in the program's flags. */
  note(conditions: number): void {
    if (conditions & ~this.flags && mayChange(this)) this.flags |= conditions;
  }

  signal(conditions: number, message?: string): void {
    this.note(conditions);
    const trapped = conditions & this.traps;
    if (trapped === 0) return;
    const { type, meaning } = signals.SIGNALS.find(({ bit }) => trapped & bit)!;
    failWith(type, message ?? meaning);
  }

  invalid(message: string): DecimalNumber {
    this.signal(signals.INVALID, message);
    return NAN;
  }

  /** The result of an operation, if an operand is a NaN. */
  passNaN(...operands: DecimalNumber[]): DecimalNumber | undefined {
    const signalling = operands.find(({ kind }) => kind === 'sNaN');
    if (signalling) this.invalid('an operand is a signalling NaN');
    const nan = signalling ?? operands.find(({ isNaN }) => isNaN);
    if (!nan) return undefined;
    const room = this.precision - Number(this.clamps);
    const { isNegative, coefficient } = nan;
    const fits = digitCount(coefficient) <= room;
    const payload = fits ? coefficient : toInt(BigInt(coefficient) % tenTo(room));
    return new DecimalNumber(isNegative, payload, 0, 'NaN');
  }

  fit(number: DecimalNumber): DecimalNumber {
    if (!number.isFinite) return this.passNaN(number) ?? number;
    return this.result(number.isNegative, number.coefficient, number.exponent);
  }

  /** `known` has the conditions that finding the coefficient has met already. */
  result(
    isNegative: boolean,
    size: Int,
    exponent: number,
    known = 0,
    how = this.rounding,
  ): DecimalNumber {
    const isShort = typeof size === 'number' && this.precision >= SMALL_DIGITS;
    const isPlain = isShort && known === 0 && exponent >= this.least && exponent <= this.top;
    if (isPlain) return new DecimalNumber(isNegative, size, exponent);
    return this.rounded(isNegative, size, exponent, known, how);
  }

  /** Where the true value lies a little above a coefficient that has more digits than fit. */
  inexactResult(
    isNegative: boolean,
    size: bigint,
    exponent: number,
    how = this.rounding,
  ): DecimalNumber {
    return this.rounded(isNegative, toInt(size * 10n + 1n), exponent - 1, 0, how);
  }

  largest(isNegative: boolean): DecimalNumber {
    return new DecimalNumber(isNegative, toInt(tenTo(this.precision) - 1n), this.top);
  }

  private rounded(
    isNegative: boolean,
    size: Int,
    exponent: number,
    known: number,
    how: Rounding,
  ): DecimalNumber {
    const { precision, tiny } = this;
    const highest = this.clamps ? this.top : this.greatest;
    if (size === 0) {
      const fitting = Math.min(Math.max(exponent, tiny), highest);
      this.signal(fitting === exponent ? known : known | CLAMPED);
      return new DecimalNumber(isNegative, 0, fitting);
    }

    let conditions = known;
    let adjusted = exponent + digitCount(size) - 1;
    const isSubnormal = adjusted < this.least;
    const last = isSubnormal ? tiny : adjusted - precision + 1;
    if (exponent < last) {
      const { kept, isExact } = roundOff(size, last - exponent, isNegative, how);
      conditions |= isExact ? ROUNDED : ROUNDED | INEXACT;
      const hasCarried = kept >= tenTo(precision);
      size = hasCarried ? padded(1, precision - 1) : kept;
      exponent = hasCarried ? last + 1 : last;
      if (hasCarried) adjusted++;
    }
    if (adjusted > this.greatest) {
      this.signal(signals.OVERFLOW | INEXACT | ROUNDED);
      return goesAway(how, 9, 1, isNegative) ? infinity(isNegative) : this.largest(isNegative);
    }
    if (isSubnormal) {
      conditions |= signals.SUBNORMAL;
      if (conditions & INEXACT) conditions |= signals.UNDERFLOW;
      if (size === 0) conditions |= CLAMPED;
    }
    if (exponent > highest) {
      [size, exponent] = [padded(size, exponent - highest), highest];
      conditions |= CLAMPED;
    }
    this.signal(conditions);
    return new DecimalNumber(isNegative, size, exponent);
  }
}
