import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Twister } from '../../../shared/joopathon/library/modules/random/twister';
import * as exponentials from '../../../shared/joopathon/runtime/elementary/exponentials';
import * as trigonometry from '../../../shared/joopathon/runtime/elementary/trigonometry';

/** Set FUZZ_RUNS for a long run. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 1000);

const random = new Twister([2026]);
const between = (low, high) =>
  low + ((high - low) * (random.bits(32) + random.bits(32) / 2 ** 32)) / 2 ** 32;
const whole = (low, high) => Math.floor(between(low, high + 1));
const oneOf = (...choices) => choices[random.bits(32) % choices.length];

const anySize = () => between(1, 2) * 2 ** whole(-1070, 1022);
const positive = () => oneOf(anySize(), between(0, 10), between(0.99, 1.01), whole(1, 1e6));
const angle = () => oneOf(between(-7, 7), between(-1e9, 1e9), 10 ** between(-20, 0));
const ratio = () => oneOf(between(-1, 1), 1 - 10 ** between(-16, 0), 10 ** between(-20, 0));

const ARGUMENTS = {
  exp: () => [oneOf(between(-745, 709.7), between(-5, 5), between(-1e-5, 1e-5))],
  log: () => [positive()],
  log2: () => [positive()],
  log10: () => [positive()],
  pow: () =>
    oneOf(
      [between(0, 100), between(-20, 20)],
      [between(-9, 9), whole(-90, 90)],
      [anySize(), between(-0.9, 0.9)],
      [between(0.999, 1.001), between(-1e5, 1e5)],
      [between(0.1, 0.11), between(310, 340)],
    ),
  sin: () => [angle()],
  cos: () => [angle()],
  tan: () => [angle()],
  atan: () => [angle()],
  atan2: () => [angle(), angle()],
  asin: () => [ratio()],
  acos: () => [ratio()],
  hypot: () => oneOf([angle(), angle()], [anySize(), anySize(), angle()]),
};

const OURS = { ...exponentials, ...trigonometry, hypot: (...sides) => trigonometry.hypot(sides) };

/** The arguments for which a Python expression of `x` and `y`, or of `all`, has another value. */
function disagreements(name: string, expression: string): number[][] {
  const rows: number[][] = Array.from({ length: RUNS }, ARGUMENTS[name]);
  const script = `
import json, math, sys
from decimal import Decimal, getcontext
getcontext().prec = 50
def value(all):
    x, y = +Decimal(all[0]), Decimal(all[-1])
    return float(${expression})
print(json.dumps([value(row) for row in json.load(sys.stdin, parse_int=float)]))`;
  const options = { input: JSON.stringify(rows), encoding: 'utf8', maxBuffer: 2 ** 30 } as const;
  const expected = JSON.parse(execFileSync('python3', ['-c', script], options));
  return rows.filter((row, at) => OURS[name](...row) !== expected[at]);
}

test.each([
  ['exp', 'x.exp()'],
  ['log', 'x.ln()'],
  ['log2', 'x.ln() / Decimal(2).ln()'],
  ['pow', 'x ** y'],
  ['hypot', 'sum(Decimal(side) ** 2 for side in all).sqrt()'],
])('%s gives the double nearest to the value in 50 digits', (name, expression) => {
  expect(disagreements(name, expression)).toEqual([]);
});

// The C library behind CPython misses the nearest double in up to 3 calls of 1,000.
test.runIf(process.platform === 'linux').each(Object.keys(ARGUMENTS))(
  '%s agrees with CPython',
  (name) => expect(disagreements(name, `math.${name}(*all)`).length).toBeLessThan(RUNS / 125),
);

test('a power halfway between two doubles goes to the even one', () => {
  for (let root = 208_065; root < 208_265; root += 2) {
    const cube = Number(BigInt(root) ** 3n);
    expect([exponentials.pow(root, 3), exponentials.pow(root * root, 1.5)]).toEqual([cube, cube]);
  }
});

test('powers of ten and two are those that literals give, and their logarithms are whole', () => {
  for (let n = -307; n <= 308; n++) {
    const power = Number(`1e${n}`);
    expect([exponentials.pow(10, n), exponentials.log10(power)]).toEqual([power, n]);
  }
  for (let n = -1074, power = Number.MIN_VALUE; n <= 1023; n++, power *= 2) {
    expect([exponentials.pow(2, n), exponentials.log2(power)]).toEqual([power, n]);
  }
});

test('zeros, infinities and nan give what they do in the host', () => {
  const edges = [0, -0, Infinity, -Infinity, NaN];
  for (const name of Object.keys(ARGUMENTS)) {
    for (const x of edges) {
      for (const y of [...edges, 3, -3, 0.5]) {
        expect(OURS[name](x, y), `${name} ${x} ${y}`).toBe(Math[name](x, y));
        if (OURS[name].length === 2) expect(OURS[name](y, x)).toBe(Math[name](y, x));
      }
    }
  }
});
