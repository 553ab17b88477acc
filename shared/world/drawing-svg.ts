import { rounded } from '../stage/shapes';
import { escapeXml } from '../text/xml';
import { Bounds } from './drawing-bounds';
import {
  joinLines,
  marksOf,
  backgroundOf,
  DEFAULT_FONT,
  familiesOf,
  type DrawCommand,
  type Line,
  type Mark,
  type Point,
} from './draw-command';

/** XML readers refuse a very long attribute. */
const MOST_LINES_IN_A_PATH = 2000;

const ANCHORS = { left: 'start', center: 'middle', right: 'end' };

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
      ` font-family="${DEFAULT_FONT.family}" font-size="${DEFAULT_FONT.size}">`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${escapeXml(backgroundOf(commands))}"/>`,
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
  return `<path d="${steps}" stroke="${escapeXml(color)}" stroke-width="${rounded(width)}"/>`;
}

function shapeOf(mark: Exclude<Mark, Line>): string {
  const fill = `fill="${escapeXml(mark.color)}"`;
  if (mark.kind === 'fill') {
    return `<polygon points="${mark.points.map(coordinates).join(' ')}" ${fill}/>`;
  }
  const [x, y] = [rounded(mark.at[0]), rounded(-mark.at[1])];
  return mark.kind === 'spot'
    ? `<circle cx="${x}" cy="${y}" r="${rounded(mark.diameter / 2)}" ${fill}/>`
    : `<text x="${x}" y="${y}" ${fill}${styleOf(mark)} xml:space="preserve">${escapeXml(mark.text)}</text>`;
}

function styleOf({ align, font }: Extract<Mark, { kind: 'text' }>): string {
  const attributes = [
    align && ` text-anchor="${ANCHORS[align]}"`,
    font && ` font-family="${escapeXml(familiesOf(font))}" font-size="${rounded(font.size)}"`,
    font?.isBold && ' font-weight="bold"',
    font?.isItalic && ' font-style="italic"',
  ];
  return attributes.filter(Boolean).join('');
}

function coordinates([x, y]: Point): string {
  return `${rounded(x)},${rounded(-y)}`;
}
