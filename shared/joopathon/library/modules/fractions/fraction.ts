import { isFloat, isInt, toFloat, type Int } from '../../../code/scalars';
import * as operators from '../../../runtime/arithmetic';
import { fail } from '../../../runtime/exceptions';
import { LibraryNumber, type Ratio, type ToWhole } from '../../../runtime/library-number';
import type { BinarySymbol, OrderSymbol } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { divideInts, floorDivideInts, subtractInts, toDouble } from '../../../runtime/numbers';
import type { Later } from '../../../runtime/pending';
import { define, property } from '../../../runtime/rows';
import { needInt, wrongType } from '../../../runtime/type-name';
import { Tuple, type Value } from '../../../runtime/values';
import { ratioOfDouble } from '../../float-parts';
import { holds, keyOfRatio, nearestQuotient } from '../../ratios';
import {
  add,
  floorDivide,
  invert,
  modulo,
  multiply,
  nearestWithin,
  negate,
  order,
  power,
} from './arithmetic';

/** For each operator, its work on two ratios, and then on floats. */
const OPERATIONS: Partial<
  Record<BinarySymbol, [(a: Ratio, b: Ratio) => Later<Value>, operators.Operator]>
> = {
  '+': [(a, b) => new Fraction(add(a, b)), operators.add],
  '-': [(a, b) => new Fraction(add(a, negate(b))), operators.subtract],
  '*': [(a, b) => new Fraction(multiply(a, b)), operators.multiply],
  '/': [(a, b) => new Fraction(multiply(a, invert(b))), operators.divide],
  '//': [floorDivide, operators.floorDivide],
  '%': [(a, b) => new Fraction(modulo(a, b)), operators.modulo],
  '**': [
    (a, b) => (b[1] === 1 ? new Fraction(power(a, b[0])) : operators.power(floatOf(a), floatOf(b))),
    operators.power,
  ],
};

function floatOf(ratio: Ratio): Value {
  return toFloat(divideInts(...ratio));
}

export function ratioOf(value: Value): Ratio | undefined {
  return value instanceof Fraction ? value.ratio : isInt(value) ? [value, 1] : undefined;
}

export class Fraction extends LibraryNumber {
  constructor(readonly ratio: Ratio) {
    super();
  }

  get type(): LibraryType {
    return FRACTION;
  }

  toDouble(): number {
    return divideInts(...this.ratio);
  }

  toInt(way: ToWhole): Int {
    const [numerator, denominator] = this.ratio;
    if (way === 'round') return nearestQuotient(numerator, denominator);
    if (way === 'floor' || (way === 'trunc' && numerator >= 0))
      return floorDivideInts(numerator, denominator);
    return subtractInts(0, floorDivideInts(...negate(this.ratio)));
  }

  toRatio(): Ratio {
    return this.ratio;
  }

  round(decimals: Int): Fraction {
    const scale = power([10, 1], decimals);
    return new Fraction(
      multiply([nearestQuotient(...multiply(this.ratio, scale)), 1], invert(scale)),
    );
  }

  override isTrue(): boolean {
    return this.ratio[0] !== 0;
  }

  override operate(
    symbol: BinarySymbol,
    other: Value,
    isReflected: boolean,
  ): Later<Value> | undefined {
    const { ratio } = this;
    const operation = OPERATIONS[symbol];
    if (!operation) return undefined;
    const [exactly, roughly] = operation;
    if (isFloat(other))
      return isReflected ? roughly(other, floatOf(ratio)) : roughly(floatOf(ratio), other);
    const theirs = ratioOf(other);
    if (!theirs) return undefined;
    if (!isReflected) return exactly(ratio, theirs);
    const staysInt = symbol === '**' && ratio[1] === 1 && ratio[0] >= 0;
    return staysInt ? operators.power(other, ratio[0]) : exactly(theirs, ratio);
  }

  override operateAlone(symbol: '-' | '~' | 'abs'): Fraction | undefined {
    if (symbol === '~') return undefined;
    return symbol === '-' || this.ratio[0] < 0 ? new Fraction(negate(this.ratio)) : this;
  }

  override equals(other: Value): boolean | undefined {
    const sign = this.orderWith(other);
    return sign === undefined ? sign : sign === 0;
  }

  override compare(symbol: OrderSymbol, other: Value): boolean | undefined {
    const sign = this.orderWith(other);
    return sign === undefined ? sign : holds(symbol, sign);
  }

  override asKey(): Value {
    return keyOfRatio(this.ratio);
  }

  override parts(): Ratio {
    return this.ratio;
  }

  override show(parts: readonly string[]): string {
    return `(Fraction ${parts.join(' ')})`;
  }

  override children(): [string, Int][] {
    return [
      ['numerator', this.ratio[0]],
      ['denominator', this.ratio[1]],
    ];
  }

  override str(): string {
    const [numerator, denominator] = this.ratio;
    return denominator === 1 ? `${numerator}` : `${numerator}/${denominator}`;
  }

  private orderWith(other: Value): number | undefined {
    if (typeof other === 'number' && !Number.isFinite(other)) return -other;
    const theirs = isFloat(other) ? ratioOfDouble(toDouble(other)) : ratioOf(other);
    return theirs && order(this.ratio, theirs);
  }
}

function limitDenominator({ ratio }: Fraction, most: Value = 1_000_000): Fraction {
  const limit = needInt(most, 'the greatest denominator');
  if (limit < 1) fail('ValueError', 'the greatest denominator must be at least 1');
  return new Fraction(nearestWithin(ratio, limit));
}

function fromFloat(value: Value): Fraction {
  if (isFloat(value)) return new Fraction(ratioOfDouble(toDouble(value)));
  return isInt(value)
    ? new Fraction([value, 1])
    : wrongType('the argument of from-float', 'a float', value);
}

function fromDecimal(value: Value): Fraction {
  if (value instanceof LibraryNumber && !(value instanceof Fraction))
    return new Fraction(value.toRatio());
  return isInt(value)
    ? new Fraction([value, 1])
    : wrongType('the argument of from-decimal', 'a Decimal', value);
}

export const FRACTION: LibraryType = new LibraryType('Fraction', {
  objects: Fraction,
  members: () => [
    property(
      'numerator',
      'int',
      'The numerator, which has the sign.',
      ({ ratio }: Fraction) => ratio[0],
    ),
    property(
      'denominator',
      'int',
      'The denominator, in lowest terms.',
      ({ ratio }: Fraction) => ratio[1],
    ),
    define(
      '(as-integer-ratio)',
      'tuple',
      'pure',
      'A tuple of the numerator and the denominator.',
      ({ ratio }: Fraction) => new Tuple(ratio),
    ),
    define(
      '(limit-denominator [max-denominator=])',
      FRACTION,
      'pure',
      'The nearest Fraction whose denominator is no greater, by default than a million.',
      limitDenominator,
    ),
  ],
  classMembers: () => [
    define('(from-float x)', FRACTION, 'pure', 'The exact value of a float.', fromFloat),
    define('(from-decimal x)', FRACTION, 'pure', 'The exact value of a Decimal.', fromDecimal),
  ],
});
