import NAMED_COLORS from 'color-name';
import { rounded, type Ink, type Paint } from '../../../../stage/shapes';
import type { Value } from '../../../runtime/values';
import { size } from '../pictures/arguments';
import { colorOf } from '../pictures/colors';

/** What every shape takes by name. */
export type Style = [fill?: Value, stroke?: Value, width?: Value];

const HEX_COLOR = /^#[\da-f]{6}([\da-f]{2})?$/i;

/** As the turtle's colours, and also `#rrggbbaa`, which lets what is beneath show through. */
export function inkOf(value: Value): Ink {
  const isReady =
    typeof value === 'string' && (Object.hasOwn(NAMED_COLORS, value) || HEX_COLOR.test(value));
  return isReady ? value : colorOf(value);
}

export function isOpaque(ink: Ink): boolean {
  return ink !== '' && !(ink.length === '#rrggbbaa'.length && ink.startsWith('#'));
}

/** Black or white, whichever shows better on a background. */
export function contrastTo(background: Ink): Ink {
  const [red, green, blue] = background.startsWith('#')
    ? [1, 3, 5].map((at) => parseInt(background.slice(at, at + 2), 16))
    : NAMED_COLORS[background as keyof typeof NAMED_COLORS];
  return 0.299 * red + 0.587 * green + 0.114 * blue > 128 ? 'black' : 'white';
}

/** A shape that is given no colour at all is filled with `usual`. */
export function paintOf(usual: Ink, [fill, stroke = null, width = 1]: Style): Paint {
  const outline = stroke === null ? '' : inkOf(stroke);
  const strokeWidth = rounded(size(width, 'width'));
  const inside = fill === undefined ? (outline ? '' : usual) : fill === null ? '' : inkOf(fill);
  return strokeWidth > 0 ? [inside, outline, strokeWidth] : [inside, '', 0];
}
