/**
 * What a run has to show: its canvas and its charts. It is part of the program's own state, and the
 * host only looks at it. So a debugger that restores the heap has restored the picture too, and
 * needs to keep no frames.
 */
import type { Backdrop, Shape } from './shapes';

/** What a sheet keeps, in characters of JSON: some 500,000 small shapes. */
const MOST_KEPT = 24_000_000;
export const MOST_CHARTS = 20;

/** One picture. It only grows: to clear a canvas is to begin a new sheet. */
export class Sheet {
  /** As JSON, which a checkpoint need not look into. */
  private shapes: string[] = [];
  private size = 0;
  /** How many of the oldest shapes have been let go, so that memory stays bounded. */
  dropped = 0;

  constructor(readonly backdrop: Backdrop) {}

  get count(): number {
    return this.dropped + this.shapes.length;
  }

  add(shape: Shape): void {
    this.addJson(JSON.stringify(shape));
  }

  /** One shape, or several that count as one. */
  addJson(json: string): void {
    this.shapes.push(json);
    this.size += json.length;
    if (this.size > MOST_KEPT) this.dropOldest();
  }

  /** The shapes between two counts, as far as they have been kept. */
  json(start = 0, end = this.count): string {
    const [from, to] = [start, end].map((count) => Math.max(0, count - this.dropped));
    return this.shapes.slice(from, to).join();
  }

  private dropOldest(): void {
    let count = 0;
    while (this.size > 0.75 * MOST_KEPT && count < this.shapes.length - 1) {
      this.size -= this.shapes[count++].length;
    }
    this.shapes = this.shapes.slice(count);
    this.dropped += count;
  }
}

/** A sheet as it was when it had so many shapes. */
export interface Picture {
  readonly sheet: Sheet;
  readonly count: number;
}

export type Sound =
  | { readonly kind: 'tone'; readonly hertz: number; readonly seconds: number }
  | { readonly kind: 'asset'; readonly asset: string };

export class Stage {
  /** In the order in which they were opened or shown. */
  private sheets: Sheet[] = [];
  canvas: Sheet | null = null;
  /** The canvas as the last frame showed it. */
  lastFrame: Picture | null = null;
  frameCount = 0;
  /** The speed that the last frame asked for. */
  perSecond = 0;
  /** The images and sounds that have been used, as data URLs by their paths. */
  readonly assets = new Map<string, string>();

  openCanvas(backdrop: Backdrop): void {
    this.sheets = this.sheets.filter((sheet) => sheet !== this.canvas);
    this.sheets.push((this.canvas = new Sheet(backdrop)));
    this.lastFrame = null;
  }

  clearCanvas(backdrop: Backdrop): void {
    const at = this.sheets.indexOf(this.canvas!);
    this.sheets[at] = this.canvas = new Sheet(backdrop);
  }

  endFrame(perSecond: number): void {
    this.perSecond = perSecond;
    this.lastFrame = whole(this.canvas!);
    this.frameCount++;
  }

  addChart(chart: Sheet): void {
    const charts = this.sheets.filter((sheet) => sheet !== this.canvas);
    const oldest = charts.length < MOST_CHARTS ? null : charts[0];
    this.sheets = [...this.sheets.filter((sheet) => sheet !== oldest), chart];
  }

  /** With `asFramed`, what has been drawn since the last frame is left out. */
  pictures({ asFramed = false } = {}): Picture[] {
    return this.sheets.map(
      (sheet) => (asFramed && sheet === this.canvas && this.lastFrame) || whole(sheet),
    );
  }
}

export function whole(sheet: Sheet): Picture {
  return { sheet, count: sheet.count };
}
