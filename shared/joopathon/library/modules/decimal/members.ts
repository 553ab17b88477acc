/** The methods of a Decimal. */
import { intText } from '../../../code/scalars';
import type { LibraryEntry } from '../../../runtime/library-entry';
import { define, withRuntime } from '../../../runtime/rows';
import { Tuple, type Value } from '../../../runtime/values';
import { FieldTupleType } from '../../field-tuple';
import type { Context } from './context';
import { contextOr, needRounding, Scope } from './context-object';
import { Decimal, DECIMAL, needOperand } from './decimal';
import { quantize } from './exponents';
import type { DecimalNumber } from './number';
import { FUNCTIONS, QUANTIZE, TO_INTEGRAL, type Operation } from './operations';
import { KIND_LETTERS, numberFromFloat } from './reading';
import type { Rounding } from './rounding';
import { toText } from './text';

const DECIMAL_TUPLE = new FieldTupleType('DecimalTuple', [
  ['sign', 'small int', '1 for a negative number, or else 0.'],
  ['digits', 'tuple', 'The digits, as ints.'],
  [
    'exponent',
    ['int', 'str'],
    'The power of ten of the last digit, or a letter if it is not finite.',
  ],
]);

function asTuple({ number }: Decimal): Tuple {
  const { isNegative, coefficient, exponent, kind } = number;
  const digits = number.isNaN && coefficient === 0 ? [] : Array.from(intText(coefficient), Number);
  return DECIMAL_TUPLE.of(
    Number(isNegative),
    new Tuple(digits),
    kind === 'finite' ? exponent : KIND_LETTERS[kind],
  );
}

function functionRow({ name, others, help, run }: Operation): LibraryEntry {
  const usage = `(${[name, ...others.map((other) => `${other}=`)].join(' ')} [context=])`;
  return define(usage, DECIMAL, 'pure', help, ({ number, scope }: Decimal, ...args: Value[]) => {
    const operands = args.slice(0, others.length).map(needOperand);
    return new Decimal(run(contextOr(args[others.length], scope), number, ...operands), scope);
  });
}

function roundingOr(how: Value = null): Rounding | undefined {
  return how === null ? undefined : needRounding(how);
}

function integralRow({ name, help, run }: (typeof TO_INTEGRAL)[number]): LibraryEntry {
  const code = ({ number, scope }: Decimal, how?: Value, given?: Value): Decimal =>
    new Decimal(run(contextOr(given, scope), number, roundingOr(how)), scope);
  return define(`(${name} [rounding=] [context=])`, DECIMAL, 'pure', help, code);
}

function quantized({ number, scope }: Decimal, model: Value, how?: Value, given?: Value): Decimal {
  return new Decimal(
    quantize(contextOr(given, scope), number, needOperand(model), roundingOr(how)),
    scope,
  );
}

function test(
  usage: string,
  help: string,
  holds: (x: DecimalNumber, context: Context) => boolean,
): LibraryEntry {
  return define(usage, 'bool', 'pure', help, ({ number, scope }: Decimal, given?: Value) =>
    holds(number, contextOr(given, scope)),
  );
}

function hasSameQuantum({ number }: Decimal, other: Value): boolean {
  const { exponent, isNaN, isInfinite } = needOperand(other);
  return exponent === number.exponent && isNaN === number.isNaN && isInfinite === number.isInfinite;
}

export function decimalMembers(): LibraryEntry[] {
  return [
    define('(quantize exp= [rounding=] [context=])', DECIMAL, 'pure', QUANTIZE.help, quantized),
    ...TO_INTEGRAL.map(integralRow),
    ...FUNCTIONS.map(functionRow),
    define(
      '(copy-abs)',
      DECIMAL,
      'pure',
      'The number without its sign, not rounded.',
      ({ number, scope }: Decimal) => new Decimal(number.withSign(false), scope),
    ),
    define(
      '(copy-negate)',
      DECIMAL,
      'pure',
      'The number with the other sign, not rounded.',
      ({ number, scope }: Decimal) => new Decimal(number.withSign(!number.isNegative), scope),
    ),
    define(
      '(adjusted)',
      'int',
      'pure',
      'The power of ten of the first digit.',
      ({ number }: Decimal) => (number.isFinite ? number.adjusted : 0),
    ),
    define('(as-tuple)', DECIMAL_TUPLE, 'pure', 'The sign, the digits and the exponent.', asTuple),
    define(
      '(as-integer-ratio)',
      'tuple',
      'pure',
      'A tuple of the numerator and the denominator, in lowest terms.',
      (self: Decimal) => new Tuple(self.toRatio()),
    ),
    define(
      '(to-eng-string [context=])',
      'str',
      'pure',
      'Its text, in which any exponent is a multiple of 3.',
      ({ number, scope }: Decimal, given?: Value) =>
        toText(number, contextOr(given, scope).mark, true),
    ),
    define(
      '(same-quantum other=)',
      'bool',
      'pure',
      'Whether both have the same exponent.',
      hasSameQuantum,
    ),
    test('(is-zero)', 'Whether it is zero, of either sign.', (x) => x.isZero),
    test('(is-signed)', 'Whether it has a minus sign.', (x) => x.isNegative),
    test('(is-finite)', 'Whether it is neither infinite nor a NaN.', (x) => x.isFinite),
    test('(is-infinite)', 'Whether it is infinite.', (x) => x.isInfinite),
    test('(is-nan)', 'Whether it is a NaN.', (x) => x.isNaN),
    test('(is-qnan)', 'Whether it is a quiet NaN.', (x) => x.kind === 'NaN'),
    test('(is-snan)', 'Whether it is a signalling NaN.', (x) => x.kind === 'sNaN'),
    test(
      '(is-normal [context=])',
      'Whether it is finite, and not too near zero for the full precision.',
      (x, { least }) => x.isFinite && !x.isZero && x.adjusted >= least,
    ),
    test(
      '(is-subnormal [context=])',
      'Whether it is not zero, but too near it for the full precision.',
      (x, { least }) => x.isFinite && !x.isZero && x.adjusted < least,
    ),
  ];
}

export function decimalClassMembers(): LibraryEntry[] {
  return [
    define(
      '(from-float x)',
      DECIMAL,
      'pure',
      'The exact value of a float.',
      withRuntime((runtime, x: Value) => new Decimal(numberFromFloat(x), runtime.stateOf(Scope))),
    ),
  ];
}
