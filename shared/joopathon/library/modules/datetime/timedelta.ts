import { isFloat, isInt, isNumeric, toFloat, type Int } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import { keyOfType } from '../../../runtime/keys';
import {
  LibraryObject,
  type BinarySymbol,
  type OrderSymbol,
} from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import {
  addInts,
  divideInts,
  floorDivideInts,
  moduloInts,
  multiplyInts,
  toDouble,
  wholeToInt,
} from '../../../runtime/numbers';
import { form } from '../../../runtime/repr';
import { constant, define, property } from '../../../runtime/rows';
import { wrongType } from '../../../runtime/type-name';
import { Tuple, type Value } from '../../../runtime/values';
import { ratioOfDouble } from '../../float-parts';
import { holds, nearestQuotient } from '../../ratios';
import { DAY, HOUR, MINUTE, SECOND } from './calendar';
import { clockText } from './iso-format';

const MOST_DAYS = 999_999_999;

export class TimeDelta extends LibraryObject {
  readonly days: number;
  /** The microseconds beyond the days: from 0 up to a day. */
  readonly rest: number;

  /** Both are small ints, of any sign. */
  constructor(days: number, microseconds: number) {
    super();
    const carried = Math.floor(microseconds / DAY);
    this.days = days + carried + 0;
    this.rest = microseconds - carried * DAY + 0;
    if (Math.abs(this.days) > MOST_DAYS)
      fail('OverflowError', `a timedelta has at most ${MOST_DAYS} days`);
  }

  static ofMicroseconds(total: Int): TimeDelta {
    if (typeof total === 'number') return new TimeDelta(0, total);
    return new TimeDelta(Number(floorDivideInts(total, DAY)), moduloInts(total, DAY) as number);
  }

  get type(): LibraryType {
    return TIMEDELTA;
  }

  get total(): Int {
    return addInts(multiplyInts(this.days, DAY), this.rest);
  }

  get seconds(): number {
    return Math.floor(this.rest / SECOND);
  }

  get microseconds(): number {
    return this.rest - this.seconds * SECOND;
  }

  override isTrue(): boolean {
    return this.days !== 0 || this.rest !== 0;
  }

  override operate(symbol: BinarySymbol, other: Value, isReflected: boolean): Value | undefined {
    if (other instanceof TimeDelta) return this.operateWith(symbol, other);
    if (!isNumeric(other) || (isReflected && symbol !== '*')) return undefined;
    const total = scaled(this.total, symbol, other);
    return total === undefined ? total : TimeDelta.ofMicroseconds(total);
  }

  override operateAlone(symbol: '-' | '~' | 'abs'): TimeDelta | undefined {
    if (symbol === '~') return undefined;
    return symbol === '-' || this.days < 0 ? new TimeDelta(-this.days, -this.rest) : this;
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof TimeDelta
      ? this.days === other.days && this.rest === other.rest
      : undefined;
  }

  override compare(symbol: OrderSymbol, other: Value): boolean | undefined {
    return other instanceof TimeDelta
      ? holds(symbol, this.days - other.days || this.rest - other.rest)
      : undefined;
  }

  override asKey(): Value {
    return keyOfType(TIMEDELTA, [this.days, this.rest]);
  }

  override sortKey(): Tuple {
    return new Tuple([this.days, this.rest]);
  }

  override show(): string {
    const fields = (['days', 'seconds', 'microseconds'] as const).filter(
      (name) => this[name] !== 0,
    );
    return form(
      'timedelta',
      this.isTrue() ? fields.map((name) => `(= ${name} ${this[name]})`) : ['0'],
    );
  }

  override str(): string {
    const { days } = this;
    const clock = clockText(this.rest).replace(/^0/, '');
    return days === 0 ? clock : `${days} ${Math.abs(days) === 1 ? 'day' : 'days'}, ${clock}`;
  }

  private operateWith(symbol: BinarySymbol, other: TimeDelta): Value | undefined {
    if (symbol === '+') return new TimeDelta(this.days + other.days, this.rest + other.rest);
    if (symbol === '-') return new TimeDelta(this.days - other.days, this.rest - other.rest);
    if (symbol === '/') return toFloat(divideInts(this.total, other.total));
    if (symbol === '//') return floorDivideInts(this.total, other.total);
    return symbol === '%'
      ? TimeDelta.ofMicroseconds(moduloInts(this.total, other.total))
      : undefined;
  }
}

function scaled(total: Int, symbol: BinarySymbol, factor: Value): Int | undefined {
  if (isInt(factor) && symbol === '*') return multiplyInts(total, factor);
  if (isInt(factor) && symbol === '//') return floorDivideInts(total, factor);
  if (symbol !== '*' && symbol !== '/') return undefined;
  const [top, bottom] = isFloat(factor) ? ratioOfDouble(toDouble(factor)) : [factor as Int, 1];
  return symbol === '*'
    ? nearestQuotient(multiplyInts(total, top), bottom)
    : nearestQuotient(multiplyInts(total, bottom), top);
}

/** In the order of the parameters of `timedelta`. */
const UNITS = [DAY, SECOND, 1, 1000, MINUTE, HOUR, 7 * DAY];

/** Parts of a microsecond are added up before they are rounded. */
export function newTimeDelta(...amounts: (Value | undefined)[]): TimeDelta {
  let total: Int = 0;
  let crumbs = 0;
  for (let at = 0; at < amounts.length; at++) {
    const amount = amounts[at];
    if (amount === undefined) continue;
    if (!isNumeric(amount))
      return wrongType('each argument of timedelta', 'an int or a float', amount);
    const whole = isInt(amount) ? amount : wholeToInt(Math.trunc(toDouble(amount)));
    total = addInts(total, multiplyInts(whole, UNITS[at]));
    if (whole === amount) continue;
    const part = (toDouble(amount) % 1) * UNITS[at];
    total = addInts(total, Math.trunc(part));
    crumbs += part % 1;
  }
  if (crumbs === 0) return TimeDelta.ofMicroseconds(total);
  const above = addInts(total, Math.round(crumbs));
  const isOddTie = Math.round(crumbs) - crumbs === 0.5 && moduloInts(above, 2) === 1;
  return TimeDelta.ofMicroseconds(isOddTie ? addInts(above, -1) : above);
}

export const TIMEDELTA: LibraryType = new LibraryType('timedelta', {
  objects: TimeDelta,
  members: () => [
    property(
      'days',
      'small int',
      'The whole days, which alone may be negative.',
      (self: TimeDelta) => self.days,
    ),
    property(
      'seconds',
      'small int',
      'The seconds beyond the days.',
      (self: TimeDelta) => self.seconds,
    ),
    property(
      'microseconds',
      'small int',
      'The microseconds beyond the seconds.',
      (self: TimeDelta) => self.microseconds,
    ),
    define('(total-seconds)', 'float', 'pure', 'Its whole length in seconds.', (self: TimeDelta) =>
      toFloat(divideInts(self.total, SECOND)),
    ),
  ],
  classMembers: () => [
    constant('min', TIMEDELTA, 'The most negative timedelta.', new TimeDelta(-MOST_DAYS, 0)),
    constant('max', TIMEDELTA, 'The longest timedelta.', new TimeDelta(MOST_DAYS, DAY - 1)),
    constant('resolution', TIMEDELTA, 'One microsecond.', new TimeDelta(0, 1)),
  ],
});
