/** The line from each reference to its object: a curve if the way is clear, or else around boxes. */
import type { Rectangle } from '../widgets/neighbours';
import { METRICS, type Cell, type PlacedBox } from './boxes';
import { overlap, targetOf } from './placement';

export interface Arrow {
  readonly from: string;
  readonly cell: Cell;
  readonly to: string;
  readonly path: string;
}

type Point = readonly [x: number, y: number];

const DOT_INSET = 11;
const CORNER = 9;
const CURVE_SAMPLES = 12;
/** A detour of this length is as bad as crossing one box. */
const CROSSING_COST = 1000;
/** Detours keep to a few lanes, so that neighbours do not merge into one line. */
const LANES = 3;
const LANES_BESIDE_FRAMES = 8;
const LANE_WIDTH = 5;
const FIRST_LANE = 9;

/** Within its box. */
export function dotOf({ x, y, width, height }: Cell, form: PlacedBox['form']): Point {
  return [x + (form === 'pair' ? width / 2 : width - DOT_INSET), y + height / 2];
}

export function arrowsBetween(boxes: readonly PlacedBox[]): Arrow[] {
  const byKey = new Map(boxes.map((box) => [box.key, box]));
  return boxes.flatMap((from) =>
    from.cells.flatMap((cell, at) => {
      const to = byKey.get(targetOf(cell));
      if (!to) return [];
      return { from: from.key, cell, to: to.key, path: pathOf(from, at, to, boxes) };
    }),
  );
}

function pathOf(from: PlacedBox, at: number, to: PlacedBox, boxes: readonly PlacedBox[]): string {
  const dot = dotOf(from.cells[at], from.form);
  const start: Point = [from.x + dot[0], from.y + dot[1]];
  const isCar = from.form === 'pair' && at === 0;
  const [top, bottom] = [to.y + (to.form === 'pair' ? to.cells[0].y : 0), to.y + to.height];
  const middle = to.form === 'pair' ? (top + bottom) / 2 : top + METRICS.head / 2;
  const others = boxes.filter((box) => box !== from && box !== to);
  const right = from.x + from.width;

  if (!isCar && to.x > right) {
    const bend = (right + to.x) / 2;
    const curve: Point[] = [
      [right, start[1]],
      [bend, start[1]],
      [bend - 6, middle],
      [to.x, middle],
    ];
    if (crossings(sampled(curve), others) === 0)
      return `M${start}L${curve[0]}C${curve.slice(1).join(' ')}`;
  }

  const turn = at + (from.frame?.index ?? 0);
  const lane = FIRST_LANE + (turn % LANES) * LANE_WIDTH;
  const firstLeg = from.frame ? FIRST_LANE + (turn % LANES_BESIDE_FRAMES) * LANE_WIDTH : lane;
  const exit: Point[] = isCar
    ? [start, [start[0], from.y + from.height + lane]]
    : [start, [right + firstLeg, start[1]]];
  const [x, y] = exit[1];
  // From above, an arrow keeps clear of a pair's number.
  const door = to.x + Math.min(to.width - 12, (to.form === 'pair' ? 28 : 10) + lane);
  const beside = Math.max(x, to.x + to.width + lane + 6);
  const ways: Point[][] = [
    [
      [x, to.y - lane],
      [door, to.y - lane],
      [door, top],
    ],
    [
      [x, bottom + lane + 3],
      [door, bottom + lane + 3],
      [door, bottom],
    ],
    [
      [beside, y],
      [beside, middle],
      [to.x + to.width, middle],
    ],
  ];
  if (to.x > x + CORNER)
    ways.push([
      [x, middle],
      [to.x, middle],
    ]);
  if (isCar && to.y > y && to.x < x && x < to.x + to.width) ways.push([[x, to.y]]);
  const costs = ways.map((way) => {
    const points = [exit[1], ...way];
    return CROSSING_COST * crossings(points, boxes) + lengthOf(points);
  });
  return rounded([...exit, ...ways[costs.indexOf(Math.min(...costs))]]);
}

function sampled([a, b, c, d]: readonly Point[]): Point[] {
  return Array.from({ length: CURVE_SAMPLES + 1 }, (_, at) => {
    const [t, u] = [at / CURVE_SAMPLES, 1 - at / CURVE_SAMPLES];
    const along = (axis: 0 | 1): number =>
      u ** 3 * a[axis] + 3 * u * t * (u * b[axis] + t * c[axis]) + t ** 3 * d[axis];
    return [along(0), along(1)];
  });
}

function crossings(points: readonly Point[], boxes: readonly Rectangle[]): number {
  const segments = points.slice(1).map(([x, y], at): Rectangle => {
    const [lastX, lastY] = points[at];
    const [width, height] = [Math.abs(x - lastX), Math.abs(y - lastY)];
    return { x: Math.min(x, lastX), y: Math.min(y, lastY), width, height };
  });
  return boxes.filter((box) => segments.some((segment) => overlap(segment, box))).length;
}

function distance([x, y]: Point, [otherX, otherY]: Point): number {
  return Math.hypot(x - otherX, y - otherY);
}

function lengthOf(points: readonly Point[]): number {
  return points.slice(1).reduce((sum, point, at) => sum + distance(point, points[at]), 0);
}

function rounded(all: readonly Point[]): string {
  const points = all.filter((point, at) => at === 0 || distance(point, all[at - 1]) > 0);
  const near = (corner: Point, other: Point): Point => {
    const share = Math.min(0.5, CORNER / distance(corner, other));
    return [corner[0] + (other[0] - corner[0]) * share, corner[1] + (other[1] - corner[1]) * share];
  };
  const corners = points
    .slice(1, -1)
    .map((it, at) => `L${near(it, points[at])}Q${it} ${near(it, points[at + 2])}`);
  return `M${points[0]}${corners.join('')}L${points.at(-1)}`;
}
