import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ROUNDINGS } from '../../../shared/joopathon/library/modules/decimal/rounding';
import { expectLikeCPython, Float } from '../../support/cpython';
import { debugText } from '../../support/debugging';
import { ENGINES, linkText, runProgram } from '../../support/programs';
import {
  between,
  casesOf,
  damaged,
  each,
  SHOWN_AS_TEXT,
  twinsOf,
  type Row,
} from './tables-of-twins';

const digits = fc.oneof(
  fc.nat(12).map(String),
  fc.nat(99999).map(String),
  fc.stringMatching(/^[1-9][0-9]{10,40}$/),
  fc.stringMatching(/^[1459]0{0,18}[059]{0,3}$/),
  fc.stringMatching(/^9{1,30}5?$/),
);
const finite = fc
  .tuple(
    fc.constantFrom('', '', '-'),
    digits,
    fc.oneof(between(-3, 1), between(-3, 1), between(-45, 45)),
  )
  .map(([sign, coefficient, exponent]) => `${sign}${coefficient}e${exponent}`);
const special = fc.constantFrom(
  'Inf',
  '-Inf',
  'NaN',
  '-NaN123',
  'sNaN7',
  '-0',
  '0e9',
  '1.000',
  '1e-9000',
);
const number = fc.oneof({ arbitrary: finite, weight: 12 }, special);
const modest = fc.oneof(
  between(-30, 30).map(String),
  between(-999, 999).map((int) => `${int}e-2`),
  special,
);
const rounding = fc.constantFrom(...Object.keys(ROUNDINGS));
const ints = fc.oneof(between(-3, 12), fc.bigInt(-(10n ** 30n), 10n ** 30n));
const floats = fc
  .oneof(
    fc.double(),
    between(-9, 9).map((int) => int / 4),
  )
  .map((x) => new Float(x));

/** The precision, the rounding, Emax, the clamp, and whether the usual signals are trapped. */
const settings = fc.tuple(
  fc.oneof(between(1, 9), fc.constantFrom(15, 16, 17, 28, 28, 60)),
  rounding,
  fc.constantFrom(999999, 999999, 70),
  fc.constantFrom(0, 0, 1),
  fc.boolean(),
);

const SIGNALS =
  'Clamped DivisionByZero FloatOperation Inexact InvalidOperation Overflow Rounded Subnormal Underflow'.split(
    ' ',
  );

const PRELUDES = {
  python: `from decimal import *
from fractions import Fraction
import math
D = Decimal
${SHOWN_AS_TEXT.python}
def under(settings, compute):
    prec, rounding, most, clamp, traps = settings
    with localcontext(Context(prec, rounding, -most, most, clamp=clamp, traps=None if traps else [])) as context:
        return [compute(), "".join(s.__name__ for s in [${SIGNALS}] if context.flags[s])]`,
  joopathon: `from decimal import all;
    from decimal import (as Decimal D);
    from fractions import Fraction;
    import math;
    ${SHOWN_AS_TEXT.joopathon}
    defun (under settings compute) (var prec rounding most clamp traps) do (
      set (tuple prec rounding most clamp traps) settings;
      with (localcontext (Context prec rounding (- most) most (= clamp clamp) (= traps (? traps null (lyst))))) as context do (
        return (lyst (compute) (strcat ${SIGNALS.map((name) => `(? (slice (: context flags) ${name}) "${name}" "")`).join(' ')}));
      );
    );`,
};

/** In a random context, which is `d`, and with the flags that it raises. */
function inContext([python, joopathon, a, b = fc.constant(0), c = fc.constant(0)]: Row): Row {
  return [`under(d, lambda: ${python})`, `(under d (lambda () ${joopathon}))`, a, b, c, settings];
}

function expectRows(rows: readonly Row[], count: number) {
  expectLikeCPython(twinsOf(rows, PRELUDES), casesOf(rows, count));
}

