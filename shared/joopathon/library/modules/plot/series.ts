/** What a chart is made of, and the checks on it. */
import { bin, extent } from 'd3-array';
import { isNumeric } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import { LibraryNumber } from '../../../runtime/library-number';
import { preview } from '../../../runtime/preview';
import { aType } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { needDouble } from '../../numbers';

export type SeriesKind = 'line' | 'scatter' | 'bar' | 'histogram';

export interface Series {
  readonly kind: SeriesKind;
  readonly label: string;
  /** For a histogram, the edges of its bins, which are one more than `ys`. Empty beside `names`. */
  readonly xs: Float64Array;
  /** What stands along the x axis, where that is no number. */
  readonly names: readonly string[] | null;
  readonly ys: Float64Array;
}

/** The difference of two larger ones could be infinite. */
const LARGEST = 1e300;

export function numbersOf(items: readonly Value[], subject: string): Float64Array {
  const numbers = new Float64Array(items.length);
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (!isNumber(item)) {
      fail('TypeError', `${subject} must be numbers, but item ${at} is ${aType(item)}`);
    }
    numbers[at] = needDouble(item, subject);
    if (!(Math.abs(numbers[at]) <= LARGEST)) {
      fail('ValueError', `item ${at} of ${subject} is ${preview(item)}, which a chart cannot show`);
    }
  }
  return numbers;
}

export function isNumber(value: Value): boolean {
  return isNumeric(value) || value instanceof LibraryNumber;
}

/** Without a count, the bins have round edges. The last one includes its upper edge. */
export function binsOf(values: Float64Array, count: number | null): Pick<Series, 'xs' | 'ys'> {
  if (values.length === 0) return { xs: values, ys: values };
  let [low, high] = extent(values) as [number, number];
  const isOneValue = isFlat(low, high);
  if (isOneValue) [low, high] = widened(low);
  const binning = bin();
  if (count !== null || isOneValue) {
    const parts = count ?? 1;
    const edges = Array.from(
      { length: parts - 1 },
      (_, at) => low + ((high - low) * (at + 1)) / parts,
    );
    binning.domain([low, high]).thresholds(edges);
  }
  const bins = binning(values);
  return {
    xs: Float64Array.from([bins[0].x0!, ...bins.map(({ x1 }) => x1!)]),
    ys: Float64Array.from(bins, ({ length }) => length),
  };
}

/** Whether a range is too narrow for ticks to divide it. */
export function isFlat(low: number, high: number): boolean {
  return high - low <= Math.max(1e-300, Math.abs(high) * 1e-13);
}

/** A range around a single number. */
export function widened(number: number): [number, number] {
  const margin = Math.max(0.5, Math.abs(number) * 1e-6);
  return [number - margin, number + margin];
}
