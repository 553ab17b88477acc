import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectLikeCPython, Float, sampleCases } from '../../support/cpython';

const seeds = fc.oneof(fc.integer(), fc.bigInt(-(2n ** 90n), 2n ** 90n));
const small = fc.integer({ min: -3, max: 12 });
const ints = fc.oneof(small, fc.integer(), fc.bigInt(-(2n ** 70n), 2n ** 70n));
const reals = fc.oneof(
  small,
  fc.integer({ min: -5, max: 60 }).map((tenths) => new Float(tenths / 10)),
);
const populations = fc.oneof(fc.array(small, { maxLength: 120, size: 'max' }), fc.string());
const weights = fc.array(reals, { minLength: 3, maxLength: 4 });

const DRAWS = [
  ['getrandbits(a)', '(getrandbits a)', [fc.integer({ min: -1, max: 300 })]],
  ['randrange(a)', '(randrange a)', [fc.oneof(ints, reals)]],
  ['randrange(a, b, c)', '(randrange a b c)', [ints, ints, fc.oneof(ints, reals)]],
  ['randrange(start=a, stop=b)', '(randrange (= start a) (= stop b))', [ints, ints]],
  ['randint(a, b)', '(randint a b)', [ints, ints]],
  ['choice(a)', '(choice a)', [populations]],
  ['sample(a, b)', '(sample a b)', [populations, fc.integer({ min: -1, max: 30 })]],
  ['sample(range(a), k=b)', '(sample (range a) (= k b))', [fc.integer(), small]],
  [
    'sample("abc", a, counts=b)',
    '(sample "abc" a (= counts b))',
    [small, fc.array(fc.nat(20), { minLength: 3, maxLength: 4 })],
  ],
  ['choices(a, k=b)', '(choices a (= k b))', [populations, small]],
  ['choices("abc", a, k=b)', '(choices "abc" a (= k b))', [fc.oneof(weights, small), small]],
  ['choices("abc", cum_weights=a)', '(choices "abc" (= cum_weights a))', [weights]],
  ['uniform(a, b)', '(uniform a b)', [reals, reals]],
  ['triangular()', '(triangular)', []],
  ['triangular(-9, a, b)', '(triangular -9 a b)', [reals, reals]],
  ['gauss(a, b)', '(gauss a b)', [reals, reals]],
  ['gauss(sigma=a)', '(gauss (= sigma a))', [reals]],
  ...['expovariate', 'paretovariate'].map((name) => [`${name}(a)`, `(${name} a)`, [reals]]),
  ...['normal', 'lognorm', 'gamma', 'weibull'].map((name) => [
    `${name}variate(a, b)`,
    `(${name}variate a b)`,
    [reals, reals],
  ]),
  ['betavariate(a, 0.5)', '(betavariate a 0.5)', [reals]],
] as [python: string, joopathon: string, args: fc.Arbitrary<unknown>[]][];

// Floats keep 12 digits, as the last may differ wherever there is a logarithm.
test('each function and method draws what CPython does, and uses up as many bits', () => {
  const cases = DRAWS.flatMap(([python, , args]) =>
    sampleCases(
      fc.tuple(
        fc.constant(python),
        seeds,
        fc.boolean(),
        ...args,
        ...Array(3 - args.length).fill(fc.constant(0)),
      ),
      100,
    ),
  );
  const drawsBy = (owner: string) =>
    `(swix name ${DRAWS.map(([python, call]) => `(case ${JSON.stringify(python)} (: ${owner} ${call}))`).join(' ')})`;
  expectLikeCPython(
    {
      python: `import random
def run(name, seed, own, a, b, c):
    r = random.Random(seed)
    drawn = [eval("r." + name), eval("r." + name), eval("r." + name)]
    return [("%.12g" % x if isinstance(x, float) else x) for x in drawn] + [r.random()]`,
      joopathon: `import random;
        defun (run name seed own a b c) (var r x drawn) do (
          set r (: random (Random seed));
          : random (seed seed);
          set drawn (lyst);
          for turn in (range 3) do (
            set x (? own ${drawsBy('r')} ${drawsBy('random')});
            : drawn (append (? (isinstance x float) (% "%.12g" x) x));
          );
          return (+ drawn (lyst (? own (: r (random)) (: random (random)))));
        );`,
    },
    cases,
  );
});

test("a state is CPython's, and brings back the spare number of gauss", () => {
  const [line] = expectLikeCPython(
    {
      python: `import random
def run(seed):
    random.seed(seed); random.gauss(); state = random.getstate(); first = random.gauss()
    other = random.Random(); other.setstate(state)
    return [other.gauss() == first, other.random(), state[:2]]`,
      joopathon: `import random;
        defun (run seed) (var state first other) do (
          : random (seed seed); : random (gauss);
          set state (: random (getstate)); set first (: random (gauss));
          set other (: random (Random)); : other (setstate state);
          return (lyst (== (: other (gauss)) first) (: other (random)) (slice state 0 2));
        );`,
    },
    [[7]],
  );
  expect(line).toMatch(/^\[true/);
});
