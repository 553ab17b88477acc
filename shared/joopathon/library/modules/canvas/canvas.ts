import { AT_REST, type Controls } from '../../../../stage/controls';
import type { Ink, Shape } from '../../../../stage/shapes';
import { Stage, type Sheet } from '../../../../stage/stage';
import { fail } from '../../../runtime/exceptions';
import { orOsError } from '../../../runtime/io-errors';
import type { Code } from '../../../runtime/library-entry';
import { andThen, type Later } from '../../../runtime/pending';
import { withRuntime } from '../../../runtime/rows';
import type { Runtime } from '../../../runtime/runtime';
import type { Value } from '../../../runtime/values';
import { raiseStage } from '../pictures/stage';
import { contrastTo, isOpaque } from './paint';

/** A loop that never looks at what `frame` gives would otherwise spin for ever, unseen. */
const MOST_CLOSED_FRAMES = 10_000;

export class Canvas {
  controls: Controls = AT_REST;
  /** For a shape that is given no colour. */
  ink: Ink = 'black';
  private closedFrames = 0;
  readonly stage: Stage;

  constructor(readonly runtime: Runtime) {
    this.stage = runtime.stateOf(Stage);
  }

  get sheet(): Sheet {
    return (
      this.stage.canvas ??
      fail('RuntimeError', 'there is no canvas yet; first call (: canvas (open 320 240))')
    );
  }

  open(width: number, height: number, title: string): null {
    const background = 'white';
    const backdrop = { kind: 'canvas', width, height, background, title, description: '' } as const;
    raiseStage(this.runtime).openCanvas(backdrop);
    this.controls = AT_REST;
    this.ink = contrastTo(background);
    this.closedFrames = 0;
    orOsError(() => this.runtime.io.showStage());
    return null;
  }

  clear(color: Ink): null {
    const { backdrop } = this.sheet;
    if (!isOpaque(color)) {
      return this.draw(['rect', [color, '', 0], 0, 0, backdrop.width, backdrop.height]);
    }
    if (color === backdrop.background) {
      this.stage.clearCanvas(backdrop);
    } else {
      this.stage.clearCanvas({ ...backdrop, background: color });
      this.ink = contrastTo(color);
    }
    return null;
  }

  draw(shape: Shape): null {
    this.sheet.add(shape);
    return null;
  }

  frame(perSecond: number): Later<boolean> {
    void this.sheet;
    this.stage.endFrame(perSecond);
    orOsError(() => this.runtime.io.awaitFrame(perSecond));
    return andThen(this.runtime.respite(), beginFrame, this);
  }

  /** Tells whether the canvas is still open. */
  readControls(): boolean {
    this.controls = orOsError(() => this.runtime.io.readControls());
    if (!this.controls.isClosed && this.closedFrames === 0) return true;
    if (++this.closedFrames > MOST_CLOSED_FRAMES) {
      fail('RuntimeError', 'the canvas is closed; leave the loop once frame gives false');
    }
    return false;
  }
}

function beginFrame(_: unknown, canvas: Canvas): boolean {
  return canvas.readControls();
}

export function withCanvas<Args extends (Value | undefined)[]>(
  code: (canvas: Canvas, ...args: Args) => Later<Value>,
): Code {
  return withRuntime((runtime, ...args: Args) => code(runtime.stateOf(Canvas), ...args));
}
