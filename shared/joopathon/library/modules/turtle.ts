import type { Color } from '../../../world/draw-command';
import { define, withRuntime } from '../../runtime/rows';
import type { Runtime } from '../../runtime/runtime';
import { isStr } from '../../runtime/strings';
import { Tuple, type Value } from '../../runtime/values';
import { orOsError } from '../../runtime/io-errors';
import { size, svgPath } from './pictures/arguments';
import { colorOf } from './pictures/colors';
import { command, setting } from './turtle/commands';
import { MOVING } from './turtle/moving';
import { Turtle } from './turtle/turtle';
import { write } from './turtle/writing';

export const notes = `
There is one turtle, and no \`Turtle\` or \`Screen\` objects. It draws at once, whatever its \`speed\`, and
\`done\` does not wait. \`spot\` is Python's \`dot\`, and \`position\` gives a plain tuple. A colour is read back as
a name or as \`"#rrggbb"\`. \`write\` cannot move the turtle, and a font can be bold and italic but not underlined.`;

function setPen(turtle: Turtle, isDown: boolean): null {
  turtle.isPenDown = isDown;
  return null;
}

function setHidden(turtle: Turtle, isHidden: boolean): null {
  turtle.isHidden = isHidden;
  return turtle.face(turtle.heading);
}

function pensize(turtle: Turtle, width?: Value): Value {
  if (width === undefined) return turtle.widthAsGiven;
  turtle.width = size(width, 'pensize');
  turtle.widthAsGiven = width;
  return null;
}

function color(turtle: Turtle, ...parts: Value[]): Value {
  if (parts.length === 0) return new Tuple([turtle.pen, turtle.fill]);
  const [pen, fill = pen] = parts.length === 3 ? [colorOf(parts)] : parts.map(colorOf);
  [turtle.pen, turtle.fill] = [pen, fill];
  return null;
}

function oneColor(parts: Value[]): Color {
  return colorOf(parts.length === 1 ? parts[0] : parts);
}

function colorSetting(turtle: Turtle, tool: 'pen' | 'fill', parts: Value[]): Value {
  if (parts.length === 0) return turtle[tool];
  turtle[tool] = oneColor(parts);
  return null;
}

function spot(turtle: Turtle, given: Value = null, color?: Value): null {
  if (color === undefined && (isStr(given) || given instanceof Tuple))
    [given, color] = [null, given];
  const diameter =
    given === null ? Math.max(turtle.width + 4, 2 * turtle.width) : size(given, 'spot');
  return turtle.draw({
    kind: 'spot',
    at: turtle.at,
    diameter,
    color: color === undefined ? turtle.pen : colorOf(color),
  });
}

function save(runtime: Runtime, given: Value): null {
  const path = svgPath(given);
  const svg = runtime.stateOf(Turtle).asSvg();
  orOsError(() => runtime.io.writeFile(path, svg));
  return null;
}

export default [
  ...MOVING,
  command('(penup)', 'Stops drawing when the turtle moves.', (turtle) => setPen(turtle, false)),
  command('(pendown)', 'Draws when the turtle moves.', (turtle) => setPen(turtle, true)),
  setting('(pensize [width=])', 'Sets the width of lines, or yields it.', pensize),
  setting(
    '(color [pen] [fill] [blue])',
    'Sets pen and fill: names, "#rrggbb" or three of 0 to 1.',
    color,
  ),
  setting(
    '(pencolor [color] [green] [blue])',
    'Sets the colour of lines and text, or yields it.',
    (turtle, ...parts) => colorSetting(turtle, 'pen', parts),
  ),
  setting(
    '(fillcolor [color] [green] [blue])',
    'Sets the colour of fills, or yields it.',
    (turtle, ...parts) => colorSetting(turtle, 'fill', parts),
  ),
  setting(
    '(bgcolor [color] [green] [blue])',
    'Sets the colour of the background, or yields it.',
    (turtle, ...parts) =>
      parts.length === 0 ? turtle.background : turtle.paintBackground(oneColor(parts)),
  ),
  command('(begin-fill)', 'Starts a shape to be filled.', (turtle) => turtle.beginFill()),
  command('(end-fill)', 'Fills the shape drawn since begin-fill.', (turtle) => turtle.endFill()),
  command(
    '(write arg= [move=] [align=] [font=])',
    'Writes text where the turtle stands. align is "left", "center" or "right", and a font is like (tuple "Arial" 12 "bold").',
    write,
  ),
  command('(clear)', 'Wipes the drawing; the turtle and the background stay.', (turtle) =>
    turtle.clear(),
  ),
  command('(spot [diameter] [color])', 'Draws a round dot.', spot),
  command('(hideturtle)', 'Hides the turtle, which still draws.', (turtle) =>
    setHidden(turtle, true),
  ),
  command('(showturtle)', 'Shows the turtle again.', (turtle) => setHidden(turtle, false)),
  define('(done)', 'null', 'pure', 'Does nothing, as the drawing stays without it.', () => null),
  define(
    '(save path=)',
    'null',
    'acts',
    'Writes the drawing so far to a file, as SVG.',
    withRuntime(save),
  ),
];
