import type { Point } from '../../../../world/draw-command';
import { toFloat } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import { preview } from '../../../runtime/preview';
import { needInt } from '../../../runtime/type-name';
import { sequenceItems, Tuple, type Value } from '../../../runtime/values';
import { finite } from '../pictures/arguments';
import { command, question, setting } from './commands';
import type { Turtle } from './turtle';

const MOST_ARC_STEPS = 100_000;

const SPEEDS = new Map<Value, number>([
  ['fastest', 0],
  ['fast', 10],
  ['normal', 6],
  ['slow', 3],
  ['slowest', 1],
]);

function coordinatesOf(x: Value, y: Value, name: string): readonly Value[] {
  const given = y === null ? sequenceItems(x) : [x, y];
  if (given?.length !== 2) fail('TypeError', `${name} needs two numbers, or a tuple of two`);
  return [...given];
}

function pointOf([x, y]: readonly Value[], name: string): Point {
  return [finite(x, name), finite(y, name)];
}

function moveTo(turtle: Turtle, given: readonly Value[], name: string, heading?: number): null {
  turtle.travel([pointOf(given, name)], heading);
  turtle.atAsGiven = given;
  return null;
}

function offsetTo({ at }: Turtle, x: Value, y: Value, name: string): Point {
  const point = pointOf(coordinatesOf(x, y, name), name);
  return [point[0] - at[0], point[1] - at[1]];
}

/** Rounded as Python does, so that turns which add up to a whole number give one. */
function asHeading(degrees: number): Value {
  const rounded = Number(degrees.toFixed(10));
  return toFloat(rounded < 0 ? rounded + 360 : Math.abs(rounded % 360));
}

function towards(turtle: Turtle, x: Value, y: Value = null): Value {
  const [across, up] = offsetTo(turtle, x, y, 'towards');
  return asHeading((Math.atan2(up, across) * 180) / Math.PI);
}

function circle(turtle: Turtle, radius: Value, extent: Value = null, steps: Value = null): null {
  const degrees = extent === null ? 360 : finite(extent, 'circle');
  const smooth = Math.min(Math.ceil(Math.abs(degrees) / 5) || 1, MOST_ARC_STEPS);
  const count = steps === null ? smooth : Number(needInt(steps, 'the number of steps'));
  if (count < 1 || count > MOST_ARC_STEPS)
    fail('ValueError', `a circle has 1 to ${MOST_ARC_STEPS} steps`);
  return turtle.arc(finite(radius, 'circle'), degrees, count);
}

function speed(turtle: Turtle, given: Value = null): Value {
  if (given === null) return turtle.speed;
  if (typeof given === 'string' && !SPEEDS.has(given)) {
    fail(
      'TypeError',
      `${preview(given)} is no speed; the names are ${[...SPEEDS.keys()].join(', ')}`,
    );
  }
  const number = SPEEDS.get(given) ?? finite(given, 'speed');
  const isHalf = number % 1 === 0.5;
  const rounded = isHalf ? 2 * Math.round(number / 2) : Math.round(number);
  turtle.speed = number > 0.5 && number < 10.5 ? rounded : 0;
  return null;
}

export const MOVING = [
  command('(forward distance=)', 'Moves the way that the turtle faces.', (turtle, distance) =>
    turtle.forward(finite(distance, 'forward')),
  ),
  command('(backward distance=)', 'Moves back, without turning.', (turtle, distance) =>
    turtle.forward(-finite(distance, 'backward')),
  ),
  command('(left angle=)', 'Turns anticlockwise, by degrees.', (turtle, angle) =>
    turtle.face(turtle.heading + finite(angle, 'left')),
  ),
  command('(right angle=)', 'Turns clockwise, by degrees.', (turtle, angle) =>
    turtle.face(turtle.heading - finite(angle, 'right')),
  ),
  command(
    '(goto x= [y=])',
    'Moves to a point, given as two numbers or as a tuple.',
    (turtle, x, y = null) => moveTo(turtle, coordinatesOf(x, y, 'goto'), 'goto'),
  ),
  command('(setx x=)', 'Moves east or west, to this x.', (turtle, x) =>
    moveTo(turtle, [x, turtle.position[1]], 'setx'),
  ),
  command('(sety y=)', 'Moves north or south, to this y.', (turtle, y) =>
    moveTo(turtle, [turtle.position[0], y], 'sety'),
  ),
  command('(setheading to-angle=)', 'Faces a direction: 0 is east and 90 north.', (turtle, angle) =>
    turtle.face(finite(angle, 'setheading')),
  ),
  command('(home)', 'Moves to the centre and faces east.', (turtle) =>
    moveTo(turtle, [0, 0], 'home', 0),
  ),
  command('(circle radius= [extent=] [steps=])', 'Draws a circle or arc, turning left.', circle),
  setting('(speed [speed=])', 'Sets the speed, from 0 to 10, or yields it.', speed),
  question('(position)', 'tuple', "The turtle's x and y.", (turtle) => new Tuple(turtle.position)),
  question('(xcor)', 'any', "The turtle's x.", (turtle) => turtle.position[0]),
  question('(ycor)', 'any', "The turtle's y.", (turtle) => turtle.position[1]),
  question('(heading)', 'float', 'The direction that the turtle faces.', (turtle) =>
    asHeading(turtle.heading),
  ),
  question('(towards x= [y=])', 'float', 'The direction in which a point lies.', towards),
  question('(distance x= [y=])', 'float', 'How far away a point is.', (turtle, x, y = null) => {
    const [across, up] = offsetTo(turtle, x, y, 'distance');
    return toFloat(Math.sqrt(across * across + up * up));
  }),
];
