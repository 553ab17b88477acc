/** Random floats. Each uses the method that Python does, and so gives what it gives. */
import { toFloat } from '../../../code/scalars';
import { exp, log, pow } from '../../../runtime/elementary/exponentials';
import { cos, sin } from '../../../runtime/elementary/trigonometry';
import { fail } from '../../../runtime/exceptions';
import { divideDoubles, powerDoubles } from '../../../runtime/numbers';
import type { Value } from '../../../runtime/values';
import { needDouble } from '../../numbers';
import type { Source } from './source';
import type { Twister } from './twister';

export function random({ twister }: Source): Value {
  return toFloat(twister.fraction());
}

export function uniform({ twister }: Source, low: Value, high: Value): Value {
  const least = needDouble(low, 'uniform');
  return toFloat(least + (needDouble(high, 'uniform') - least) * twister.fraction());
}

export function triangular(
  { twister }: Source,
  low: Value = 0,
  high: Value = 1,
  mode: Value = null,
): Value {
  const [least, most] = [low, high].map((value) => needDouble(value, 'triangular'));
  const drawn = twister.fraction();
  if (mode !== null && least === most) return toFloat(least);
  const peak = mode === null ? 0.5 : (needDouble(mode, 'triangular') - least) / (most - least);
  if (drawn > peak) return toFloat(most + (least - most) * Math.sqrt((1 - drawn) * (1 - peak)));
  return toFloat(least + (most - least) * Math.sqrt(drawn * peak));
}

/** By the method of Box and Muller. */
export function gauss(source: Source, mu: Value = 0, sigma: Value = 1): Value {
  let normal = source.spareNormal;
  source.spareNormal = null;
  if (normal === null) {
    const angle = source.twister.fraction() * (2 * Math.PI);
    const radius = Math.sqrt(2 * exponential(source.twister));
    normal = cos(angle) * radius;
    source.spareNormal = sin(angle) * radius;
  }
  return toFloat(needDouble(mu, 'gauss') + normal * needDouble(sigma, 'gauss'));
}

/** 4 / √(2e) */
const WIDTH_OF_RATIOS = 1.7155277699214135;

/** By the method of Kinderman and Monahan. */
export function normalvariate({ twister }: Source, mu: Value = 0, sigma: Value = 1): Value {
  const [mean, deviation] = [mu, sigma].map((value) => needDouble(value, 'normalvariate'));
  for (;;) {
    const across = twister.fraction() - 0.5;
    const up = 1 - twister.fraction();
    const normal = (WIDTH_OF_RATIOS * across) / up;
    if ((normal * normal) / 4 <= -log(up)) return toFloat(mean + normal * deviation);
  }
}

export function lognormvariate(source: Source, mu: Value, sigma: Value): Value {
  const result = exp(needDouble(normalvariate(source, mu, sigma), 'lognormvariate'));
  if (result === Infinity) fail('OverflowError', 'the result is too large for a float');
  return toFloat(result);
}

function exponential(twister: Twister): number {
  return -log(1 - twister.fraction());
}

export function expovariate({ twister }: Source, rate: Value): Value {
  return toFloat(divideDoubles(exponential(twister), needDouble(rate, 'expovariate')));
}

export function paretovariate({ twister }: Source, shape: Value): Value {
  return toFloat(
    powerDoubles(1 - twister.fraction(), divideDoubles(-1, needDouble(shape, 'paretovariate'))),
  );
}

export function weibullvariate({ twister }: Source, alpha: Value, beta: Value): Value {
  const [scale, shape] = [alpha, beta].map((value) => needDouble(value, 'weibullvariate'));
  return toFloat(scale * powerDoubles(exponential(twister), divideDoubles(1, shape)));
}

function needPositive(value: Value, name: string): number {
  const number = needDouble(value, name);
  // Past this no draw would ever be accepted.
  return number > 0 && number < 1e300
    ? number
    : fail('ValueError', `${name} needs finite numbers above 0`);
}

function gamma(twister: Twister, shape: number): number {
  if (shape === 1) return exponential(twister);
  return shape > 1 ? gammaByCheng(twister, shape) : gammaByAhrens(twister, shape);
}

function gammaByCheng(twister: Twister, shape: number): number {
  const spread = Math.sqrt(2 * shape - 1);
  for (;;) {
    const first = twister.fraction();
    if (first <= 1e-7 || first >= 0.9999999) continue;
    const test = first * first * (1 - twister.fraction());
    const logistic = log(first / (1 - first)) / spread;
    const candidate = shape * exp(logistic);
    const bound = shape - log(4) + (shape + spread) * logistic - candidate;
    if (bound >= log(test)) return candidate;
  }
}

function gammaByAhrens(twister: Twister, shape: number): number {
  const area = (Math.E + shape) / Math.E;
  for (;;) {
    const point = area * twister.fraction();
    const candidate = point <= 1 ? pow(point, 1 / shape) : -log((area - point) / shape);
    if (twister.fraction() <= (point <= 1 ? exp(-candidate) : pow(candidate, shape - 1)))
      return candidate;
  }
}

export function gammavariate({ twister }: Source, alpha: Value, beta: Value): Value {
  const [shape, scale] = [alpha, beta].map((value) => needPositive(value, 'gammavariate'));
  return toFloat(gamma(twister, shape) * scale);
}

export function betavariate({ twister }: Source, alpha: Value, beta: Value): Value {
  const [first, second] = [alpha, beta].map((value) => needPositive(value, 'betavariate'));
  const part = gamma(twister, first);
  return toFloat(part && part / (part + gamma(twister, second)));
}
