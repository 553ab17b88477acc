/** `strptime`. A format becomes a regular expression, with one group for each directive. */
import { fail } from '../../../runtime/exceptions';
import { Memo } from '../../../runtime/memo';
import { preview } from '../../../runtime/preview';
import { toStr } from '../../../runtime/strings';
import {
  checkedClock,
  checkedOrdinal,
  DAY_NAMES,
  firstIsoMonday,
  HOUR,
  MINUTE,
  MONTH_NAMES,
  needInCalendar,
  SECOND,
  weekdayOf,
} from './calendar';
import { microsecondsOf } from './iso-format';
import { SHORTHANDS, type Reading } from './strftime';
import { TimeZone, zoneAt } from './timezone';

/** What the text has said so far. */
class Found {
  year: number | null = null;
  month = 1;
  day = 1;
  hour = 0;
  minute = 0;
  second = 0;
  microsecond = 0;
  /** Whether the hour is by a clock of twelve. */
  isShortHour = false;
  isAfternoon = false;
  weekday: number | null = null;
  dayOfYear: number | null = null;
  week: number | null = null;
  firstWeekday = 0;
  isoYear: number | null = null;
  isoWeek: number | null = null;
  offset: number | null = null;
  zoneName: string | null = null;
}

type Directive = readonly [pattern: string, take: (found: Found, text: string) => unknown];

function named(
  names: string[],
  length: number,
  take: (found: Found, index: number) => unknown,
): Directive {
  const words = names.map((name) => name.slice(0, length).toLowerCase());
  return [words.join('|'), (found, text) => take(found, words.indexOf(text.toLowerCase()))];
}

function week(firstWeekday: number): Directive {
  return ['5[0-3]|[0-4]?\\d', (found, text) => Object.assign(found, { week: +text, firstWeekday })];
}

function hour(pattern: string, isShort: boolean): Directive {
  return [pattern, (found, text) => ([found.hour, found.isShortHour] = [+text, isShort])];
}

const UP_TO_TWELVE = '1[0-2]|0?[1-9]';

/** Each number takes as many digits as keep it in range, so that "1122024" can be read. */
const DIRECTIVES: Readonly<Record<string, Directive>> = {
  Y: ['\\d{4}', (found, text) => (found.year = +text)],
  y: ['\\d\\d', (found, text) => (found.year = +text + (+text < 69 ? 2000 : 1900))],
  m: [UP_TO_TWELVE, (found, text) => (found.month = +text)],
  b: named(MONTH_NAMES, 3, (found, index) => (found.month = index + 1)),
  B: named(MONTH_NAMES, Infinity, (found, index) => (found.month = index + 1)),
  d: ['3[01]|[12]\\d|[0 ]?[1-9]', (found, text) => (found.day = +text)],
  j: [
    '36[0-6]|3[0-5]\\d|[12]\\d\\d|0[1-9]\\d|00[1-9]|[1-9]\\d|0?[1-9]',
    (found, text) => (found.dayOfYear = +text),
  ],
  a: named(DAY_NAMES, 3, (found, index) => (found.weekday = index)),
  A: named(DAY_NAMES, Infinity, (found, index) => (found.weekday = index)),
  w: ['[0-6]', (found, text) => (found.weekday = (+text + 6) % 7)],
  u: ['[1-7]', (found, text) => (found.weekday = +text - 1)],
  U: week(6),
  W: week(0),
  G: ['\\d{4}', (found, text) => (found.isoYear = +text)],
  V: ['5[0-3]|[1-4]\\d|0[1-9]|\\d', (found, text) => (found.isoWeek = +text)],
  H: hour('2[0-3]|[01]?\\d', false),
  I: hour(UP_TO_TWELVE, true),
  p: named(['am', 'pm'], 2, (found, index) => (found.isAfternoon = index === 1)),
  M: ['[0-5]?\\d', (found, text) => (found.minute = +text)],
  S: ['6[01]|[0-5]?\\d', (found, text) => (found.second = +text)],
  f: ['\\d{1,6}', (found, text) => (found.microsecond = microsecondsOf(text))],
  z: [
    '[+-]\\d\\d:?[0-5]\\d(?::?[0-5]\\d(?:\\.\\d{1,6})?)?|Z',
    (found, text) => (found.offset = offsetOf(text)),
  ],
  Z: ['utc|gmt', (found, text) => (found.zoneName = text)],
};

