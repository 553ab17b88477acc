import { toFloat } from '../../code/scalars';
import { exp, log, log10, log2, pow } from '../../runtime/elementary/exponentials';
import * as circular from '../../runtime/elementary/trigonometry';
import { bitLength, divideDoubles, divideInts } from '../../runtime/numbers';
import { constant, define } from '../../runtime/rows';
import type { Value } from '../../runtime/values';
import { needDouble } from '../numbers';
import { AGGREGATE_ROWS } from './math/aggregates';
import { outsideDomain, real, realOfTwo } from './math/domain';
import { FLOAT_ROWS } from './math/floats';
import { INTEGER_ROWS } from './math/integers';
import { takingObjects } from './math/objects';
import { erf, erfc, gamma, logGamma } from './math/special';

function logarithm(name: string, compute: (x: number) => number, value: Value): number {
  const x = typeof value === 'bigint' ? Number(value) : needDouble(value, name);
  if (x <= 0) outsideDomain(name, value);
  if (x < Infinity || typeof value !== 'bigint') return compute(x);
  // An int past the floats is a fraction times a power of two.
  const bits = bitLength(value);
  return compute(divideInts(value, 1n << BigInt(bits))) + bits * compute(2);
}

function logInBase(value: Value, base?: Value): Value {
  const natural = logarithm('log', log, value);
  return toFloat(
    base === undefined ? natural : divideDoubles(natural, logarithm('log', log, base)),
  );
}

/** It is C's, which differs from the host's for a base of 1 or −1. */
function power(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  return base === 0 && exponent < 0 && exponent > -Infinity ? NaN : pow(base, exponent);
}

export const notes = `The last digit of a power, a root other than \`sqrt\`, a logarithm, or a trigonometric, hyperbolic,
gamma or error function may differ from Python's, whose own depends on the system.`;

const REAL_ROWS = [
  ...FLOAT_ROWS,
  constant('pi', 'float', 'The ratio of a circle to its diameter.', Math.PI),
  constant('tau', 'float', 'The ratio of a circle to its radius.', 2 * Math.PI),
  constant('e', 'float', 'The base of natural logarithms.', Math.E),
  constant('inf', 'float', 'Infinity.', Infinity),
  constant('nan', 'float', 'The float that is not a number.', NaN),
  real('sqrt', 'The square root.', Math.sqrt),
  real('cbrt', 'The cube root.', Math.cbrt),
  realOfTwo('pow', 'x y', 'x to the power y, as a float.', power),
  real('exp', 'e to the power x.', exp),
  real('exp2', '2 to the power x.', (x) => pow(2, x)),
  real('expm1', 'e to the power x, minus 1, accurate also near 0.', Math.expm1),
  define(
    '(log x [base])',
    'float',
    'pure',
    'The logarithm, natural unless a base is given.',
    logInBase,
  ),
  define('(log2 x)', 'float', 'pure', 'The logarithm to base 2.', (x: Value) =>
    toFloat(logarithm('log2', log2, x)),
  ),
  define('(log10 x)', 'float', 'pure', 'The logarithm to base 10.', (x: Value) =>
    toFloat(logarithm('log10', log10, x)),
  ),
  real('log1p', 'The natural logarithm of 1 + x, accurate also near 0.', (x) =>
    x === -1 ? NaN : Math.log1p(x),
  ),
  real('sin', 'The sine of an angle in radians.', circular.sin),
  real('cos', 'The cosine of an angle in radians.', circular.cos),
  real('tan', 'The tangent of an angle in radians.', circular.tan),
  real('asin', 'The angle with this sine, in radians.', circular.asin),
  real('acos', 'The angle with this cosine, in radians.', circular.acos),
  real('atan', 'The angle with this tangent, in radians.', circular.atan),
  realOfTwo('atan2', 'y x', 'The angle of a point from the x axis, in radians.', circular.atan2),
  define('(radians degrees)', 'float', 'pure', 'An angle in radians.', (x: Value) =>
    toFloat(needDouble(x, 'radians') * (Math.PI / 180)),
  ),
  define('(degrees radians)', 'float', 'pure', 'An angle in degrees.', (x: Value) =>
    toFloat(needDouble(x, 'degrees') * (180 / Math.PI)),
  ),
  real('sinh', 'The hyperbolic sine.', Math.sinh),
  real('cosh', 'The hyperbolic cosine.', Math.cosh),
  real('tanh', 'The hyperbolic tangent.', Math.tanh),
  real('asinh', 'The inverse of sinh.', Math.asinh),
  real('acosh', 'The inverse of cosh.', Math.acosh),
  real('atanh', 'The inverse of tanh.', (x) => (Math.abs(x) === 1 ? NaN : Math.atanh(x))),
  real('gamma', 'The gamma function, which for an int n is the factorial of n − 1.', gamma),
  real('lgamma', 'The natural logarithm of the size of gamma.', logGamma),
  real('erf', 'The error function.', erf),
  real('erfc', '1 minus erf, accurate also for a large x.', erfc),
];

export default [...REAL_ROWS.map(takingObjects), ...INTEGER_ROWS, ...AGGREGATE_ROWS];
