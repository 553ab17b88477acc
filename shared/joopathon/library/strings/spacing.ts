/** The methods that pad a string or strip it. */
import { TextBuilder } from '../../../text/text-builder';
import { fail } from '../../runtime/exceptions';
import type { LibraryEntry } from '../../runtime/library-entry';
import { checkStringLength } from '../../runtime/limits';
import { define } from '../../runtime/rows';
import { concat, isWide, textOf, toStr, type Str } from '../../runtime/strings';
import { needInt, needStr, needString } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { isSpaceAt } from './white-space';

type Side = 'start' | 'end' | 'both';

function strip(self: Str, side: Side, chosen: Value = null): Str {
  if (chosen === null) return stripSpace(self, side);
  const set = needString(chosen, 'what is stripped');
  let start = 0;
  let end = self.length;
  if (side !== 'end') while (start < end && isAmong(set, self, start)) start++;
  if (side !== 'start') while (end > start && isAmong(set, self, end - 1)) end--;
  return self.slice(start, end);
}

function isAmong(set: string, text: Str, at: number): boolean {
  return set.includes(typeof text === 'string' ? text[at] : textOf(text.at(at)));
}

/** No white space is wide, so it can be sought unit by unit. */
function stripSpace(self: Str, side: Side): Str {
  const text = textOf(self);
  let start = 0;
  let end = text.length;
  if (side !== 'end') while (start < end && isSpaceAt(text, start)) start++;
  if (side !== 'start') while (end > start && isSpaceAt(text, end - 1)) end--;
  return self.slice(start, self.length - (text.length - end));
}

export function trimSpace(text: string): string {
  return stripSpace(text, 'both') as string;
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

function zfill(self: Str, width: Value): Str {
  const sign = /^[+-]?/.exec(textOf(self))![0];
  const digits = self.slice(sign.length, self.length);
  return concat(sign, rjust(digits, Number(needInt(width, 'the width')) - sign.length, '0'));
}

function expandtabs(self: Str, tabSize: Value = 8): Str {
  const size = Number(needInt(tabSize, 'the tab size'));
  if (!textOf(self).includes('\t')) return self;
  const expanded = new TextBuilder();
  let column = 0;
  for (const [piece] of textOf(self).matchAll(/[\t\n\r]|[^\t\n\r]+/g)) {
    const text = piece !== '\t' ? piece : ' '.repeat(size > 0 ? size - (column % size) : 0);
    column = piece === '\n' || piece === '\r' ? 0 : column + toStr(text).length;
    expanded.add(text);
  }
  return toStr(expanded.finish());
}

export const spacingMethods = (): LibraryEntry[] => [
  define(
    '(strip [characters])',
    'str',
    'pure',
    'Without white space, or these characters, at either end.',
    (self: Str, chosen?: Value) => strip(self, 'both', chosen),
  ),
  define(
    '(lstrip [characters])',
    'str',
    'pure',
    'Without white space, or these characters, at the start.',
    (self: Str, chosen?: Value) => strip(self, 'start', chosen),
  ),
  define(
    '(rstrip [characters])',
    'str',
    'pure',
    'Without white space, or these characters, at the end.',
    (self: Str, chosen?: Value) => strip(self, 'end', chosen),
  ),
  define(
    '(isspace)',
    'bool',
    'pure',
    'Whether it is all white space.',
    (self: Str) => self !== '' && strip(self, 'start') === '',
  ),
  define(
    '(center width [fill])',
    'str',
    'pure',
    'Padded on both sides to a width.',
    justifier((missing, width) => (missing >> 1) + (missing & width & 1)),
  ),
  define(
    '(ljust width [fill])',
    'str',
    'pure',
    'Padded on the right to a width.',
    justifier(() => 0),
  ),
  define('(rjust width [fill])', 'str', 'pure', 'Padded on the left to a width.', rjust),
  define('(zfill width)', 'str', 'pure', 'Padded with zeros, after any sign, to a width.', zfill),
  define(
    '(expandtabs [tabsize=])',
    'str',
    'pure',
    'With spaces for each tab, up to the next multiple of 8 or the size.',
    expandtabs,
  ),
];
