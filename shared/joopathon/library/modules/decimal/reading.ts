/** What a Decimal can be made from. */
import { isFloat, isInt, toInt } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import { toDouble } from '../../../runtime/numbers';
import { preview } from '../../../runtime/preview';
import { isStr, textOf } from '../../../runtime/strings';
import { wrongType } from '../../../runtime/type-name';
import { sequenceItems, type Value } from '../../../runtime/values';
import { numberText } from '../../conversions';
import type { Context } from './context';
import { Decimal } from './decimal';
import { DecimalNumber, fromDouble, fromInt, GREATEST_EXPONENT, infinity } from './number';
import { FLOAT_OPERATION } from './signals';
import { parse } from './text';

/** What `as-tuple` has in place of an exponent. */
export const KIND_LETTERS = { Infinity: 'F', NaN: 'n', sNaN: 'N' } as const;

/** It is exact, whatever the precision. */
export function numberFrom(value: Value, context: Context): DecimalNumber {
  if (isStr(value)) {
    const text = textOf(value);
    const number = parse(text) ?? parse(numberText(text).replaceAll('_', ''));
    return number ?? context.invalid(`${preview(value)} is not a decimal number`);
  }
  if (isInt(value)) return fromInt(value);
  if (value instanceof Decimal) return value.number;
  if (isFloat(value)) {
    context.signal(FLOAT_OPERATION);
    return fromDouble(toDouble(value));
  }
  const parts = sequenceItems(value);
  if (!parts)
    return wrongType('what a Decimal is made from', 'a str, an int, a float or a tuple', value);
  return (
    fromParts(parts) ??
    fail('ValueError', 'the tuple must hold a sign of 0 or 1, a tuple of digits, and an exponent')
  );
}

export function numberFromFloat(value: Value): DecimalNumber {
  if (isInt(value)) return fromInt(value);
  return isFloat(value)
    ? fromDouble(toDouble(value))
    : wrongType('the argument', 'a float or an int', value);
}

function isDigit(value: Value): boolean {
  return isInt(value) && value >= 0 && value <= 9;
}

function fromParts(parts: readonly Value[]): DecimalNumber | null {
  const [sign, listed, exponent] = parts;
  const digits = parts.length === 3 && (sign === 0 || sign === 1) && sequenceItems(listed);
  if (!digits || !digits.every(isDigit)) return null;
  const size = toInt(BigInt((digits as number[]).join('')));
  if (exponent === KIND_LETTERS.Infinity) return infinity(sign === 1);
  const nan = (['NaN', 'sNaN'] as const).find((kind) => KIND_LETTERS[kind] === exponent);
  if (nan) return new DecimalNumber(sign === 1, size, 0, nan);
  const isInRange = isInt(exponent) && Math.abs(Number(exponent)) <= GREATEST_EXPONENT;
  return isInRange ? new DecimalNumber(sign === 1, size, exponent as number) : null;
}
