import {
  characters,
  indexOfOffset,
  offsetOfIndex,
  stringLength,
  substring,
} from '../runtime/code-points';
import { fail } from '../runtime/exceptions';
import { bound } from '../runtime/items';
import { itemsOf } from '../runtime/iteration';
import { checkStringLength } from '../runtime/limits';
import { andThen } from '../runtime/pending';
import { preview } from '../runtime/preview';
import { needInt, needString } from '../runtime/type-name';
import { Tuple, type Value } from '../runtime/values';
import type { LibraryEntry } from '../runtime/library-entry';
import { define } from '../runtime/rows';
import { titleCase } from './title-case';

// eslint-disable-next-line no-control-regex -- Python counts some control characters as line ends
const LINE_END = /\r\n|[\n-\r\x1c-\x1e\x85\u2028\u2029]/g;
const WIDE_SPACE = /[\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

function isSpaceAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code > 0x20) return code >= 0x85 && WIDE_SPACE.test(text[at]);
  return code >= 0x1c || (code >= 0x09 && code <= 0x0d);
}

/** Built on first use: a pattern with Unicode properties takes long even to parse. */
function lazyPattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}

/** A test that a text is not empty and has only some characters, with a table for ASCII. */
function consistsOf(characterClass: string): (text: string) => boolean {
  const stranger = lazyPattern(`[^${characterClass}]`);
  const ascii: boolean[] = new Array(128);
  return (text) => {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 128) return !stranger().test(text);
      if (!(ascii[code] ??= !stranger().test(text[at]))) return false;
    }
    return text !== '';
  };
}

/** The digits that are not decimal. Unicode lists them, but a pattern cannot ask for that list. */
const OTHER_DIGITS =
  '²³¹፩-፱᧚⁰⁴-⁹₀-₉①-⑨⑴-⑼⒈-⒐⓪⓵-⓽⓿❶-❾➀-➈➊-➒' +
  '\u{10a40}-\u{10a43}\u{10e60}-\u{10e68}\u{11052}-\u{1105a}\u{1f100}-\u{1f10a}';

const cased = lazyPattern('\\p{Cased}');
const casedRun = lazyPattern('\\p{Cased}+', 'gu');
const upperOrTitle = lazyPattern('[\\p{Uppercase}\\p{Lt}]');
const lowerOrTitle = lazyPattern('[\\p{Lowercase}\\p{Lt}]');

type Side = 'start' | 'end' | 'both';

function strip(text: string, side: Side, chosen: Value = null): string {
  const set = chosen === null ? null : needString(chosen, 'what is stripped');
  const isStripped = (at: number): boolean =>
    set === null ? isSpaceAt(text, at) : set.includes(substring(text, at, at + 1));
  let start = 0;
  let end = set === null ? text.length : stringLength(text);
  if (side !== 'end') while (start < end && isStripped(start)) start++;
  if (side !== 'start') while (end > start && isStripped(end - 1)) end--;
  return set === null ? text.slice(start, end) : substring(text, start, end);
}

export function trimSpace(text: string): string {
  return strip(text, 'both');
}

