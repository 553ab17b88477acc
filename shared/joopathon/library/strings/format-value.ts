/** What the built-in `format` does with each kind of value. */
import { floatRepr, isInt, isNumeric, type Int } from '../../code/scalars';
import { callMethod } from '../../runtime/calls';
import { FORMAT } from '../../runtime/classes';
import { fail } from '../../runtime/exceptions';
import { LibraryObject } from '../../runtime/library-object';
import { toDouble } from '../../runtime/numbers';
import { hasMethod } from '../../runtime/overloading';
import { andThen, type Later } from '../../runtime/pending';
import { str } from '../../runtime/repr';
import { isStr, toStr, type Str } from '../../runtime/strings';
import { aType, needStr } from '../../runtime/type-name';
import { EnumMember, SymbolValue, type Value } from '../../runtime/values';
import {
  characterWithCode,
  floatDigits,
  hasMinusSign,
  intDigits,
  isInOtherBase,
} from '../../runtime/digits';
import {
  formatText,
  layOutNumber,
  parseSpecification,
  unsuitable,
  type Specification,
} from './specification';

const FLOAT_TYPES = 'eEfFgG%';

export function formatValue(value: Value, specification: string): Later<Str> {
  if (value instanceof LibraryObject && value.format) return toStr(value.format(specification));
  if (hasMethod(value, FORMAT)) {
    const text = callMethod(value, FORMAT, [toStr(specification)]);
    return andThen(text, needStr, 'the result of __format__');
  }
  if (specification === '') return str(value);
  if (isInt(value)) return formatInt(value, parseSpecification(specification));
  if (isNumeric(value)) return formatFloat(toDouble(value), parseSpecification(specification));
  const isWord =
    typeof value === 'boolean' || value instanceof EnumMember || value instanceof SymbolValue;
  if (isStr(value) || isWord) {
    return andThen(str(value), formatText, parseSpecification(specification));
  }
  return fail('TypeError', `${aType(value)} takes no format specification; format its str instead`);
}

function formatInt(value: Int, specification: Specification): Str {
  const { sign, hasUnsignedZero, isAlternate, separator, precision, type } = specification;
  if (type !== '' && FLOAT_TYPES.includes(type)) return formatFloat(toDouble(value), specification);
  const isDecimal = type === '' || type === 'd';
  const isRadix = isInOtherBase(type);
  if (!isDecimal && !isRadix && !'cn'.includes(type)) unsuitable(`the type ${type}`, 'an int');
  if (precision !== null || hasUnsignedZero) unsuitable('a precision or a z', 'an int');
  if (separator !== '' && !isDecimal && !(isRadix && separator === '_')) {
    unsuitable(`both ${separator} and ${type}`, 'an int');
  }
  if (type !== 'c') {
    const prefix = isRadix && isAlternate ? `0${type}` : '';
    return layOutNumber(specification, value < 0, intDigits(value, type), '', prefix);
  }
  if (sign || isAlternate) unsuitable('a sign or a #', 'a character');
  return layOutNumber(specification, false, '', characterWithCode(value));
}

export function formatFloat(value: number, specification: Specification): Str {
  const { hasUnsignedZero, separator, type } = specification;
  if (type !== 'n' && !FLOAT_TYPES.includes(type)) unsuitable(`the type ${type}`, 'a float');
  if (type === 'n' && separator !== '') unsuitable(`both ${separator} and n`, 'a float');
  const text = unsignedText(Math.abs(value), specification);
  const isNegative = hasMinusSign(value) && !(hasUnsignedZero && parseFloat(text) === 0);
  let end = 0;
  while (text[end] >= '0' && text[end] <= '9') end++;
  return layOutNumber(specification, isNegative, text.slice(0, end), text.slice(end));
}

function unsignedText(size: number, { isAlternate, precision, type }: Specification): string {
  if (type === '%') return `${floatDigits(size * 100, 'f', precision ?? 6, isAlternate)}%`;
  if (type !== '' || precision !== null) {
    return floatDigits(size, type === 'n' ? 'g' : type, precision ?? 6, isAlternate);
  }
  return isAlternate ? floatRepr(size).replace(/^(\d)e/, '$1.e') : floatRepr(size);
}
