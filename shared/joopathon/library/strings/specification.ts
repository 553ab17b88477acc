/** The mini-language of `format`, as in `*>+12,.2f`, and the padding that it asks for. */
import { TextBuilder } from '../../../text/text-builder';
import { fail } from '../../runtime/exceptions';
import { checkStringLength } from '../../runtime/limits';
import { Memo } from '../../runtime/memo';
import { preview } from '../../runtime/preview';
import { concat, textOf, toStr, type Str } from '../../runtime/strings';

/** `=` puts the fill between a number's sign and its digits. */
export type Alignment = '<' | '>' | '^' | '=';

export interface Specification {
  readonly fill: string;
  readonly alignment: Alignment | '';
  readonly sign: '+' | '-' | ' ' | '';
  /** From `z`: what rounds to zero has no minus sign. */
  readonly hasUnsignedZero: boolean;
  /** From `#`. */
  readonly isAlternate: boolean;
  /** From a `0` before the width, which also sets the fill. */
  readonly hasZeros: boolean;
  readonly width: number;
  readonly separator: ',' | '_' | '';
  readonly precision: number | null;
  /** The last letter, or nothing. */
  readonly type: string;
}

const SPECIFICATION = /^(?:([^])?([<>^=]))?([-+ ]?)(z?)(#?)(0?)(\d*)([,_]?)(?:\.(\d+))?([^]?)$/u;

const parsed = new Memo((text): Specification => {
  const [, fill, alignment = '', sign, z, hash, zero, width, separator, precision, type] =
    SPECIFICATION.exec(text) ??
    fail('ValueError', `${preview(toStr(text))} is no format specification, such as ">10,.2f"`);
  const hasZeros = zero !== '' && fill === undefined;
  return {
    fill: fill ?? (hasZeros ? '0' : ' '),
    alignment: alignment as Specification['alignment'],
    sign: sign as Specification['sign'],
    hasUnsignedZero: z !== '',
    isAlternate: hash !== '',
    hasZeros,
    width: checkStringLength(Number(width)),
    separator: separator as Specification['separator'],
    precision: precision === undefined ? null : checkStringLength(Number(precision)),
    type,
  };
});

export function parseSpecification(text: string): Specification {
  return parsed.get(text);
}

/** Raises the error for a part of a specification that does not suit a type, such as "a str". */
export function unsuitable(part: string, type: string): never {
  return fail('ValueError', `the format of ${type} cannot have ${part}`);
}

/** Fills the text out to the width, aligned as `usual` unless the specification says otherwise. */
export function pad(text: Str, { fill, alignment, width }: Specification, usual: Alignment): Str {
  const missing = width - text.length;
  if (missing <= 0) return text;
  const side = alignment || usual;
  const before = side === '<' ? 0 : side === '^' ? missing >> 1 : missing;
  const padded = fill.repeat(before) + textOf(text) + fill.repeat(missing - before);
  return padded.length === width ? padded : toStr(padded);
}

export function formatText(text: Str, specification: Specification): Str {
  const { alignment, sign, hasUnsignedZero, isAlternate, separator, precision, type } =
    specification;
  if (type !== '' && type !== 's') unsuitable(`the type ${type}`, 'a str');
  if (sign || hasUnsignedZero || isAlternate || separator || alignment === '=') {
    unsuitable('any of + - z # , _ = or a space for a sign', 'a str');
  }
  const isCut = precision !== null && precision < text.length;
  return pad(isCut ? text.slice(0, precision) : text, specification, '<');
}

/**
 * Gives a number its sign, separators and padding. `whole` is the digits before any point, `rest`
 * is all that follows them, and `prefix` is such as `0x`.
 */
export function layOutNumber(
  specification: Specification,
  isNegative: boolean,
  whole: string,
  rest: Str,
  prefix = '',
): Str {
  const { fill, alignment, sign, hasZeros, width, separator, type } = specification;
  const lead = (isNegative ? '-' : sign === '-' ? '' : sign) + prefix;
  const fillsInside = alignment === '=' || (alignment === '' && hasZeros);
  if (separator !== '' && whole !== '') {
    const least = fillsInside && fill === '0' ? width - lead.length - rest.length : 0;
    whole = grouped(whole, separator, /[boxX]/.test(type) ? 4 : 3, least);
  }
  if (!fillsInside) return pad(concat(lead + whole, rest), specification, '>');
  const inside = { ...specification, width: width - lead.length };
  return concat(lead, pad(concat(whole, rest), inside, '>'));
}

/** With separators, and with as many zeros in front as give it the least length. */
function grouped(digits: string, separator: string, size: number, leastLength: number): string {
  const padded = digits.padStart(leastLength - Math.floor((leastLength - 1) / (size + 1)), '0');
  const first = padded.length % size || size;
  const rest = new TextBuilder();
  for (let at = first; at < padded.length; at += size) {
    rest.add(separator + padded.slice(at, at + size));
  }
  return padded.slice(0, first) + rest.finish();
}