test('arithmetic gives the digits, exponents, flags and exceptions that CPython does', () => {
  const rows: Row[] = [
    ...each('+ - * / // % < <= == != >', (op) => [
      `D(a) ${op} D(b)`,
      `(${op} (D a) (D b))`,
      number,
      number,
    ]),
    ...each('- / % >=', (op) => [`b ${op} D(a)`, `(${op} b (D a))`, number, ints]),
    ...each('+ < ==', (op) => [`D(a) ${op} b`, `(${op} (D a) b)`, number, floats]),
    ...each('compare max min remainder_near quantize copy_sign same_quantum', (name) => [
      `D(a).${name}(D(b))`,
      `(: (D a) (${name} (D b)))`,
      number,
      number,
    ]),
    ...each(
      'sqrt normalize next_plus next_minus to_integral_value to_integral_exact is_normal is_subnormal',
      (name) => [`D(a).${name}()`, `(: (D a) (${name}))`, number],
    ),
    [
      '[-D(a), abs(D(a)), +D(a)]',
      '(lyst (- (D a)) (abs (D a)) (: (getcontext) (plus (D a))))',
      number,
    ],
    ['D(a).fma(D(b), c)', '(: (D a) (fma (D b) c))', number, number, ints],
    ['D(a).scaleb(b)', '(: (D a) (scaleb b))', number, between(-200, 200)],
    [
      'D(a).quantize(D(b), rounding=c)',
      '(: (D a) (quantize (D b) (= rounding c)))',
      finite,
      modest,
      rounding,
    ],
    ['D(a).to_integral(b)', '(: (D a) (to-integral b))', number, rounding],
    ['round(D(a), b)', '(round (D a) b)', number, between(-5, 9)],
    ['sum(map(D, a))', '(sum (map D a))', fc.array(finite)],
    [
      'getcontext().create_decimal(a)',
      '(: (getcontext) (create-decimal a))',
      fc.oneof(finite, ints, floats),
    ],
    ['getcontext().add(a, b)', '(: (getcontext) (add_ a b))', ints, ints],
  ];
  expectRows(rows.map(inContext), 150);
});

test('powers and logarithms do', () => {
  const rows: Row[] = [
    ...each('exp ln log10', (name) => [
      `D(a).${name}()`,
      `(: (D a) (${name}))`,
      fc.oneof(number, modest),
    ]),
    ['D(a) ** D(b)', '(** (D a) (D b))', fc.oneof(number, modest), modest],
    ['D(b) ** D(a)', '(** (D b) (D a))', number, modest],
  ];
  // Only when rounding to the nearest does CPython give a power's last digit as it should be.
  const isDirected = (name: unknown, [, how]: string[]) =>
    String(name).includes('**') && !how.includes('HALF');
  const all = rows.map(inContext);
  const cases = casesOf(all, 400).filter((each) => !isDirected(each[0], each[4] as string[]));
  expectLikeCPython(twinsOf(all, PRELUDES), cases);
});

test('conversions, keys and text do', () => {
  const specification = fc.stringMatching(
    /^([*<]?[<>^=]|[-+ ]?z?0?)([1-9][0-9]?)?,?(\.[0-9]{1,2})?[eEfFgGn%d]?$/,
  );
  const decimalTuple = fc.tuple(
    between(0, 2),
    fc.array(between(0, 10), { maxLength: 3 }),
    fc.oneof(between(-9, 9), fc.constantFrom('F', 'n', 'N', 'x')),
  );
  const exact = fc.constantFrom(
    '0.5',
    '0.50',
    '2',
    '2.0',
    '0.1',
    '1e-1',
    '1e25',
    '0',
    '-0.0',
    'Inf',
  );
  expectRows(
    [
      ['D(a)', '(D a)', damaged(number, ' _.eE+-n٣😀')],
      ['[D(a), D.from_float(a)]', '(lyst (D a) (: D (from-float a)))', fc.oneof(floats, ints)],
      ['D(tuple(a))', '(D (totuple a))', decimalTuple],
      [
        '[list(D(a).as_tuple()), D(a).as_tuple().exponent]',
        '(lyst (list (: (D a) (as-tuple))) (: (D a) (as-tuple) exponent))',
        number,
      ],
      ...each('int float round bool', (name) => [`${name}(D(a))`, `(${name} (D a))`, number]),
      ...each('floor ceil trunc sqrt', (name) => [
        `math.${name}(D(a))`,
        `(: math (${name} (D a)))`,
        number,
      ]),
      ...each(
        'adjusted to_eng_string copy_abs copy_negate is_zero is_signed is_nan is_finite',
        (name) => [`D(a).${name}()`, `(: (D a) (${name}))`, number],
      ),
      ['D(a).as_integer_ratio()', '(: (D a) (as-integer-ratio))', finite],
      ['divmod(D(a), 7)', '(divmod (D a) 7)', finite],
      ['"%d %.2f %s" % (D(a), D(a), D(a))', '(% "%d %.2f %s" (D a) (D a) (D a))', number],
      [
        'sorted([D(a), b, Fraction(c, 3)])',
        '(sorted (lyst (D a) b (Fraction c 3)))',
        finite,
        ints,
        ints,
      ],
      [
        'len({D(a), D(b), Fraction(1, 10), 0.5, 0.1, 2, 10**25, math.inf})',
        '(len (hashset (lyst (D a) (D b) (Fraction 1 10) 0.5 0.1 2 (** 10 25) (: math inf))))',
        exact,
        exact,
      ],
      ...[1, 2, 3, 4].map((nth): Row =>
        inContext([
          `format(D(a), b[${nth - 1}])`,
          `(format (D a) (slice b ${nth - 1}))`,
          number,
          fc.tuple(specification, specification, specification, specification),
        ]),
      ),
    ],
    150,
  );
});

