/**
 * The circular functions, found to some 68 bits and then rounded. That gives the nearest double in
 * all but about one call in a million, where the host's functions miss it once in ten or twenty.
 * For arguments outside their domains they answer as `Math` does.
 */
import { DoubleDouble, exponentOf, productError, scaled, sumError } from './doubles';
import { fixedSin, LazyTable, pi } from './fixed-point';

const STEPS = 1024;
const QUARTER_TURN = STEPS / 4;
/** The angle of one step, in three parts. */
const STEP_HIGH = (2 * Math.PI) / STEPS;
const STEP_LOW = (2 * 1.2246467991473532e-16) / STEPS;
const STEP_LOWEST = (2 * -2.9947698097183397e-33) / STEPS;

/** Outside these sizes of an angle, the host's answer is taken. Below, it is the angle or 1. */
const [LEAST_ANGLE, GREATEST_ANGLE] = [2 ** -60, 2 ** 42];

const SINES = new LazyTable(STEPS, (step) => fixedSin((2n * pi() * BigInt(step)) / BigInt(STEPS)));

const [rest, sine, cosine, side] = Array.from({ length: 4 }, () => new DoubleDouble());

function isReducible(angle: number): boolean {
  return Math.abs(angle) > LEAST_ANGLE && Math.abs(angle) < GREATEST_ANGLE;
}

/** Gives the tabled step nearest to an angle, and puts what is left over into `rest`. */
function reduce(angle: number): number {
  const steps = Math.floor(angle * (1 / STEP_HIGH) + 0.5);
  const high = steps * STEP_HIGH;
  const low = steps * STEP_LOW;
  const near = angle - high - productError(steps, STEP_HIGH, high);
  const r = near - low;
  rest.set(r, sumError(near, -low, r) - productError(steps, STEP_LOW, low) - steps * STEP_LOWEST);
  return steps & (STEPS - 1);
}

/** The sine of a step plus `rest`, by the rule for a sum of angles. */
function sineAt(step: number, result: DoubleDouble): DoubleDouble {
  const own = step & (STEPS - 1);
  const ahead = (step + QUARTER_TURN) & (STEPS - 1);
  const s = SINES.high(own);
  const c = SINES.high(ahead);
  const { high: r, low: rLow } = rest;
  const square = r * r;
  const sineTail = rLow - r * square * (1 / 6 - square * (1 / 120 - square * (1 / 5040)));
  const cosineTail = -r * rLow - square * (1 / 2 - square * (1 / 24 - square * (1 / 720)));
  const product = c * r;
  const sum = s + product;
  const errors = s - sum + product + productError(c, r, product);
  const lows = SINES.low(own) + SINES.low(ahead) * r;
  return result.set(sum, errors + lows + c * sineTail + s * cosineTail);
}

export function sin(x: number): number {
  return isReducible(x) ? sineAt(reduce(x), sine).high : Math.sin(x);
}

export function cos(x: number): number {
  return isReducible(x) ? sineAt(reduce(x) + QUARTER_TURN, cosine).high : Math.cos(x);
}

function findSineAndCosine(angle: number): void {
  const step = reduce(angle);
  sineAt(step, sine);
  sineAt(step + QUARTER_TURN, cosine);
}

export function tan(x: number): number {
  if (!isReducible(x)) return Math.tan(x);
  findSineAndCosine(x);
  return sine.divide(cosine.high, cosine.low).high;
}

/** Corrects the host's angle of a point, by how far the point lies off the ray at that angle. */
function refined(angle: number, y: number, yLow: number, x: number, xLow: number): number {
  if (!isReducible(angle)) return angle;
  findSineAndCosine(angle);
  const along = x * cosine.high + y * sine.high;
  cosine.multiply(y, yLow);
  sine.multiply(x, xLow);
  return angle + (cosine.high - sine.high + (cosine.low - sine.low)) / along;
}

export function atan2(y: number, x: number): number {
  const size = Math.max(Math.abs(x), Math.abs(y));
  if (!(size > 0 && size < Infinity)) return Math.atan2(y, x);
  const shift = -exponentOf(size);
  return refined(Math.atan2(y, x), scaled(y, shift), 0, scaled(x, shift), 0);
}

export function atan(x: number): number {
  return atan2(x, 1);
}

/** Puts √(1 − x²) into `side`. */
function findOtherSide(x: number): void {
  const [below, above] = [1 - x, 1 + x];
  side.set(below, sumError(1, -x, below));
  side.multiply(above, sumError(1, x, above)).squareRoot();
}

export function asin(x: number): number {
  if (!(Math.abs(x) < 1)) return Math.asin(x);
  findOtherSide(x);
  return refined(Math.asin(x), x, 0, side.high, side.low);
}

export function acos(x: number): number {
  if (!(Math.abs(x) < 1)) return Math.acos(x);
  findOtherSide(x);
  return refined(Math.acos(x), side.high, side.low, x, 0);
}

export function hypot(sides: readonly number[]): number {
  if (sides.some((x) => Math.abs(x) === Infinity)) return Infinity;
  const longest = sides.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  if (!(longest > 0)) return longest;
  const shift = exponentOf(longest);
  let [sum, errors] = [0, 0];
  for (const given of sides) {
    const x = scaled(given, -shift);
    const square = x * x;
    errors += productError(x, x, square) + sumError(sum, square, sum + square);
    sum += square;
  }
  return scaled(side.set(sum, errors).squareRoot().high, shift);
}
