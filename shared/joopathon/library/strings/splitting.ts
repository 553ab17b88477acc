/** The methods that take a string apart. Each may meet more parts than a list can hold. */
import { TextBuilder } from '../../../text/text-builder';
import { fail } from '../../runtime/exceptions';
import type { LibraryEntry } from '../../runtime/library-entry';
import { checkItemCount, MAX_ITEMS } from '../../runtime/limits';
import { define } from '../../runtime/rows';
import { isWide, textOf, toStr, widthAt, type Str } from '../../runtime/strings';
import { needInt, needStr, needString } from '../../runtime/type-name';
import { Tuple, type Value } from '../../runtime/values';
import { isSpaceAt } from './white-space';
import { appendItem } from '../../runtime/lists';

// eslint-disable-next-line no-control-regex -- Python counts some control characters as line ends
const LINE_END = /\r\n|[\n-\r\x1c-\x1e\x85\u2028\u2029]/g;

/** The host's `split` takes long to start, and so is left to texts that are longer than this. */
const LONGEST_LINE = 500;

/** Without overlap. What is sought is not empty. */
export function occurrences(text: string, sought: string): number {
  let found = 0;
  for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + sought.length))
    found++;
  return found;
}

/** A negative count means all. */
function mostOf(limit: Value): number {
  const most = Number(needInt(limit, 'the count'));
  return most < 0 ? Infinity : most;
}

function partsOf(whole: Str, parts: string[]): Str[] {
  return isWide(whole) ? parts.map(toStr) : parts;
}

function splitAt(text: string, separator: string, most: number): string[] {
  if (text.length > LONGEST_LINE) return splitLongAt(text, separator, most);
  const parts: string[] = [];
  let from = 0;
  for (let at; parts.length < most && (at = text.indexOf(separator, from)) >= 0;) {
    appendItem(parts, text.slice(from, at));
    from = at + separator.length;
  }
  appendItem(parts, text.slice(from));
  // The copy has no spare room.
  return parts.slice();
}

function splitLongAt(text: string, separator: string, most: number): string[] {
  if (text.length >= MAX_ITEMS) checkItemCount(Math.min(occurrences(text, separator), most) + 1);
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
    appendItem(words, text.slice(start, at));
  }
  return words;
}

export function split(self: Str, separator: Value = null, limit: Value = -1): Str[] {
  if (separator === null) return partsOf(self, splitWords(textOf(self), mostOf(limit)));
  return partsOf(self, splitAt(textOf(self), needSeparator(separator), mostOf(limit)));
}

function needSeparator(value: Value): string {
  return needString(value, 'the separator') || fail('ValueError', 'the separator cannot be empty');
}

function splitAtFromEnd(text: string, separator: string, most: number): string[] {
  const parts: string[] = [];
  let end = text.length;
  while (parts.length < most && end >= separator.length) {
    const at = text.lastIndexOf(separator, end - separator.length);
    if (at < 0) break;
    checkItemCount(parts.push(text.slice(at + separator.length, end)));
    end = at;
  }
  parts.push(text.slice(0, end));
  return parts.reverse();
}

function splitWordsFromEnd(text: string, most: number): string[] {
  const words: string[] = [];
  for (let at = text.length - 1; at >= 0; at--) {
    if (isSpaceAt(text, at)) continue;
    const end = at + 1;
    if (words.length === most) at = -1;
    while (at >= 0 && !isSpaceAt(text, at)) at--;
    checkItemCount(words.push(text.slice(at + 1, end)));
  }
  return words.reverse();
}

function rsplit(self: Str, separator: Value = null, limit: Value = -1): Str[] {
  if (separator === null) return partsOf(self, splitWordsFromEnd(textOf(self), mostOf(limit)));
  return partsOf(self, splitAtFromEnd(textOf(self), needSeparator(separator), mostOf(limit)));
}

function partitioner(isFromEnd: boolean) {
  return (self: Str, given: Value): Tuple => {
    const [text, separator] = [textOf(self), needSeparator(given)];
    const at = isFromEnd ? text.lastIndexOf(separator) : text.indexOf(separator);
    if (at < 0) return new Tuple(isFromEnd ? ['', '', self] : [self, '', '']);
    const parts = [text.slice(0, at), separator, text.slice(at + separator.length)];
    return new Tuple(partsOf(self, parts));
  };
}

function splitlines(self: Str, keepsEnds: Value = false): Str[] {
  const keeps =
    typeof keepsEnds === 'boolean' ? keepsEnds : needInt(keepsEnds, 'the argument') !== 0;
  const text = textOf(self);
  const lines: string[] = [];
  let start = 0;
  for (const end of text.matchAll(LINE_END)) {
    const next = end.index + end[0].length;
    checkItemCount(lines.push(text.slice(start, keeps ? next : end.index)));
    start = next;
  }
  if (start < text.length) lines.push(text.slice(start));
  return partsOf(self, lines);
}

function replace(self: Str, old: Value, fresh: Value, limit: Value = -1): Str {
  const sought = needString(old, 'what is replaced');
  const replacement = needStr(fresh, 'the replacement');
  const text = replaceText(textOf(self), sought, textOf(replacement), mostOf(limit));
  return isWide(self) || isWide(replacement) ? toStr(text) : text;
}

function replaceText(text: string, sought: string, replacement: string, most: number): string {
  const replaced = new TextBuilder();
  let done = 0;
  for (let from = 0, left = most; left > 0 && from <= text.length; left--) {
    const at = text.indexOf(sought, from);
    if (at < 0) break;
    replaced.add(text.slice(done, at) + replacement);
    done = at + sought.length;
    from = sought === '' ? at + widthAt(text, at) : done;
  }
  return replaced.finish() + text.slice(done);
}

export const splittingMethods = (): LibraryEntry[] => [
  define(
    '(split [sep=] [maxsplit=])',
    'list of str',
    'pure',
    'A list of the parts between separators, or of the words.',
    split,
  ),
  define(
    '(rsplit [sep=] [maxsplit=])',
    'list of str',
    'pure',
    'The same as split, but working from the end.',
    rsplit,
  ),
  define('(splitlines [keepends=])', 'list of str', 'pure', 'A list of the lines.', splitlines),
  define(
    '(partition sep)',
    'tuple',
    'pure',
    'What comes before the first separator, that itself, and the rest.',
    partitioner(false),
  ),
  define(
    '(rpartition sep)',
    'tuple',
    'pure',
    'The same as partition, but at the last separator.',
    partitioner(true),
  ),
  define(
    '(replace old new [count])',
    'str',
    'pure',
    'With each occurrence replaced, or the first few.',
    replace,
  ),
];
