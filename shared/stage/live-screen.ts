import { ControlPanel, type Controls } from './controls';
import type { Picture, Sound, Stage } from './stage';
import { UpdateWriter, type StageUpdate } from './updates';

/** A program that makes more in one frame has gone wrong, and nobody could tell them apart. */
const MOST_SOUNDS_IN_A_FRAME = 16;
const NO_ASSETS: ReadonlyMap<string, string> = new Map();

/** What all hosts share that show a stage to a user: what to send, when a frame is due, the keys. */
export class LiveScreen {
  readonly panel = new ControlPanel();
  private stage: Stage | null = null;
  private pictures: readonly Picture[] = [];
  private readonly writer = new UpdateWriter();
  private readonly clock = new FrameClock();
  private soundCount = 0;

  constructor(
    private readonly send: (update: StageUpdate) => void,
    /** Milliseconds, on a clock that never goes back. */
    private readonly now: () => number,
  ) {}

  readonly setStage = (stage: Stage | null): void => {
    this.stage = stage;
  };

  readonly readControls = (): Controls => this.panel.take();

  /** Shows all that has been drawn. */
  readonly showStage = (): void => {
    this.soundCount = 0;
    this.pictures = this.stage?.pictures() ?? [];
    this.update();
  };

  readonly playSound = (sound: Sound): void => {
    if (this.soundCount++ < MOST_SOUNDS_IN_A_FRAME) this.update([sound]);
  };

  /** Leaves out what has been drawn since the last frame, which may be half of the next. */
  showLastFrame(): void {
    this.pictures = this.stage?.pictures({ asFramed: true }) ?? [];
    this.update();
  }

  /** Shows a frame, and gives the milliseconds until the next is due. */
  endFrame(perSecond: number): number {
    this.showStage();
    return this.clock.untilNext(perSecond, this.now());
  }

  private update(sounds?: Sound[]): void {
    const { stage, pictures } = this;
    const state = {
      pictures,
      assets: stage?.assets ?? NO_ASSETS,
      frameCount: stage?.frameCount ?? 0,
    };
    const update = this.writer.next(state, sounds);
    if (update) this.send(update);
  }
}

/** Frames are due at even times, so that a late one does not delay those after it. */
export class FrameClock {
  private due: number | null = null;

  /** In milliseconds. */
  untilNext(perSecond: number, now: number): number {
    const period = 1000 / perSecond;
    this.due = (this.due ?? now) + period;
    // After a long delay, such as a pause, the program does not rush to catch up.
    if (now - this.due > 2 * period) this.due = now;
    return Math.max(0, this.due - now);
  }
}
