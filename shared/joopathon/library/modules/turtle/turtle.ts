import type { Color, DrawCommand, Point } from '../../../../world/draw-command';
import type { Runtime } from '../../../runtime/runtime';
import type { Value } from '../../../runtime/values';

export class Turtle {
  at: Point = [0, 0];
  heading = 0;
  isPenDown = true;
  width = 1;
  /** An int stays one when it is read back. */
  widthAsGiven: Value = 1;
  pen: Color = 'black';
  fill: Color = 'black';
  /** The corners of the shape being filled, and how many commands have been drawn since it began. */
  private shape: { points: Point[]; commands: number } | null = null;

  constructor(private readonly runtime: Runtime) {}

  draw(command: DrawCommand): null {
    if (this.shape) this.shape.commands++;
    this.runtime.io.draw(command);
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
