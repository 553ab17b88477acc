import { toFloat } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import type { LibraryEntry } from '../../../runtime/library-entry';
import { preview } from '../../../runtime/preview';
import { constant, define, withRuntime } from '../../../runtime/rows';
import type { Runtime } from '../../../runtime/runtime';
import { concat, isStr, type Str } from '../../../runtime/strings';
import { needString, wrongType } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { DAY, LAST_ORDINAL } from './calendar';
import { calendarRows } from './date-members';
import { changedOrdinal, changedTime } from './fields';
import { dateText, readDateAndTime } from './iso-format';
import { CalendarDate, DATE, DateTime, DATETIME, TIME, TimeOfDay } from './moments';
import { strptime } from './strptime';
import { clockRows, needTimespec, TIME_PARAMETERS } from './time-members';
import { TimeDelta, TIMEDELTA } from './timedelta';
import { fromTimestamp, inZone, needTimestamp, toTimestamp } from './timestamps';
import { needZone, UTC, zoneAt } from './timezone';

export function combined(ordinal: number, { clock, zone, fold }: TimeOfDay): DateTime {
  return new DateTime(ordinal, clock, zone, fold);
}

function replace(
  self: DateTime,
  year?: Value,
  month?: Value,
  day?: Value,
  ...rest: Value[]
): DateTime {
  return combined(changedOrdinal(self, year, month, day), changedTime(self, ...rest));
}

function isoFormat(self: DateTime, separator: Value = 'T', timespec?: Value): Str {
  if (!isStr(separator) || separator.length !== 1)
    fail('TypeError', `the separator must be one character, not ${preview(separator)}`);
  return concat(concat(dateText(self.ordinal), separator), self.timeText(needTimespec(timespec)));
}

export function dateTimeMembers(): LibraryEntry[] {
  return [
    ...clockRows(),
    define('(date)', DATE, 'pure', 'Its date.', (self: DateTime) => new CalendarDate(self.ordinal)),
    define(
      '(time)',
      TIME,
      'pure',
      'Its time of day, without a timezone.',
      ({ clock, fold }: DateTime) => new TimeOfDay(clock, null, fold),
    ),
    define(
      '(timetz)',
      TIME,
      'pure',
      'Its time of day, with its timezone.',
      ({ clock, zone, fold }: DateTime) => new TimeOfDay(clock, zone, fold),
    ),
    define(
      `(replace [year=] [month=] [day=] ${TIME_PARAMETERS})`,
      DATETIME,
      'pure',
      'The same datetime, but for the fields that are given.',
      replace,
    ),
    define(
      '(astimezone [tz=])',
      DATETIME,
      'reads',
      'The same moment in another timezone, by default the local one.',
      withRuntime(({ io }, self: DateTime, zone?: Value) => inZone(io, self, needZone(zone))),
    ),
    define(
      '(timestamp)',
      'float',
      'reads',
      'The seconds since 1970. Without a timezone it counts as local.',
      withRuntime(({ io }, self: DateTime) => toFloat(toTimestamp(io, self))),
    ),
    define(
      '(isoformat [sep=] [timespec=])',
      'str',
      'pure',
      'Its text, as in "2024-03-31T18:45:00".',
      isoFormat,
    ),
  ];
}

function now({ io }: Runtime, zone?: Value): DateTime {
  return fromTimestamp(io, io.time(), needZone(zone));
}

function atTimestamp({ io }: Runtime, timestamp: Value, zone?: Value): DateTime {
  return fromTimestamp(io, needTimestamp(timestamp), needZone(zone));
}

function withoutZone(moment: DateTime): DateTime {
  return moment.moved(0, 0, null);
}

function combine(date: Value, time: Value, zone?: Value): DateTime {
  if (!(date instanceof CalendarDate || date instanceof DateTime))
    return wrongType('the first argument of combine', 'a date', date);
  if (!(time instanceof TimeOfDay))
    return wrongType('the second argument of combine', 'a time', time);
  return new DateTime(
    date.ordinal,
    time.clock,
    zone === undefined ? time.zone : needZone(zone),
    time.fold,
  );
}

function fromIsoFormat(text: Value): DateTime {
  const [ordinal, { clock, offset }] = readDateAndTime(text);
  return new DateTime(ordinal, clock, zoneAt(offset), 0);
}

function fromFormat(text: Value, format: Value): DateTime {
  const { ordinal, clock, zone } = strptime(
    needString(text, 'what strptime reads'),
    needString(format, 'a format'),
  );
  return new DateTime(ordinal, clock, zone, 0);
}

export function dateTimeClassMembers(): LibraryEntry[] {
  return [
    define(
      '(now [tz=])',
      DATETIME,
      'reads',
      'The date and time now: local, unless a timezone is given.',
      withRuntime(now),
    ),
    define('(today)', DATETIME, 'reads', 'The local date and time now.', withRuntime(now)),
    define(
      '(utcnow)',
      DATETIME,
      'reads',
      'The date and time now in UTC, without a timezone.',
      withRuntime((runtime) => withoutZone(now(runtime, UTC))),
    ),
    define(
      '(fromtimestamp timestamp= [tz=])',
      DATETIME,
      'reads',
      'The date and time at so many seconds since 1970.',
      withRuntime(atTimestamp),
    ),
    define(
      '(utcfromtimestamp timestamp)',
      DATETIME,
      'pure',
      'The same in UTC, without a timezone.',
      withRuntime((runtime, timestamp: Value) => withoutZone(atTimestamp(runtime, timestamp, UTC))),
    ),
    define(
      '(combine date= time= [tzinfo=])',
      DATETIME,
      'pure',
      'A time of day on a date.',
      combine,
    ),
    define(
      '(fromisoformat text)',
      DATETIME,
      'pure',
      'Reads a text such as "2024-03-31 18:45" or "2024-03-31T18:45:00Z".',
      fromIsoFormat,
    ),
    define(
      '(strptime text format)',
      DATETIME,
      'pure',
      'Reads a text in a format such as "%d/%m/%Y".',
      fromFormat,
    ),
    ...calendarRows(DATETIME, (ordinal) => new DateTime(ordinal, 0, null, 0)),
    constant('min', DATETIME, 'The first datetime.', new DateTime(1, 0, null, 0)),
    constant('max', DATETIME, 'The last datetime.', new DateTime(LAST_ORDINAL, DAY - 1, null, 0)),
    constant('resolution', TIMEDELTA, 'One microsecond.', new TimeDelta(0, 1)),
  ];
}