function capitalize(text: string): string {
  const [first = ''] = text;
  return titleCase(first) + text.toLowerCase().slice(first.toLowerCase().length);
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

function finder(search: (text: string, sought: string) => number) {
  return (text: string, part: Value, start?: Value, end?: Value): number => {
    const sought = needString(part, 'what is sought');
    const window = windowOf(text, start, end);
    const at = window ? search(window[0], sought) : -1;
    return at < 0 ? -1 : indexOfOffset(text, window![1] + at);
  };
}

const find = finder((text, sought) => text.indexOf(sought));

function affixTest(has: (text: string, sought: string) => boolean) {
  return (text: string, affix: Value, start?: Value, end?: Value): boolean => {
    if (typeof affix === 'string' && start === undefined) return has(text, affix);
    const window = windowOf(text, start, end);
    const choices = affix instanceof Tuple ? affix.items : [affix];
    return choices.some((choice) => {
      const sought = needString(choice, 'what is sought');
      return window !== null && has(window[0], sought);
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
  const words: string[] = [];
  for (let at = 0; at < text.length; at++) {
    if (isSpaceAt(text, at)) continue;
    const start = at;
    if (words.length === most) at = text.length;
    while (at < text.length && !isSpaceAt(text, at)) at++;
    words.push(text.slice(start, at));
  }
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
  if (sought !== '') {
    let [replaced, done] = ['', 0];
    for (let at, left = most; left > 0 && (at = text.indexOf(sought, done)) >= 0; left--) {
      replaced += text.slice(done, at) + replacement;
      done = at + sought.length;
    }
    return replaced + text.slice(done);
  }
  const parts = ['', ...characters(text), ''];
  return parts.slice(0, most + 1).join(replacement) + parts.slice(most + 1).join('');
}

function joinStrings(items: readonly Value[], separator: string): string {
  for (const item of items) needString(item, 'each item that is joined');
  return items.join(separator);
}

function index(text: string, part: Value, start?: Value, end?: Value): number {
  const at = find(text, part, start, end);
  return at >= 0 ? at : fail('ValueError', `${preview(part)} is not in the string`);
}

function zfill(text: string, width: Value): string {
  const sign = /^[+-]?/.exec(text)![0];
  return (
    sign + rjust(text.slice(sign.length), Number(needInt(width, 'the width')) - sign.length, '0')
  );
}

export const stringMethods = (): LibraryEntry[] => [
  define(
    '(capitalize)',
    'str',
    'pure',
    'The first character in upper case and the rest in lower.',
    capitalize,
  ),
  define(
    '(center width [fill])',
    'str',
    'pure',
    'Padded on both sides to a width.',
    justifier((missing, width) => (missing >> 1) + (missing & width & 1)),
  ),
  define(
    '(count part [start] [end])',
    'small int',
    'pure',
    'How often the part occurs, without overlap.',
    count,
  ),
  define(
    '(endswith suffix [start] [end])',
    'bool',
    'pure',
    'Whether it ends with the suffix, or one of a tuple.',
    affixTest((text, sought) => text.endsWith(sought)),
  ),
  define(
    '(find part [start] [end])',
    'small int',
    'pure',
    'Where the part first occurs, or -1.',
    find,
  ),
  define(
    '(index part [start] [end])',
    'small int',
    'pure',
    'Where the part first occurs; ValueError if it does not.',
    index,
  ),
  define(
    '(isalnum)',
    'bool',
    'pure',
    'Whether it is all letters and digits.',
    consistsOf('\\p{L}\\p{N}'),
  ),
  define('(isalpha)', 'bool', 'pure', 'Whether it is all letters.', consistsOf('\\p{L}')),
  define(
    '(isdigit)',
    'bool',
    'pure',
    'Whether it is all digits.',
    consistsOf(`\\p{Nd}${OTHER_DIGITS}`),
  ),
  define(
    '(islower)',
    'bool',
    'pure',
    'Whether it has letters, all in lower case.',
    (text: string) => cased().test(text) && !upperOrTitle().test(text),
  ),
  define(
    '(isspace)',
    'bool',
    'pure',
    'Whether it is all white space.',
    (text: string) => text !== '' && trimSpace(text) === '',
  ),
  define(
    '(isupper)',
    'bool',
    'pure',
    'Whether it has letters, all in upper case.',
    (text: string) => cased().test(text) && !lowerOrTitle().test(text),
  ),
  define(
    '(join strings)',
    'str',
    'pure',
    'The strings, with this one between them.',
    (separator: string, parts: Value) => andThen(itemsOf(parts), joinStrings, separator),
  ),
  define(
    '(ljust width [fill])',
    'str',
    'pure',
    'Padded on the right to a width.',
    justifier(() => 0),
  ),
  define('(lower)', 'str', 'pure', 'In lower case.', (text: string) => text.toLowerCase()),
  define(
    '(lstrip [characters])',
    'str',
    'pure',
    'Without white space, or these characters, at the start.',
    (text: string, chosen?: Value) => strip(text, 'start', chosen),
  ),
  define(
    '(replace old new [count])',
    'str',
    'pure',
    'With each occurrence replaced, or the first few.',
    replace,
  ),
  define(
    '(rfind part [start] [end])',
    'small int',
    'pure',
    'Where the part last occurs, or -1.',
    finder((text, sought) => text.lastIndexOf(sought)),
  ),
  define('(rjust width [fill])', 'str', 'pure', 'Padded on the left to a width.', rjust),
  define(
    '(rstrip [characters])',
    'str',
    'pure',
    'Without white space, or these characters, at the end.',
    (text: string, chosen?: Value) => strip(text, 'end', chosen),
  ),
  define(
    '(split [separator] [count])',
    'list of str',
    'pure',
    'A list of the parts between separators, or of the words.',
    split,
  ),
  define('(splitlines [keep-ends])', 'list of str', 'pure', 'A list of the lines.', splitlines),
  define(
    '(startswith prefix [start] [end])',
    'bool',
    'pure',
    'Whether it starts with the prefix, or one of a tuple.',
    affixTest((text, sought) => text.startsWith(sought)),
  ),
  define(
    '(strip [characters])',
    'str',
    'pure',
    'Without white space, or these characters, at either end.',
    (text: string, chosen?: Value) => strip(text, 'both', chosen),
  ),
  define('(title)', 'str', 'pure', 'With each word capitalized.', (text: string) =>
    text.replace(casedRun(), capitalize),
  ),
  define('(upper)', 'str', 'pure', 'In upper case.', (text: string) => text.toUpperCase()),
  define('(zfill width)', 'str', 'pure', 'Padded with zeros, after any sign, to a width.', zfill),
];
