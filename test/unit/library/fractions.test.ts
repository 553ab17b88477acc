/** Fractions, and what is built on exact ratios: the methods of ints and floats, and statistics. */
import fc from 'fast-check';
import { test } from 'vitest';
import { expectLikeCPython, Float } from '../../support/cpython';
import { casesOf, damaged, each, SHOWN_AS_TEXT, twinsOf, type Row } from './tables-of-twins';

const small = fc.integer({ min: -6, max: 12 });
const ints = fc.oneof(small, fc.integer(), fc.bigInt(-(10n ** 30n), 10n ** 30n));
const fraction = fc
  .tuple(ints, ints)
  .map(([top, bottom]) => `${top}/${String(bottom || 1).replace('-', '')}`);
const floats = fc
  .oneof(
    fc.double(),
    small.map((int) => int / 4),
  )
  .map((x) => new Float(x));
const cents = fc.integer({ min: -9999, max: 99999 });

const PRELUDES = {
  python: `from fractions import Fraction as F
from decimal import Decimal as D
import math, statistics as s
${SHOWN_AS_TEXT.python}
def numbers(data): return [(F(x) if "/" in x else D(x)) if isinstance(x, str) else x for x in data]`,
  joopathon: `from fractions import (as Fraction F);
    from decimal import (as Decimal D);
    import math (as statistics s);
    ${SHOWN_AS_TEXT.joopathon}
    defun (numbers data) do (
      return (map (lambda (x) (? (isinstance x str) (? (in "/" x) (F x) (D x)) x)) data);
    );`,
};

function expectRows(rows: readonly Row[], count: number) {
  expectLikeCPython(twinsOf(rows, PRELUDES), casesOf(rows, count));
}

test('a Fraction does what it does in CPython', () => {
  const operators = '+ - * / // % < >= ==';
  const text = fc.oneof(fraction, fc.stringMatching(/^[-+]?[0-9]{0,3}\.?[0-9]{0,3}(e-?[0-9])?$/));
  expectRows(
    [
      ...each(operators, (op) => [`F(a) ${op} F(b)`, `(${op} (F a) (F b))`, fraction, fraction]),
      ...each(operators, (op) => [
        `[F(a) ${op} b, b ${op} F(a)]`,
        `(lyst (${op} (F a) b) (${op} b (F a)))`,
        fraction,
        fc.oneof(ints, floats),
      ]),
      [
        '[F(a) ** b, b ** F(c), F(4, 9) ** F(c, 2)]',
        '(lyst (** (F a) b) (** b (F c)) (** (F 4 9) (F c 2)))',
        fraction,
        small,
        small,
      ],
      ['F(a)', '(F a)', damaged(text, ' _./e-٣😀').filter((each) => !/e-?[\d_٣]{4}/.test(each))],
      ['F(a, b)', '(F a b)', fc.oneof(ints, floats), ints],
      ['[F(a), F.from_float(a)]', '(lyst (F a) (: F (from-float a)))', floats],
      [
        '[F(D(a) / 100), F.from_decimal(D(a))]',
        '(lyst (F (/ (D a) 100)) (: F (from-decimal (D a))))',
        cents,
      ],
      [
        '[-F(a), abs(F(a)), F(a).numerator, F(a).denominator]',
        '(lyst (- (F a)) (abs (F a)) (: (F a) numerator) (: (F a) denominator))',
        fraction,
      ],
      ...each('int float round bool', (name) => [`${name}(F(a))`, `(${name} (F a))`, fraction]),
      ...each('floor ceil trunc', (name) => [
        `math.${name}(F(a))`,
        `(: math (${name} (F a)))`,
        fraction,
      ]),
      ['round(F(a), b)', '(round (F a) b)', fraction, small],
      ['F(a).limit_denominator(b)', '(: (F a) (limit-denominator b))', fraction, ints],
      ['F(a, 24).limit_denominator(b)', '(: (F a 24) (limit-denominator b))', small, small],
      [
        '[F(a, 4) in {b}, F(a, 4) in range(3)]',
        '(lyst (in (F a 4) (hashset (lyst b))) (in (F a 4) (range 3)))',
        small,
        fc.oneof(small, floats),
      ],
    ],
    100,
  );
});

test('the methods of ints and floats do', () => {
  expectRows(
    [
      ...each('bit_length bit_count', (name) => [`a.${name}()`, `(: a (${name}))`, ints]),
      ['a.is_integer()', '(: a (is-integer))', floats],
      ['a.as_integer_ratio()', '(: a (as_integer_ratio))', fc.oneof(ints, floats)],
    ],
    150,
  );
});

test('statistics gives the values and types that CPython does', () => {
  const decimals = cents.map((int) => `${int}e-2`);
  const reals = cents.map((int) => new Float(int / 7));
  const kinds = [
    small,
    reals,
    decimals,
    fraction,
    fc.oneof(small, reals),
    fc.oneof(small, decimals),
  ];
  const data = fc.oneof(...kinds.map((kind) => fc.array(kind, { maxLength: 7 })));
  const mixed = fc.array(fc.oneof(...kinds), { maxLength: 3 });
  const pair = fc.array(fc.oneof(small, reals), { minLength: 3, maxLength: 4 });
  expectRows(
    [
      ...each('mean variance pvariance stdev pstdev', (name) => [
        `s.${name}(numbers(a))`,
        `(: s (${name} (numbers a)))`,
        fc.oneof(data, data, mixed),
      ]),
      ...each('fmean median median_low median_high mode multimode harmonic_mean', (name) => [
        `s.${name}(numbers(a))`,
        `(: s (${name} (numbers a)))`,
        data,
      ]),
      [
        '[s.mean(a), s.pvariance(a)]',
        '(lyst (: s (mean a)) (: s (pvariance a)))',
        fc.array(
          fc.oneof(
            reals,
            fc.constantFrom(Infinity, NaN).map((x) => new Float(x)),
          ),
          { maxLength: 3 },
        ),
      ],
      [
        '[s.variance(a, b), s.pstdev(a, mu=b)]',
        '(lyst (: s (variance a b)) (: s (pstdev a (= mu b))))',
        pair,
        fc.oneof(small, reals),
      ],
      [
        's.harmonic_mean(a, b)',
        '(: s (harmonic-mean a b))',
        ...[3, 4].map((maxLength) =>
          fc.array(fc.integer({ min: -1, max: 9 }), { minLength: 3, maxLength }),
        ),
      ],
      [
        's.quantiles(numbers(a), n=b, method=c)',
        '(: s (quantiles (numbers a) (= n b) (= method c)))',
        data,
        small,
        fc.constantFrom('inclusive', 'exclusive', 'other'),
      ],
      ['"%.12g" % s.geometric_mean(a)', '(% "%.12g" (: s (geometric-mean a)))', pair],
      ...each('fmean covariance correlation', (name) => [
        `s.${name}(a, b)`,
        `(: s (${name} a b))`,
        pair,
        pair,
      ]),
    ],
    100,
  );
});
