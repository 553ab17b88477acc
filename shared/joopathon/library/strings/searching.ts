/** The methods that look for a part of a string. */
import { fail } from '../../runtime/exceptions';
import { bound } from '../../runtime/items';
import type { LibraryEntry } from '../../runtime/library-entry';
import { preview } from '../../runtime/preview';
import { define } from '../../runtime/rows';
import { areSameStr, textOf, type Str } from '../../runtime/strings';
import { needStr, needString } from '../../runtime/type-name';
import { Tuple, type Value } from '../../runtime/values';
import { occurrences } from './splitting';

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
const rfind = finder((text, sought) => text.lastIndexOf(sought));

function insisting(search: typeof find): typeof find {
  return (self, part, start, end) => {
    const at = search(self, part, start, end);
    return at >= 0 ? at : fail('ValueError', `${preview(part)} is not in the string`);
  };
}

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

const startsWith = affixTest('start');
const endsWith = affixTest('end');

function removeprefix(self: Str, given: Value): Str {
  const prefix = needStr(given, 'the prefix');
  return startsWith(self, prefix) ? self.slice(prefix.length, self.length) : self;
}

function removesuffix(self: Str, given: Value): Str {
  const suffix = needStr(given, 'the suffix');
  return endsWith(self, suffix) ? self.slice(0, self.length - suffix.length) : self;
}

function count(self: Str, part: Value, start?: Value, end?: Value): number {
  const sought = needString(part, 'what is counted');
  const window = windowOf(self, start, end);
  if (window === null) return 0;
  const within = self.slice(...window);
  return sought === '' ? within.length + 1 : occurrences(textOf(within), sought);
}

export const searchingMethods = (): LibraryEntry[] => [
  define(
    '(count part [start] [end])',
    'small int',
    'pure',
    'How often the part occurs, without overlap.',
    count,
  ),
  define(
    '(find part [start] [end])',
    'small int',
    'pure',
    'Where the part first occurs, or -1.',
    find,
  ),
  define(
    '(rfind part [start] [end])',
    'small int',
    'pure',
    'Where the part last occurs, or -1.',
    rfind,
  ),
  define(
    '(index part [start] [end])',
    'small int',
    'pure',
    'Where the part first occurs; ValueError if it does not.',
    insisting(find),
  ),
  define(
    '(rindex part [start] [end])',
    'small int',
    'pure',
    'Where the part last occurs; ValueError if it does not.',
    insisting(rfind),
  ),
  define(
    '(startswith prefix [start] [end])',
    'bool',
    'pure',
    'Whether it starts with the prefix, or one of a tuple.',
    startsWith,
  ),
  define(
    '(endswith suffix [start] [end])',
    'bool',
    'pure',
    'Whether it ends with the suffix, or one of a tuple.',
    endsWith,
  ),
  define(
    '(removeprefix prefix)',
    'str',
    'pure',
    'Without the prefix, if it starts with it.',
    removeprefix,
  ),
  define(
    '(removesuffix suffix)',
    'str',
    'pure',
    'Without the suffix, if it ends with it.',
    removesuffix,
  ),
];
