/** The scales of a chart, and the ticks along them. */
import { extent, max } from 'd3-array';
import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { widthOf } from './lettering';
import { isFlat, widened, type Series } from './series';

export const TICK_SIZE = 13;

export interface Tick {
  readonly value: number;
  readonly text: string;
}

export interface Axis {
  readonly scale: ScaleLinear<number, number>;
  readonly ticks: readonly Tick[];
  /** The place of each name, if the axis has names and not numbers. The first is at 0. */
  readonly places: ReadonlyMap<string, number> | null;
}

export function widestOf(ticks: readonly Tick[]): number {
  return max(ticks, ({ text }) => widthOf(text, TICK_SIZE)) ?? 0;
}

/** `count` is about how many ticks are wanted. */
function numberAxis(columns: readonly Float64Array[], count: number, withZero: boolean): Axis {
  const ends = columns.flatMap((column) => extent(column)).filter((end) => end !== undefined);
  const [low = 0, high = 1] = extent(withZero ? [0, ...ends] : ends);
  const domain = !isFlat(low, high) ? [low, high] : withZero ? [0, 1] : widened(low);
  const scale = scaleLinear().domain(domain).nice(count);

  const largest = max(scale.domain(), Math.abs)!;
  const isExtreme = largest >= 1e13 || largest < 1e-5;
  // A year has no comma.
  const format = scale.tickFormat(count, isExtreme ? '~e' : largest >= 1e4 ? ',f' : 'f');
  const isWhole = !isExtreme && columns.every((column) => column.every(Number.isInteger));
  const all = scale.ticks(count);
  const ticks =
    isWhole && !all.every(Number.isInteger)
      ? all.filter(Number.isInteger).map((value) => ({ value, text: minus(String(value)) }))
      : all.map((value) => ({ value, text: format(value) }));
  return { scale, ticks, places: null };
}

function minus(text: string): string {
  return text.replace('-', '−');
}

/** Among names, numbers that spell some of them stand at those, as years do under bars. */
export function positionsOf({ xs, names }: Series, places: Axis['places']): Float64Array {
  if (places === null) return xs;
  if (names !== null) return Float64Array.from(names, (name) => places.get(name)!);
  return xs.every((x) => places.has(String(x))) ? xs.map((x) => places.get(String(x))!) : xs;
}

export function verticalAxis(series: readonly Series[]): Axis {
  const hasBars = series.some(({ kind }) => kind === 'bar' || kind === 'histogram');
  return numberAxis(
    series.map(({ ys }) => ys),
    6,
    hasBars,
  );
}

export function horizontalAxis(series: readonly Series[], width: number): Axis {
  if (series.some(({ names }) => names !== null)) {
    const names = [...new Set(series.flatMap((each) => each.names ?? []))];
    const places = new Map(names.map((name, at) => [name, at]));
    const ends = series.flatMap((each) => extent(positionsOf(each, places)));
    const [low = 0, high = 0] = extent(ends.filter((end) => end !== undefined));
    return {
      scale: scaleLinear().domain([low - 0.5, high + 0.5]),
      ticks: names.map((text, value) => ({ value, text })),
      places,
    };
  }
  const columns = series.map(({ xs }) => xs);
  for (let count = 8; ; count = Math.floor(count / 2)) {
    const axis = numberAxis(columns, count, false);
    if (count <= 2 || axis.ticks.length * (widestOf(axis.ticks) + TICK_SIZE) <= width) return axis;
  }
}
