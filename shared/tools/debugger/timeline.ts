import type { Debuggee, Target } from '../../language/debugging';
import { Snapshot } from './snapshot';
import type { Breakpoints } from './breakpoints';
import type { History } from './history';
import { Monitor } from './monitor';
import type { Pause, PauseReason } from './pause';
import type { Run } from './run';
import { StopLog, type Visit } from './stop-log';

const AT_START: Pause = { reason: 'entry', sentence: 'This is the start of the program.' };

/** Moves the present about within the steps that have already been taken. */
export class Timeline {
  /** The step of the program's first stop. Nothing before it is worth going back to. */
  first = 0;
  private readonly stopLog = new StopLog();

  constructor(
    private readonly debuggee: Debuggee,
    private readonly history: History,
    private readonly breakpoints: Breakpoints,
  ) {}

  private get target(): Target {
    return this.history.live.target;
  }

  monitorFor(run: Run): Monitor {
    const { history } = this;
    const log = run === history.live ? history.log.bind(history) : null;
    const monitor = new Monitor(run, this.breakpoints, this.stopLog, history.silentIo, log);
    // A target tells of no stop that it starts from.
    const { steps, stop, depth } = run.target;
    if (steps === 0 && stop >= 0 && !this.stopLog.findBefore(1, Infinity)) {
      monitor.listener(stop, depth);
    }
    return monitor;
  }

  goTo(step: number): void {
    const { live } = this.history;
    if (step > live.target.steps) return live.advanceTo(step, this.monitorFor(live).listener);
    if (step < live.target.steps) this.rebuildAt(step);
  }

  /** Gives the present a new run, which stands at a step. */
  rebuildAt(step: number): void {
    this.forgetAfter(step);
    this.history.goBackTo(step);
  }

  /** Arrives by the step before, so as to say what that did. */
  seek(wanted: number, reason: PauseReason): Pause {
    const step = Math.min(wanted, this.history.furthest);
    if (step <= this.first) return { ...this.goToStart(), reason };
    this.goTo(step - 1);
    const before = new Snapshot(this.target);
    const describe = this.target.narrate();
    this.goTo(step);
    return { reason, sentence: describe(), before };
  }

  goToStart(): Pause {
    this.goTo(this.first);
    return AT_START;
  }

  /** The last stop before the present in this call, or else in a caller. */
  previousStop(): Visit | null {
    const { steps, depth } = this.target;
    const logged = this.stopLog.findBefore(steps, depth);
    if (logged || steps <= this.first) return logged;

    let found: Visit | null = null;
    const run = this.history.replay();
    const visit = (stop: number, at: number): boolean => {
      const step = run.target.steps;
      this.stopLog.add(step, stop, at);
      if (step < steps && at <= depth) found = { step, stop };
      return false;
    };
    this.stopLog.forgetAfter(-1);
    if (run.target.stop >= 0) visit(run.target.stop, run.target.depth);
    run.advanceTo(steps, visit);
    return found;
  }

  /** Goes to the last place where Continue would have paused, or else to the start. */
  reverse(current: Pause | null): Pause {
    const now = this.target.steps;
    // A change shows before the stop that its step arrives at, so it is in the past from there.
    const lastChange = current?.reason === 'data breakpoint' ? now - 1 : now;
    let latest: { step: number; pause: Pause } | null = null;
    this.forgetAfter(-1);
    const run = this.history.replay();
    const { target } = run;
    const monitor = this.monitorFor(run);
    for (let hasRaised = false; ;) {
      const step = target.steps;
      const change = monitor.takeChange();
      const other = hasRaised ? monitor.takeFault() : monitor.takeHit();
      if (change && step <= lastChange) latest = { step, pause: change };
      if (other && step < now) latest = { step, pause: other };
      if (step >= now) break;
      hasRaised =
        run.advance(monitor.watchesChanges ? step + 1 : now, monitor.listener) === 'raise';
    }
    if (latest === null) return this.goToStart();
    this.goTo(latest.step);
    return this.located(latest.pause);
  }

  /** Points the pause for a change at the statement that made it, or at the call that passed it. */
  located(pause: Pause): Pause {
    if (pause.firstValue?.isInCall) this.goTo(this.target.steps - 1);
    if (pause.firstValue) return pause;
    const visit = pause.reason === 'data breakpoint' ? this.previousStop() : null;
    return visit ? { ...pause, location: this.debuggee.stops[visit.stop] } : pause;
  }

  private forgetAfter(step: number): void {
    this.stopLog.forgetAfter(step);
    this.breakpoints.forgetAfter(step);
  }
}
