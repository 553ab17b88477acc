import type { Debuggee, Halt, Target } from '../../language/debugging';
import { Snapshot } from './snapshot';
import { Breakpoints } from './breakpoints';
import { History } from './history';
import { pauseAtFault, type Monitor } from './monitor';
import type { Motion, Pause } from './pause';
import { Interrupted, type Environment } from './environment';
import { Timeline } from './timeline';

/** How many steps are taken between two looks for a request. */
const SLICE = 500;

const PAUSED: Pause = { reason: 'pause', sentence: 'Paused.' };

/** One program under the debugger, in any language. A move that gives null has ended it. */
export class Session {
  readonly breakpoints: Breakpoints;
  readonly history: History;
  readonly timeline: Timeline;
  /** Null while the program runs. */
  pause: Pause | null = null;
  wantsPause = false;
  private monitor: Monitor | null = null;
  /** The steps by statement that led here, which Step back undoes one by one. */
  private statementSteps: { readonly from: number; readonly to: number }[] = [];
  /** A breakpoint that was reached by the same step as the change that is being shown. */
  private heldHit: Pause | null = null;
  /** The step of the last raise, unless the user has been told that it would not be caught. */
  private unreportedRaise: number | null = null;
  private hasReportedUncaught = false;

  constructor(
    readonly debuggee: Debuggee,
    private readonly environment: Environment,
  ) {
    this.breakpoints = new Breakpoints(debuggee.stops.length);
    this.history = new History(debuggee, environment);
    this.timeline = new Timeline(debuggee, this.history, this.breakpoints);
  }

  get target(): Target {
    return this.history.live.target;
  }

  start(stopOnEntry: boolean): Pause | null {
    const reached =
      this.target.stop >= 0
        ? (this.newMonitor().takeHit() ?? PAUSED)
        : this.runOn({ kind: 'into' });
    this.timeline.first = this.target.steps;
    if (reached === null || reached.reason === 'exception') return this.arrive(reached);
    if (stopOnEntry) return this.arrive(this.timeline.goToStart());
    return reached.reason === 'breakpoint' ? this.arrive(reached) : this.move({ kind: 'continue' });
  }

  /** Runs to the end, and pauses for nothing. */
  runFreely(): null {
    while (this.target.run(this.target.steps + SLICE, null) !== 'done') this.environment.poll();
    return null;
  }

  move(motion: Motion): Pause | null {
    const { pause, timeline } = this;
    const from = this.target.steps;
    this.pause = null;
    switch (motion.kind) {
      case 'back':
        return this.arriveInPast(this.stepBack());
      case 'back-instruction':
        return this.arriveInPast(timeline.seek(from - 1, 'step'));
      case 'reverse':
        return this.arriveInPast(timeline.reverse(pause));
      case 'seek':
        return this.arriveInPast(timeline.seek(motion.step, 'goto'));
      default:
        return this.arrive(this.goForward(motion, pause));
    }
  }

  /** For while the program runs: it pauses at the next statement. */
  requestPause(): void {
    if (this.monitor === null) return;
    this.wantsPause = true;
    this.monitor.haltDepth = Infinity;
  }

  private arrive(pause: Pause | null): Pause | null {
    this.wantsPause = false;
    if (pause?.fault?.isCaught === false) this.hasReportedUncaught = true;
    return (this.pause = pause);
  }

  private arriveInPast(pause: Pause): Pause | null {
    const now = this.target.steps;
    this.statementSteps = this.statementSteps.filter(({ to }) => to <= now);
    this.heldHit = this.unreportedRaise = null;
    this.hasReportedUncaught = false;
    return this.arrive(pause);
  }

  private stepBack(): Pause {
    const last = this.statementSteps.at(-1);
    const step = last?.to === this.target.steps ? last.from : this.timeline.previousStop()?.step;
    if (step === undefined || step <= this.timeline.first) {
      return { ...this.timeline.goToStart(), reason: 'step' };
    }
    const before = new Snapshot(this.target);
    this.timeline.goTo(step);
    const { line } = new Snapshot(this.target);
    return { reason: 'step', sentence: `Went back${line ? ` to line ${line}` : ''}.`, before };
  }

