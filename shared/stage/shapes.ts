/**
 * What a canvas or a chart is made of. The origin is at the top left, and y grows downwards. Shapes
 * are tuples because a game sends thousands of them each frame.
 */

/** A CSS colour name, `#rrggbb` or `#rrggbbaa`; or the empty string, which leaves no ink. */
export type Ink = string;

export type Paint = readonly [fill: Ink, stroke: Ink, strokeWidth: number];

/** Each x is followed by its y. */
export type Coordinates = readonly number[];

export type TextAlign = 'left' | 'center' | 'right';

export type Shape =
  | readonly ['rect', Paint, x: number, y: number, width: number, height: number]
  | readonly ['circle', Paint, x: number, y: number, radius: number]
  | readonly ['line' | 'polygon', Paint, points: Coordinates]
  | readonly ['dots', Paint, radius: number, centres: Coordinates]
  /** `y` is its top. It is turned about that point, by degrees clockwise. */
  | readonly [
      'text',
      Paint,
      x: number,
      y: number,
      words: string,
      size: number,
      align: TextAlign,
      turn: number,
    ]
  /** A side that is null follows the other, or else the image's own size. */
  | readonly [
      'image',
      asset: string,
      x: number,
      y: number,
      width: number | null,
      height: number | null,
    ];

export type ShapeOf<Kind extends Shape[0]> = Extract<Shape, readonly [Kind, ...unknown[]]>;

/** All of a picture but its shapes. */
export interface Backdrop {
  readonly kind: 'canvas' | 'chart';
  readonly width: number;
  readonly height: number;
  readonly background: Ink;
  readonly title: string;
  /** A chart in words, for whoever cannot see it. */
  readonly description: string;
}

export const FONT_FAMILY = 'system-ui, sans-serif';
/** How far the baseline lies below the top of a text, in ems. */
export const ASCENT = 0.8;

/** More digits could not be seen. */
export function rounded(number: number): number {
  return Math.round(number * 100) / 100;
}

/** Shapes are kept and sent as JSON, with commas between them. */
export function parseShapes(json: string): Shape[] {
  return JSON.parse(`[${json}]`) as Shape[];
}

const MOST_SPOKEN_TEXTS = 20;

/** A picture's text alternative. That of a canvas is made of the last words that stand on it. */
export function describePicture(
  { title, description }: Backdrop,
  shapes: readonly Shape[],
): string {
  if (description !== '') return description;
  const words = new Set(shapes.flatMap((shape) => (shape[0] === 'text' ? [shape[4]] : [])));
  return [title, ...[...words].slice(-MOST_SPOKEN_TEXTS)].join('. ');
}
