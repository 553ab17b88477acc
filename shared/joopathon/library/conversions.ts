import { TO_FLOAT, TO_INT } from '../runtime/classes';
import { shortNumeral } from '../runtime/decimal';
import { fail } from '../runtime/exceptions';
import { itemsOf, newListOf } from '../runtime/iteration';
import { LibraryNumber } from '../runtime/library-number';
import { parseDigits, toDouble, wholeToInt } from '../runtime/numbers';
import { floatOf, hasMethod, intOf } from '../runtime/overloading';
import { andThen, type Later } from '../runtime/pending';
import { preview } from '../runtime/preview';
import { reprStr, str } from '../runtime/repr';
import { isInt, isNumeric, toFloat, toInt, type Int } from '../code/scalars';
import { insertAll } from '../runtime/sets';
import { HashSet } from '../runtime/tables';
import { isTrue } from '../runtime/truth';
import { needInt, needString, wrongType } from '../runtime/type-name';
import { Tuple, type Value } from '../runtime/values';
import { isVariant } from '../runtime/variants';
import { define, standingFor } from '../runtime/rows';
import { isStr, textOf, toStr, type Str } from '../runtime/strings';
import { DICT, todict } from './dict-methods';
import { FROZEN_SET_CLASS } from './frozen-set';
import { formatValue } from './strings/format-value';
import { STR } from './strings/methods';
import { trimSpace } from './strings/spacing';
import { replaceEach } from '../../text/text-builder';

const PREFIX_BASES: Readonly<Record<string, number>> = { '0b': 2, '0o': 8, '0x': 16 };

/** Trimmed, in lower case, and with the digits of any script as ASCII. */
export function numberText(text: string): string {
  const trimmed = trimSpace(text).toLowerCase();
  if (/^[ -~]*$/.test(trimmed)) return trimmed;
  return replaceEach(trimmed, /\p{Nd}/gu, (digit) => {
    // Unicode keeps the digits of a script in runs of ten.
    let distance = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - distance - 1))) distance++;
    return String(distance % 10);
  });
}

export function withoutUnderscores(text: string, digit: RegExp): string {
  if (!text.includes('_')) return text;
  return replaceEach(text, /_/g, (mark, at) =>
    digit.test(text.charAt(at - 1)) && digit.test(text.charAt(at + 1)) ? '' : mark,
  );
}

function parseInteger(text: string, base: number): Int {
  const short = base === 10 ? shortNumeral(text, false) : NaN;
  if (!Number.isNaN(short)) return short + 0;
  const plain = numberText(text);
  const unsigned = plain.replace(/^[+-]/, '');
  const marked = PREFIX_BASES[unsigned.slice(0, 2)];
  const hasPrefix = marked !== undefined && (base === 0 || base === marked);
  const radix = hasPrefix ? marked : base || 10;
  // An underscore may follow a prefix, but not split it.
  const grouped = hasPrefix ? unsigned.slice(2).replace(/^_/, '') : unsigned;
  const digits = withoutUnderscores(grouped, /\w(?<!_)/);

  const isAmbiguous = base === 0 && !hasPrefix && /^0+[1-9]/.test(digits);
  if (digits === '' || isAmbiguous || !areDigits(digits, radix)) {
    fail('ValueError', `${preview(text)} is not an int${base === 10 ? '' : ` in base ${base}`}`);
  }
  const size = radix === 10 ? parseDigits(digits) : digitsValue(digits, radix);
  return toInt(plain.startsWith('-') ? -size : size);
}

function areDigits(text: string, radix: number): boolean {
  for (const digit of text) if (!(parseInt(digit, 36) < radix)) return false;
  return true;
}

function digitsValue(digits: string, radix: number): bigint {
  if (digits.length <= 10) return BigInt(parseInt(digits, radix));
  const half = digits.length >> 1;
  const high = digitsValue(digits.slice(0, -half), radix) * BigInt(radix) ** BigInt(half);
  return high + digitsValue(digits.slice(-half), radix);
}

function int(value: Value = 0, base?: Value): Later<Int> {
  if (base !== undefined) {
    const radix = Number(needInt(base, 'the base'));
    if (radix !== 0 && (radix < 2 || radix > 36))
      fail('ValueError', 'the base must be from 2 to 36, or 0');
    return parseInteger(needString(value, 'what int reads in a base'), radix);
  }
  if (isInt(value)) return value;
  if (isNumeric(value)) return wholeToInt(Math.trunc(toDouble(value)));
  if (isStr(value)) return parseInteger(textOf(value), 10);
  if (typeof value === 'boolean') return Number(value);
  if (value instanceof LibraryNumber) return value.toInt('trunc');
  if (hasMethod(value, TO_INT)) return intOf(value);
  return wrongType('the argument of int', 'a number or a str', value);
}

