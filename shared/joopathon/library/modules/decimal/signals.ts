/** The conditions that arithmetic reports. A set of them is a number, with one bit for each. */
import { ClassValue } from '../../../runtime/classes';
import { EXCEPTION_CLASSES } from '../../../runtime/exceptions';

export const INVALID = 1;
export const FLOAT_OPERATION = 2;
export const DIVISION_BY_ZERO = 4;
export const OVERFLOW = 8;
export const UNDERFLOW = 16;
export const SUBNORMAL = 32;
export const INEXACT = 64;
export const ROUNDED = 128;
export const CLAMPED = 256;

/** Some have several bases. A class has just one, so it counts the others as it does its hedrons. */
function condition(name: string, base: ClassValue, ...others: ClassValue[]): ClassValue {
  return new ClassValue(name, 'class', base, others);
}

const { ArithmeticError, TypeError, ZeroDivisionError } = EXCEPTION_CLASSES;
export const DECIMAL_EXCEPTION = condition('DecimalException', ArithmeticError);
const [invalid, subnormal, inexact, rounded, clamped] = [
  'InvalidOperation',
  'Subnormal',
  'Inexact',
  'Rounded',
  'Clamped',
].map((name) => condition(name, DECIMAL_EXCEPTION));

export interface Signal {
  readonly bit: number;
  readonly type: ClassValue;
  readonly meaning: string;
}

/** Of several that are trapped at once, the first here is raised. */
export const SIGNALS: readonly Signal[] = [
  { bit: INVALID, type: invalid, meaning: 'the operation has no result' },
  {
    bit: FLOAT_OPERATION,
    type: condition('FloatOperation', TypeError, DECIMAL_EXCEPTION),
    meaning: 'a float was mixed with Decimals',
  },
  {
    bit: DIVISION_BY_ZERO,
    type: condition('DivisionByZero', ZeroDivisionError, DECIMAL_EXCEPTION),
    meaning: 'a number was divided by zero',
  },
  {
    bit: OVERFLOW,
    type: condition('Overflow', inexact, rounded),
    meaning: "the result is too large for the context's Emax",
  },
  {
    bit: UNDERFLOW,
    type: condition('Underflow', inexact, rounded, subnormal),
    meaning: 'the result is so small that digits were lost',
  },
  { bit: SUBNORMAL, type: subnormal, meaning: "the result is too small for the context's Emin" },
  { bit: INEXACT, type: inexact, meaning: 'rounding changed the result' },
  { bit: ROUNDED, type: rounded, meaning: 'digits were dropped from the result' },
  { bit: CLAMPED, type: clamped, meaning: 'the exponent was changed to fit the context' },
];
