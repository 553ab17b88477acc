/** `%` on a string, and `strdo`. */
import { fixed, significant } from './decimal';
import { fail } from './exceptions';
import { checkItemCount, checkStringLength } from './limits';
import { toDouble, wholeToInt } from './numbers';
import { andThen, Pending, type Later } from './pending';
import { reprStr, str } from './repr';
import { concat, isStr, toStr, type Str } from './strings';
import { intText, isInt, isNumeric } from '../code/scalars';
import { needInt, needString, wrongType } from './type-name';
import { Tuple, type Value } from './values';

interface Directive {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | null;
  readonly letter: string;
}

/** Text to be copied, or a directive, where nan stands for `*`. */
type Piece = Str | Directive;

const PIECE = /[^%]+|%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?([^]?)/gu;
const MOST_REMEMBERED = 256;

const remembered = new Map<string, Piece[]>();

function piecesOf(template: string): Piece[] {
  let pieces = remembered.get(template);
  if (pieces) return pieces;
  pieces = Array.from(template.matchAll(PIECE), ([text, flags, width, precision, letter], at) => {
    checkItemCount(at);
    if (flags === undefined || text === '%%') return flags === undefined ? toStr(text) : '%';
    return {
      flags,
      width: Number(width),
      precision: precision === undefined ? null : Number(precision),
      letter,
    };
  });
  if (remembered.size === MOST_REMEMBERED) remembered.clear();
  remembered.set(template, pieces);
  return pieces;
}

export function format(template: Value, values: readonly Value[]): Later<Str> {
  const pieces = piecesOf(needString(template, 'a format'));
  const first = values[0];
  // With just one field, a lone tuple is that field's value.
  const isSpread = values.length === 1 && first instanceof Tuple && valueCount(pieces) !== 1;
  return new Formatting(pieces, isSpread ? first.items : values).from(0, '');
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
      const part = isStr(piece) ? piece : convert(completed(piece, this), this.take());
      if (part instanceof Pending) return andThen(part, formatRest, this, at, text);
      text = concat(text, part);
    }
    if (this.used < this.values.length)
      fail('TypeError', 'the format has no place for some values');
    return text;
  }

  take(): Value {
    if (this.used === this.values.length) fail('TypeError', 'the format needs more values');
    return this.values[this.used++];
  }
}

function formatRest(part: Str, formatting: Formatting, at: number, before: Str): Later<Str> {
  return formatting.from(at + 1, concat(before, part));
}

/** With each `*` replaced by a value. */
function completed(directive: Directive, formatting: Formatting): Directive {
  if (directive.letter === '') fail('ValueError', 'the format ends in the middle of a %');
  const isPlain = directive.width + (directive.precision ?? 0) < 1000;
  return isPlain ? directive : withSizes(directive, formatting);
}

function withSizes(directive: Directive, formatting: Formatting): Directive {
  const { flags, letter } = directive;
  const size = (given: number): number =>
    Number.isNaN(given) ? Number(needInt(formatting.take(), 'a * in a format')) : given;
  const width = size(directive.width);
  const precision = directive.precision === null ? null : Math.max(0, size(directive.precision));
  checkStringLength(Math.max(Math.abs(width), precision ?? 0));
  return { flags: width < 0 ? `${flags}-` : flags, width: Math.abs(width), precision, letter };
}

function convert(directive: Directive, value: Value): Later<Str> {
  const { letter, precision } = directive;
  if (directive.width === 0 && precision === null && directive.flags === '') {
    if (letter === 's' || (letter === 'd' && isInt(value))) return str(value);
  }
  if (letter === 's' || letter === 'r') return convertText(directive, value);
  if (letter === 'f') return convertFloat(directive, value);
  if ('dixXo'.includes(letter)) return convertInt(directive, value);
  if ('eEfFgG'.includes(letter)) return convertFloat(directive, value);
  return fail('ValueError', `%${letter} is no format; use %s %r %d %x %o %e %f %g or %%`);
}

function convertText(directive: Directive, value: Value): Later<Str> {
  return andThen(directive.letter === 's' ? str(value) : reprStr(value), fitText, directive);
}

function fitText(text: Str, directive: Directive): Str {
  const { precision } = directive;
  const isCut = precision !== null && precision < text.length;
  return pad(directive, isCut ? text.slice(0, precision) : text);
}

function convertInt(directive: Directive, value: Value): Str {
  const { letter, flags, precision } = directive;
  const radix = letter === 'o' ? 8 : 'xX'.includes(letter) ? 16 : 10;
  const isCut = radix === 10 && isNumeric(value) && !isInt(value);
  const int = isCut
    ? wholeToInt(Math.trunc(toDouble(value)))
    : needInt(value, `the value for %${letter}`);
  const size = int < 0 ? -int : int;
  const digits = (radix === 10 ? intText(size) : size.toString(radix)).padStart(
    precision ?? 0,
    '0',
  );
  const prefix = radix !== 10 && flags.includes('#') ? `0${letter}` : '';
  return padNumber(directive, int < 0, prefix, digits);
}

function convertFloat(directive: Directive, value: Value): Str {
  if (!isNumeric(value)) wrongType(`the value for %${directive.letter}`, 'a number', value);
  const double = toDouble(value);
  const isNegative = double < 0 || Object.is(double, -0);
  return padNumber(directive, isNegative, '', floatDigits(directive, Math.abs(double)));
}

function floatDigits({ letter, flags, precision }: Directive, size: number): string {
  if (!Number.isFinite(size)) return Number.isNaN(size) ? 'nan' : 'inf';
  if (letter === 'f' && precision !== 0) return fixed(size, precision ?? 6);
  const style = letter.toLowerCase();
  const keepsPoint = flags.includes('#');
  const tidy = (digits: string): string => {
    if (!digits.includes('.')) return keepsPoint ? `${digits}.` : digits;
    return style === 'g' && !keepsPoint ? digits.replace(/\.?0*$/, '') : digits;
  };

  const places = precision ?? 6;
  if (style === 'f') return fixed(size, places) + (places === 0 && keepsPoint ? '.' : '');
  const count = style === 'e' ? places + 1 : Math.max(places, 1);
  const { digits, exponent } = significant(size, count);
  if (style === 'g' && exponent >= -4 && exponent < count)
    return tidy(fixed(size, count - 1 - exponent));
  const mantissa = tidy(count === 1 ? digits : `${digits[0]}.${digits.slice(1)}`);
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function padNumber(directive: Directive, isNegative: boolean, prefix: string, digits: string): Str {
  const { flags, width, letter } = directive;
  const sign = isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const lead = sign + prefix;
  const hasZeros = flags.includes('0') && !flags.includes('-');
  const text = lead + (hasZeros ? digits.padStart(width - lead.length, '0') : digits);
  return pad(directive, letter < 'a' ? text.toUpperCase() : text);
}

function pad({ flags, width }: Directive, text: Str): Str {
  if (width <= text.length) return text;
  const spaces = ' '.repeat(width - text.length);
  return flags.includes('-') ? concat(text, spaces) : concat(spaces, text);
}
