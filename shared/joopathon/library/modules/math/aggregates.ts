/** The functions of many numbers. */
import { toFloat } from '../../../code/scalars';
import { multiply } from '../../../runtime/arithmetic';
import { sumError } from '../../../runtime/elementary/doubles';
import * as circular from '../../../runtime/elementary/trigonometry';
import { fail } from '../../../runtime/exceptions';
import { itemsOf, iterate } from '../../../runtime/iteration';
import { andThen, mapLater, type Later } from '../../../runtime/pending';
import { define } from '../../../runtime/rows';
import type { Value } from '../../../runtime/values';
import { Walk } from '../../../runtime/walk';
import { needDouble } from '../../numbers';
import { Folding } from '../../walks';
import { tooLarge } from './domain';
import { asFloat, takingObjects } from './objects';

/** Keeps the exact total as doubles whose bits do not overlap, the smallest first (Shewchuk). */
class ExactSum extends Walk<Value, Value> {
  private readonly parts: number[] = [];
  private infinities = 0;
  private hasNaN = false;

  ask(item: Value): Later<Value> {
    return asFloat(item);
  }

  take(number: Value): boolean {
    const { parts } = this;
    let term = needDouble(number, 'fsum');
    if (!Number.isFinite(term)) {
      if (Number.isNaN(term)) this.hasNaN = true;
      else this.infinities += term;
      parts.length = 0;
      return true;
    }
    let kept = 0;
    for (const part of parts) {
      const sum = term + part;
      const lost = sumError(term, part, sum);
      if (lost !== 0) parts[kept++] = lost;
      term = sum;
    }
    if (!Number.isFinite(term)) tooLarge('fsum');
    if (term !== 0) parts[kept++] = term;
    if (kept < parts.length) parts.length = kept;
    return true;
  }

  finish(): Value {
    if (Number.isNaN(this.infinities)) fail('ValueError', 'opposite infinities have no sum');
    return this.hasNaN ? NaN : toFloat(this.infinities || nearestTo(this.parts));
  }
}

function nearestTo(parts: readonly number[]): number {
  let total = 0;
  for (let at = parts.length - 1; at >= 0; at--) {
    const sum = total + parts[at];
    const lost = sumError(total, parts[at], sum);
    if (lost !== 0) {
      // If that was a tie, the parts that are left decide it.
      const beyond = sum + 2 * lost;
      const leansOn = at > 0 && parts[at - 1] < 0 === lost < 0;
      return leansOn && beyond - sum === 2 * lost ? beyond : sum;
    }
    total = sum;
  }
  return total;
}

function hypot(...values: Value[]): Value {
  return toFloat(circular.hypot(values.map((value) => needDouble(value, 'hypot'))));
}

function dist(...points: Value[]): Later<Value> {
  return andThen(mapLater(points, coordinatesOf, null), distanceBetween);
}

function coordinatesOf(point: Value): Later<Value[]> {
  return andThen(itemsOf(point), asFloats);
}

function asFloats(values: readonly Value[]): Later<Value[]> {
  return mapLater(values, asFloat, null);
}

function distanceBetween([p, q]: (readonly Value[])[]): Value {
  if (p.length !== q.length) fail('ValueError', 'the points must have equally many coordinates');
  return toFloat(
    circular.hypot(p.map((x, at) => needDouble(x, 'dist') - needDouble(q[at], 'dist'))),
  );
}

export const AGGREGATE_ROWS = [
  define(
    '(fsum xs)',
    'float',
    'pure',
    'The sum, with no rounding until the end.',
    (source: Value) => new ExactSum(iterate(source)),
  ),
  define(
    '(prod xs =start)',
    'any',
    'pure',
    'The items multiplied together.',
    (source: Value, start: Value = 1) => new Folding(multiply, source, start),
  ),
  takingObjects(
    define(
      '(hypot coordinates…)',
      'float',
      'pure',
      'The distance of a point from the origin.',
      hypot,
    ),
  ),
  define('(dist p q)', 'float', 'pure', 'The distance between two points.', dist),
];
