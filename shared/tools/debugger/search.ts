/** Looks through the past for the last step of some kind, from the present backwards. */
import type { Target } from '../../language/debugging';
import type { History } from './history';
import type { Monitor } from './monitor';
import type { Pause } from './pause';
import type { Edit } from './run';
import type { Timeline } from './timeline';

/** Each window of steps that is replayed is so many times as long as the one after it. */
const FIRST_WINDOW = 400;
const GROWTH = 8;
/** Each find slows a replay, so a window with more than these is halved. */
const MOST_FINDS = 100;

export interface Found<T> {
  readonly step: number;
  readonly value: T;
}

interface Quest<T> {
  /** Follows the run from the step that it stands at. */
  monitor(): Monitor;
  /** What the monitor has noticed at the present step, if that is wanted. */
  take(monitor: Monitor, halt: 'stop' | 'raise' | 'limit'): T | null;
  /** A step since which nothing wanted has happened, as far as can be told without a replay. */
  quietSince?(): number;
}

/** A step that begins a stop, so many calls deep. */
export interface Passage {
  readonly step: number;
  readonly stop: number;
  readonly depth: number;
}

/** The stops that a replay has passed, down to a depth. The next Step back will want them again. */
interface PassedStops {
  /** They hold until there is a newer one. */
  readonly edit: Edit | undefined;
  readonly depth: number;
  readonly stops: Passage[];
}

/** A search leaves the run wherever it last looked. */
export class Search {
  private lastPassed: PassedStops = { edit: undefined, depth: -1, stops: [] };

  constructor(
    private readonly history: History,
    private readonly timeline: Timeline,
  ) {}

  private get target(): Target {
    return this.history.run.target;
  }

  /** The last stop before the present in this call, or else in a caller. */
  previousStop(): Passage | null {
    const { target, timeline } = this;
    const { steps, depth } = target;
    const edit = this.history.recording.edits.at(-1);
    const known = this.knownStopBefore({ step: steps, depth });
    if (known) return known;
    const found = this.findLast(steps - 1, {
      monitor: () => {
        this.lastPassed = { edit, depth, stops: [] };
        return timeline.monitor({ heeds: () => false, haltDepth: depth });
      },
      take: () => {
        if (target.stop < 0 || target.depth > depth) return null;
        const passage = { step: target.steps, stop: target.stop, depth: target.depth };
        this.lastPassed.stops.push(passage);
        return passage;
      },
      quietSince: () => target.deeperSince(depth),
    });
    return found && found.value;
  }

  /** The same from any step, if the last search has passed that way. It does not move the run. */
  knownStopBefore({ step, depth }: Omit<Passage, 'stop'>): Passage | undefined {
    const { stops, ...known } = this.lastPassed;
    const isTrue = known.edit === this.history.recording.edits.at(-1);
    if (!isTrue || depth > known.depth || step > (stops.at(-1)?.step ?? -1)) return undefined;
    return stops.findLast((it) => it.step < step && it.depth <= depth);
  }

  /** The last place where Continue would have paused. */
  previousPause(current: Pause | null): Found<Pause> | null {
    const { target, timeline } = this;
    const now = target.steps;
    // A change shows before the stop that its step arrives at, so it is in the past from there.
    return this.findLast(current?.reason === 'data breakpoint' ? now - 1 : now, {
      monitor: () => timeline.monitor({ heeds: (it) => it.tally !== null || !it.isLogpoint }),
      take(monitor, halt) {
        const change = monitor.takeChange();
        const other = halt === 'raise' ? monitor.takeFault() : monitor.takeHit();
        return target.steps < now ? (other ?? change) : change;
      },
    });
  }

  private findLast<T>(last: number, quest: Quest<T>): Found<T> | null {
    const { moments } = this.history;
    const earliest = moments.earliest.step;
    for (let end = last, size = FIRST_WINDOW; end >= earliest; size *= GROWTH) {
      const before = (moments.latest(end - 1) ?? moments.earliest).step;
      const start = end - before <= 2 * size ? before : end - size;
      this.timeline.visit(start, { showsProgress: false });
      const next = quest.quietSince?.() ?? start;
      const progress = (step: number): number => (last - end + step - start) / (last - earliest);
      const found = this.findIn(end, quest, progress);
      if (found || start <= earliest) return found;
      end = Math.max(earliest, next);
    }
    return null;
  }

  /** Looks at the steps after the present one, up to `end`. */
  private findIn<T>(
    end: number,
    quest: Quest<T>,
    progress: (step: number) => number,
  ): Found<T> | null {
    const { target, timeline } = this;
    const monitor = quest.monitor();
    let found: Found<T> | null = null;
    let count = 0;
    const look = (halt: 'stop' | 'raise' | 'limit'): void => {
      const value = quest.take(monitor, halt);
      if (value === null) return;
      found = { step: target.steps, value };
      count++;
    };

    if (target.steps === 0) look('stop');
    while (target.steps < end && count < MOST_FINDS) {
      const halt = monitor.advance(end);
      if (halt === 'done') return found;
      look(halt);
      if (!monitor.isSliceDone()) continue;
      this.history.pace.tick();
      this.history.sweep();
      timeline.errand.poll(progress(target.steps));
    }

    const reached = target.steps;
    if (reached >= end) return found;
    const middle = Math.floor((reached + end) / 2);
    const findFrom = (start: number, stop: number): Found<T> | null => {
      timeline.visit(start, { showsProgress: false });
      return this.findIn(stop, quest, progress);
    };
    return findFrom(middle, end) ?? findFrom(reached, middle) ?? found;
  }
}