  private goForward(motion: Motion, current: Pause | null): Pause | null {
    const { target, heldHit } = this;
    const { kind } = motion;
    const from = target.steps;
    const isByStatement = kind === 'over' || kind === 'into' || kind === 'out';
    this.heldHit = null;
    if (heldHit && kind !== 'instruction') return heldHit;
    if (current?.location && target.stop >= 0 && (kind === 'over' || kind === 'into')) {
      return { reason: 'step', sentence: 'Went on to the next statement.' };
    }

    const before = isByStatement || kind === 'instruction' ? new Snapshot(target) : undefined;
    const describe = kind === 'instruction' ? target.narrate() : null;
    const pause = this.runOn(motion);
    const to = this.target.steps;
    if (isByStatement && to > from) this.statementSteps.push({ from, to });
    if (pause === null || !before || to <= from) return pause;
    if (describe && (pause.reason === 'step' || pause.reason === 'breakpoint')) {
      return { ...pause, reason: 'step', sentence: describe(), before };
    }
    if (pause.reason !== 'step') return { ...pause, before };
    return { ...pause, sentence: new Snapshot(this.target).describeSince(before), before };
  }

  private runOn(motion: Motion): Pause | null {
    try {
      return this.runUntilPause(motion);
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
      this.history.live.isInterrupted = true;
      this.timeline.rebuildAt(Math.max(0, this.target.steps - 1));
      return { ...PAUSED, sentence: 'Paused before reading input.' };
    } finally {
      this.monitor = null;
    }
  }

  private runUntilPause(motion: Motion): Pause | null {
    const { kind } = motion;
    const { live } = this.history;
    const { target } = live;
    const monitor = (this.monitor = this.newMonitor());
    const followsDepth = kind === 'over' || kind === 'out';
    const arrived: Pause = { reason: 'step', sentence: 'Ran to the cursor.' };
    const from = target.steps;
    let depth = target.depth;
    if (kind === 'run-to') monitor.targetStops = motion.stops;
    if (kind === 'over' || kind === 'into') monitor.haltDepth = kind === 'over' ? depth : Infinity;

    for (let nextPoll = target.steps + SLICE; ;) {
      const isStepwise = followsDepth || kind === 'instruction' || monitor.watchesChanges;
      const halt = live.advance(isStepwise ? target.steps + 1 : nextPoll, monitor.listener);
      if (halt === 'done') return this.pauseBeforeEnd();
      const pause = this.pauseFor(halt, monitor, from);
      if (pause) return pause;
      if (halt === 'stop') return this.wantsPause ? PAUSED : arrived;
      if (kind === 'instruction') return arrived;
      if (followsDepth && target.depth < depth) {
        if (kind === 'out') return arrived;
        depth = target.depth;
        if (!this.wantsPause) monitor.haltDepth = depth;
      }
      if (target.steps >= nextPoll) {
        // A whole slice has passed without a stop, as in code that has no source.
        if (this.wantsPause) return PAUSED;
        this.environment.poll();
        nextPoll = target.steps + SLICE;
      }
    }
  }

  private pauseFor(halt: Halt, monitor: Monitor, from: number): Pause | null {
    if (halt === 'raise') {
      this.unreportedRaise = this.target.steps;
      return monitor.takeFault();
    }
    const hit = halt === 'stop' ? monitor.takeHit() : null;
    const change = monitor.watchesChanges ? monitor.takeChange() : null;
    if (change === null) return hit;
    const isInCall = change.firstValue?.isInCall;
    // That pause is shown before the call's step, so a move from there must get past it.
    if (isInCall && this.target.steps === from + 1) return hit;
    this.heldHit = isInCall ? null : hit;
    return this.timeline.located(change);
  }

  /** An exception that seemed to have a handler may end the program after all. */
  private pauseBeforeEnd(): Pause | null {
    const step = this.unreportedRaise;
    const hasFailed = this.target.outcome?.failure?.kind === 'exception';
    if (!hasFailed || this.hasReportedUncaught || step === null) return null;
    if (!this.breakpoints.exceptions.includes('uncaught')) return null;
    this.timeline.goTo(step);
    return pauseAtFault({ ...this.target.fault!, isCaught: false });
  }

  private newMonitor(): Monitor {
    return this.timeline.monitorFor(this.history.live);
  }
}
