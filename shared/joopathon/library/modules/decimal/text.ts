/** Reading and writing decimal numbers. */
import { intText, toInt, type Int } from '../../../code/scalars';
import { parseDigits } from '../../../runtime/numbers';
import { SMALL_DIGITS } from './digits';
import { DecimalNumber, GREATEST_EXPONENT, infinity } from './number';

const FINITE = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const SPECIAL = /^([+-]?)(?:inf|infinity|(s?)nan(\d*))$/i;

/** Below this power of ten, a number is written with an exponent. */
export const LEAST_PLAIN = -6;

function digitsValue(digits: string): Int {
  return digits.length < SMALL_DIGITS ? Number(digits) : toInt(parseDigits(digits));
}

/** Null if the text is no number, or its exponent is out of range. */
export function parse(text: string): DecimalNumber | null {
  const finite = FINITE.exec(text);
  if (finite) {
    const fraction = finite[3] ?? '';
    const exponent = Number(finite[4] ?? 0) - fraction.length + 0;
    if (Math.abs(exponent) > GREATEST_EXPONENT) return null;
    return new DecimalNumber(finite[1] === '-', digitsValue(finite[2] + fraction), exponent);
  }
  const special = SPECIAL.exec(text);
  if (!special) return null;
  const [, sign, signals, payload] = special;
  if (payload === undefined) return infinity(sign === '-');
  return new DecimalNumber(sign === '-', digitsValue(payload), 0, signals ? 'sNaN' : 'NaN');
}

/** Puts the point after so many digits, and adds any zeros that this needs. */
export function withPoint(digits: string, point: number): string {
  if (point >= digits.length) return digits.padEnd(point, '0');
  if (point <= 0) return `0.${'0'.repeat(-point)}${digits}`;
  return `${digits.slice(0, point)}.${digits.slice(point)}`;
}

export function exponentText(mark: string, exponent: number): string {
  return `${mark}${exponent < 0 ? '' : '+'}${exponent}`;
}

/** In engineering notation, any exponent is a multiple of three. */
export function toText(number: DecimalNumber, mark = 'E', isEngineering = false): string {
  const { coefficient, exponent } = number;
  const sign = number.isNegative ? '-' : '';
  if (!number.isFinite) return `${sign}${number.kind}${coefficient || ''}`;
  const digits = intText(coefficient);
  const adjusted = exponent + digits.length - 1;
  if (exponent <= 0 && adjusted >= LEAST_PLAIN) return sign + withPoint(digits, adjusted + 1);
  const toMultiple = coefficient === 0 ? Math.ceil : Math.floor;
  const shown = isEngineering ? toMultiple(adjusted / 3) * 3 : adjusted;
  const ending = shown === 0 ? '' : exponentText(mark, shown);
  return sign + withPoint(digits, adjusted - shown + 1) + ending;
}
