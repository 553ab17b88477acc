/** The gamma function and the error function, which the host lacks. Each gives nan at a pole. */
import { DoubleDouble, productError, sumError } from '../../../runtime/elementary/doubles';
import { exp, log, pow } from '../../../runtime/elementary/exponentials';
import { cos, sin } from '../../../runtime/elementary/trigonometry';

/**
 * Lanczos's approximation with 13 terms, written as a ratio of polynomials. These are its published
 * constants, which Python uses too, so that the last digits mostly agree. The denominator is
 * x (x + 1) … (x + 11). The highest power comes first.
 */
const G = 6.02468004077673;
const NUMERATOR = [
  2.5066282746310002, 210.82427775157936, 8071.672002365816, 186056.26539522348, 2876370.6289353725,
  31426415.585400194, 248874557.86205417, 1439720407.3117216, 6039542586.352028, 17921034426.03721,
  35711959237.35567, 42919803642.6491, 23531376880.41076,
];
const DENOMINATOR = [
  1, 66, 1925, 32670, 357423, 2637558, 13339535, 45995730, 105258076, 150917976, 120543840,
  39916800, 0,
];

/** Below this size, gamma is 1/x to the last digit. */
const TINY = 1e-20;
/** Up to here, a double holds the factorial that is gamma of a whole number. */
const LAST_EXACT = 23;

function lanczosSum(x: number): number {
  // For a large x, the powers of 1/x cannot overflow.
  const at = (terms: number[]): number =>
    x < 5
      ? terms.reduce((sum, term) => sum * x + term)
      : terms.reduceRight((sum, term) => sum / x + term);
  return at(NUMERATOR) / at(DENOMINATOR);
}

/** sin πx for x above zero, without the error of multiplying a large x by π. */
function sinOfHalfTurns(x: number): number {
  const quarters = Math.round(2 * (x % 2));
  const angle = Math.PI * ((x % 2) - quarters / 2);
  return (quarters & 2 ? -1 : 1) * (quarters & 1 ? cos(angle) : sin(angle));
}

export function gamma(x: number): number {
  if (!Number.isFinite(x)) return x > 0 ? x : NaN;
  if (Number.isInteger(x) && x <= LAST_EXACT)
    return x < 1 ? NaN : x === 1 ? 1 : (x - 1) * gamma(x - 1);
  const size = Math.abs(x);
  if (size < TINY) return 1 / x;
  if (size > 200) return x > 0 ? Infinity : (0 / sinOfHalfTurns(-x)) * -1;

  const base = size + (G - 0.5);
  const correction = (-sumError(size, G - 0.5, base) * G) / base;
  // The whole power could overflow where the result does not.
  const factors =
    size < 140 ? [pow(base, size - 0.5)] : Array<number>(2).fill(pow(base, size / 2 - 0.25));
  if (x > 0) {
    const rough = lanczosSum(size) / exp(base);
    return factors.reduce((result, factor) => result * factor, rough + correction * rough);
  }
  const rough = ((Math.PI / sinOfHalfTurns(size) / x) * exp(base)) / lanczosSum(size);
  return factors.reduce((result, factor) => result / factor, rough - correction * rough);
}

export function logGamma(x: number): number {
  const size = Math.abs(x);
  if (!Number.isFinite(x)) return size;
  if (Number.isInteger(x) && x <= 2) return x < 1 ? NaN : 0;
  if (size < TINY) return -log(size);
  const ofSize = log(lanczosSum(size)) - G + (size - 0.5) * (log(size + G - 0.5) - 1);
  return x > 0 ? ofSize : log(Math.PI) - log(Math.abs(sinOfHalfTurns(size))) - log(size) - ofSize;
}

const TWO_OVER_ROOT_PI = [1.1283791670955126, 1.533545961316588e-17] as const;
/** Up to here, pairs of doubles have digits to spare for what cancels in the series of erf. */
const LAST_OF_SERIES = 4;
const FRACTION_DEPTH = 40;

function erfBySeries(x: number): DoubleDouble {
  const square = x * x;
  const squareLow = productError(x, x, square);
  const [power, term, sum] = [x, 0, x].map((start) => new DoubleDouble().set(start, 0));
  for (let n = 1; Math.abs(power.high) > Math.abs(x) * 1e-30; n++) {
    power.multiply(square, squareLow).divide(-n, 0);
    term.set(power.high, power.low).divide(2 * n + 1, 0);
    const high = sum.high + term.high;
    sum.set(high, sumError(sum.high, term.high, high) + sum.low + term.low);
  }
  return sum.multiply(...TWO_OVER_ROOT_PI);
}

/** By Laplace's continued fraction, for x past the series. */
function erfcByFraction(x: number): number {
  if (x > 30) return 0;
  let tail = 0;
  for (let n = FRACTION_DEPTH; n > 0; n--) tail = n / 2 / (x + tail);
  const square = x * x;
  const factor = new DoubleDouble().set(0.5, -productError(x, x, square) / 2);
  factor.multiply(...TWO_OVER_ROOT_PI).divide(x + tail, sumError(x, tail, x + tail));
  return factor.multiply(exp(-square), 0).high;
}

export function erf(x: number): number {
  if (Math.abs(x) > LAST_OF_SERIES) return Math.sign(x) * (1 - erfcByFraction(Math.abs(x)));
  return Math.abs(x) > TINY ? erfBySeries(x).high : x * TWO_OVER_ROOT_PI[0];
}

export function erfc(x: number): number {
  if (Math.abs(x) > LAST_OF_SERIES) return x > 0 ? erfcByFraction(x) : 2 - erfcByFraction(-x);
  const { high, low } = erfBySeries(x);
  return 1 - high + (sumError(1, -high, 1 - high) - low);
}
