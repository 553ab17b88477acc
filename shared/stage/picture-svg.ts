import { escapeXml } from '../text/xml';
import {
  ASCENT,
  describePicture,
  FONT_FAMILY,
  parseShapes,
  rounded,
  type Coordinates,
  type Paint,
  type Shape,
  type ShapeOf,
} from './shapes';
import type { Picture } from './stage';

/** XML readers refuse a very long attribute. */
const MOST_DOTS_IN_A_PATH = 2000;

const ANCHORS = { left: 'start', center: 'middle', right: 'end' };

/** A whole SVG document, which holds the images that it uses. */
export function pictureToSvg(
  { sheet, count }: Picture,
  assets: ReadonlyMap<string, string>,
): string {
  const { width, height, background, title } = sheet.backdrop;
  const shapes = parseShapes(sheet.json(0, count));
  const images = new Images(assets);
  const elements = shapes.map((shape) => elementOf(shape, images));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}"` +
      ` width="${width}" height="${height}" role="img" fill-rule="evenodd"` +
      ` stroke-linecap="round" stroke-linejoin="round" font-family="${FONT_FAMILY}">`,
    `<title>${escapeXml(title)}</title>`,
    `<desc>${escapeXml(describePicture(sheet.backdrop, shapes))}</desc>`,
    ...images.definitions,
    `<rect width="${width}" height="${height}" fill="${background}"/>`,
    ...elements,
    '</svg>\n',
  ].join('\n');
}

function elementOf(shape: Shape, images: Images): string {
  switch (shape[0]) {
    case 'rect': {
      const [, paint, x, y, width, height] = shape;
      return `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${paintOf(paint)}/>`;
    }
    case 'circle': {
      const [, paint, x, y, radius] = shape;
      return `<circle cx="${x}" cy="${y}" r="${radius}" ${paintOf(paint)}/>`;
    }
    case 'line':
    case 'polygon': {
      const [kind, paint, points] = shape;
      const name = kind === 'line' ? 'polyline' : kind;
      return `<${name} points="${pairsOf(points).join(' ')}" ${paintOf(paint)}/>`;
    }
    case 'dots':
      return dotsOf(shape);
    case 'text':
      return textOf(shape);
    case 'image':
      return images.use(shape);
  }
}

function paintOf([fill, stroke, width]: Paint): string {
  return `fill="${fill || 'none'}"${stroke && ` stroke="${stroke}" stroke-width="${width}"`}`;
}

function pairsOf(points: Coordinates): string[] {
  return Array.from({ length: points.length / 2 }, (_, at) => {
    return `${points[2 * at]},${points[2 * at + 1]}`;
  });
}

/** A dot is a line of no length, with round ends. */
function dotsOf([, [fill], radius, centres]: ShapeOf<'dots'>): string {
  const steps = pairsOf(centres).map((pair) => `M${pair}h0`);
  const paths: string[] = [];
  for (let at = 0; at < steps.length; at += MOST_DOTS_IN_A_PATH) {
    const path = steps.slice(at, at + MOST_DOTS_IN_A_PATH).join('');
    paths.push(`<path d="${path}" ${paintOf(['', fill, 2 * radius])}/>`);
  }
  return paths.join('\n');
}

function textOf([, paint, x, y, words, size, align, turn]: ShapeOf<'text'>): string {
  const attributes = [
    `x="${x}" y="${y}" dy="${rounded(ASCENT * size)}" font-size="${size}"`,
    align !== 'left' && `text-anchor="${ANCHORS[align]}"`,
    turn !== 0 && `transform="rotate(${turn} ${x} ${y})"`,
    paintOf(paint),
    paint[1] && 'paint-order="stroke"',
    'xml:space="preserve"',
  ];
  return `<text ${attributes.filter(Boolean).join(' ')}>${escapeXml(words)}</text>`;
}

/** Each image stands once for each size, however often it is drawn. */
class Images {
  readonly definitions: string[] = [];
  private readonly ids = new Map<string, string>();

  constructor(private readonly assets: ReadonlyMap<string, string>) {}

  use([, asset, x, y, width, height]: ShapeOf<'image'>): string {
    const size =
      (width === null ? '' : ` width="${width}"`) + (height === null ? '' : ` height="${height}"`);
    let id = this.ids.get(size + asset);
    if (id === undefined) {
      this.ids.set(size + asset, (id = `image-${this.ids.size + 1}`));
      const source = `href="${this.assets.get(asset)}" preserveAspectRatio="none"`;
      this.definitions.push(`<defs><image id="${id}"${size} ${source}/></defs>`);
    }
    return `<use href="#${id}" x="${x}" y="${y}"/>`;
  }
}
