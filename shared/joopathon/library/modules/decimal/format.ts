import { intText } from '../../../code/scalars';
import {
  layOutNumber,
  parseSpecification,
  unsuitable,
  type Specification,
} from '../../strings/specification';
import { checkStringLength } from '../../../runtime/limits';
import { textOf } from '../../../runtime/strings';
import type { Context } from './context';
import { digitCount } from './digits';
import { DecimalNumber } from './number';
import type { Rounding } from './rounding';
import { exponentText, LEAST_PLAIN, withPoint } from './text';

type Style = 'e' | 'f' | 'g';

const STYLES: Readonly<Record<string, Style>> = {
  e: 'e',
  E: 'e',
  f: 'f',
  F: 'f',
  '%': 'f',
  g: 'g',
  G: 'g',
  n: 'g',
  '': 'g',
};

function checked(specification: Specification): Specification {
  const { alignment, hasZeros, isAlternate, separator, type } = specification;
  if (!Object.hasOwn(STYLES, type)) unsuitable(`the type ${type}`, 'a Decimal');
  if (isAlternate || separator === '_') unsuitable('a # or a _', 'a Decimal');
  if (separator !== '' && type === 'n') unsuitable('both , and n', 'a Decimal');
  if (hasZeros && alignment !== '') unsuitable('both an alignment and a 0', 'a Decimal');
  return specification;
}

/** Unlike a float, a Decimal keeps all its digits unless a precision is given. */
export function formatNumber(given: DecimalNumber, text: string, context: Context): string {
  const specification = checked(parseSpecification(text));
  const { hasUnsignedZero, hasZeros, precision, type } = specification;
  const percent = type === '%' ? '%' : '';
  const { isNegative, coefficient, kind } = given;
  if (!given.isFinite) {
    const spaced = hasZeros ? { ...specification, hasZeros: false, fill: ' ' } : specification;
    return textOf(layOutNumber(spaced, isNegative, '', `${kind}${coefficient || ''}${percent}`));
  }

  const style = STYLES[type];
  const scaled = percent ? new DecimalNumber(isNegative, coefficient, given.exponent + 2) : given;
  const number = withPrecision(scaled, style, precision, context.rounding);
  const digits = intText(number.coefficient);
  const natural = number.exponent + digits.length;
  const isPlain = style === 'f' || (style === 'g' && number.exponent <= 0 && natural > LEAST_PLAIN);
  const point = isPlain ? natural : number.isZero && style === 'e' ? 1 - (precision ?? 0) : 1;
  checkStringLength(Math.abs(point));
  const mark = type === '' ? context.mark : type < 'a' ? 'E' : 'e';
  const [whole, fraction] = withPoint(digits, point).split('.');
  const rest =
    (fraction ? `.${fraction}` : '') + (isPlain ? percent : exponentText(mark, natural - point));
  return textOf(
    layOutNumber(specification, isNegative && !(hasUnsignedZero && number.isZero), whole, rest),
  );
}

function withPrecision(
  number: DecimalNumber,
  style: Style,
  precision: number | null,
  how: Rounding,
): DecimalNumber {
  if (style === 'f') {
    if (precision !== null) return number.rescaled(0 - precision, how);
    return number.isZero && number.exponent > 0 ? number.rescaled(0, how) : number;
  }
  if (precision === null || number.isZero) return number;
  const count =
    style === 'e' ? precision + 1 : Math.min(precision || 1, digitCount(number.coefficient));
  const rounded = number.rescaled(number.adjusted + 1 - count, how);
  // Rounding up may have added a digit.
  return rounded.rescaled(rounded.adjusted + 1 - count, how);
}
