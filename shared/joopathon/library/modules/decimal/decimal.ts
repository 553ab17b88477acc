import { isFloat, isInt, stringRepr, toFloat, type Int } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import { keyOfType } from '../../../runtime/keys';
import { LibraryNumber, type Ratio, type ToWhole } from '../../../runtime/library-number';
import type { BinarySymbol, OrderSymbol } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { multiplyInts, toDouble } from '../../../runtime/numbers';
import { wrongType } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { holds, keyOfRatio } from '../../ratios';
import * as arithmetic from './arithmetic';
import { order } from './comparison';
import type { Context } from './context';
import type { Scope } from './context-object';
import { SMALL_DIGITS, SMALL_POWERS, trimmed } from './digits';
import { quantize } from './exponents';
import { formatNumber } from './format';
import { decimalClassMembers, decimalMembers } from './members';
import { DecimalNumber, fromDouble, fromInt } from './number';
import { power } from './powers';
import type { Rounding } from './rounding';
import { FLOAT_OPERATION } from './signals';
import { toText } from './text';

/** A switch, because the host can inline no call through a table. */
function applied(
  symbol: BinarySymbol,
  context: Context,
  a: DecimalNumber,
  b: DecimalNumber,
): DecimalNumber | undefined {
  switch (symbol) {
    case '+':
      return arithmetic.add(context, a, b);
    case '-':
      return arithmetic.subtract(context, a, b);
    case '*':
      return arithmetic.multiply(context, a, b);
    case '/':
      return arithmetic.divide(context, a, b);
    case '//':
      return arithmetic.divideToWhole(context, a, b);
    case '%':
      return arithmetic.remainder(context, a, b);
    case '**':
      return power(context, a, b);
    default:
      return undefined;
  }
}

const WAYS: Record<ToWhole, Rounding> = {
  trunc: 'ROUND_DOWN',
  floor: 'ROUND_FLOOR',
  ceil: 'ROUND_CEILING',
  round: 'ROUND_HALF_EVEN',
};

/** Past an exponent of this size, finding the equal int or ratio would take too long for a key. */
const FARTHEST_KEY = 20_000;

export class Decimal extends LibraryNumber {
  constructor(
    readonly number: DecimalNumber,
    /** An operator is given no runtime, so each Decimal knows where its run's context is. */
    readonly scope: Scope,
  ) {
    super();
  }

  get type(): LibraryType {
    return DECIMAL;
  }

  toDouble(): number {
    return this.number.toDouble();
  }

  toInt(way: ToWhole): Int {
    return this.number.toInt(WAYS[way]);
  }

  toRatio(): Ratio {
    return this.number.toRatio();
  }

  round(decimals: Int): Decimal {
    const model = new DecimalNumber(false, 1, 0 - Number(decimals));
    return new Decimal(quantize(this.scope.context, this.number, model), this.scope);
  }

  override isTrue(): boolean {
    return !this.number.isZero;
  }

  override operate(symbol: BinarySymbol, other: Value, isReflected: boolean): Decimal | undefined {
    const { number, scope } = this;
    const theirs = operandOf(other);
    if (!theirs) return undefined;
    const result = applied(
      symbol,
      scope.context,
      isReflected ? theirs : number,
      isReflected ? number : theirs,
    );
    return result && new Decimal(result, scope);
  }

  override operateAlone(symbol: '-' | '~' | 'abs'): Decimal | undefined {
    if (symbol === '~') return undefined;
    const operation = symbol === '-' ? arithmetic.minus : arithmetic.abs;
    return new Decimal(operation(this.scope.context, this.number), this.scope);
  }

  override equals(other: Value): boolean | undefined {
    const sides = this.sidesWith(other);
    if (!sides) return undefined;
    const { context } = this.scope;
    if (isFloat(other)) context.note(FLOAT_OPERATION);
    return !context.passNaN(...sides) && order(...sides) === 0;
  }

  override compare(symbol: OrderSymbol, other: Value): boolean | undefined {
    const sides = this.sidesWith(other);
    if (!sides) return undefined;
    const [a, b] = sides;
    if (isFloat(other)) this.scope.context.signal(FLOAT_OPERATION);
    if (!a.isNaN && !b.isNaN) return holds(symbol, order(a, b));
    this.scope.context.invalid('NaN is neither less nor greater than anything');
    return false;
  }

  override asKey(): Value {
    const { number } = this;
    if (number.kind === 'sNaN') fail('TypeError', 'a signalling NaN cannot be a key');
    if (!number.isFinite) return number.toDouble();
    if (number.isZero || Math.abs(number.adjusted) < FARTHEST_KEY)
      return keyOfRatio(number.toRatio());
    return keyOfType(DECIMAL, [number.signed(trimmed(number.coefficient).rest), number.adjusted]);
  }

  /** Numbers of up to 15 digits have different floats. */
  override sortKey(): Value {
    const { coefficient, exponent, isFinite } = this.number;
    const isShort = isFinite && coefficient < 1e15 && exponent <= 0 && -exponent <= SMALL_DIGITS;
    return isShort
      ? toFloat(Number(this.number.signed(coefficient)) / SMALL_POWERS[-exponent])
      : null;
  }

  override show(): string {
    return `(Decimal ${stringRepr(this.str())})`;
  }

  override str(): string {
    return toText(this.number, this.scope.context.mark);
  }

  override format(specification: string): string {
    return formatNumber(this.number, specification, this.scope.context);
  }

  /** Two numbers that are in the same order as this one and the other. */
  private sidesWith(other: Value): [DecimalNumber, DecimalNumber] | undefined {
    const { number } = this;
    const theirs = isFloat(other) ? fromDouble(toDouble(other)) : operandOf(other);
    if (theirs) return [number, theirs];
    if (!(other instanceof LibraryNumber)) return undefined;
    const [numerator, denominator] = other.toRatio();
    const size = multiplyInts(number.coefficient, denominator);
    return [
      new DecimalNumber(number.isNegative, size, number.exponent, number.kind),
      fromInt(numerator),
    ];
  }
}

export const DECIMAL: LibraryType = new LibraryType('Decimal', {
  objects: Decimal,
  members: () => decimalMembers(),
  classMembers: () => decimalClassMembers(),
});

function operandOf(value: Value): DecimalNumber | undefined {
  return value instanceof Decimal ? value.number : isInt(value) ? fromInt(value) : undefined;
}

export function needOperand(value: Value): DecimalNumber {
  return operandOf(value) ?? wrongType('an operand', 'a Decimal or an int', value);
}
