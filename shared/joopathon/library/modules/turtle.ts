import { fail } from '../../runtime/exceptions';
import type { Code } from '../../runtime/library-entry';
import { andThen, type Later } from '../../runtime/pending';
import { preview } from '../../runtime/preview';
import { str } from '../../runtime/repr';
import { define, withRuntime } from '../../runtime/rows';
import { isStr, textOf, type Str } from '../../runtime/strings';
import { needInt } from '../../runtime/type-name';
import { sequenceItems, Tuple, type Value } from '../../runtime/values';
import { needDouble } from '../numbers';
import { colorOf } from './turtle/colors';
import { Turtle } from './turtle/turtle';

const MOST_ARC_STEPS = 100_000;

function withTurtle(code: (turtle: Turtle, ...args: Value[]) => Later<Value>): Code {
  return withRuntime((runtime, ...args: Value[]) => code(runtime.stateOf(Turtle), ...args));
}

function finite(value: Value, name: string): number {
  const number = needDouble(value, name);
  return Math.abs(number) < 1e15
    ? number
    : fail('ValueError', `${name} cannot use ${preview(value)}`);
}

function size(value: Value, name: string): number {
  const number = finite(value, name);
  return number >= 0 ? number : fail('ValueError', `the size for ${name} cannot be negative`);
}

function writeText(text: Str, turtle: Turtle): null {
  return turtle.draw({ kind: 'text', at: turtle.at, text: textOf(text), color: turtle.pen });
}

function setPen(turtle: Turtle, isDown: boolean): null {
  turtle.isPenDown = isDown;
  return null;
}

function goto(turtle: Turtle, x: Value, y?: Value): null {
  const point = y === undefined ? sequenceItems(x) : [x, y];
  if (point?.length !== 2) fail('TypeError', 'goto needs two numbers, or a tuple of two');
  return turtle.travel([[finite(point[0], 'goto'), finite(point[1], 'goto')]]);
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

function fillcolor(turtle: Turtle, ...parts: Value[]): Value {
  if (parts.length === 0) return turtle.fill;
  turtle.fill = colorOf(parts.length === 1 ? parts[0] : parts);
  return null;
}

function circle(turtle: Turtle, radius: Value, extent: Value = null, steps: Value = null): null {
  const degrees = extent === null ? 360 : finite(extent, 'circle');
  const smooth = Math.min(Math.ceil(Math.abs(degrees) / 5) || 1, MOST_ARC_STEPS);
  const count = steps === null ? smooth : Number(needInt(steps, 'the number of steps'));
  if (count < 1 || count > MOST_ARC_STEPS)
    fail('ValueError', `a circle has 1 to ${MOST_ARC_STEPS} steps`);
  return turtle.arc(finite(radius, 'circle'), degrees, count);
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

export default [
  define(
    '(forward distance)',
    'null',
    'acts',
    'Moves the way that the turtle faces.',
    withTurtle((turtle, distance) => turtle.forward(finite(distance, 'forward'))),
  ),
  define(
    '(backward distance)',
    'null',
    'acts',
    'Moves back, without turning.',
    withTurtle((turtle, distance) => turtle.forward(-finite(distance, 'backward'))),
  ),
  define(
    '(left degrees)',
    'null',
    'acts',
    'Turns anticlockwise.',
    withTurtle((turtle, degrees) => turtle.face(turtle.heading + finite(degrees, 'left'))),
  ),
  define(
    '(right degrees)',
    'null',
    'acts',
    'Turns clockwise.',
    withTurtle((turtle, degrees) => turtle.face(turtle.heading - finite(degrees, 'right'))),
  ),
  define(
    '(goto x [y])',
    'null',
    'acts',
    'Moves to a point, given as two numbers or as a tuple.',
    withTurtle(goto),
  ),
  define(
    '(setheading degrees)',
    'null',
    'acts',
    'Faces a direction: 0 is east and 90 north.',
    withTurtle((turtle, degrees) => turtle.face(finite(degrees, 'setheading'))),
  ),
  define(
    '(home)',
    'null',
    'acts',
    'Moves to the centre and faces east.',
    withTurtle((turtle) => turtle.travel([[0, 0]], 0)),
  ),
  define(
    '(penup)',
    'null',
    'acts',
    'Stops drawing when the turtle moves.',
    withTurtle((turtle) => setPen(turtle, false)),
  ),
  define(
    '(pendown)',
    'null',
    'acts',
    'Draws when the turtle moves.',
    withTurtle((turtle) => setPen(turtle, true)),
  ),
  define(
    '(pensize [width])',
    'any',
    'acts',
    'Sets the width of lines, or yields it.',
    withTurtle(pensize),
  ),
  define(
    '(color [pen] [fill] [blue])',
    'any',
    'acts',
    'Sets pen and fill: names, "#rrggbb" or three of 0 to 1.',
    withTurtle(color),
  ),
  define(
    '(fillcolor [color] [green] [blue])',
    'any',
    'acts',
    'Sets the colour of fills, or yields it.',
    withTurtle(fillcolor),
  ),
  define(
    '(begin-fill)',
    'null',
    'acts',
    'Starts a shape to be filled.',
    withTurtle((turtle) => turtle.beginFill()),
  ),
  define(
    '(end-fill)',
    'null',
    'acts',
    'Fills the shape drawn since begin-fill.',
    withTurtle((turtle) => turtle.endFill()),
  ),
  define(
    '(circle radius [degrees] [steps])',
    'null',
    'acts',
    'Draws a circle or arc, turning left.',
    withTurtle(circle),
  ),
  define(
    '(write x)',
    'null',
    'acts',
    'Writes text where the turtle stands.',
    withTurtle((turtle, value) => andThen(str(value), writeText, turtle)),
  ),
  define(
    '(clear)',
    'null',
    'acts',
    'Wipes the drawing; the turtle stays.',
    withTurtle((turtle) => turtle.clear()),
  ),
  define('(spot [diameter] [color])', 'null', 'acts', 'Draws a round dot.', withTurtle(spot)),
];
