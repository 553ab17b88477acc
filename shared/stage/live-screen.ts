import { ControlPanel, type Controls } from './controls';
import { FrameClock } from './frame-clock';
import type { Picture, Sound, Stage } from './stage';
import { UpdateWriter, type StageUpdate } from './updates';

/** A program that makes more in one frame has gone wrong, and nobody could tell them apart. */
const MOST_SOUNDS_IN_A_FRAME = 16;
const NO_ASSETS: ReadonlyMap<string, string> = new Map();

/** The device `screen`, as `shared/world/effects.ts` describes it. */
export interface ScreenCalls {
  setStage(stage: Stage | null): void;
  showStage(): void;
  awaitFrame(perSecond: number): void;
  readControls(): Controls;
  playSound(sound: Sound): void;
}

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

  /** Gestures that come during the wait are to be given to the `panel`. */
  callsWaitingWith(wait: (milliseconds: number) => void): ScreenCalls {
    return {
      setStage: (stage) => void (this.stage = stage),
      showStage: () => this.showStage(),
      awaitFrame: (perSecond) => {
        this.showStage();
        wait(this.clock.untilNext(perSecond, this.now()));
      },
      readControls: () => this.panel.take(),
      playSound: (sound) => {
        if (this.soundCount++ < MOST_SOUNDS_IN_A_FRAME) this.update([sound]);
      },
    };
  }

  /** Shows all that has been drawn. */
  showStage(): void {
    if (this.stage === null) return;
    this.soundCount = 0;
    this.pictures = this.stage.pictures();
    this.update();
  }

  /** For a paused program. What it has drawn since its last frame may be half of the next. */
  showLastFrame(stage: Stage | null): void {
    this.stage = stage;
    this.pictures = stage?.pictures({ asFramed: true }) ?? [];
    this.update();
  }

  private update(sounds?: Sound[]): void {
    const { stage, pictures } = this;
    const assets = stage?.assets ?? NO_ASSETS;
    const update = this.writer.next(
      { pictures, assets, frameCount: stage?.frameCount ?? 0 },
      sounds,
    );
    if (update) this.send(update);
  }
}
