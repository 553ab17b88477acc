/**
 * A chart has far fewer pixels than a large series has points. So what would add no ink is left
 * out, and a million points cost no more to send, paint and save than some thousands.
 */
import { rounded, type Coordinates } from '../../../../stage/shapes';

/** A series of no more points is drawn as it is. */
export const FEW_POINTS = 5000;
/** XML readers refuse a very long attribute, and a browser is slow at a line that often crosses itself. */
const MOST_POINTS_IN_A_LINE = 100;

export interface Points {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
}

/** Which of a chart's pixels have ink. */
class Coverage {
  private readonly cells: Uint8Array;

  constructor(
    private readonly width: number,
    height: number,
  ) {
    this.cells = new Uint8Array(width * height);
  }

  /** Each tells whether it inked anything new. */
  point(x: number, y: number): boolean {
    const at = (y | 0) * this.width + (x | 0);
    if (this.cells[at] === 1) return false;
    this.cells[at] = 1;
    return true;
  }

  segment(x: number, y: number, x2: number, y2: number): boolean {
    const steps = Math.ceil(Math.max(Math.abs(x2 - x), Math.abs(y2 - y)));
    const [across, down] = [(x2 - x) / steps, (y2 - y) / steps];
    let isNew = false;
    for (let step = 1; step <= steps; step++) {
      if (this.point(x + step * across, y + step * down)) isNew = true;
    }
    return isNew;
  }
}

export function thinDots({ xs, ys }: Points, width: number, height: number): Coordinates {
  const coverage = xs.length > FEW_POINTS ? new Coverage(width, height) : null;
  const centres: number[] = [];
  for (let at = 0; at < xs.length; at++) {
    if (coverage?.point(xs[at], ys[at]) ?? true) centres.push(rounded(xs[at]), rounded(ys[at]));
  }
  return centres;
}

/** Gives the stretches of a line that are left. */
export function thinLine({ xs, ys }: Points, width: number, height: number): Coordinates[] {
  const coverage = xs.length > FEW_POINTS ? new Coverage(width, height) : null;
  const lines: number[][] = [];
  let line: number[] | null = null;
  for (let from = 0, to = 1; to < xs.length; to++) {
    const [x, y, x2, y2] = [xs[from], ys[from], xs[to], ys[to]];
    if (coverage && Math.abs(x2 - x) < 1 && Math.abs(y2 - y) < 1 && to < xs.length - 1) continue;
    from = to;
    if (coverage?.segment(x, y, x2, y2) === false) {
      line = null;
      continue;
    }
    if (line === null || line.length >= 2 * MOST_POINTS_IN_A_LINE) {
      lines.push((line = [rounded(x), rounded(y)]));
    }
    line.push(rounded(x2), rounded(y2));
  }
  return lines;
}
