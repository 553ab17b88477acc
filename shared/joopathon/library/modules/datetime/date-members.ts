import type { LibraryEntry } from '../../../runtime/library-entry';
import type { LibraryType } from '../../../runtime/library-type';
import { constant, define, property, withRuntime } from '../../../runtime/rows';
import type { Runtime } from '../../../runtime/runtime';
import { toStr } from '../../../runtime/strings';
import { needString } from '../../../runtime/type-name';
import type { Tuple, Value } from '../../../runtime/values';
import { FieldTupleType } from '../../field-tuple';
import {
  checkedIsoOrdinal,
  fromOrdinal,
  isoWeekOf,
  LAST_ORDINAL,
  needInCalendar,
  splitClock,
  toOrdinal,
  weekdayOf,
} from './calendar';
import { changedOrdinal, needField } from './fields';
import { dateText, readDate } from './iso-format';
import { CalendarDate, DATE, type Moment } from './moments';
import { strftime } from './strftime';
import { TimeDelta, TIMEDELTA } from './timedelta';
import { fromTimestamp, needTimestamp } from './timestamps';

const ISO_DATE = new FieldTupleType('IsoCalendarDate', [
  ['year', 'small int', 'The year that has the Thursday of the week.'],
  ['week', 'small int', 'From 1 to 53.'],
  ['weekday', 'small int', 'From 1 for Monday to 7.'],
]);

function isoDate({ ordinal }: Moment): Tuple {
  const { year, week } = isoWeekOf(ordinal);
  return ISO_DATE.of(year, week, weekdayOf(ordinal) + 1);
}

const TIME_TUPLE = new FieldTupleType('struct_time', [
  ['tm-year', 'small int', 'The year.'],
  ['tm-mon', 'small int', 'The month.'],
  ['tm-mday', 'small int', 'The day of the month.'],
  ['tm-hour', 'small int', 'The hour.'],
  ['tm-min', 'small int', 'The minute.'],
  ['tm-sec', 'small int', 'The second.'],
  ['tm-wday', 'small int', 'The weekday, from 0 for Monday.'],
  ['tm-yday', 'small int', 'The day of the year, from 1.'],
  ['tm-isdst', 'small int', 'Always −1: whether it is summer time is unknown.'],
]);

function timeTuple({ ordinal, clock }: Moment): Tuple {
  const { year, month, day } = fromOrdinal(ordinal);
  const { hour, minute, second } = splitClock(clock);
  const dayOfYear = ordinal - toOrdinal(year, 1, 0);
  return TIME_TUPLE.of(year, month, day, hour, minute, second, weekdayOf(ordinal), dayOfYear, -1);
}

export function strftimeRow(): LibraryEntry {
  return define(
    '(strftime format=)',
    'str',
    'pure',
    'Its text in a format such as "%d %B %Y, %H:%M".',
    (self: Moment, format: Value) => toStr(strftime(needString(format, 'a format'), self)),
  );
}

export function dateMembers(): LibraryEntry[] {
  return [
    property(
      'year',
      'small int',
      'From 1 to 9999.',
      (self: Moment) => fromOrdinal(self.ordinal).year,
    ),
    property(
      'month',
      'small int',
      'From 1 to 12.',
      (self: Moment) => fromOrdinal(self.ordinal).month,
    ),
    property(
      'day',
      'small int',
      'The day of the month, from 1.',
      (self: Moment) => fromOrdinal(self.ordinal).day,
    ),
    define('(weekday)', 'small int', 'pure', 'From 0 for Monday to 6.', (self: Moment) =>
      weekdayOf(self.ordinal),
    ),
    define(
      '(isoweekday)',
      'small int',
      'pure',
      'From 1 for Monday to 7.',
      (self: Moment) => weekdayOf(self.ordinal) + 1,
    ),
    define('(isocalendar)', ISO_DATE, 'pure', 'Its ISO year, week and weekday.', isoDate),
    define(
      '(toordinal)',
      'small int',
      'pure',
      'Its number, from 1 for the first day of the year 1.',
      (self: Moment) => self.ordinal,
    ),
    define('(timetuple)', TIME_TUPLE, 'pure', 'Its fields, with the day of the year.', timeTuple),
    define(
      '(replace [year=] [month=] [day=])',
      DATE,
      'pure',
      'The same date, but for the fields that are given.',
      (self: Moment, ...fields: Value[]) => new CalendarDate(changedOrdinal(self, ...fields)),
    ),
    define('(isoformat)', 'str', 'pure', 'Its text, as in "2024-03-31".', (self: Moment) =>
      dateText(self.ordinal),
    ),
    define(
      '(ctime)',
      'str',
      'pure',
      'Its text, as in "Sun Mar 31 18:45:00 2024".',
      (self: Moment) => strftime('%a %b %e %X %4Y', self),
    ),
    strftimeRow(),
  ];
}

/** The makers that a date and a datetime share. */
export function calendarRows(type: LibraryType, make: (ordinal: number) => Moment): LibraryEntry[] {
  return [
    define('(fromordinal n)', type, 'pure', 'The day whose toordinal is n.', (n: Value) =>
      make(needInCalendar(needField(n, 'an ordinal'), 'ValueError')),
    ),
    define(
      '(fromisocalendar year= week= day=)',
      type,
      'pure',
      'The day with this ISO year, week and weekday.',
      (year: Value, week: Value, day: Value) =>
        make(
          checkedIsoOrdinal(
            needField(year, 'the year'),
            needField(week, 'the week'),
            needField(day, 'the weekday'),
          ),
        ),
    ),
  ];
}

function localDate({ io }: Runtime, timestamp?: Value): CalendarDate {
  const seconds = timestamp === undefined ? io.time() : needTimestamp(timestamp);
  return new CalendarDate(fromTimestamp(io, Math.floor(seconds), null).ordinal);
}

export function dateClassMembers(): LibraryEntry[] {
  return [
    define('(today)', DATE, 'reads', 'The local date now.', withRuntime(localDate)),
    define(
      '(fromtimestamp timestamp)',
      DATE,
      'reads',
      'The local date at so many seconds since 1970.',
      withRuntime(localDate),
    ),
    define(
      '(fromisoformat text)',
      DATE,
      'pure',
      'Reads a date such as "2024-03-31".',
      (text: Value) => new CalendarDate(readDate(text)),
    ),
    ...calendarRows(DATE, (ordinal) => new CalendarDate(ordinal)),
    constant('min', DATE, 'The first date.', new CalendarDate(1)),
    constant('max', DATE, 'The last date.', new CalendarDate(LAST_ORDINAL)),
    constant('resolution', TIMEDELTA, 'One day.', new TimeDelta(1, 0)),
  ];
}
