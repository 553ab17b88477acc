/** The operations that take a context. Most are methods both of a Decimal and of a Context. */
import * as arithmetic from './arithmetic';
import { compare, extreme } from './comparison';
import type { Context } from './context';
import * as exponents from './exponents';
import type { DecimalNumber } from './number';
import * as powers from './powers';

export interface Operation {
  readonly name: string;
  /** The names of the operands after the first, which the help calls x. */
  readonly others: readonly string[];
  readonly help: string;
  readonly run: (context: Context, ...operands: DecimalNumber[]) => DecimalNumber;
}

function operation(usage: string, help: string, run: Operation['run']): Operation {
  const [name, ...others] = usage.split(' ');
  return { name, others, help, run };
}

/** A Decimal has operators for these. */
const OPERATORS = [
  operation('add_ other', 'The sum.', arithmetic.add),
  operation('subtract other', 'The difference.', arithmetic.subtract),
  operation('multiply other', 'The product.', arithmetic.multiply),
  operation('divide other', 'The quotient.', arithmetic.divide),
  operation('divide-int other', 'The whole quotient, cut toward zero.', arithmetic.divideToWhole),
  operation('remainder other', 'What divide-int leaves.', arithmetic.remainder),
  operation('power_ other', 'x to a power.', powers.power),
  operation('plus', 'x, rounded to the precision.', arithmetic.plus),
  operation('minus_', 'x with the other sign.', arithmetic.minus),
  operation('abs', 'x without its sign.', arithmetic.abs),
];

/** A Decimal's methods for these two kinds also take a rounding. */
export const QUANTIZE = operation(
  'quantize exp',
  'The number, rounded to as many places as exp has.',
  (context, x, model) => exponents.quantize(context, x, model),
);

export const TO_INTEGRAL = [
  {
    name: 'to-integral-value',
    help: 'The number, rounded to a whole one.',
    run: exponents.toIntegral,
  },
  { name: 'to-integral', help: 'The same as to-integral-value.', run: exponents.toIntegral },
  {
    name: 'to-integral-exact',
    help: 'The same, but it signals Inexact and Rounded.',
    run: exponents.toIntegralExact,
  },
];

export const FUNCTIONS = [
  operation('sqrt', 'The square root.', powers.sqrt),
  operation('exp', 'e to the power of the number.', powers.exp),
  operation('ln', 'The natural logarithm.', powers.ln),
  operation('log10', 'The logarithm to base 10.', powers.log10),
  operation('normalize', 'The number without zeros at its end.', exponents.normalize),
  operation('scaleb other', 'The number times a power of ten.', exponents.scaleByTen),
  operation(
    'fma other third',
    'The product with other, plus third, rounded only once.',
    arithmetic.multiplyAdd,
  ),
  operation(
    'remainder-near other',
    'The distance from the nearest multiple of other.',
    arithmetic.nearestRemainder,
  ),
  operation(
    'compare other',
    'The Decimal −1, 0 or 1, as the number is less, equal or greater.',
    compare,
  ),
  operation('max other', 'The greater of the two.', (context, a, b) => extreme(context, a, b, 1)),
  operation('min other', 'The lesser of the two.', (context, a, b) => extreme(context, a, b, -1)),
  operation('next-plus', 'The next greater number at this precision.', (context, x) =>
    exponents.neighbour(context, x, false),
  ),
  operation('next-minus', 'The next lesser number at this precision.', (context, x) =>
    exponents.neighbour(context, x, true),
  ),
  operation('copy-sign other', 'The number with the sign of other.', (_, x, other) =>
    x.withSign(other.isNegative),
  ),
];

export const CONTEXT_OPERATIONS = [
  ...OPERATORS,
  QUANTIZE,
  ...TO_INTEGRAL.map(({ name, help, run }) =>
    operation(name, help, (context, x) => run(context, x)),
  ),
  ...FUNCTIONS,
];