function offsetOf(text: string): number {
  if (text === 'Z') return 0;
  const [, sign, hours, , minutes, seconds = '0', decimals = ''] =
    /^(.)(\d\d)(:?)(\d\d)(?:\3(\d\d)(?:\.(\d+))?)?$/.exec(text) ??
    fail('ValueError', `"${text}" is no offset, such as "+0530", "+05:30" or "Z"`);
  const size = +hours * HOUR + +minutes * MINUTE + +seconds * SECOND + microsecondsOf(decimals);
  return sign === '-' ? 0 - size : size;
}

/** Far beyond any real format, and well within what the host can compile. */
const LONGEST_FORMAT = 2000;

const compiled = new Memo((format) => {
  if (format.length > LONGEST_FORMAT)
    fail('ValueError', `a format has at most ${LONGEST_FORMAT} characters`);
  const directives: Directive[] = [];
  const patternOf = (text: string): string =>
    text.replace(/%(.?)|(\s+)|[$(-+./?[-^{-}]/gsu, (mark, letter?: string, space?: string) => {
      if (letter === undefined) return space ? '\\s+' : `\\${mark}`;
      if (letter === '%') return letter;
      if (/[cxX]/.test(letter)) return patternOf(SHORTHANDS[letter].replace('%e', '%d'));
      const directive =
        DIRECTIVES[letter] ?? fail('ValueError', toStr(`${mark} is no directive of strptime`));
      if (directives.includes(directive)) fail('ValueError', `the format has ${mark} twice`);
      directives.push(directive);
      return `(${directive[0]})`;
    });
  return { pattern: new RegExp(`^${patternOf(format)}`, 'i'), directives };
});

export function strptime(text: string, format: string): Reading {
  const { pattern, directives } = compiled.get(format);
  const match = pattern.exec(text);
  if (match?.[0].length !== text.length) {
    const rest = match ? `: ${preview(toStr(text.slice(match[0].length)))} is left over` : '';
    fail(
      'ValueError',
      toStr(`${preview(toStr(text))} does not match the format ${preview(toStr(format))}${rest}`),
    );
  }
  const found = new Found();
  for (let at = 0; at < directives.length; at++) directives[at][1](found, match[at + 1]);
  const { offset, zoneName } = found;
  const hours = found.isShortHour ? (found.hour % 12) + (found.isAfternoon ? 12 : 0) : found.hour;
  return {
    ordinal: needInCalendar(ordinalOf(found), 'ValueError'),
    clock: checkedClock(hours, found.minute, found.second, found.microsecond),
    zone: offset !== null && zoneName !== null ? new TimeZone(offset, zoneName) : zoneAt(offset),
  };
}

/** The day of the year counts first, then a week with its weekday, and then the month and day. */
function ordinalOf(found: Found): number {
  const { weekday, dayOfYear, week, isoYear, isoWeek } = found;
  const isByIsoYear = found.year === null && isoYear !== null;
  const isAmiss = isByIsoYear
    ? isoWeek === null || weekday === null || dayOfYear !== null
    : isoWeek !== null && week === null;
  if (isAmiss) fail('ValueError', '%G and %V go together, with a weekday and without %Y or %j');

  const year = found.year ?? 1900;
  if (dayOfYear !== null) return checkedOrdinal(year, 1, 1) + dayOfYear - 1;
  if (weekday !== null && week !== null) {
    const newYear = checkedOrdinal(year, 1, 1);
    const [first, wanted] = [weekdayOf(newYear), weekday].map(
      (day) => (day + 7 - found.firstWeekday) % 7,
    );
    // The days before the year's first whole week are its week 0.
    return newYear - first + wanted + 7 * (first === 0 ? Math.max(week - 1, 0) : week);
  }
  if (isByIsoYear) return firstIsoMonday(isoYear) + 7 * (isoWeek! - 1) + weekday!;
  return checkedOrdinal(year, found.month, found.day);
}
