/** Lays a chart out, from its edges inwards, as shapes like those of a canvas. */
import { CHART_INKS } from '../../../../stage/chart-inks';
import { rounded, type Ink, type Shape } from '../../../../stage/shapes';
import { Sheet } from '../../../../stage/stage';
import { horizontalAxis, TICK_SIZE, verticalAxis, widestOf, type Axis } from './axes';
import { describeChart, type Captions } from './description';
import { fitted, label, widthOf } from './lettering';
import { CHART_HEIGHT, CHART_WIDTH, inkAt, marksOf } from './marks';
import type { Series } from './series';

const MARGIN = 16;
const GAP = 8;
const TITLE_SIZE = 18;
const CAPTION_SIZE = 14;

const SWATCH = 14;
const LEGEND_ROW = 20;
const MOST_LEGEND_ROWS = 4;
const LONGEST_LEGEND_LABEL = 220;

/** Names that do not fit side by side slope by so many degrees, and are cut to this length. */
const SLOPE = 40;
const LONGEST_SLOPING_NAME = 100;

const TICK = { size: TICK_SIZE, ink: CHART_INKS.muted } as const;
const CAPTION = { size: CAPTION_SIZE, ink: CHART_INKS.text, align: 'center' } as const;

export function drawChart(series: readonly Series[], captions: Captions): Sheet {
  const sheet = new Sheet({
    kind: 'chart',
    width: CHART_WIDTH,
    height: CHART_HEIGHT,
    background: CHART_INKS.paper,
    title: captions.title || 'Chart',
    description: describeChart(series, captions),
  });
  for (const shape of new Layout(series, captions).shapes) sheet.add(shape);
  return sheet;
}

class Layout {
  shapes: Shape[] = [];
  /** The room that is left, which in the end is that of the data. */
  private left = MARGIN;
  private right = CHART_WIDTH - MARGIN;
  private top = MARGIN;
  private bottom = CHART_HEIGHT - MARGIN;

  constructor(series: readonly Series[], { title, xlabel, ylabel }: Captions) {
    if (title) this.addTitle(title);
    this.addLegend(series);
    this.top += GAP;
    if (xlabel) this.bottom -= CAPTION_SIZE + GAP;
    if (ylabel) this.left += CAPTION_SIZE + GAP;

    const y = verticalAxis(series);
    this.left += widestOf(y.ticks) + GAP;
    const x = horizontalAxis(series, this.right - this.left);
    this.addHorizontalTicks(x);
    y.scale.range([this.bottom, this.top]);
    this.addGrid(y);
    this.addCaptions(xlabel, ylabel);
    this.shapes = this.shapes.concat(marksOf(series, x, y));
    this.rule(CHART_INKS.axis, this.left, this.bottom, this.right, this.bottom);
  }

  private addTitle(title: string): void {
    const words = fitted(title, TITLE_SIZE, this.right - this.left);
    const lettering = { size: TITLE_SIZE, ink: CHART_INKS.text, align: 'left' } as const;
    this.shapes.push(label(words, this.left, this.top, lettering));
    this.top += TITLE_SIZE + GAP;
  }

  /** It stands above the data, so that it hides none. */
  private addLegend(all: readonly Series[]): void {
    let [x, rows] = [Infinity, 0];
    for (const [index, series] of all.entries()) {
      if (series.label === '') continue;
      const words = fitted(series.label, TICK_SIZE, LONGEST_LEGEND_LABEL);
      const width = SWATCH + GAP / 2 + widthOf(words, TICK_SIZE);
      if (x + width > this.right) {
        if (rows === MOST_LEGEND_ROWS) break;
        [x, rows] = [this.left, rows + 1];
      }
      const top = this.top + (rows - 1) * LEGEND_ROW;
      this.shapes.push(
        swatchOf(series, inkAt(index), rounded(x), top),
        label(words, x + SWATCH + GAP / 2, top, { ...TICK, ink: CHART_INKS.text, align: 'left' }),
      );
      x += width + 2 * GAP;
    }
    this.top += rows * LEGEND_ROW;
  }

  private addHorizontalTicks({ scale, ticks, places }: Axis): void {
    const widest = widestOf(ticks);
    const [low, high] = scale.domain();
    const spacing = (this.right - this.left) / (high - low);
    const slopes = places !== null && widest + GAP / 2 > spacing;
    const length = Math.min(widest, LONGEST_SLOPING_NAME);
    const radians = (SLOPE * Math.PI) / 180;
    if (slopes) this.left = Math.max(this.left, GAP + length * Math.cos(radians) - spacing / 2);
    if (!places) this.right = Math.min(this.right, CHART_WIDTH - GAP - widest / 2);
    this.bottom -= GAP + TICK_SIZE + (slopes ? length * Math.sin(radians) - GAP / 2 : 0);
    scale.range([this.left, this.right]);

    const every = slopes ? Math.ceil((2 * TICK_SIZE) / spacing) : 1;
    for (const { value, text } of ticks.filter((_, at) => at % every === 0)) {
      const [x, top] = [scale(value), this.bottom + GAP];
      this.rule(CHART_INKS.axis, x, this.bottom, x, this.bottom + GAP / 2);
      this.shapes.push(
        slopes
          ? label(fitted(text, TICK_SIZE, length), x - 2, top - 2, {
              ...TICK,
              align: 'right',
              turn: -SLOPE,
            })
          : label(text, x, top, { ...TICK, align: 'center' }),
      );
    }
  }

  private addGrid({ scale, ticks }: Axis): void {
    for (const { value, text } of ticks) {
      const y = scale(value);
      this.rule(value === 0 ? CHART_INKS.axis : CHART_INKS.grid, this.left, y, this.right, y);
      this.shapes.push(
        label(text, this.left - GAP, y - TICK_SIZE / 2, { ...TICK, align: 'right' }),
      );
    }
  }

  private addCaptions(xlabel: string, ylabel: string): void {
    const { left, right, top, bottom } = this;
    if (xlabel) {
      const words = fitted(xlabel, CAPTION_SIZE, right - left);
      const y = CHART_HEIGHT - MARGIN - CAPTION_SIZE;
      this.shapes.push(label(words, (left + right) / 2, y, CAPTION));
    }
    if (ylabel) {
      const words = fitted(ylabel, CAPTION_SIZE, bottom - top);
      this.shapes.push(label(words, MARGIN, (top + bottom) / 2, { ...CAPTION, turn: -90 }));
    }
  }

  private rule(ink: Ink, ...points: number[]): void {
    this.shapes.push(['line', ['', ink, 1], points.map(rounded)]);
  }
}

function swatchOf({ kind }: Series, ink: Ink, x: number, top: number): Shape {
  const middle = top + TICK_SIZE / 2;
  if (kind === 'line') return ['line', ['', ink, 3], [x + 1, middle, x + SWATCH - 1, middle]];
  if (kind === 'scatter') return ['circle', [ink, '', 0], x + SWATCH / 2, middle, 4];
  return ['rect', [ink, '', 0], x + 1, middle - 6, 12, 12];
}
