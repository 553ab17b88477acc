/** `strftime` as the GNU C library has it, in English, so that it is the same on every system. */
import { leftOutMessage } from '../../../catalog/left-out';
import { fail } from '../../../runtime/exceptions';
import { checkStringLength } from '../../../runtime/limits';
import { Memo } from '../../../runtime/memo';
import {
  DAY_NAMES,
  fromOrdinal,
  isoWeekOf,
  MONTH_NAMES,
  splitClock,
  toOrdinal,
  weekdayOf,
  type CalendarDay,
  type ClockTime,
} from './calendar';
import { offsetText } from './iso-format';
import type { TimeZone } from './timezone';

export interface Reading {
  readonly ordinal: number;
  readonly clock: number;
  readonly zone: TimeZone | null;
}

interface Fields extends CalendarDay, ClockTime, Pick<Reading, 'ordinal' | 'zone'> {}

/** The directives that stand for several others. */
export const SHORTHANDS: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

function dayOfYear({ ordinal, year }: Fields): number {
  return ordinal - toOrdinal(year, 1, 0);
}

function hourOfTwelve({ hour }: Fields): number {
  return hour % 12 || 12;
}

const NUMBERS: Readonly<
  Record<string, [read: (fields: Fields) => number, width: number, fill?: string]>
> = {
  Y: [({ year }) => year, 1],
  C: [({ year }) => Math.floor(year / 100), 1],
  y: [({ year }) => year % 100, 2],
  m: [({ month }) => month, 2],
  d: [({ day }) => day, 2],
  e: [({ day }) => day, 2, ' '],
  j: [dayOfYear, 3],
  H: [({ hour }) => hour, 2],
  k: [({ hour }) => hour, 2, ' '],
  I: [hourOfTwelve, 2],
  l: [hourOfTwelve, 2, ' '],
  M: [({ minute }) => minute, 2],
  S: [({ second }) => second, 2],
  f: [({ microsecond }) => microsecond, 6],
  u: [({ ordinal }) => weekdayOf(ordinal) + 1, 1],
  w: [({ ordinal }) => ordinal % 7, 1],
  U: [(fields) => Math.floor((dayOfYear(fields) + 6 - (fields.ordinal % 7)) / 7), 2],
  W: [(fields) => Math.floor((dayOfYear(fields) + 6 - weekdayOf(fields.ordinal)) / 7), 2],
  G: [({ ordinal }) => isoWeekOf(ordinal).year, 1],
  g: [({ ordinal }) => isoWeekOf(ordinal).year % 100, 2],
  V: [({ ordinal }) => isoWeekOf(ordinal).week, 2],
};

type Writer = (fields: Fields) => string;

const WORDS: Readonly<Record<string, Writer>> = {
  A: ({ ordinal }) => DAY_NAMES[weekdayOf(ordinal)],
  a: (fields) => WORDS.A(fields).slice(0, 3),
  B: ({ month }) => MONTH_NAMES[month - 1],
  b: (fields) => WORDS.B(fields).slice(0, 3),
  h: (fields) => WORDS.b(fields),
  p: ({ hour }) => (hour < 12 ? 'AM' : 'PM'),
  P: ({ hour }) => (hour < 12 ? 'am' : 'pm'),
  z: ({ zone }) => (zone ? offsetText(zone.offset).replaceAll(':', '') : ''),
  Z: ({ zone }) => zone?.str() ?? '',
  n: () => '\n',
  t: () => '\t',
  '%': () => '%',
};

const FILLS: Readonly<Record<string, string>> = { _: ' ', '0': '0' };
const PIECE = /[^%]+|%([-_0^]?)([1-9]\d*)?([^]?)/g;

/** What is no directive is copied. */
function writerOf([text, flag, width = '0', letter]: RegExpMatchArray): Writer {
  if (letter === 's') fail('ValueError', `${leftOutMessage('%s on some systems')}; use timestamp`);
  const least = checkStringLength(Number(width));
  if (Object.hasOwn(NUMBERS, letter)) {
    const [read, usualWidth, usualFill = '0'] = NUMBERS[letter];
    const [length, fill] =
      flag === '-' ? [least, ' '] : [Math.max(least, usualWidth), FILLS[flag] ?? usualFill];
    return (fields) => String(read(fields)).padStart(length, fill);
  }
  const word: Writer | undefined = Object.hasOwn(SHORTHANDS, letter)
    ? (fields) => write(SHORTHANDS[letter], fields)
    : WORDS[letter];
  if (!word) return () => text;
  const isUpper = flag === '^' && letter !== 'P';
  return (fields) =>
    (isUpper ? word(fields).toUpperCase() : word(fields)).padStart(least, FILLS[flag]);
}

const writers = new Memo((format) => Array.from(format.matchAll(PIECE), writerOf));

function write(format: string, fields: Fields): string {
  let text = '';
  for (const writer of writers.get(format)) text += writer(fields);
  return text;
}

export function strftime(format: string, { ordinal, clock, zone }: Reading): string {
  const { year, month, day } = fromOrdinal(ordinal);
  const { hour, minute, second, microsecond } = splitClock(clock);
  return write(format, { ordinal, zone, year, month, day, hour, minute, second, microsecond });
}
