/**
 * The Gregorian calendar, continued into the past. A day's ordinal counts from 1 for 1 January of the
 * year 1, which was a Monday. Weekdays count from 0 for Monday.
 */
import { fail } from '../../../runtime/exceptions';

export const [FIRST_YEAR, LAST_YEAR] = [1, 9999];
export const LAST_ORDINAL = 3_652_059;
/** Of 1 January 1970. */
export const EPOCH_ORDINAL = 719_163;

// Times are counted in microseconds.
export const SECOND = 1_000_000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
export const DAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

export interface CalendarDay {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** Years that start in March end with the leap day, so their months have a fixed pattern. */
const MARCH_OF_YEAR_ZERO = -305;

function daysBeforeMarchOf(year: number): number {
  const centuries = Math.floor(year / 100);
  return 365 * year + (year >> 2) - centuries + (centuries >> 2);
}

function daysInMonthsAfterMarch(months: number): number {
  return ((153 * months + 2) / 5) | 0;
}

/** Month 13 is January of the next year. */
export function toOrdinal(year: number, month: number, day: number): number {
  const yearStart = MARCH_OF_YEAR_ZERO + daysBeforeMarchOf(month < 3 ? year - 1 : year);
  return yearStart + daysInMonthsAfterMarch((month + 9) % 12) + day - 1;
}

export function fromOrdinal(ordinal: number): CalendarDay {
  const days = ordinal - MARCH_OF_YEAR_ZERO;
  let year = Math.floor((days + 2) / 365.2425);
  if (daysBeforeMarchOf(year) > days) year--;
  const inYear = days - daysBeforeMarchOf(year);
  const months = ((5 * inYear + 2) / 153) | 0;
  const day = inYear - daysInMonthsAfterMarch(months) + 1;
  return { year: months < 10 ? year : year + 1, month: ((months + 2) % 12) + 1, day };
}

export function weekdayOf(ordinal: number): number {
  return (ordinal + 6) % 7;
}

export function within(value: number, name: string, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  return fail('ValueError', `the ${name} must be from ${least} to ${most}, not ${value}`);
}

export function checkedOrdinal(year: number, month: number, day: number): number {
  const first = toOrdinal(
    within(year, 'year', FIRST_YEAR, LAST_YEAR),
    within(month, 'month', 1, 12),
    1,
  );
  const length = toOrdinal(year, month + 1, 1) - first;
  if (day < 1 || day > length)
    fail('ValueError', `${MONTH_NAMES[month - 1]} ${year} has no day ${day}`);
  return first + day - 1;
}

/** The microseconds since midnight. */
export function checkedClock(
  hour: number,
  minute: number,
  second: number,
  microsecond: number,
): number {
  return (
    within(hour, 'hour', 0, 23) * HOUR +
    within(minute, 'minute', 0, 59) * MINUTE +
    within(second, 'second', 0, 59) * SECOND +
    within(microsecond, 'microsecond', 0, SECOND - 1)
  );
}

export interface ClockTime {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
}

export function splitClock(clock: number): ClockTime {
  const seconds = (clock / SECOND) | 0;
  const minutes = (seconds / 60) | 0;
  return {
    hour: (minutes / 60) | 0,
    minute: minutes % 60,
    second: seconds % 60,
    microsecond: (clock - seconds * SECOND) | 0,
  };
}

/** An ISO week belongs to the year that has its Thursday. */
export function isoWeekOf(ordinal: number): { year: number; week: number } {
  const thursday = ordinal - weekdayOf(ordinal) + 3;
  const { year } = fromOrdinal(thursday);
  return { year, week: Math.floor((thursday - toOrdinal(year, 1, 1)) / 7) + 1 };
}

export function firstIsoMonday(year: number): number {
  const fourth = toOrdinal(year, 1, 4);
  return fourth - weekdayOf(fourth);
}

/** Here the day counts from 1 for Monday. */
export function checkedIsoOrdinal(year: number, week: number, day: number): number {
  const monday = firstIsoMonday(within(year, 'year', FIRST_YEAR, LAST_YEAR));
  within(week, `week of ${year}`, 1, (firstIsoMonday(year + 1) - monday) / 7);
  return needInCalendar(monday + 7 * (week - 1) + within(day, 'weekday', 1, 7) - 1, 'ValueError');
}

export function needInCalendar(ordinal: number, error: 'ValueError' | 'OverflowError'): number {
  if (ordinal >= 1 && ordinal <= LAST_ORDINAL) return ordinal;
  return fail(error, `the date is outside the years ${FIRST_YEAR} to ${LAST_YEAR}`);
}
