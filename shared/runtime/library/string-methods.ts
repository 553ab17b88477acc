import { characters, indexOfOffset, offsetOfIndex, stringLength, substring } from '../code-points';
import { fail } from '../exceptions';
import { bound } from '../items';
import { itemsOf } from '../iteration';
import { checkStringLength } from '../limits';
import { andThen } from '../pending';
import { preview } from '../preview';
import { needInt, needString } from '../type-name';
import { Tuple, type Value } from '../values';
import type { Methods } from './definitions';

/* eslint-disable no-control-regex -- Python counts some control characters as spaces and line ends */
const SPACE = /[\t-\r\x1c- \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
const LINE_END = /\r\n|[\n-\r\x1c-\x1e\x85\u2028\u2029]/g;
/* eslint-enable no-control-regex */
const SPACES = new RegExp(`${SPACE.source}+`, 'g');

/** Built on first use: a pattern with Unicode properties takes long even to parse. */
function lazyPattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}

const notLetter = lazyPattern('\\P{L}');
const notLetterOrNumber = lazyPattern('[^\\p{L}\\p{N}]');
const notDigit = lazyPattern('[^\\p{Nd}²³¹⁰⁴-⁹₀-₉①-⑨]');
const cased = lazyPattern('\\p{Cased}');
const casedRun = lazyPattern('\\p{Cased}+', 'gu');
const upperOrTitle = lazyPattern('[\\p{Uppercase}\\p{Lt}]');
const lowerOrTitle = lazyPattern('[\\p{Lowercase}\\p{Lt}]');

type Side = 'start' | 'end' | 'both';

function strip(text: string, side: Side, chosen: Value = null): string {
  const units = chosen === null ? text : characters(text);
  const set = chosen === null ? null : needString(chosen, 'what is stripped');
  const isStripped = (unit: string): boolean =>
    set === null ? SPACE.test(unit) : set.includes(unit);
  let start = 0;
  let end = units.length;
  if (side !== 'end') while (start < end && isStripped(units[start])) start++;
  if (side !== 'start') while (end > start && isStripped(units[end - 1])) end--;
  return set === null ? text.slice(start, end) : substring(text, start, end);
}

export function trimSpace(text: string): string {
  return strip(text, 'both');
}

function capitalize(text: string): string {
  const [first = ''] = text;
  const [capital = '', ...expansion] = first.toUpperCase();
  return (
    capital +
    expansion.join('').toLowerCase() +
    text.toLowerCase().slice(first.toLowerCase().length)
  );
}

/** The part of a text that a search looks in, and its UTF-16 offset; null if it starts too late. */
function windowOf(text: string, start?: Value, end?: Value): [part: string, offset: number] | null {
  if (start === undefined) return [text, 0];
  const length = stringLength(text);
  const first = bound(start, length, 0);
  const last = bound(end, length, length);
  if (first > last || (start !== null && (start as number) > length)) return null;
  return [substring(text, first, last), offsetOfIndex(text, first)];
}

function finder(method: 'indexOf' | 'lastIndexOf') {
  return (text: string, part: Value, start?: Value, end?: Value): number => {
    const sought = needString(part, 'what is sought');
    const window = windowOf(text, start, end);
    const at = window ? window[0][method](sought) : -1;
    return at < 0 ? -1 : indexOfOffset(text, window![1] + at);
  };
}

const find = finder('indexOf');

function affixTest(method: 'startsWith' | 'endsWith') {
  return (text: string, affix: Value, start?: Value, end?: Value): boolean => {
    const window = windowOf(text, start, end);
    const choices = affix instanceof Tuple ? affix.items : [affix];
    return choices.some((choice) => {
      const sought = needString(choice, 'what is sought');
      return window !== null && window[0][method](sought);
    });
  };
}

function count(text: string, part: Value, start?: Value, end?: Value): number {
  const sought = needString(part, 'what is counted');
  const within = windowOf(text, start, end)?.[0];
  if (within === undefined) return 0;
  if (sought === '') return stringLength(within) + 1;
  let found = 0;
  for (let at = within.indexOf(sought); at >= 0; at = within.indexOf(sought, at + sought.length))
    found++;
  return found;
}

