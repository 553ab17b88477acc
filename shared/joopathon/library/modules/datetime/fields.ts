/** The arguments from which dates and times are made. What a change leaves out stays as it was. */
import { fail } from '../../../runtime/exceptions';
import { needInt } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { checkedClock, checkedOrdinal, fromOrdinal, splitClock, within } from './calendar';
import { TimeOfDay, type Moment } from './moments';
import { needZone } from './timezone';

export function needField(value: Value, subject: string): number {
  const int = needInt(value, subject);
  return int < 2 ** 31 && int >= -(2 ** 31)
    ? (int as number)
    : fail('OverflowError', `${subject} is too large`);
}

export function ordinalFrom(year: Value, month: Value, day: Value): number {
  return checkedOrdinal(
    needField(year, 'the year'),
    needField(month, 'the month'),
    needField(day, 'the day'),
  );
}

export function changedOrdinal(
  old: Moment,
  newYear?: Value,
  newMonth?: Value,
  newDay?: Value,
): number {
  const { year, month, day } = fromOrdinal(old.ordinal);
  return ordinalFrom(orElse(newYear, year), orElse(newMonth, month), orElse(newDay, day));
}

export function newTime(
  hour: Value = 0,
  minute: Value = 0,
  second: Value = 0,
  microsecond: Value = 0,
  zone?: Value,
  fold: Value = 0,
): TimeOfDay {
  const clock = checkedClock(
    needField(hour, 'the hour'),
    needField(minute, 'the minute'),
    needField(second, 'the second'),
    needField(microsecond, 'the microsecond'),
  );
  return new TimeOfDay(clock, needZone(zone), within(needField(fold, 'the fold'), 'fold', 0, 1));
}

export function changedTime(old: Moment, ...given: (Value | undefined)[]): TimeOfDay {
  const { hour, minute, second, microsecond } = splitClock(old.clock);
  const fields = [hour, minute, second, microsecond, old.zone, old.fold];
  return newTime(...fields.map((field, at) => orElse(given[at], field)));
}

/** Null is a value like any other here. */
function orElse(given: Value | undefined, old: Value): Value {
  return given === undefined ? old : given;
}
