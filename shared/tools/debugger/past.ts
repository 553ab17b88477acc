import type { Debuggee, Target } from '../../language/debugging';
import type { History } from './history';
import type { Pause, PauseReason } from './pause';
import { Search, type Passage } from './search';
import { Snapshot } from './snapshot';
import type { Timeline } from './timeline';

/** The user's moves among the steps that have already been taken. */
export class Past {
  private readonly search: Search;

  constructor(
    private readonly debuggee: Debuggee,
    private readonly history: History,
    private readonly timeline: Timeline,
  ) {
    this.search = new Search(history, timeline);
  }

  private get target(): Target {
    return this.history.run.target;
  }

  goToStart(): Pause {
    const { first, firstStop } = this.timeline;
    this.timeline.goBackTo(first);
    const sentence =
      first === firstStop
        ? 'This is the start of the program.'
        : 'The history goes back no further, as the program has read too much to keep.';
    return { reason: 'entry', sentence };
  }

  /** Arrives by the step before, so as to say what that did. */
  seek(wanted: number, reason: PauseReason): Pause {
    const { timeline, target } = this;
    const step = Math.min(wanted, this.history.furthest);
    if (step <= timeline.first) return { ...this.goToStart(), reason };
    timeline.goTo(step - 1);
    const before = new Snapshot(target);
    const describe = target.narrate();
    timeline.goTo(step);
    return { reason, sentence: describe(), before };
  }

  /**
   * Goes back by so many statements, and takes the run there only as often as it must. `originOf` gives
   * the step from which the user has stepped to another, which then counts as the one before it.
   */
  stepBack(count: number, originOf: (step: number) => number | undefined): Pause {
    const { timeline } = this;
    const before = new Snapshot(this.target);
    let step = this.target.steps;
    let passage: Passage | null = null;
    for (let left = count; left > 0; left--) {
      const origin = originOf(step);
      passage = origin === undefined ? this.stopBefore(step, passage) : null;
      step = origin ?? passage?.step ?? -1;
      if (step <= timeline.first) return { ...this.goToStart(), reason: 'step' };
    }
    timeline.goBackTo(step);
    const { line } = new Snapshot(this.target);
    return { reason: 'step', sentence: `Went back${line ? ` to line ${line}` : ''}.`, before };
  }

  /** Goes to the last place where Continue would have paused, or else to the start. */
  reverse(current: Pause | null): Pause {
    this.timeline.countFromStart();
    const found = this.search.previousPause(current);
    if (found === null) return this.goToStart();
    this.timeline.goBackTo(found.step);
    return this.located(found.value);
  }

  /** Points the pause for a change at the statement that made it, or at the call that passed it. */
  located(pause: Pause): Pause {
    const { timeline, target } = this;
    const now = target.steps;
    if (pause.firstValue?.isInCall) timeline.goBackTo(now - 1);
    if (pause.firstValue || pause.reason !== 'data breakpoint') return pause;
    const found = this.search.previousStop();
    timeline.goBackTo(now);
    return found ? { ...pause, location: this.debuggee.stops[found.stop] } : pause;
  }

  private stopBefore(step: number, passage: Passage | null): Passage | null {
    const known = passage && this.search.knownStopBefore(passage);
    if (known) return known;
    if (step !== this.target.steps) this.timeline.visit(step);
    return this.search.previousStop();
  }
}