export function parseDouble(text: string): number {
  const short = shortNumeral(text, true);
  if (!Number.isNaN(short)) return short;
  const plain = withoutUnderscores(numberText(text), /\d/);
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/.test(plain)) return Number(plain);
  if (/^[+-]?inf(inity)?$/.test(plain)) return plain.startsWith('-') ? -Infinity : Infinity;
  return /^[+-]?nan$/.test(plain) ? NaN : fail('ValueError', `${preview(text)} is not a float`);
}

function float(value: Value = 0): Later<Value> {
  if (isNumeric(value)) return toFloat(toDouble(value));
  if (isStr(value)) return toFloat(parseDouble(textOf(value)));
  if (typeof value === 'boolean') return toFloat(Number(value));
  if (value instanceof LibraryNumber) return toFloat(value.toDouble());
  if (hasMethod(value, TO_FLOAT)) return floatOf(value);
  return wrongType('the argument of float', 'a number or a str', value);
}

function inBase(name: string, prefix: string): (value: Value) => string {
  return (value) => {
    const number = needInt(value, `the argument of ${name}`);
    const digits = (number < 0 ? -number : number).toString(PREFIX_BASES[prefix]);
    return `${number < 0 ? '-' : ''}${prefix}${digits}`;
  };
}

function chr(value: Value): Str {
  const code = Number(needInt(value, 'the argument of chr'));
  if (code >= 0 && code < 0xd800) return String.fromCharCode(code);
  if (code < 0xe000 || code > 0x10ffff)
    fail('ValueError', `${value} is not the code of a character`);
  return toStr(String.fromCodePoint(code));
}

function ord(value: Value): number {
  if (isStr(value) && value.length === 1) return textOf(value).codePointAt(0)!;
  return fail('TypeError', `ord needs one character, not ${preview(value)}`);
}

export const CONVERSIONS = [
  define(
    '(int [x] [base=])',
    'int',
    'pure',
    'A number or a string as an int, cut toward zero.',
    int,
  ),
  define('(float [x])', 'float', 'pure', 'A number or a string as a float.', float),
  define('(bool [x])', 'bool', 'pure', 'Whether x counts as true.', (value: Value = false) =>
    isTrue(value),
  ),
  standingFor(
    STR,
    define('(str [x])', 'str', 'pure', 'A value as text.', (value: Value = '') => str(value)),
  ),
  define(
    '(format x [specification])',
    'str',
    'pure',
    'A value as text, laid out as a specification such as ">10,.2f" says.',
    (value: Value, specification: Value = '') =>
      formatValue(value, needString(specification, 'a format specification')),
  ),
  define('(repr x)', 'str', 'pure', 'A value as it would be written in a program.', reprStr),
  define('(chr n)', 'str', 'pure', 'The character with this code point.', chr),
  define('(ord character)', 'small int', 'pure', 'The code point of a character.', ord),
  define('(bin n)', 'str', 'pure', 'An int in binary, as in "0b101".', inBase('bin', '0b')),
  define('(oct n)', 'str', 'pure', 'An int in octal, as in "0o17".', inBase('oct', '0o')),
  define('(hex n)', 'str', 'pure', 'An int in hexadecimal, as in "0xff".', inBase('hex', '0x')),
  define('(list [xs])', 'list of items', 'pure', 'A new list of the items.', (items: Value = []) =>
    newListOf(items),
  ),
  define('(totuple [xs])', 'tuple', 'pure', 'A tuple of the items.', (items: Value = []) =>
    items instanceof Tuple && !isVariant(items) ? items : andThen(itemsOf(items), Tuple.copying),
  ),
  standingFor(
    DICT,
    define(
      '(todict [pairs] =…)',
      'dict',
      'pure',
      'A new dict from a dict, or from keys with their values, and then from the keywords.',
      todict,
    ),
  ),
  define('(hashset [xs])', 'hashset', 'pure', 'A new hashset of the items.', (items: Value = []) =>
    insertAll(new HashSet(), items),
  ),
  FROZEN_SET_CLASS,
];
