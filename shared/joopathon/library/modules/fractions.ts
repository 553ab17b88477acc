import { isFloat, toInt, type Int } from '../../code/scalars';
import { fail } from '../../runtime/exceptions';
import { LibraryNumber, type Ratio } from '../../runtime/library-number';
import { divisionByZero, toDouble } from '../../runtime/numbers';
import { preview } from '../../runtime/preview';
import { libraryClass } from '../../runtime/rows';
import { isStr, textOf, type Str } from '../../runtime/strings';
import { wrongType } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { numberText, withoutUnderscores } from '../conversions';
import { ratioOfDouble } from '../float-parts';
import { lowestTerms } from '../ratios';
import { invert, multiply, power } from './fractions/arithmetic';
import { Fraction, FRACTION, ratioOf } from './fractions/fraction';

const FRACTION_TEXT = /^([+-]?)(?=\.?\d)(\d*)(?:\/(\d+)|(?:\.(\d*))?(?:e([+-]?\d+))?)$/;

function intOf(digits: string): Int {
  return toInt(BigInt(digits));
}

function parse(text: Str): Ratio {
  const [, sign, whole, denominator, decimals = '', exponent = '0'] =
    FRACTION_TEXT.exec(withoutUnderscores(numberText(textOf(text)), /\d/)) ??
    fail('ValueError', `${preview(text)} is not a fraction, such as "3/4" or "0.75"`);
  const numerator = intOf(sign + whole + decimals);
  if (denominator !== undefined)
    return intOf(denominator) === 0 ? divisionByZero() : lowestTerms(numerator, intOf(denominator));
  return multiply(
    [numerator, 1],
    power([10, 1], toInt(BigInt(exponent) - BigInt(decimals.length))),
  );
}

function exactValue(value: Value): Ratio {
  if (isStr(value)) return parse(value);
  if (isFloat(value)) return ratioOfDouble(toDouble(value));
  if (value instanceof LibraryNumber) return value.toRatio();
  return ratioOf(value) ?? wrongType('what a Fraction is made from', 'a number or a str', value);
}

function needRatio(value: Value): Ratio {
  return ratioOf(value) ?? wrongType('a numerator or a denominator', 'an int or a Fraction', value);
}

function newFraction(numerator: Value = 0, denominator: Value = null): Fraction {
  if (denominator === null) return new Fraction(exactValue(numerator));
  return new Fraction(multiply(needRatio(numerator), invert(needRatio(denominator))));
}

export const notes = `A Fraction shows as \`(Fraction 3 4)\`, and its \`str\` is \`3/4\`.`;

export default [
  libraryClass(
    '(Fraction [numerator=] [denominator=])',
    FRACTION,
    'pure',
    'An exact ratio, of two ints or from one number or str.',
    newFraction,
  ),
];
