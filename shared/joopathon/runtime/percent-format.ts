/** `%` on a string, and `strdo`. */
import { flattened } from '../../text/text-builder';
import { TO_FLOAT, TO_INT } from './classes';
import { characterWithCode, floatDigits, hasMinusSign, intDigits, isInOtherBase } from './digits';
import { fail } from './exceptions';
import { getItem } from './items';
import { LibraryObject } from './library-object';
import { LibraryNumber } from './library-number';
import { checkItemCount, checkStringLength } from './limits';
import { Memo } from './memo';
import { toDouble, wholeToInt } from './numbers';
import { floatOf, hasMethod, intOf } from './overloading';
import { andThen, Pending, type Later } from './pending';
import { repr, str } from './repr';
import { concat, isStr, textOf, toStr, type Str } from './strings';
import { intText, isInt, isNumeric, isSmallInt } from '../code/scalars';
import { Dict } from './tables';
import { needInt, needString, wrongType } from './type-name';
import { Instance, Tuple, type Value } from './values';

interface Flags {
  readonly isLeft: boolean;
  readonly hasZeros: boolean;
  readonly isAlternate: boolean;
  /** What stands before a number that is not negative. */
  readonly plus: string;
}

export interface Directive {
  /** From `%(key)s`. */
  readonly key: Str | null;
  readonly flags: Flags;
  readonly width: number;
  readonly precision: number | null;
  readonly letter: string;
}

/** Text to be copied, or a directive, where nan stands for `*`. */
type Piece = Str | Directive;

/** A key may hold parentheses, one deep. C's letters for a size are allowed, and mean nothing. */
const PIECE =
  /[^%]+|%(?:\(((?:[^()]|\([^()]*\))*)\))?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?([^]?)/gu;

const parsed = new Memo((template): Piece[] =>
  Array.from(template.matchAll(PIECE), ([text, key, flags, width, precision, letter], at) => {
    checkItemCount(at);
    if (flags === undefined || text === '%%') return flags === undefined ? toStr(text) : '%';
    return {
      key: key === undefined ? null : toStr(key),
      flags: flagsOf(flags),
      width: Number(width),
      precision: precision === undefined ? null : Number(precision),
      letter,
    };
  }),
);

function flagsOf(text: string): Flags {
  return {
    isLeft: text.includes('-'),
    hasZeros: text.includes('0'),
    isAlternate: text.includes('#'),
    plus: text.includes('+') ? '+' : text.includes(' ') ? ' ' : '',
  };
}

export function format(template: Value, values: readonly Value[]): Later<Str> {
  const pieces = parsed.get(needString(template, 'a format'));
  const first = values[0];
  // With just one field, a lone tuple is that field's value.
  const isSpread = values.length === 1 && first instanceof Tuple && valueCount(pieces) !== 1;
  return new Formatting(pieces, isSpread ? first.items : values).from(0, '');
}

/** The pieces of a format that gives each of so many values to `convert` in turn; otherwise null. */
export function fixedPiecesOf(template: Str, count: number): readonly Piece[] | null {
  const pieces = parsed.get(textOf(template));
  const isFixed = (piece: Piece): boolean =>
    isStr(piece) || (piece.key === null && piece.letter !== '' && hasPlainSizes(piece));
  return valueCount(pieces) === count && pieces.every(isFixed) ? pieces : null;
}

/** Whether it has nothing between its `%` and its letter that could show. */
export function isBare({ flags, width, precision }: Directive): boolean {
  return width === 0 && precision === null && flags.plus === '';
}

/** How many values a format takes: one for each directive, and one for each `*`. */
function valueCount(pieces: readonly Piece[]): number {
  let count = 0;
  for (const piece of pieces) {
    if (isStr(piece)) continue;
    count += 1 + Number(Number.isNaN(piece.width)) + Number(Number.isNaN(piece.precision));
  }
  return count;
}

class Formatting {
  private used = 0;

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly values: readonly Value[],
  ) {}

  from(start: number, before: Str): Later<Str> {
    let text = before;
    for (let at = start; at < this.pieces.length; at++) {
      const piece = this.pieces[at];
      const part = isStr(piece) ? piece : this.fill(piece);
      if (part instanceof Pending) return andThen(part, formatRest, this, at, text);
      text = concat(text, part);
    }
    if (this.used < this.values.length && !this.hasLoneDict)
      fail('TypeError', 'the format has no place for some values');
    return finished(text);
  }

  private get hasLoneDict(): boolean {
    return this.values.length === 1 && this.values[0] instanceof Dict;
  }

  private fill(directive: Directive): Later<Str> {
    if (directive.key === null) return convert(completed(directive, this), this.take());
    const [mapping] = this.values;
    const mayHaveKeys =
      this.hasLoneDict || mapping instanceof LibraryObject || mapping instanceof Instance;
    if (this.values.length !== 1 || !mayHaveKeys) {
      fail('TypeError', 'a format with %(name) takes one dict of values');
    }
    this.used = 1;
    return andThen(getItem(mapping, directive.key), convertNamed, directive, this);
  }

  take(): Value {
    if (this.used === this.values.length) fail('TypeError', 'the format needs more values');
    return this.values[this.used++];
  }
}

/** The host joins shorter text itself. Longer text may be growing, and would be copied each time. */
export function finished(text: Str): Str {
  return typeof text === 'string' && text.length > 12 && text.length < 256 ? flattened(text) : text;
}

function formatRest(part: Str, formatting: Formatting, at: number, before: Str): Later<Str> {
  return formatting.from(at + 1, concat(before, part));
}

