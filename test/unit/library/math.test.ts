import fc from 'fast-check';
import { expect, test } from 'vitest';
import { libraryModule } from '../../../shared/joopathon/library/library';
import { expectLikeCPython, Float, sampleCases, type Twins } from '../../support/cpython';

const asFloat = (value: number) => new Float(value);
const halves = fc.integer({ min: -12, max: 12 }).map((twice) => twice / 2);
const between = (most: number) => fc.integer().map((int) => (int / 2 ** 31) * most);
const edges = fc.constantFrom(0, -0, 1, -1, Infinity, -Infinity, NaN, Number.MIN_VALUE, 1e308);
const floats = fc
  .oneof(fc.double(), halves, edges, between(1), between(7), between(200))
  .map(asFloat);
const numbers = fc.oneof({ arbitrary: floats, weight: 6 }, fc.integer({ min: -3, max: 30 }));
const ints = fc.oneof(fc.integer({ min: -3, max: 40 }), fc.bigInt(-(2n ** 130n), 2n ** 260n));
const long = fc
  .tuple(fc.bigInt(0n, 2n ** 900n), fc.bigInt(0n, 900n))
  .map(([int, cut]) => int >> cut);

/** `run` takes the name of a function, and its arguments. */
function calling(names: readonly string[]): Twins {
  const table = names.map((name) => `(: "${name}" (: math ${name}))`).join(' ');
  return {
    python: 'import math\ndef run(name, args): return getattr(math, name)(*args)',
    joopathon: `import math;
      defun (run name args) do ( return (apply (slice (dict ${table}) name) args); );`,
  };
}

function callsOf(names: string, args: fc.Arbitrary<unknown[]>, count: number) {
  const all = names.split(' ');
  return [calling(all), sampleCases(fc.tuple(fc.constantFrom(...all), args), count)] as const;
}

test.each([
  ['floor ceil trunc fabs modf frexp ulp isnan isinf isfinite sqrt degrees', fc.tuple(numbers)],
  ['copysign fmod remainder nextafter isclose', fc.tuple(numbers, numbers)],
  ['ldexp', fc.tuple(floats, fc.oneof(fc.integer({ min: -2200, max: 2200 }), ints))],
  ['fsum prod', fc.tuple(fc.array(numbers, { maxLength: 8 }))],
  [
    'fsum',
    fc.tuple(fc.array(fc.constantFrom(1, -1, 2 ** 53, 2 ** -53, -(2 ** -106)).map(asFloat))),
  ],
  ['gcd lcm', fc.array(ints, { maxLength: 3 })],
  ['gcd', fc.tuple(long, long, long).map(([a, b, common]) => [a * common, b * common])],
  [
    'isqrt',
    fc.tuple(
      fc
        .tuple(fc.bigInt(0n, 2n ** 300n), fc.bigInt(-1n, 1n))
        .map(([root, off]) => root * root + off),
    ),
  ],
  ['comb perm', fc.tuple(ints, fc.integer({ min: -1, max: 12 }))],
  ['factorial perm', fc.tuple(fc.oneof(fc.integer({ min: -1, max: 200 }), floats))],
])('%s give just what they give in CPython', (names, args) => {
  expectLikeCPython(...callsOf(names, args, 600));
});

test.each([
  [
    'cbrt exp2 expm1 log1p sinh cosh tanh asinh acosh atanh gamma erf erfc',
    fc.tuple(numbers),
    8e-16,
  ],
  // Near its zeros, this is the difference of much larger terms.
  ['lgamma', fc.tuple(numbers), 1e-12],
  ['pow', fc.tuple(numbers, numbers), 3e-16],
  [
    'dist',
    fc.tuple(fc.tuple(numbers, numbers), fc.array(numbers, { minLength: 2, maxLength: 3 })),
    3e-16,
  ],
])('%s agree with CPython up to the last digit', (names, args, tolerance) => {
  const [twins, cases] = callsOf(names, args, 1500);
  const near = new Map<unknown, number>();
  const expected = expectLikeCPython(twins, cases, (each, ours) => {
    near.set(each, Number(ours));
    return Number.isFinite(Number(ours));
  });
  const far = cases.filter((each, at) => {
    const gap = Math.abs(near.get(each)! - Number(expected[at]));
    return near.has(each) && !(gap <= tolerance * Math.abs(near.get(each)!) + 2e-323);
  });
  expect(far.slice(0, 5)).toEqual([]);
  expect(near.size).toBeLessThan(cases.length / 8);
});

test("math has each name of CPython's", () => {
  const names = libraryModule('math').entries.all.map(({ name }) => name);
  expectLikeCPython(
    {
      python: 'import math\ndef run(names): return [n for n in dir(math) if n[0] != "_"]',
      joopathon: 'defun (run names) do ( return (sorted names); );',
    },
    [[names]],
  );
});

test('isclose and prod take their keywords', () => {
  expectLikeCPython(
    {
      python: `import math
def run(a, b, c): return [math.isclose(a, b, rel_tol=c), math.isclose(a=a, b=b, abs_tol=c), math.prod([a, b], start=c)]`,
      joopathon: `import math;
        defun (run a b c) do (
          return (lyst (: math (isclose a b (= rel_tol c))) (: math (isclose (= a a) (= b b) (= abs-tol c)))
            (: math (prod (lyst a b) (= start c))));
        );`,
    },
    sampleCases(fc.tuple(numbers, numbers, numbers), 300),
  );
});

test('the methods of a range', () => {
  const small = fc.integer({ min: -6, max: 6 });
  expectLikeCPython(
    {
      python: `def run(a, b, c, x):
    r = range(a, b, c)
    return [r.start, r.stop, r.step, r.count(x), r.index(x), list(r[1:-1])]`,
      joopathon: `defun (run a b c x) (var r) do (
        set r (range a b c);
        return (lyst (: r start) (: r stop) (: r step) (: r (count x)) (: r (index x)) (list (slice r 1 -1)));
      );`,
    },
    sampleCases(fc.tuple(small, small, small, fc.oneof(small, halves.map(asFloat))), 500),
  );
});

test('the functions of many numbers take objects that have __float__', () => {
  expectLikeCPython(
    {
      python: `import math
class Real:
    def __init__(self, x): self.x = x
    def __float__(self): return self.x
def run(a, b): return [math.fsum([Real(a), b]), math.hypot(b, Real(a)), math.dist([Real(a), 1], [b, Real(b)])]`,
      joopathon: `import math;
        class Real (var x) do (
          defun (__init__ its) do (set x its);
          defun (__float__) do (return x);
        );
        defun (run a b) do (
          return (lyst (: math (fsum (lyst (Real a) b))) (: math (hypot b (Real a)))
            (: math (dist (lyst (Real a) 1) (lyst b (Real b)))));
        );`,
    },
    sampleCases(fc.tuple(halves.map(asFloat), halves.map(asFloat)), 30),
  );
});
