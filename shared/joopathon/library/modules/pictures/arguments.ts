/** Checks that the turtle, the canvas and charts share. */
import { ALIGNMENTS, type Alignment } from '../../../../world/draw-command';
import { fail } from '../../../runtime/exceptions';
import { preview } from '../../../runtime/preview';
import { needString } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { needDouble } from '../../numbers';

export function finite(value: Value, name: string): number {
  const number = needDouble(value, name);
  return Math.abs(number) < 1e15
    ? number
    : fail('ValueError', `${name} cannot use ${preview(value)}`);
}

export function size(value: Value, name: string): number {
  const number = finite(value, name);
  return number >= 0 ? number : fail('ValueError', `the size for ${name} cannot be negative`);
}

export function alignmentOf(value: Value): Alignment {
  const name = needString(value, 'align').toLowerCase();
  if (Object.hasOwn(ALIGNMENTS, name)) return name as Alignment;
  return fail('ValueError', `align is "left", "center" or "right", not ${preview(value)}`);
}

export function svgPath(value: Value): string {
  const path = needString(value, 'a path');
  if (/\.(png|jpe?g|gif|bmp|webp|pdf|e?ps)$/i.test(path)) {
    fail('ValueError', `a drawing is saved as SVG, so name the file .svg and not ${path}`);
  }
  return path;
}
