/** Reads the parts of a pattern that stand for one character. */
import { withEveryCase } from './case-folding';
import { Flag } from './flags';
import { SIMPLE_ESCAPES, type Reader } from './reader';
import type { Category, CharacterSet, Range } from './tree';

const CATEGORY = /[dDsSwW]/y;
const OCTAL_IN_SET = /[0-7]{1,3}/y;
const HEX_ESCAPE = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;
const HEX_DIGITS: Readonly<Record<string, number | undefined>> = { x: 2, u: 4, U: 8 };
const LINE_FEED = 0x0a;

/** A code point, or a category. */
type Member = number | Category;

function makeSet(
  ranges: readonly Range[],
  categories: readonly Category[],
  isNegated: boolean,
  flags: number,
): CharacterSet {
  const isAscii = (flags & Flag.ASCII) !== 0;
  if (flags & Flag.IGNORECASE) ranges = withEveryCase(ranges, isAscii);
  return { kind: 'set', ranges, categories, isNegated, isAscii };
}

export function setOf(member: Member, flags: number): CharacterSet {
  return typeof member === 'number'
    ? makeSet([[member, member]], [], false, flags)
    : makeSet([], [member], false, flags);
}

export function dot(flags: number): CharacterSet {
  return makeSet(flags & Flag.DOTALL ? [] : [[LINE_FEED, LINE_FEED]], [], true, flags);
}

/** What follows the backslash just read, unless it is an anchor or a group's number. */
export function readEscape(reader: Reader): Member {
  const start = reader.at - 1;
  const letter = reader.text[reader.at];
  if (reader.take(CATEGORY)) return letter as Category;
  if (SIMPLE_ESCAPES[letter]) return SIMPLE_ESCAPES[reader.next()]!.charCodeAt(0);
  if (HEX_DIGITS[letter]) {
    const [written] =
      reader.take(HEX_ESCAPE) ??
      reader.refuse(`\\${letter} needs ${HEX_DIGITS[letter]} hexadecimal digits`, start);
    const code = parseInt(written.slice(1), 16);
    return code > 0x10ffff ? reader.refuse(`\\${written} is no character`, start) : code;
  }
  if (letter === 'N') {
    reader.refuse('\\N is left out of this library; write the character, or its \\u code', start);
  }
  return reader.octal(OCTAL_IN_SET) ?? reader.escapedLiteral().codePointAt(0)!;
}

/** What follows the `[` just read. */
export function readSet(reader: Reader, flags: number): CharacterSet {
  const start = reader.at - 1;
  const readMember = (): Member => {
    if (reader.isAtEnd) reader.refuse('the [ is never closed', start);
    return reader.skip('\\') ? readEscape(reader) : reader.next().codePointAt(0)!;
  };

  const isNegated = reader.skip('^');
  const ranges: Range[] = [];
  const categories: Category[] = [];
  do {
    const memberStart = reader.at;
    const first = readMember();
    if (!reader.sees('-]') && reader.skip('-')) {
      const last = readMember();
      if (typeof first !== 'number' || typeof last !== 'number' || last < first) {
        const written = reader.text.slice(memberStart, reader.at);
        reader.refuse(`${written} is no range of characters`, memberStart);
      }
      ranges.push([first, last]);
    } else if (typeof first === 'number') {
      ranges.push([first, first]);
    } else {
      categories.push(first);
    }
  } while (!reader.skip(']'));
  return makeSet(ranges, categories, isNegated, flags);
}
