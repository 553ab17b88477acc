/** The text of a number without its sign, which `%` and `format` write alike. */
import { intText, type Int } from '../code/scalars';
import { fixed, significant } from './decimal';
import { fail } from './exceptions';
import { toStr, type Str } from './strings';

const RADIXES: Readonly<Record<string, number | undefined>> = { b: 2, o: 8, x: 16, X: 16 };

export function isInOtherBase(letter: string): boolean {
  return RADIXES[letter] !== undefined;
}

export function intDigits(value: Int, letter: string): string {
  const size = value < 0 ? -value : value;
  const digits = isInOtherBase(letter) ? size.toString(RADIXES[letter]) : intText(size);
  return letter === 'X' ? digits.toUpperCase() : digits;
}

export function characterWithCode(code: Int): Str {
  if (code < 0 || code > 0x10ffff) fail('OverflowError', `${code} is not the code of a character`);
  if (code >= 0xd800 && code < 0xe000) fail('ValueError', `${code} is only half of a character`);
  return toStr(String.fromCodePoint(Number(code)));
}

export function hasMinusSign(double: number): boolean {
  return double < 0 || Object.is(double, -0);
}

/** The letter is one of `efgEFG`, or else nothing, for a `g` that never looks like an int. */
export function floatDigits(
  size: number,
  letter: string,
  precision: number,
  keepsPoint: boolean,
): string {
  if (!Number.isFinite(size)) return inCaseOf(letter, Number.isNaN(size) ? 'nan' : 'inf');
  if (letter === 'f' || letter === 'F') {
    return fixed(size, precision) + (precision === 0 && keepsPoint ? '.' : '');
  }
  const isGeneral = letter !== 'e' && letter !== 'E';
  const tidy = (digits: string): string => {
    if (!digits.includes('.')) return keepsPoint ? `${digits}.` : digits;
    return isGeneral && !keepsPoint ? withoutLastZeros(digits) : digits;
  };

  const count = isGeneral ? Math.max(precision, 1) : precision + 1;
  const { digits, exponent } = significant(size, count);
  if (isGeneral && exponent >= -4 && exponent < (letter === '' ? count - 1 : count)) {
    const plain = tidy(fixed(size, count - 1 - exponent));
    return letter === '' && !plain.includes('.') ? `${plain}.0` : plain;
  }
  const mantissa = tidy(count === 1 ? digits : `${digits[0]}.${digits.slice(1)}`);
  const power = String(Math.abs(exponent)).padStart(2, '0');
  return inCaseOf(letter, `${mantissa}e${exponent < 0 ? '-' : '+'}${power}`);
}

/** Of digits with a point, which goes too if nothing is left after it. */
function withoutLastZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, digits[end - 1] === '.' ? end - 1 : end);
}

function inCaseOf(letter: string, text: string): string {
  return letter !== '' && letter < 'a' ? text.toUpperCase() : text;
}
