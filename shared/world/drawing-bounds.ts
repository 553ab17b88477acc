import { ALIGNMENTS, DEFAULT_FONT, type DrawCommand, type Point } from './draw-command';

/** A rectangle on the page, where y grows downwards. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const MARGIN = 20;

/** In ems, the first that fits. Fonts differ, so each is more than a broad font needs. */
const CHARACTER_WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[MWmw@%]/, 1.1],
  [/[A-Z#&+<=>^~]/, 0.85],
  [/[ -~]/, 0.7],
  // Whole words or phrases in one character, and the longest dashes.
  [/[\ufdf0-\ufdff\u2e3a\u2e3b\u{12000}-\u{1254f}]/u, 8],
];
const OTHER_CHARACTER_WIDTH = 1.4;

/** In ems, and no less than the text takes when it is drawn. */
function textWidth(text: string): number {
  let ems = 0;
  for (const character of text) {
    ems += CHARACTER_WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? OTHER_CHARACTER_WIDTH;
  }
  return ems;
}

/** The extent of what has been drawn. */
export class Bounds {
  private left = Infinity;
  private right = -Infinity;
  private bottom = Infinity;
  private top = -Infinity;

  /** With a margin around it; the origin's surroundings while nothing has been drawn. */
  get box(): Box {
    const { left, right, bottom, top } = this;
    if (left > right) return { x: -MARGIN, y: -MARGIN, width: 2 * MARGIN, height: 2 * MARGIN };
    const x = Math.floor(left - MARGIN);
    const y = Math.floor(-top - MARGIN);
    return { x, y, width: Math.ceil(right + MARGIN) - x, height: Math.ceil(MARGIN - bottom) - y };
  }

  add(command: DrawCommand): void {
    if (command.kind === 'line' || command.kind === 'fill') {
      const reach = command.kind === 'line' ? command.width / 2 : 0;
      for (const point of command.points) this.include(point, reach);
    } else if (command.kind === 'spot') {
      this.include(command.at, command.diameter / 2);
    } else if (command.kind === 'text') {
      const { at, text, align = 'left', font = DEFAULT_FONT } = command;
      const width = textWidth(text) * font.size;
      const left = at[0] - width * ALIGNMENTS[align];
      // The margin has room for the tails of small letters only.
      this.include([left, at[1] - Math.max(0, font.size - DEFAULT_FONT.size) / 3], 0);
      this.include([left + width, at[1] + font.size], 0);
    }
  }

  private include([x, y]: Point, reach: number): void {
    this.left = Math.min(this.left, x - reach);
    this.right = Math.max(this.right, x + reach);
    this.bottom = Math.min(this.bottom, y - reach);
    this.top = Math.max(this.top, y + reach);
  }
}
