import { rounded, type Ink, type Shape, type TextAlign } from '../../../../stage/shapes';

export interface Lettering {
  readonly size: number;
  readonly ink: Ink;
  readonly align: TextAlign;
  readonly turn?: number;
}

/** A guess that is seldom too small, since a chart is laid out where no font can be measured. */
export function widthOf(words: string, size: number): number {
  let ems = 0;
  for (const character of words) {
    if (/[ .,:;'!|iljtfr-]/.test(character)) ems += 0.38;
    else if (/[mwMW%@]/.test(character)) ems += 0.95;
    else if (/[A-Z]/.test(character)) ems += 0.72;
    else ems += character < '\u2e80' ? 0.62 : 1.1;
  }
  return ems * size;
}

/** Cuts a text short, with an ellipsis, so that it fits a width. */
export function fitted(words: string, size: number, width: number): string {
  let kept = '';
  let used = 0;
  for (const character of words) {
    used += widthOf(character, size);
    if (used > width) return `${kept}…`;
    if (used + size <= width) kept += character;
  }
  return words;
}

export function label(words: string, x: number, top: number, lettering: Lettering): Shape {
  const { size, ink, align, turn = 0 } = lettering;
  return ['text', [ink, '', 0], rounded(x), rounded(top), words, size, align, turn];
}
