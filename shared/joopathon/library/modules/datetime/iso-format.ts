/** Dates and times as ISO 8601 writes them. */
import { fail } from '../../../runtime/exceptions';
import { preview } from '../../../runtime/preview';
import { needString } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import {
  checkedClock,
  checkedIsoOrdinal,
  checkedOrdinal,
  fromOrdinal,
  HOUR,
  MINUTE,
  SECOND,
  splitClock,
} from './calendar';

const PAIRS = Array.from({ length: 100 }, (_, number) => String(number).padStart(2, '0'));

export function dateText(ordinal: number): string {
  const { year, month, day } = fromOrdinal(ordinal);
  return `${PAIRS[(year / 100) | 0]}${PAIRS[year % 100]}-${PAIRS[month]}-${PAIRS[day]}`;
}

/** How much of `hh:mm:ss.ffffff` each timespec keeps. */
const LENGTHS = new Map([
  ['hours', 2],
  ['minutes', 5],
  ['seconds', 8],
  ['milliseconds', 12],
  ['microseconds', 15],
]);

export function clockText(clock: number, timespec = 'auto'): string {
  const { hour, minute, second, microsecond } = splitClock(clock);
  const whole = `${PAIRS[hour]}:${PAIRS[minute]}:${PAIRS[second]}`;
  if (timespec === 'auto' && microsecond === 0) return whole;
  const full = `${whole}.${String(microsecond).padStart(6, '0')}`;
  if (timespec === 'auto') return full;
  const length =
    LENGTHS.get(timespec) ??
    fail('ValueError', `the timespec must be one of auto ${[...LENGTHS.keys()].join(' ')}`);
  return full.slice(0, length);
}

export function offsetText(offset: number): string {
  return (
    (offset < 0 ? '-' : '+') +
    clockText(Math.abs(offset), offset % MINUTE === 0 ? 'minutes' : 'auto')
  );
}

/** Within a date or a time, the separators are all there or all absent. */
const DATE = /^(\d{4})(-?)(?:(\d\d)\2(\d\d)|W(\d\d)(?:\2(\d))?)/;
const CLOCK = /^(\d\d)(?:(:?)(\d\d)(?:\2(\d\d))?)?(?:[.,](\d+))?/;

export interface ZonedClock {
  readonly clock: number;
  /** Null if the text names no zone. */
  readonly offset: number | null;
}

function refuse(value: Value, example: string): never {
  return fail('ValueError', `${preview(value)} is not in ISO format, as "${example}" is`);
}

function ordinalOf([, year, , month, day, week, weekday = '1']: RegExpExecArray): number {
  return week === undefined
    ? checkedOrdinal(+year, +month, +day)
    : checkedIsoOrdinal(+year, +week, +weekday);
}

export function microsecondsOf(decimals: string): number {
  return Number(decimals.slice(0, 6).padEnd(6, '0'));
}

function fieldsOf([, hour, , minute = '0', second = '0', decimals]: RegExpExecArray): [
  number,
  number,
  number,
  number,
] {
  return [+hour, +minute, +second, decimals === undefined ? 0 : microsecondsOf(decimals)];
}

function zonedClockOf(text: string): ZonedClock | null {
  const found = CLOCK.exec(text);
  if (!found) return null;
  const zone = text.slice(found[0].length);
  const offset = zone === '' ? null : zone === 'Z' ? 0 : offsetOf(zone);
  return offset === undefined ? null : { clock: checkedClock(...fieldsOf(found)), offset };
}

function offsetOf(text: string): number | undefined {
  const found = CLOCK.exec(text.slice(1));
  if (found?.[0].length !== text.length - 1 || !'+-'.includes(text[0])) return undefined;
  const [hours, minutes, seconds, microseconds] = fieldsOf(found);
  const size = hours * HOUR + minutes * MINUTE + seconds * SECOND + microseconds;
  return text[0] === '-' ? 0 - size : size;
}

/** The commonest forms have fixed places, and are read without cutting the text up. */
const PLAIN_DATE = /^\d{4}-\d\d-\d\d$/;
const PLAIN_DATE_AND_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d$/;

function pairAt(text: string, at: number): number {
  return 10 * (text.charCodeAt(at) & 15) + (text.charCodeAt(at + 1) & 15);
}

function plainOrdinal(text: string): number {
  return checkedOrdinal(100 * pairAt(text, 0) + pairAt(text, 2), pairAt(text, 5), pairAt(text, 8));
}

const SUBJECT = 'the argument of fromisoformat';

/** Gives its ordinal. */
export function readDate(value: Value): number {
  const text = needString(value, SUBJECT);
  if (PLAIN_DATE.test(text)) return plainOrdinal(text);
  const found = DATE.exec(text);
  return found?.[0] === text ? ordinalOf(found) : refuse(value, '2024-03-31');
}

export function readTime(value: Value): ZonedClock {
  return zonedClockOf(needString(value, SUBJECT).replace(/^T/, '')) ?? refuse(value, '18:45:00');
}

/** Any one character may stand between the date and the time. */
export function readDateAndTime(value: Value): [ordinal: number, time: ZonedClock] {
  const text = needString(value, SUBJECT);
  if (PLAIN_DATE_AND_TIME.test(text)) {
    const clock = checkedClock(pairAt(text, 11), pairAt(text, 14), pairAt(text, 17), 0);
    return [plainOrdinal(text), { clock, offset: null }];
  }
  const found = DATE.exec(text);
  if (found?.[0] === text) return [ordinalOf(found), { clock: 0, offset: null }];
  const time = found && zonedClockOf(text.slice(found[0].length).replace(/^./su, ''));
  return time ? [ordinalOf(found), time] : refuse(value, '2024-03-31T18:45:00');
}
