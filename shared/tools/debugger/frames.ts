/** A game's frames under the debugger. A frame's moment is the first stop after it was shown. */
import type { Target } from '../../language/debugging';
import type { Environment } from './environment';
import type { History } from './history';
import type { Pause } from './pause';
import { Snapshot } from './snapshot';
import type { Timeline } from './timeline';

/** The search for an earlier frame goes back by so many steps, and then ever further. */
const FIRST_LEAP = 200;
const GROWTH = 3;

export class Frames {
  constructor(
    private readonly history: History,
    private readonly timeline: Timeline,
    private readonly environment: Environment,
  ) {}

  private get target(): Target {
    return this.history.run.target;
  }

  get count(): number {
    return this.target.stage?.frameCount ?? 0;
  }

  /** Goes to the frame before the one that is on show. Null if the history has none. */
  goBack(): Pause | null {
    const { target, timeline } = this;
    const [now, wanted] = [target.steps, this.count - 1];
    const before = new Snapshot(target);
    if (wanted < 1) return null;
    for (let leap = FIRST_LEAP; this.count >= wanted; leap *= GROWTH) {
      if (target.steps <= timeline.first) return null;
      timeline.visit(Math.max(timeline.first, now - leap), { showsProgress: false });
    }
    const monitor = timeline.monitor({ heeds: () => false, onFrame: () => this.count >= wanted });
    while (target.steps < now && monitor.advance(now) !== 'stop') {
      if (monitor.isSliceDone()) timeline.errand.poll(0);
    }
    timeline.goBackTo(target.steps);
    return { reason: 'step', sentence: `Went back to frame ${this.count}.`, before };
  }

  /**
   * Gives what to call after each frame of a move forwards. A replay leaves out the waits, so this
   * shows its frames at the game's own speed.
   */
  pacer(): () => void {
    const { journal } = this.history.recording;
    const { io } = this.environment;
    let known = journal.end.screen;
    io.setStage(this.target.stage ?? null);
    return () => {
      const wasLive = journal.end.screen > known;
      known = journal.end.screen;
      if (!wasLive) io.awaitFrame(this.target.stage!.perSecond);
    };
  }
}
