import { Bounds } from './bounds';
import {
  joinLines,
  marksOf,
  BACKGROUND_COLOR,
  TEXT_FONT,
  TEXT_SIZE,
  type DrawCommand,
  type Line,
  type Mark,
  type Point,
} from '../../world/draw-command';

/** XML readers refuse a very long attribute. */
const MOST_LINES_IN_A_PATH = 2000;

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** A whole SVG document that fits the drawing. It may also stand inside an HTML page. */
export function drawingToSvg(commands: readonly DrawCommand[]): string {
  const marks = marksOf(commands);
  const bounds = new Bounds();
  for (const mark of marks) bounds.add(mark);
  const { x, y, width, height } = bounds.box;

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}"` +
      ` width="${width}" height="${height}" fill="none" fill-rule="evenodd"` +
      ` stroke-linecap="round" stroke-linejoin="round"` +
      ` font-family="${TEXT_FONT}" font-size="${TEXT_SIZE}">`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${BACKGROUND_COLOR}"/>`,
    ...Array.from(joinLines(marks, MOST_LINES_IN_A_PATH), (part) =>
      Array.isArray(part) ? pathOf(part) : shapeOf(part),
    ),
    '</svg>\n',
  ].join('\n');
}

function pathOf(lines: readonly Line[]): string {
  let steps = '';
  let end = '';
  for (const line of lines) {
    const [start, ...rest] = line.points.map(coordinates);
    steps += `${start === end ? '' : `M${start}`}L${rest.join(' ')}`;
    end = rest[rest.length - 1];
  }
  const [{ color, width }] = lines;
  return `<path d="${steps}" stroke="${escape(color)}" stroke-width="${rounded(width)}"/>`;
}

function shapeOf(mark: Exclude<Mark, Line>): string {
  const fill = `fill="${escape(mark.color)}"`;
  if (mark.kind === 'fill') {
    return `<polygon points="${mark.points.map(coordinates).join(' ')}" ${fill}/>`;
  }
  const [x, y] = [rounded(mark.at[0]), rounded(-mark.at[1])];
  return mark.kind === 'spot'
    ? `<circle cx="${x}" cy="${y}" r="${rounded(mark.diameter / 2)}" ${fill}/>`
    : `<text x="${x}" y="${y}" ${fill} xml:space="preserve">${escape(mark.text)}</text>`;
}

function coordinates([x, y]: Point): string {
  return `${rounded(x)},${rounded(-y)}`;
}

function rounded(number: number): number {
  return Math.round(number * 100) / 100;
}

/** XML has no way to write most control characters, so they become spaces. */
function escape(text: string): string {
  return text.replace(/[&<>"\p{Cc}\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? ' ');
}