function convertNamed(value: Value, directive: Directive, formatting: Formatting): Later<Str> {
  return convert(completed(directive, formatting), value);
}

/** With each `*` replaced by a value. */
function completed(directive: Directive, formatting: Formatting): Directive {
  if (directive.letter === '') fail('ValueError', 'the format ends in the middle of a %');
  return hasPlainSizes(directive) ? directive : withSizes(directive, formatting);
}

function hasPlainSizes({ width, precision }: Directive): boolean {
  return width + (precision ?? 0) < 1000;
}

function withSizes(directive: Directive, formatting: Formatting): Directive {
  const { key, flags, letter } = directive;
  const size = (given: number): number =>
    Number.isNaN(given) ? Number(needInt(formatting.take(), 'a * in a format')) : given;
  const width = size(directive.width);
  const precision = directive.precision === null ? null : Math.max(0, size(directive.precision));
  checkStringLength(Math.max(Math.abs(width), precision ?? 0));
  return {
    key,
    flags: { ...flags, isLeft: flags.isLeft || width < 0 },
    width: Math.abs(width),
    precision,
    letter,
  };
}

export function convert(directive: Directive, value: Value): Later<Str> {
  const { letter, precision } = directive;
  if (precision === null && letter === 's') {
    return directive.width === 0 ? str(value) : andThen(str(value), fitText, directive);
  }
  if (precision === null && letter === 'd' && isSmallInt(value)) {
    return padNumber(directive, value < 0, '', intText(Math.abs(value)));
  }
  if (letter === 'f' && typeof value === 'number') return convertFloat(directive, value);
  if (letter === 's' || letter === 'r' || letter === 'a') {
    return andThen(convertToText(value, letter), fitText, directive);
  }
  if (hasMethod(value, TO_INT) && 'diu'.includes(letter)) {
    return andThen(intOf(value), convertNumber, directive);
  }
  if (hasMethod(value, TO_FLOAT) && 'eEfFgG'.includes(letter)) {
    return andThen(floatOf(value), convertNumber, directive);
  }
  if (letter === 'c') return convertCharacter(directive, value);
  if ('diuxXo'.includes(letter)) return convertInt(directive, value);
  if ('eEfFgG'.includes(letter)) return convertFloat(directive, value);
  if (letter === '(')
    fail('ValueError', 'a name in the format must follow its % and be closed by )');
  return fail('ValueError', `%${letter} is no format; use %s %r %c %d %x %o %e %f %g or %%`);
}

function convertNumber(number: Value, directive: Directive): Later<Str> {
  return convert(directive, number);
}

/** As `%s`, `%r` or `%a` writes it, and as `!s`, `!r` or `!a` does. */
export function convertToText(value: Value, letter: string): Later<Str> {
  return letter === 's' ? str(value) : andThen(repr(value), letter === 'a' ? inAscii : toStr);
}

function inAscii(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, (character) => {
    const code = character.codePointAt(0)!;
    const [letter, length] = code > 0xffff ? ['U', 8] : code > 0xff ? ['u', 4] : ['x', 2];
    return `\\${letter}${code.toString(16).padStart(length, '0')}`;
  });
}

function fitText(text: Str, directive: Directive): Str {
  const { precision } = directive;
  const isCut = precision !== null && precision < text.length;
  return pad(directive, isCut ? text.slice(0, precision) : text);
}

function convertCharacter(directive: Directive, value: Value): Str {
  if (isInt(value)) return pad(directive, characterWithCode(value));
  if (isStr(value) && value.length === 1) return pad(directive, value);
  return wrongType('the value for %c', 'an int or one character', value);
}

function convertInt(directive: Directive, value: Value): Str {
  const { letter, flags, precision } = directive;
  const isDecimal = !isInOtherBase(letter);
  const int = needInt(isDecimal ? cutToInt(value) : value, `the value for %${letter}`);
  const digits = intDigits(int, letter).padStart(precision ?? 0, '0');
  return padNumber(directive, int < 0, !isDecimal && flags.isAlternate ? `0${letter}` : '', digits);
}

/** What is no number stays as it is. */
function cutToInt(value: Value): Value {
  if (value instanceof LibraryNumber) return value.toInt('trunc');
  return isNumeric(value) && !isInt(value) ? wholeToInt(Math.trunc(toDouble(value))) : value;
}

function convertFloat(directive: Directive, value: Value): Str {
  const { letter, flags, precision } = directive;
  const isNumber = isNumeric(value) || value instanceof LibraryNumber;
  if (!isNumber) wrongType(`the value for %${letter}`, 'a number', value);
  const double = isNumeric(value) ? toDouble(value) : value.toDouble();
  const digits = floatDigits(Math.abs(double), letter, precision ?? 6, flags.isAlternate);
  return padNumber(directive, hasMinusSign(double), '', digits);
}

function padNumber(directive: Directive, isNegative: boolean, prefix: string, digits: string): Str {
  const { flags, width } = directive;
  const lead = (isNegative ? '-' : flags.plus) + prefix;
  const missing = flags.hasZeros && !flags.isLeft ? width - lead.length - digits.length : 0;
  const text = missing > 0 ? lead + '0'.repeat(missing) + digits : lead + digits;
  return pad(directive, text);
}

function pad({ flags, width }: Directive, text: Str): Str {
  if (width <= text.length) return text;
  const spaces = ' '.repeat(width - text.length);
  return flags.isLeft ? concat(text, spaces) : concat(spaces, text);
}