function justifier(padBefore: (missing: number, width: number) => number) {
  return (text: string, width: Value, fill: Value = ' '): string => {
    const filler = needString(fill, 'the fill');
    if (stringLength(filler) !== 1) fail('TypeError', 'the fill must be one character');
    const wanted = checkStringLength(needInt(width, 'the width'));
    const missing = Math.max(0, wanted - stringLength(text));
    const before = padBefore(missing, wanted);
    return filler.repeat(before) + text + filler.repeat(missing - before);
  };
}

const rjust = justifier((missing) => missing);

/** A negative count means all. */
function mostOf(limit: Value): number {
  const most = Number(needInt(limit, 'the count'));
  return most < 0 ? Infinity : most;
}

function splitAt(text: string, separator: string, most: number): string[] {
  if (most === Infinity) return text.split(separator);
  const parts = text.split(separator, Math.min(most, text.length + 1));
  const used = parts.reduce((sum, part) => sum + part.length + separator.length, 0);
  if (used <= text.length) parts.push(text.slice(used));
  return parts;
}

function splitWords(text: string, most: number): string[] {
  const rest = strip(text, 'start');
  const words: string[] = [];
  let start = 0;
  SPACES.lastIndex = 0;
  for (let gap; words.length < most && (gap = SPACES.exec(rest)); start = SPACES.lastIndex) {
    words.push(rest.slice(start, gap.index));
  }
  if (start < rest.length) words.push(rest.slice(start));
  return words;
}

function split(text: string, separator: Value = null, limit: Value = -1): string[] {
  if (separator === null) return splitWords(text, mostOf(limit));
  if (separator === '') fail('ValueError', 'the separator cannot be empty');
  return splitAt(text, needString(separator, 'the separator'), mostOf(limit));
}

function splitlines(text: string, keepsEnds: Value = false): string[] {
  const keeps =
    typeof keepsEnds === 'boolean' ? keepsEnds : needInt(keepsEnds, 'the argument') !== 0;
  const lines: string[] = [];
  let start = 0;
  for (const end of text.matchAll(LINE_END)) {
    const next = end.index + end[0].length;
    lines.push(text.slice(start, keeps ? next : end.index));
    start = next;
  }
  if (start < text.length) lines.push(text.slice(start));
  return lines;
}

function replace(text: string, old: Value, fresh: Value, limit: Value = -1): string {
  const sought = needString(old, 'what is replaced');
  const replacement = needString(fresh, 'the replacement');
  const most = mostOf(limit);
  if (sought !== '') return splitAt(text, sought, most).join(replacement);
  const parts = ['', ...characters(text), ''];
  return parts.slice(0, most + 1).join(replacement) + parts.slice(most + 1).join('');
}

export const STRING_METHODS: Methods = {
  capitalize,
  count,
  find,
  replace,
  split,
  splitlines,
  rjust,
  ljust: justifier(() => 0),
  center: justifier((missing, width) => (missing >> 1) + (missing & width & 1)),
  rfind: finder('lastIndexOf'),
  startswith: affixTest('startsWith'),
  endswith: affixTest('endsWith'),
  lower: (text: string) => text.toLowerCase(),
  upper: (text: string) => text.toUpperCase(),
  title: (text: string) => text.replace(casedRun(), capitalize),
  strip: (text: string, chosen?: Value) => strip(text, 'both', chosen),
  lstrip: (text: string, chosen?: Value) => strip(text, 'start', chosen),
  rstrip: (text: string, chosen?: Value) => strip(text, 'end', chosen),
  isalnum: (text: string) => text !== '' && !notLetterOrNumber().test(text),
  isalpha: (text: string) => text !== '' && !notLetter().test(text),
  isdigit: (text: string) => text !== '' && !notDigit().test(text),
  isspace: (text: string) => text !== '' && trimSpace(text) === '',
  islower: (text: string) => cased().test(text) && !upperOrTitle().test(text),
  isupper: (text: string) => cased().test(text) && !lowerOrTitle().test(text),
  index(text: string, part: Value, start?: Value, end?: Value) {
    const at = find(text, part, start, end);
    return at >= 0 ? at : fail('ValueError', `${preview(part)} is not in the string`);
  },
  join: (separator: string, parts: Value) =>
    andThen(itemsOf(parts), (items) => {
      for (const item of items) needString(item, 'each item that is joined');
      return items.join(separator);
    }),
  zfill(text: string, width: Value) {
    const sign = /^[+-]?/.exec(text)![0];
    return (
      sign + rjust(text.slice(sign.length), Number(needInt(width, 'the width')) - sign.length, '0')
    );
  },
};
