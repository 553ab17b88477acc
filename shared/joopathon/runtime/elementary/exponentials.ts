/**
 * Exponentials, logarithms and powers that give the double nearest to the true value. The host's
 * are often a last digit off, which shows: its 10^-4 is not 0.0001.
 *
 * Each function finds some 68 bits from a table and a short series. Where that leaves the rounding
 * in doubt, about once in ten thousand calls, it asks `fixed-point.ts`. For arguments outside its
 * domain it answers as `Math` does.
 */
import { DoubleDouble, exponentOf, productError, scaled, sumError } from './doubles';
import * as exact from './fixed-point';

/** A bound on the relative error of the two approximations below. */
const ERROR = 2 ** -68;
/** A bound on the absolute error of the logarithm, which is the tighter one away from 1. */
const LOG_ERROR = 2 ** -76;

/** ln 2, with a first part so short that its product with any exponent is exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const LN2_LOWEST = 1.1612227229362532e-26;
const LOG2E_LOW = 2.0355273740931033e-17;
const LOG10_2_HIGH = 0.30102999566361177;
const LOG10_2_LOW = 3.694239077158931e-13;

/** Between these e^x is a normal double, and past the next two it is zero or infinite. */
const [LEAST_NORMAL_EXP, GREATEST_NORMAL_EXP] = [-708, 709];
const [LEAST_EXP, GREATEST_EXP] = [-746, 710];
const MOST_MULTIPLIED = 64;

const STEPS = 256;
const LOGS = new exact.LazyTable(1.5 * STEPS + 1, (step) => -exact.fixedLog(STEPS / step));
const POWERS_OF_TWO = new exact.LazyTable(STEPS, (step) =>
  exact.fixedExp((exact.ln2() * BigInt(step)) / BigInt(STEPS)),
);

const work = new DoubleDouble();

/** Puts ln x into `work`, as k ln 2 + ln c + ln (1 + r) for a tabled c and a small r. */
function approximateLog(x: number): void {
  let k = exponentOf(x);
  let mantissa = scaled(x, -k);
  if (mantissa >= 1.5) {
    mantissa /= 2;
    k++;
  }
  const step = (mantissa * STEPS + 0.5) | 0;
  const inverse = STEPS / step;
  const ratio = mantissa * inverse;
  const lost = productError(mantissa, inverse, ratio);
  const r = ratio - 1 + lost;
  const rLow = lost - (r - (ratio - 1));

  const square = r * r;
  const tail = 1 / 3 - r * (1 / 4 - r * (1 / 5 - r * (1 / 6 - r * (1 / 7 - r * (1 / 8 - r / 9)))));
  const series = r - square / 2;
  const seriesLow =
    r - series - square / 2 - productError(r, r, square) / 2 + rLow * (1 - r + square);

  const tabled = LOGS.high(step);
  const base = k * LN2_HIGH + tabled;
  const sum = base + series;
  const whole = sum + k * LN2_LOW;
  const errors =
    k * LN2_HIGH - base + tabled + sumError(base, series, sum) + (sum - whole + k * LN2_LOW);
  work.set(whole, errors + k * LN2_LOWEST + LOGS.low(step) + seriesLow + square * r * tail);
}

/** e to the power of `work`, which may be off by `error`; nan if the rounding is in doubt. */
function approximateExp(error: number): number {
  const { high, low } = work;
  if (high < LEAST_NORMAL_EXP || high > GREATEST_NORMAL_EXP) {
    return high < LEAST_EXP ? 0 : high > GREATEST_EXP ? Infinity : NaN;
  }
  const steps = Math.floor(high * (STEPS / Math.LN2) + 0.5) | 0;
  const near = high - steps * (LN2_HIGH / STEPS);
  const correction = low - steps * (LN2_LOW / STEPS);
  const r = near + correction;
  const tail =
    sumError(near, correction, r) * (1 + r) +
    r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720)))));

  const step = steps & (STEPS - 1);
  const tabled = POWERS_OF_TWO.high(step);
  const product = tabled * r;
  const sum = tabled + product;
  const errors = tabled - sum + product + productError(tabled, r, product);
  work.set(sum, errors + POWERS_OF_TWO.low(step) * (1 + r) + tabled * tail);
  return scaled(work.rounded(sum * (ERROR + error)), ((steps - step) / STEPS) | 0);
}

export function exp(x: number): number {
  if (!Number.isFinite(x)) return Math.exp(x);
  work.set(x, 0);
  const result = approximateExp(0);
  return Number.isNaN(result) ? exact.nearestExp(exact.toFixed(x)) : result;
}

export function log(x: number): number {
  if (!(x > 0 && x < Infinity)) return Math.log(x);
  approximateLog(x);
  const result = work.rounded(work.high * ERROR);
  return Number.isNaN(result) ? exact.toNearest(exact.fixedLog(x)) : result;
}

export function log2(x: number): number {
  if (!(x > 0 && x < Infinity)) return Math.log2(x);
  approximateLog(x);
  work.multiply(Math.LOG2E, LOG2E_LOW);
  const result = work.rounded(work.high * ERROR);
  return Number.isNaN(result)
    ? exact.toNearest(exact.over(exact.fixedLog(x), exact.ln2()))
    : result;
}

/**
 * The one exception. C libraries take this from the natural logarithm of the mantissa, and are often
 * a last digit off. Rounding at the same places gives the digits that CPython prints on Linux.
 */
export function log10(x: number): number {
  if (!(x > 0 && x < Infinity)) return Math.log10(x);
  const k = exponentOf(x) + (x < 1 ? 1 : 0);
  return k * LOG10_2_HIGH + (k * LOG10_2_LOW + Math.LOG10E * log(scaled(x, -k)));
}

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  if (base === 0 || !Number.isFinite(base) || !Number.isFinite(exponent)) return base ** exponent;
  if (base > 0) return positivePower(base, exponent);
  if (!Number.isInteger(exponent)) return NaN;
  return (exponent % 2 === 0 ? 1 : -1) * positivePower(-base, exponent);
}

function positivePower(base: number, exponent: number): number {
  if (Number.isInteger(exponent) && Math.abs(exponent) <= MOST_MULTIPLIED) {
    const result = multipliedPower(base, exponent);
    if (result > 1e-270 && result < 1e270) return result;
  }
  if (base === 1) return 1;
  approximateLog(base);
  const estimate = work.high * exponent;
  if (estimate < LEAST_EXP || estimate > GREATEST_EXP) return estimate < 0 ? 0 : Infinity;
  work.multiply(exponent, 0);
  const error = Math.min(Math.abs(estimate) * ERROR, Math.abs(exponent) * LOG_ERROR);
  const result = approximateExp(error);
  if (!Number.isNaN(result)) return result;
  return exact.nearestExp(exact.times(exact.fixedLog(base), exact.toFixed(exponent)));
}

/** Quicker than a logarithm, and exact for the many whole powers that lie halfway between doubles. */
function multipliedPower(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  const count = Math.abs(exponent);
  work.set(base, 0);
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    work.multiply(work.high, work.low);
    if ((count >> bit) & 1) work.multiply(base, 0);
  }
  const { high, low } = work;
  return exponent > 0 ? high : work.set(1, 0).divide(high, low).high;
}
