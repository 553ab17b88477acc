/** The shapes of each kind of series. */
import { CHART_INKS } from '../../../../stage/chart-inks';
import { rounded, type Ink, type Shape } from '../../../../stage/shapes';
import { positionsOf, type Axis } from './axes';
import type { Series } from './series';
import { FEW_POINTS, thinDots, thinLine, type Points } from './thinning';

export const CHART_WIDTH = 560;
export const CHART_HEIGHT = 380;

/** Okabe and Ito's colours, which readers with any common colour blindness can tell apart. */
const PALETTE = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#d55e00',
  '#56b4e9',
  '#cc79a7',
  CHART_INKS.black,
];
/** Where marks may hide each other, they let some of what is beneath show. */
const SEE_THROUGH = 'b0';
/** A line of no more points has a dot on each. */
const MOST_DOTTED_POINTS = 31;
/** How much of a name's place its bars take together, and the most that one takes. */
const BARS_SHARE = 0.76;
const WIDEST_BAR = 72;

export function inkAt(index: number): Ink {
  return PALETTE[index % PALETTE.length];
}

export function marksOf(all: readonly Series[], x: Axis, y: Axis): Shape[] {
  const isArea = ({ kind }: Series): boolean => kind === 'bar' || kind === 'histogram';
  const beneathFirst = [...all.filter(isArea), ...all.filter((series) => !isArea(series))];
  return beneathFirst.flatMap((series) => {
    const ink = inkAt(all.indexOf(series));
    const kin = all.filter(({ kind }) => kind === series.kind);
    const points = pointsOf(series, x, y);
    switch (series.kind) {
      case 'line':
        return line(points, ink);
      case 'scatter':
        return [dots(points, ink + SEE_THROUGH)];
      case 'histogram':
        return bins(points, kin.length > 1 ? ink + SEE_THROUGH : ink, y.scale(0));
      case 'bar': {
        const width = Math.min(WIDEST_BAR, ((x.scale(1) - x.scale(0)) * BARS_SHARE) / kin.length);
        const offset = (kin.indexOf(series) - kin.length / 2) * width;
        return bars(points, ink, y.scale(0), offset, width);
      }
    }
  });
}

function pointsOf(series: Series, x: Axis, y: Axis): Points {
  return {
    xs: positionsOf(series, x.places).map((value) => x.scale(value)),
    ys: series.ys.map((value) => y.scale(value)),
  };
}

function line(points: Points, ink: Ink): Shape[] {
  const { length } = points.xs;
  const width = length > FEW_POINTS ? 1.5 : 2;
  const shapes = thinLine(points, CHART_WIDTH, CHART_HEIGHT).map((stretch): Shape => [
    'line',
    ['', ink, width],
    stretch,
  ]);
  return length > MOST_DOTTED_POINTS ? shapes : [...shapes, dots(points, ink)];
}

function dots(points: Points, ink: Ink): Shape {
  const { length } = points.xs;
  const radius = length > FEW_POINTS ? 1 : length > 300 ? 2.25 : 3.5;
  return ['dots', [ink, '', 0], radius, thinDots(points, CHART_WIDTH, CHART_HEIGHT)];
}

function column(ink: Ink, left: number, width: number, end: number, base: number): Shape {
  const [top, height] = [Math.min(end, base), Math.abs(end - base)];
  return ['rect', [ink, '', 0], rounded(left), rounded(top), rounded(width), rounded(height)];
}

function bars({ xs, ys }: Points, ink: Ink, base: number, offset: number, width: number): Shape[] {
  const gap = width > 8 ? 1 : 0;
  const drawn = Math.max(0.5, width - gap);
  return Array.from(xs, (x, at) => column(ink, x + offset + gap / 2, drawn, ys[at], base));
}

function bins({ xs: edges, ys }: Points, ink: Ink, base: number): Shape[] {
  return Array.from(ys, (y, at) => {
    const width = edges[at + 1] - edges[at];
    const gap = width > 4 ? 1 : 0;
    return column(ink, edges[at] + gap / 2, width - gap, y, base);
  });
}
