import {
  DEFAULT_BACKGROUND,
  MOST_POINTS,
  weightOf,
  type Color,
  type DrawCommand,
  type Point,
} from '../../../../world/draw-command';
import { drawingToSvg } from '../../../../world/drawing-svg';
import { toFloat } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import type { Runtime } from '../../../runtime/runtime';
import type { Value } from '../../../runtime/values';

export class Turtle {
  at: Point = [0, 0];
  /** Ints stay so when they are read back, until the turtle moves by a distance. */
  atAsGiven: readonly Value[] | null = null;
  heading = 0;
  isHidden = false;
  speed = 3;
  background: Color = DEFAULT_BACKGROUND;
  isPenDown = true;
  width = 1;
  /** An int stays one when it is read back. */
  widthAsGiven: Value = 1;
  pen: Color = 'black';
  fill: Color = 'black';
  /** The corners of the shape being filled, and how many commands have been drawn since it began. */
  private shape: { points: Point[]; commands: number } | null = null;
  /** What has been drawn since the last `clear`, for `save`; null once that is too much to keep. */
  private drawn: DrawCommand[] | null = [];
  private weight = 0;

  constructor(private readonly runtime: Runtime) {}

  draw(command: DrawCommand): null {
    if (this.shape) this.shape.commands++;
    this.weight += weightOf(command);
    if (this.weight > MOST_POINTS) this.drawn = null;
    this.drawn?.push(command);
    this.runtime.io.draw(command);
    return null;
  }

  get position(): readonly Value[] {
    return this.atAsGiven ?? this.at.map((coordinate) => toFloat(coordinate));
  }

  asSvg(): string {
    return drawingToSvg(
      this.drawn ?? fail('MemoryError', `a drawing of over ${MOST_POINTS} points cannot be saved`),
    );
  }

  travel(path: readonly Point[], heading = this.heading): null {
    const points = [this.at, ...path].map(asDrawn);
    if (this.isPenDown) this.draw({ kind: 'line', points, color: this.pen, width: this.width });
    for (let at = 1; at < points.length; at++) this.shape?.points.push(points[at]);
    this.at = path[path.length - 1];
    this.atAsGiven = null;
    return this.isPenDown && heading === this.heading ? null : this.face(heading);
  }

  face(heading: number): null {
    this.heading = ((heading % 360) + 360) % 360;
    const pose = { kind: 'pose', at: asDrawn(this.at), heading: this.heading } as const;
    return this.draw(this.isHidden ? { ...pose, isHidden: true } : pose);
  }

  paintBackground(color: Color): null {
    this.background = color;
    return this.draw({ kind: 'background', color });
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
    this.drawn = [];
    this.weight = 0;
    this.draw({ kind: 'clear' });
    if (this.background !== DEFAULT_BACKGROUND) this.paintBackground(this.background);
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
