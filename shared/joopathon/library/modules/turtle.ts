import type { Color, Point } from '../../../world/draw-command';
import type { Io } from '../../../world/io';
import { fail } from '../../runtime/exceptions';
import { andThen } from '../../runtime/pending';
import { preview } from '../../runtime/preview';
import { str } from '../../runtime/repr';
import { needInt } from '../../runtime/type-name';
import { sequenceItems, Tuple, type Value } from '../../runtime/values';
import { colorOf } from './turtle/colors';
import type { Definitions } from '../definitions';
import { needDouble } from '../math';

const MOST_ARC_STEPS = 100_000;

class Turtle {
  at: Point = [0, 0];
  heading = 0;
  isPenDown = true;
  width = 1;
  pen: Color = 'black';
  fill: Color = 'black';
  /** The corners of the shape being filled, and how many commands have been drawn since it began. */
  private shape: { points: Point[]; commands: number } | null = null;

  constructor(private readonly io: Io) {}

  draw(command: Parameters<Io['draw']>[0]): null {
    if (this.shape) this.shape.commands++;
    this.io.draw(command);
    return null;
  }

  travel(path: readonly Point[], heading = this.heading): null {
    const points = [this.at, ...path].map(asDrawn);
    if (this.isPenDown) this.draw({ kind: 'line', points, color: this.pen, width: this.width });
    for (let at = 1; at < points.length; at++) this.shape?.points.push(points[at]);
    this.at = path[path.length - 1];
    return this.isPenDown && heading === this.heading ? null : this.face(heading);
  }

  face(heading: number): null {
    this.heading = ((heading % 360) + 360) % 360;
    return this.draw({ kind: 'pose', at: asDrawn(this.at), heading: this.heading });
  }

  forward(distance: number): null {
    return this.travel([towards(this.at, this.heading, distance)]);
  }

  /** The centre lies to the left, or to the right if the radius is negative. */
  arc(radius: number, degrees: number, steps: number): null {
    const centre = towards(this.at, this.heading + 90, radius);
    const turn = radius < 0 ? -degrees : degrees;
    const path = Array.from({ length: steps }, (_, step) =>
      towards(centre, this.heading - 90 + (turn * (step + 1)) / steps, radius),
    );
    return this.travel(path, this.heading + turn);
  }

  beginFill(): null {
    this.shape = { points: [asDrawn(this.at)], commands: 0 };
    return null;
  }

  endFill(): null {
    const { shape } = this;
    this.shape = null;
    if (!shape || shape.points.length < 3) return null;
    return this.draw({
      kind: 'fill',
      points: shape.points,
      color: this.fill,
      under: shape.commands,
    });
  }

  clear(): null {
    this.shape = null;
    this.draw({ kind: 'clear' });
    return this.face(this.heading);
  }
}

function towards([x, y]: Point, degrees: number, distance: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return [x + distance * Math.cos(radians), y + distance * Math.sin(radians)];
}

/** More digits could not be seen, and would double what a large drawing costs to send. */
function asDrawn([x, y]: Point): Point {
  return [Math.round(x * 1000) / 1000, Math.round(y * 1000) / 1000];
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

function writeText(text: string, turtle: Turtle): null {
  return turtle.draw({ kind: 'text', at: turtle.at, text, color: turtle.pen });
}

export function turtleModule(io: Io): Definitions {
  const turtle = new Turtle(io);
  let widthAsGiven: Value = 1;

  function setPen(isDown: boolean): null {
    turtle.isPenDown = isDown;
    return null;
  }

  return {
    forward: (distance: Value) => turtle.forward(finite(distance, 'forward')),
    backward: (distance: Value) => turtle.forward(-finite(distance, 'backward')),
    left: (degrees: Value) => turtle.face(turtle.heading + finite(degrees, 'left')),
    right: (degrees: Value) => turtle.face(turtle.heading - finite(degrees, 'right')),
    setheading: (degrees: Value) => turtle.face(finite(degrees, 'setheading')),
    home: () => turtle.travel([[0, 0]], 0),
    penup: () => setPen(false),
    pendown: () => setPen(true),
    'begin-fill': () => turtle.beginFill(),
    'end-fill': () => turtle.endFill(),
    clear: () => turtle.clear(),
    write: (value: Value) => andThen(str(value), writeText, turtle),
    goto(x: Value, y?: Value) {
      const point = y === undefined ? sequenceItems(x) : [x, y];
      if (point?.length !== 2) fail('TypeError', 'goto needs two numbers, or a tuple of two');
      return turtle.travel([[finite(point[0], 'goto'), finite(point[1], 'goto')]]);
    },
    pensize(width?: Value) {
      if (width === undefined) return widthAsGiven;
      turtle.width = size(width, 'pensize');
      widthAsGiven = width;
      return null;
    },
    color(...parts: Value[]) {
      if (parts.length === 0) return new Tuple([turtle.pen, turtle.fill]);
      const [pen, fill = pen] = parts.length === 3 ? [colorOf(parts)] : parts.map(colorOf);
      [turtle.pen, turtle.fill] = [pen, fill];
      return null;
    },
    fillcolor(...parts: Value[]) {
      if (parts.length === 0) return turtle.fill;
      turtle.fill = colorOf(parts.length === 1 ? parts[0] : parts);
      return null;
    },
    circle(radius: Value, extent: Value = null, steps: Value = null) {
      const degrees = extent === null ? 360 : finite(extent, 'circle');
      const smooth = Math.min(Math.ceil(Math.abs(degrees) / 5) || 1, MOST_ARC_STEPS);
      const count = steps === null ? smooth : Number(needInt(steps, 'the number of steps'));
      if (count < 1 || count > MOST_ARC_STEPS)
        fail('ValueError', `a circle has 1 to ${MOST_ARC_STEPS} steps`);
      return turtle.arc(finite(radius, 'circle'), degrees, count);
    },
    spot(given: Value = null, color?: Value) {
      if (color === undefined && (typeof given === 'string' || given instanceof Tuple))
        [given, color] = [null, given];
      const diameter =
        given === null ? Math.max(turtle.width + 4, 2 * turtle.width) : size(given, 'spot');
      return turtle.draw({
        kind: 'spot',
        at: turtle.at,
        diameter,
        color: color === undefined ? turtle.pen : colorOf(color),
      });
    },
  };
}
