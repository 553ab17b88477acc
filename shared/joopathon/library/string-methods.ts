import { fail } from '../runtime/exceptions';
import { bound } from '../runtime/items';
import { itemsOf } from '../runtime/iteration';
import type { LibraryEntry } from '../runtime/library-entry';
import { checkStringLength } from '../runtime/limits';
import { andThen } from '../runtime/pending';
import { preview } from '../runtime/preview';
import { define } from '../runtime/rows';
import { areSameStr, concat, isWide, textOf, toStr, type Str } from '../runtime/strings';
import { needInt, needStr, needString } from '../runtime/type-name';
import { Tuple, type Value } from '../runtime/values';
import { capitalize, isAlnum, isAlpha, isDigit, isLower, isUpper, title } from './letters';
import { isSpaceAt, occurrences, replace, split, splitlines } from './splitting';

type Side = 'start' | 'end' | 'both';

function strip(self: Str, side: Side, chosen: Value = null): Str {
  const set = chosen === null ? null : needString(chosen, 'what is stripped');
  // No white space is wide, so it can be sought unit by unit.
  const text = set === null ? textOf(self) : self;
  const isStripped = (at: number): boolean =>
    set === null ? isSpaceAt(text as string, at) : set.includes(textOf(text.slice(at, at + 1)));
  let start = 0;
  let end = text.length;
  if (side !== 'end') while (start < end && isStripped(start)) start++;
  if (side !== 'start') while (end > start && isStripped(end - 1)) end--;
  return self.slice(start, self.length - (text.length - end));
}

export function trimSpace(text: string): string {
  return strip(text, 'both') as string;
}

/** Where a search starts and ends; null if it starts too late. */
function windowOf(
  { length }: Str,
  start?: Value,
  end?: Value,
): [first: number, last: number] | null {
  const first = bound(start, length, 0);
  const last = bound(end, length, length);
  return first > last || (start !== null && (start as number) > length) ? null : [first, last];
}

function finder(search: (text: string, sought: string) => number) {
  return (self: Str, part: Value, start?: Value, end?: Value): number => {
    const sought = needString(part, 'what is sought');
    if (typeof self === 'string' && start === undefined) return search(self, sought);
    const window = windowOf(self, start, end);
    if (window === null) return -1;
    const within = self.slice(...window);
    const at = search(textOf(within), sought);
    return at < 0 ? -1 : window[0] + (typeof within === 'string' ? at : within.indexAt(at));
  };
}

const find = finder((text, sought) => text.indexOf(sought));

function affixTest(side: 'start' | 'end') {
  return (self: Str, affix: Value, start?: Value, end?: Value): boolean => {
    if (typeof self === 'string' && typeof affix === 'string' && start === undefined) {
      return side === 'start' ? self.startsWith(affix) : self.endsWith(affix);
    }
    const window = windowOf(self, start, end);
    const choices = affix instanceof Tuple ? affix.items : [affix];
    return choices.some((choice) => {
      const sought = needStr(choice, 'what is sought');
      if (window === null || window[1] - window[0] < sought.length) return false;
      const first = side === 'start' ? window[0] : window[1] - sought.length;
      return areSameStr(self.slice(first, first + sought.length), sought);
    });
  };
}

function count(self: Str, part: Value, start?: Value, end?: Value): number {
  const sought = needString(part, 'what is counted');
  const window = windowOf(self, start, end);
  if (window === null) return 0;
  const within = self.slice(...window);
  return sought === '' ? within.length + 1 : occurrences(textOf(within), sought);
}

function justifier(padBefore: (missing: number, width: number) => number) {
  return (self: Str, width: Value, fill: Value = ' '): Str => {
    const filler = needStr(fill, 'the fill');
    if (filler.length !== 1) fail('TypeError', 'the fill must be one character');
    const wanted = checkStringLength(needInt(width, 'the width'));
    const missing = Math.max(0, wanted - self.length);
    const before = padBefore(missing, wanted);
    const text =
      textOf(filler).repeat(before) + textOf(self) + textOf(filler).repeat(missing - before);
    return isWide(self) || isWide(filler) ? toStr(text) : text;
  };
}

const rjust = justifier((missing) => missing);

function joinStrings(items: readonly Value[], separator: Str): Str {
  let isNarrow = !isWide(separator);
  for (const item of items) {
    if (typeof item !== 'string' && isWide(needStr(item, 'each item that is joined')))
      isNarrow = false;
  }
  const text = items.join(textOf(separator));
  return isNarrow ? text : toStr(text);
}

function index(self: Str, part: Value, start?: Value, end?: Value): number {
  const at = find(self, part, start, end);
  return at >= 0 ? at : fail('ValueError', `${preview(part)} is not in the string`);
}

function zfill(self: Str, width: Value): Str {
  const sign = /^[+-]?/.exec(textOf(self))![0];
  const digits = self.slice(sign.length, self.length);
  return concat(sign, rjust(digits, Number(needInt(width, 'the width')) - sign.length, '0'));
}

/** A method that turns text into other text, in which no narrow character becomes a wide one. */
function converting(convert: (text: string) => string): (self: Str) => Str {
  return (self) => (typeof self === 'string' ? convert(self) : toStr(convert(textOf(self))));
}

export const stringMethods = (): LibraryEntry[] => [
  define(
    '(capitalize)',
    'str',
    'pure',
    'The first character in upper case and the rest in lower.',
    converting(capitalize),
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
    affixTest('end'),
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
  define('(isalnum)', 'bool', 'pure', 'Whether it is all letters and digits.', isAlnum),
  define('(isalpha)', 'bool', 'pure', 'Whether it is all letters.', isAlpha),
  define('(isdigit)', 'bool', 'pure', 'Whether it is all digits.', isDigit),
  define('(islower)', 'bool', 'pure', 'Whether it has letters, all in lower case.', isLower),
  define(
    '(isspace)',
    'bool',
    'pure',
    'Whether it is all white space.',
    (self: Str) => self !== '' && strip(self, 'start') === '',
  ),
  define('(isupper)', 'bool', 'pure', 'Whether it has letters, all in upper case.', isUpper),
  define(
    '(join strings)',
    'str',
    'pure',
    'The strings, with this one between them.',
    (separator: Str, parts: Value) => andThen(itemsOf(parts), joinStrings, separator),
  ),
  define(
    '(ljust width [fill])',
    'str',
    'pure',
    'Padded on the right to a width.',
    justifier(() => 0),
  ),
  define(
    '(lower)',
    'str',
    'pure',
    'In lower case.',
    converting((text) => text.toLowerCase()),
  ),
  define(
    '(lstrip [characters])',
    'str',
    'pure',
    'Without white space, or these characters, at the start.',
    (self: Str, chosen?: Value) => strip(self, 'start', chosen),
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
    (self: Str, chosen?: Value) => strip(self, 'end', chosen),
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
    affixTest('start'),
  ),
  define(
    '(strip [characters])',
    'str',
    'pure',
    'Without white space, or these characters, at either end.',
    (self: Str, chosen?: Value) => strip(self, 'both', chosen),
  ),
  define('(title)', 'str', 'pure', 'With each word capitalized.', converting(title)),
  define(
    '(upper)',
    'str',
    'pure',
    'In upper case.',
    converting((text) => text.toUpperCase()),
  ),
  define('(zfill width)', 'str', 'pure', 'Padded with zeros, after any sign, to a width.', zfill),
];
