import type { LibraryEntry } from '../../../runtime/library-entry';
import { constant, define, property } from '../../../runtime/rows';
import { toStr } from '../../../runtime/strings';
import { needString } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { DAY, splitClock } from './calendar';
import { strftimeRow } from './date-members';
import { changedTime } from './fields';
import { readTime } from './iso-format';
import { TIME, TimeOfDay, type Moment } from './moments';
import { TimeDelta, TIMEDELTA } from './timedelta';
import { TIMEZONE, zoneAt } from './timezone';

export const TIME_PARAMETERS = '[hour=] [minute=] [second=] [microsecond=] [tzinfo=] =fold';

/** The members that a time and a datetime share. */
export function clockRows(): LibraryEntry[] {
  return [
    property('hour', 'small int', 'From 0 to 23.', (self: Moment) => splitClock(self.clock).hour),
    property(
      'minute',
      'small int',
      'From 0 to 59.',
      (self: Moment) => splitClock(self.clock).minute,
    ),
    property(
      'second',
      'small int',
      'From 0 to 59.',
      (self: Moment) => splitClock(self.clock).second,
    ),
    property(
      'microsecond',
      'small int',
      'From 0 to 999999.',
      (self: Moment) => splitClock(self.clock).microsecond,
    ),
    property('tzinfo', [TIMEZONE, 'null'], 'Its timezone, or null.', (self: Moment) => self.zone),
    property(
      'fold',
      'small int',
      '1 for the later of two moments that a local clock shows alike.',
      (self: Moment) => self.fold,
    ),
    define(
      '(utcoffset)',
      [TIMEDELTA, 'null'],
      'pure',
      'How far its timezone is ahead of UTC, or null.',
      ({ zone }: Moment) => zone && zone.delta,
    ),
    define(
      '(tzname)',
      ['str', 'null'],
      'pure',
      'The name of its timezone, or null.',
      ({ zone }: Moment) => zone && toStr(zone.str()),
    ),
    define('(dst)', 'null', 'pure', 'Null, as a timezone knows of no summer time.', () => null),
  ];
}

export function needTimespec(value: Value = 'auto'): string {
  return needString(value, 'the timespec');
}

export function timeMembers(): LibraryEntry[] {
  return [
    ...clockRows(),
    define(
      `(replace ${TIME_PARAMETERS})`,
      TIME,
      'pure',
      'The same time, but for the fields that are given.',
      changedTime,
    ),
    define(
      '(isoformat [timespec=])',
      'str',
      'pure',
      'Its text, as in "18:45:00".',
      (self: Moment, timespec?: Value) => self.timeText(needTimespec(timespec)),
    ),
    strftimeRow(),
  ];
}

function fromIsoFormat(text: Value): TimeOfDay {
  const { clock, offset } = readTime(text);
  return new TimeOfDay(clock, zoneAt(offset));
}

export function timeClassMembers(): LibraryEntry[] {
  return [
    define(
      '(fromisoformat text)',
      TIME,
      'pure',
      'Reads a time such as "18:45" or "18:45:00+01:00".',
      fromIsoFormat,
    ),
    constant('min', TIME, 'Midnight.', new TimeOfDay(0, null)),
    constant('max', TIME, 'The last microsecond of a day.', new TimeOfDay(DAY - 1, null)),
    constant('resolution', TIMEDELTA, 'One microsecond.', new TimeDelta(0, 1)),
  ];
}
