import { constant, libraryClass } from '../../runtime/rows';
import type { Value } from '../../runtime/values';
import { FIRST_YEAR, LAST_YEAR } from './datetime/calendar';
import { combined } from './datetime/datetime-members';
import { newTime, ordinalFrom } from './datetime/fields';
import { CalendarDate, DATE, DATETIME, TIME } from './datetime/moments';
import { TIME_PARAMETERS } from './datetime/time-members';
import { newTimeDelta, TIMEDELTA } from './datetime/timedelta';
import { newTimeZone, TIMEZONE, UTC } from './datetime/timezone';

export const notes = `Objects show as they are written, as in \`(date 2024 3 31)\`. The only zones are \`timezone\`s, with a fixed
offset, and the system's own. The name of that may be an offset, such as \`+03\`, where Python has letters.
On every system \`strftime\` is that of Linux, in English and without \`%s\`. \`strptime\` reads only the digits 0 to 9,
and for \`%Z\` only UTC and GMT. \`now\` moves in whole milliseconds.`;

export default [
  libraryClass(
    '(date year= month= day=)',
    DATE,
    'pure',
    'A day of the calendar.',
    (year: Value, month: Value, day: Value) => new CalendarDate(ordinalFrom(year, month, day)),
  ),
  libraryClass(`(time ${TIME_PARAMETERS})`, TIME, 'pure', 'A time of day.', newTime),
  libraryClass(
    `(datetime year= month= day= ${TIME_PARAMETERS})`,
    DATETIME,
    'pure',
    'A date with a time of day.',
    (year: Value, month: Value, day: Value, ...time: Value[]) =>
      combined(ordinalFrom(year, month, day), newTime(...time)),
  ),
  libraryClass(
    '(timedelta [days=] [seconds=] [microseconds=] [milliseconds=] [minutes=] [hours=] [weeks=])',
    TIMEDELTA,
    'pure',
    'A length of time.',
    newTimeDelta,
  ),
  libraryClass(
    '(timezone offset= [name=])',
    TIMEZONE,
    'pure',
    'A zone that is ahead of UTC by a fixed timedelta.',
    newTimeZone,
  ),
  constant('UTC', TIMEZONE, 'Universal time.', UTC),
  constant('MINYEAR', 'int', 'The first year of the calendar.', FIRST_YEAR),
  constant('MAXYEAR', 'int', 'The last year of the calendar.', LAST_YEAR),
];
