import { rounded, type Paint, type TextAlign } from '../../../../stage/shapes';
import { fail } from '../../../runtime/exceptions';
import { itemsOf } from '../../../runtime/iteration';
import { andThen, type Later } from '../../../runtime/pending';
import { preview } from '../../../runtime/preview';
import { str } from '../../../runtime/repr';
import { define } from '../../../runtime/rows';
import { textOf, type Str } from '../../../runtime/strings';
import { sequenceItems, type Value } from '../../../runtime/values';
import { alignmentOf, finite, size } from '../pictures/arguments';
import { withCanvas, type Canvas } from './canvas';
import { loadAsset } from './media';
import { inkOf, isOpaque, paintOf, type Style } from './paint';

const TEXT_SIZE = 16;
const LARGEST_TEXT_SIZE = 4096;
const LINE_HEIGHT = 1.25;

function place(value: Value, name: string): number {
  return rounded(finite(value, name));
}

function clear(canvas: Canvas, color?: Value): null {
  return canvas.clear(color === undefined ? canvas.sheet.backdrop.background : inkOf(color));
}

function line(canvas: Canvas, x: Value, y: Value, x2: Value, y2: Value, ...style: Style): null {
  const points = [x, y, x2, y2].map((value) => place(value, 'line'));
  const [fill, stroke, width] = paintOf(canvas.ink, style);
  return canvas.draw(['line', ['', width > 0 ? stroke || fill : '', width], points]);
}

function rect(canvas: Canvas, x: Value, y: Value, w: Value, h: Value, ...style: Style): null {
  const [across, down] = [place(w, 'rect'), place(h, 'rect')];
  const left = rounded(finite(x, 'rect') + Math.min(0, across));
  const top = rounded(finite(y, 'rect') + Math.min(0, down));
  const [width, height] = [Math.abs(across), Math.abs(down)];
  const paint = paintOf(canvas.ink, style);
  const { backdrop } = canvas.sheet;
  const hidesAll =
    left <= 0 && top <= 0 && left + width >= backdrop.width && top + height >= backdrop.height;
  // What lies beneath it need not be kept.
  if (hidesAll && isOpaque(paint[0])) canvas.clear(paint[0]);
  return canvas.draw(['rect', paint, left, top, width, height]);
}

function circle(canvas: Canvas, x: Value, y: Value, r: Value, ...style: Style): null {
  const [paint, radius] = [paintOf(canvas.ink, style), rounded(size(r, 'circle'))];
  return canvas.draw(['circle', paint, place(x, 'circle'), place(y, 'circle'), radius]);
}

function polygon(canvas: Canvas, points: Value, ...style: Style): Later<null> {
  return andThen(itemsOf(points), drawPolygon, canvas, paintOf(canvas.ink, style));
}

function drawPolygon(corners: readonly Value[], canvas: Canvas, paint: Paint): null {
  const points = corners.flatMap((corner) => {
    const pair = sequenceItems(corner);
    if (pair?.length !== 2) {
      fail('ValueError', `each corner of a polygon is an x and a y, and not ${preview(corner)}`);
    }
    return pair.map((value) => place(value, 'polygon'));
  });
  return canvas.draw(['polygon', paint, points]);
}

interface Lettering {
  readonly paint: Paint;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly align: TextAlign;
}

function text(
  canvas: Canvas,
  words: Value,
  x: Value,
  y: Value,
  height: Value = TEXT_SIZE,
  align: Value = 'left',
  ...[fill = canvas.ink, ...outline]: Style
): Later<null> {
  const lettering: Lettering = {
    paint: paintOf(canvas.ink, [fill, ...outline]),
    x: place(x, 'text'),
    y: place(y, 'text'),
    size: rounded(size(height, 'text')),
    align: alignmentOf(align),
  };
  if (lettering.size > LARGEST_TEXT_SIZE) {
    fail('ValueError', `the size for text can be at most ${LARGEST_TEXT_SIZE}`);
  }
  return andThen(str(words), drawText, canvas, lettering);
}

function drawText(words: Str, canvas: Canvas, { paint, x, y, size, align }: Lettering): null {
  for (const [row, line] of textOf(words).split('\n').entries()) {
    canvas.draw(['text', paint, x, rounded(y + row * size * LINE_HEIGHT), line, size, align, 0]);
  }
  return null;
}

function image(
  canvas: Canvas,
  asset: Value,
  x: Value,
  y: Value,
  width: Value = null,
  height: Value = null,
  library?: Value,
): null {
  const side = (value: Value): number | null =>
    value === null ? null : rounded(size(value, 'image'));
  const box = [place(x, 'image'), place(y, 'image'), side(width), side(height)] as const;
  return canvas.draw(['image', loadAsset(canvas, 'image', asset, library), ...box]);
}

const STYLE = '=fill =stroke =width';

export const SHAPES = [
  define(
    '(clear [color=])',
    'null',
    'acts',
    'Covers the whole canvas with a colour, or else with the one that it was last cleared to.',
    withCanvas(clear),
  ),
  define(`(line x y x2 y2 ${STYLE})`, 'null', 'acts', 'Draws a straight line.', withCanvas(line)),
  define(
    `(rect x y w h ${STYLE})`,
    'null',
    'acts',
    'Draws a rectangle from its top left corner.',
    withCanvas(rect),
  ),
  define(
    `(circle x y r ${STYLE})`,
    'null',
    'acts',
    'Draws a circle around its centre.',
    withCanvas(circle),
  ),
  define(
    `(polygon points ${STYLE})`,
    'null',
    'acts',
    'Draws a closed shape through points such as (tuple 10 20).',
    withCanvas(polygon),
  ),
  define(
    `(text words x y =size =align ${STYLE})`,
    'null',
    'acts',
    'Writes any value, with its top at y. align is "left", "center" or "right".',
    withCanvas(text),
  ),
  define(
    '(image asset x y =width =height =library)',
    'null',
    'acts',
    'Draws a PNG, JPEG or SVG asset from its top left corner.',
    withCanvas(image),
  ),
];