test('long lists are sorted as in CPython', () => {
  const short = fc.tuple(between(-99, 99), between(-3, 0)).map((parts) => parts.join('e'));
  const near = between(0, 20).map((last) => `0.1000000000000000${last}`);
  const lists = [short, fc.oneof(short, near), finite].map((each) =>
    fc.array(each, { minLength: 200, maxLength: 220 }),
  );
  expectRows([['sorted(map(D, a))', '(sorted (map D a))', fc.oneof(...lists)]], 9);
});

test('a watch computes with Decimals, and leaves the flags as they were', () => {
  const { session } = debugText('from decimal import all;\nset x (Decimal "1.50");\nprintln;');
  session.start(true);
  session.move({ kind: 'over' });
  const [frame] = session.target.frames(1);
  const watched = ['x', '(/ x 7)', '(slice (: (getcontext) flags) Inexact)'].map((text) =>
    frame.evaluate(text, { steps: 1000, mayChange: false }),
  );
  expect(watched).toMatchObject(
    ['(Decimal "1.50")', '(Decimal "0.2142857142857142857142857143")', 'false'].map((text) => ({
      value: { text },
    })),
  );
});

function outputs(text: string): string[] {
  const program = linkText(`from decimal import all;\n${text}`);
  return ENGINES.map((engine) => runProgram(program, engine).output);
}

test('a signal is caught as each of its bases, and each run starts with a fresh context', () => {
  const text = `println (/ (Decimal 2) 3) (lyst (Decimal "1.50"));
    set (: (getcontext) prec) 3;
    set (slice (: (getcontext) traps) Inexact) true;
    try do ( ? (/ (Decimal 1) 0); ) except ZeroDivisionError as e do ( println (isinstance e DecimalException); );
    try do ( ? (** (Decimal 10) 9999999); ) except Rounded as e do ( println (typeof e); );
    try do ( ? (/ (Decimal 2) 3); ) except ArithmeticError as e do ( println (typeof e); );`;
  const expected =
    '0.6666666666666666666666666667 (lyst (Decimal "1.50"))\ntrue\nOverflow\nInexact\n';
  expect(outputs(text)).toEqual([expected, expected]);
});

test('vast exponents and precisions cost nothing until their digits are needed', () => {
  const text = `set far (Decimal "1e999999999999");
    set near (Decimal "1e-999999999999");
    setcontext (Context (= Emax MAX_EMAX) (= Emin MIN_EMIN));
    println (+ far near) (< near 1) (int near) (% near 3) (len (hashset (lyst far near far)));
    set (: (getcontext) prec) MAX_PREC;
    println (/ (Decimal 1) 1024) (: (Decimal 144) (sqrt));
    for work in (tuple (lambda () (/ (Decimal 1) 3)) (lambda () (int far)) (lambda () (format far "f"))) do (
      try do ( work; ) except MemoryError do ( println "refused"; );
    );`;
  const expected = `1.${'0'.repeat(27)}E+999999999999 true 0 1E-999999999999 2\n0.0009765625 12\n${'refused\n'.repeat(3)}`;
  expect(outputs(text)).toEqual([expected, expected]);
});
