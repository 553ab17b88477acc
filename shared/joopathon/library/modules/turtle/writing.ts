import { DEFAULT_FONT, type Alignment, type Font } from '../../../../world/draw-command';
import { leftOutMessage } from '../../../catalog/left-out';
import { fail } from '../../../runtime/exceptions';
import { andThen, type Later } from '../../../runtime/pending';
import { preview } from '../../../runtime/preview';
import { str } from '../../../runtime/repr';
import { isStr, textOf, type Str } from '../../../runtime/strings';
import { needString, wrongType } from '../../../runtime/type-name';
import { sequenceItems, type Value } from '../../../runtime/values';
import { alignmentOf, finite } from '../pictures/arguments';
import type { Turtle } from './turtle';

const PIXELS_IN_A_POINT = 4 / 3;
const STYLES = ['normal', 'roman', 'bold', 'italic'];
const LEFT_OUT_STYLES = ['underline', 'overstrike'];

function fontOf(value: Value): Font {
  const parts = isStr(value) ? [value] : sequenceItems(value);
  if (!parts?.length)
    return wrongType('a font', 'a tuple such as (tuple "Arial" 12 "bold")', value);
  const [family, given = 0, ...rest] = parts;
  const styles = rest.flatMap((style) => needString(style, "a font's style").match(/\S+/g) ?? []);
  for (const style of styles) {
    if (LEFT_OUT_STYLES.includes(style)) fail('ValueError', leftOutMessage(`the style ${style}`));
    if (!STYLES.includes(style)) fail('ValueError', `${preview(style)} is no style of a font`);
  }
  // As in Python, a size is in points unless it is negative.
  const size = finite(given, "a font's size");
  return {
    family: needString(family, "a font's name"),
    size: (size > 0 ? size * PIXELS_IN_A_POINT : -size) || DEFAULT_FONT.size,
    isBold: styles.includes('bold'),
    isItalic: styles.includes('italic'),
  };
}

interface Style {
  align?: Alignment;
  font?: Font;
}

export function write(
  turtle: Turtle,
  value: Value,
  move: Value = false,
  align?: Value,
  font?: Value,
): Later<null> {
  if (move !== false) fail('ValueError', leftOutMessage('moving the turtle past what it writes'));
  const style: Style = {};
  if (align !== undefined) style.align = alignmentOf(align);
  if (font !== undefined) style.font = fontOf(font);
  return andThen(str(value), writeText, turtle, style);
}

function writeText(text: Str, turtle: Turtle, style: Style): null {
  return turtle.draw({
    kind: 'text',
    at: turtle.at,
    text: textOf(text),
    color: turtle.pen,
    ...style,
  });
}
