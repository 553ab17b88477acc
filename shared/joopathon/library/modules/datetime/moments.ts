/** Dates, times of day, and both together. None of them ever changes. */
import { fail } from '../../../runtime/exceptions';
import { keyOfType } from '../../../runtime/keys';
import {
  LibraryObject,
  type BinarySymbol,
  type OrderSymbol,
} from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { form } from '../../../runtime/repr';
import { Tuple, type Value } from '../../../runtime/values';
import { holds } from '../../ratios';
import { DAY, fromOrdinal, needInCalendar, splitClock, toOrdinal } from './calendar';
import { dateClassMembers, dateMembers } from './date-members';
import { dateTimeClassMembers, dateTimeMembers } from './datetime-members';
import { clockText, dateText, offsetText } from './iso-format';
import { strftime, type Reading } from './strftime';
import { timeClassMembers, timeMembers } from './time-members';
import { TimeDelta, TIMEDELTA } from './timedelta';
import type { TimeZone } from './timezone';

/** A date is at midnight, and a time is on the day that `strftime` shows for it. */
const DAY_OF_TIMES = toOrdinal(1900, 1, 1);

export abstract class Moment extends LibraryObject implements Reading {
  constructor(
    readonly ordinal: number,
    /** The microseconds since midnight. */
    readonly clock: number,
    readonly zone: TimeZone | null,
    /** 1 for the later of two moments that a local clock shows alike. */
    readonly fold: number,
  ) {
    super();
  }

  override equals(other: Value): boolean | undefined {
    return this.isLike(other)
      ? !this.zone === !other.zone && this.orderWith(other) === 0
      : undefined;
  }

  override compare(symbol: OrderSymbol, other: Value): boolean | undefined {
    return this.isLike(other) ? holds(symbol, this.orderWith(other)) : undefined;
  }

  override asKey(): Value {
    return keyOfType(this.type, this.place());
  }

  override sortKey(): Tuple {
    return new Tuple(this.place());
  }

  override format(specification: string): string {
    return specification === '' ? this.str() : strftime(specification, this);
  }

  abstract override str(): string;

  timeText(timespec?: string): string {
    return clockText(this.clock, timespec) + (this.zone ? offsetText(this.zone.offset) : '');
  }

  protected isLike(other: Value): other is this {
    return other instanceof Moment && other.type === this.type;
  }

  /** By how many microseconds its time of day is later than the other's, by one clock. */
  protected clockGap(other: Moment): number {
    if (this.zone === other.zone) return this.clock - other.clock;
    if (this.zone && other.zone)
      return this.clock - this.zone.offset - other.clock + other.zone.offset;
    return fail(
      'TypeError',
      `a ${this.typeName} with a timezone cannot be measured against one without`,
    );
  }

  protected dateParts(): string[] {
    return Object.values(fromOrdinal(this.ordinal)).map(String);
  }

  protected timeParts(): string[] {
    const { hour, minute, second, microsecond } = splitClock(this.clock);
    const parts = [hour, minute, second, microsecond]
      .slice(0, microsecond ? 4 : second ? 3 : 2)
      .map(String);
    if (this.zone) parts.push(`(= tzinfo ${this.zone.show()})`);
    return this.fold ? [...parts, '(= fold 1)'] : parts;
  }

  /** With a zone there is a third number, as such a moment has no order with one that has none. */
  private place(): number[] {
    const { ordinal, clock, zone } = this;
    if (zone === null) return [ordinal, clock];
    const { days, rest } = new TimeDelta(ordinal, clock - zone.offset);
    return [days, rest, 0];
  }

  /** Only its sign is exact. */
  private orderWith(other: Moment): number {
    return (this.ordinal - other.ordinal) * DAY + this.clockGap(other);
  }
}

/** 1 if a timedelta is to be added, −1 if it is to be subtracted, and otherwise 0. */
function directionOf(symbol: BinarySymbol, isReflected: boolean): number {
  return symbol === '+' ? 1 : symbol === '-' && !isReflected ? -1 : 0;
}

export class CalendarDate extends Moment {
  constructor(ordinal: number) {
    super(ordinal, 0, null, 0);
  }

  get type(): LibraryType {
    return DATE;
  }

  override operate(symbol: BinarySymbol, other: Value, isReflected: boolean): Value | undefined {
    const direction = directionOf(symbol, isReflected);
    if (other instanceof TimeDelta && direction !== 0) {
      return new CalendarDate(
        needInCalendar(this.ordinal + direction * other.days, 'OverflowError'),
      );
    }
    return direction < 0 && this.isLike(other)
      ? new TimeDelta(this.ordinal - other.ordinal, 0)
      : undefined;
  }

  /** Dates are common keys, and a shorter one is quicker to hash and to compare. */
  override asKey(): Value {
    return keyOfType(DATE, [this.ordinal]);
  }

  override show(): string {
    return form('date', this.dateParts());
  }

  str(): string {
    return dateText(this.ordinal);
  }
}

export class TimeOfDay extends Moment {
  constructor(clock: number, zone: TimeZone | null, fold = 0) {
    super(DAY_OF_TIMES, clock, zone, fold);
  }

  get type(): LibraryType {
    return TIME;
  }

  override show(): string {
    return form('time', this.timeParts());
  }

  str(): string {
    return this.timeText();
  }
}

export class DateTime extends Moment {
  get type(): LibraryType {
    return DATETIME;
  }

  /** What its clock shows so much later, marked with a zone. */
  moved(days: number, microseconds: number, zone = this.zone): DateTime {
    const carried = Math.floor((this.clock + microseconds) / DAY);
    const ordinal = needInCalendar(this.ordinal + days + carried, 'OverflowError');
    return new DateTime(ordinal, this.clock + microseconds - carried * DAY, zone, 0);
  }

  override operate(symbol: BinarySymbol, other: Value, isReflected: boolean): Value | undefined {
    const direction = directionOf(symbol, isReflected);
    if (other instanceof TimeDelta && direction !== 0)
      return this.moved(direction * other.days, direction * other.rest);
    return direction < 0 && this.isLike(other)
      ? new TimeDelta(this.ordinal - other.ordinal, this.clockGap(other))
      : undefined;
  }

  override show(): string {
    return form('datetime', [...this.dateParts(), ...this.timeParts()]);
  }

  str(): string {
    return `${dateText(this.ordinal)} ${this.timeText()}`;
  }
}

export const DATE: LibraryType = new LibraryType('date', {
  objects: CalendarDate,
  difference: TIMEDELTA,
  members: () => dateMembers(),
  classMembers: () => dateClassMembers(),
});

export const TIME: LibraryType = new LibraryType('time', {
  objects: TimeOfDay,
  members: () => timeMembers(),
  classMembers: () => timeClassMembers(),
});

export const DATETIME: LibraryType = new LibraryType('datetime', {
  objects: DateTime,
  difference: TIMEDELTA,
  base: DATE,
  members: () => dateTimeMembers(),
  classMembers: () => dateTimeClassMembers(),
});
