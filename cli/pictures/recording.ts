/** `joop run --frames` and `--drawing`: a run with no window, no keys and no waiting for frames. */
import { writeError } from '../../electron/host/system/standard-streams';
import type { TerminalIo } from '../../electron/host/system/terminal-io';
import { AT_REST, CLOSED } from '../../shared/stage/controls';
import { pictureToSvg } from '../../shared/stage/picture-svg';
import type { Picture, Stage } from '../../shared/stage/stage';
import type { DrawCommand } from '../../shared/world/draw-command';
import { drawingToSvg } from '../../shared/world/drawing-svg';
import { Closing } from './display';

/** So that a game ends even if only `--drawing` is given. */
const USUAL_FRAMES = 1000;

export class Recording {
  readonly io: TerminalIo;
  private readonly commands: DrawCommand[] = [];
  private stage: Stage | null = null;
  /** What the canvas held when it was closed. */
  private lastFrame: Picture | null = null;
  private framesLeft: number;
  /** The seconds that have not been waited. The program's clocks go on as if they had been. */
  private skipped = 0;
  private readonly closing = new Closing();

  constructor(io: TerminalIo, frames: number | undefined) {
    this.framesLeft = frames ?? USUAL_FRAMES;
    this.io = {
      ...io,
      draw: (command) => void this.commands.push(command),
      setStage: (stage) => void (this.stage = stage),
      awaitFrame: (perSecond) => this.endFrame(perSecond),
      readControls: () => (this.lastFrame ? CLOSED : AT_REST),
      time: () => io.time() + this.skipped,
      monotonic: () => io.monotonic() + this.skipped,
      sleep: frames === undefined ? io.sleep : (seconds) => void (this.skipped += seconds),
    };
  }

  private endFrame(perSecond: number): void {
    this.skipped += 1 / perSecond;
    if (this.framesLeft-- > 0) return;
    this.lastFrame ??= this.stage!.lastFrame;
    this.closing.count();
  }

  /** The last picture. */
  svg(): string {
    const { stage } = this;
    const last = stage?.pictures().at(-1);
    if (!stage || !last) return drawingToSvg(this.commands);
    const picture = (last.sheet === stage.canvas && this.lastFrame) || last;
    const { dropped } = picture.sheet;
    if (dropped > 0) writeError(`warning: the picture's first ${dropped} shapes are left out\n`);
    return pictureToSvg(picture, stage.assets);
  }
}
