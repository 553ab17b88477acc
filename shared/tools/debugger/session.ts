import type { Debuggee, Halt, Leeway, Target } from '../../language/debugging';
import { Snapshot } from './snapshot';
import { Breakpoints } from './breakpoints';
import { Cancelled } from './errand';
import { Evaluator } from './evaluator';
import { Frames } from './frames';
import { History } from './history';
import { pauseAtFault, SLICE, type Monitor, type MonitorOptions } from './monitor';
import { Past } from './past';
import type { Motion, Pause } from './pause';
import { Interrupted, type Environment } from './environment';
import { Timeline } from './timeline';

const PAUSED: Pause = { reason: 'pause', sentence: 'Paused.' };

/** One program under the debugger, in any language. A move that gives null has ended it. */
export class Session {
  readonly breakpoints: Breakpoints;
  readonly history: History;
  readonly timeline: Timeline;
  readonly evaluator: Evaluator;
  /** Null while the program runs. */
  pause: Pause | null = null;
  wantsPause = false;
  private readonly past: Past;
  private readonly frames: Frames;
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
    this.breakpoints = new Breakpoints(() => this.target.steps);
    this.history = new History(debuggee, environment, this.breakpoints);
    this.timeline = new Timeline(this.history, this.breakpoints, environment);
    this.evaluator = new Evaluator(this.history, this.timeline, environment);
    this.past = new Past(debuggee, this.history, this.timeline);
    this.frames = new Frames(this.history, this.timeline, environment);
  }

  get target(): Target {
    return this.history.run.target;
  }

  start(stopOnEntry: boolean): Pause | null {
    const reached =
      this.target.stop >= 0
        ? (this.newMonitor().takeHit() ?? PAUSED)
        : this.runOn({ kind: 'into' });
    this.timeline.firstStop = this.target.steps;
    if (reached === null || reached.reason === 'exception') return this.arrive(reached);
    if (stopOnEntry) return this.arrive(this.past.goToStart());
    return reached.reason === 'breakpoint' ? this.arrive(reached) : this.move({ kind: 'continue' });
  }

  /** Runs to the end, and pauses for nothing. */
  runFreely(): null {
    const { target, environment } = this;
    const { run, pace } = this.history;
    const interest = this.breakpoints.interestIn(new Map(), []);
    const leeway: Leeway = { limit: Infinity, interest, depth: -1, isWanted: pace.isSliceOver };
    // Nothing is recorded, as there is no going back.
    run.withIo(environment.io, () => {
      while (target.run(target.steps + SLICE, null, leeway) !== 'done') {
        pace.tick();
        environment.poll();
      }
    });
    return null;
  }

  move(motion: Motion): Pause | null {
    const { pause, past } = this;
    const from = this.target.steps;
    this.pause = null;
    switch (motion.kind) {
      case 'back':
        return this.moveInPast(() => past.stepBack(motion.count ?? 1, this.originOf));
      case 'back-instruction':
        return this.moveInPast(() => past.seek(from - 1, 'step'));
      case 'back-frame':
        return this.moveInPast(() => this.frames.goBack() ?? past.goToStart());
      case 'reverse':
        return this.moveInPast(() => past.reverse(pause));
      case 'seek':
        return this.moveInPast(() => past.seek(motion.step, 'goto'));
      default:
        return this.arrive(this.goForward(motion, pause));
    }
  }

  /**
   * For while the program runs: it pauses at the next statement. A move through the history stops
   * wherever it has got to.
   */
  requestPause(): void {
    this.timeline.errand.cancel();
    if (this.monitor === null) return;
    this.wantsPause = true;
    this.monitor.haltDepth = Infinity;
  }

  private readonly originOf = (step: number): number | undefined => {
    const last = this.statementSteps.findLast(({ to }) => to <= step);
    return last?.to === step ? last.from : undefined;
  };

  private arrive(pause: Pause | null): Pause | null {
    this.wantsPause = false;
    if (pause?.fault?.isCaught === false) this.hasReportedUncaught = true;
    return (this.pause = pause);
  }

  private moveInPast(go: () => Pause): Pause | null {
    const pause = this.asErrand(go);
    const now = this.target.steps;
    this.statementSteps = this.statementSteps.filter(({ to }) => to <= now);
    this.heldHit = this.unreportedRaise = null;
    this.hasReportedUncaught = false;
    return this.arrive(pause);
  }

  private asErrand(go: () => Pause): Pause {
    const { timeline } = this;
    timeline.errand.begin();
    try {
      return go();
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
      timeline.errand.end();
      timeline.goBackTo(Math.max(timeline.first, this.target.steps));
      this.heldHit = null;
      return { reason: 'pause', sentence: 'The move was cancelled on its way, here.' };
    } finally {
      timeline.errand.end();
    }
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
    if (kind === 'frame' && pause?.reason === 'step') {
      return { ...pause, sentence: `Went on to frame ${this.frames.count}.` };
    }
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
      this.history.run.isInterrupted = true;
      this.timeline.rebuildAt(Math.max(0, this.target.steps - 1));
      return { ...PAUSED, sentence: 'Paused before reading input.' };
    } finally {
      this.monitor = null;
    }
  }

  private runUntilPause(motion: Motion): Pause | null {
    const { kind } = motion;
    const { target } = this;
    const followsDepth = kind === 'over' || kind === 'out';
    const arrived: Pause = { reason: 'step', sentence: 'Ran to the cursor.' };
    const from = target.steps;
    const goal = kind === 'instruction' ? from + 1 : Infinity;
    let depth = target.depth;
    const pace = this.frames.pacer();
    const monitor = (this.monitor = this.newMonitor({
      onFrame: () => kind === 'frame' || (pace(), false),
      haltStops: kind === 'run-to' ? motion.stops : undefined,
      haltDepth: kind === 'over' ? depth : kind === 'into' ? Infinity : -1,
    }));

    for (;;) {
      const halt = monitor.advance(goal, followsDepth ? depth : undefined);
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
      if (monitor.isSliceDone()) {
        // A whole slice has passed without a stop, as in code that has no source.
        if (this.wantsPause) return PAUSED;
        this.breathe();
        this.environment.poll();
      }
    }
  }

  /** A pause does not wait for a long checkpoint. */
  private breathe(): void {
    try {
      this.history.breathe(() => {
        this.environment.poll();
        if (this.wantsPause) throw new Cancelled();
      });
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
    }
  }

  private pauseFor(halt: Halt, monitor: Monitor, from: number): Pause | null {
    if (halt === 'raise') {
      this.unreportedRaise = this.target.steps;
      return monitor.takeFault();
    }
    const hit = halt === 'stop' ? monitor.takeHit() : null;
    const change = monitor.takeChange();
    if (change === null) return hit;
    const isInCall = change.firstValue?.isInCall;
    // That pause is shown before the call's step, so a move from there must get past it.
    if (isInCall && this.target.steps === from + 1) return hit;
    this.heldHit = isInCall ? null : hit;
    return this.asErrand(() => this.past.located(change));
  }

  /** An exception that seemed to have a handler may end the program after all. */
  private pauseBeforeEnd(): Pause | null {
    const step = this.unreportedRaise;
    const hasFailed = this.target.outcome?.failure?.kind === 'exception';
    if (!hasFailed || this.hasReportedUncaught || step === null) return null;
    if (!this.breakpoints.exceptions.includes('uncaught')) return null;
    if (step < this.timeline.first) return null;
    this.timeline.goBackTo(step);
    return pauseAtFault({ ...this.target.fault!, isCaught: false });
  }

  private newMonitor(
    halts: Pick<MonitorOptions, 'haltDepth' | 'haltStops' | 'onFrame'> = {},
  ): Monitor {
    return this.timeline.monitor({ heeds: () => true, logs: true, ...halts });
  }
}
