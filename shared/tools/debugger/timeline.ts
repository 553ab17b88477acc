import type { Target } from '../../language/debugging';
import type { Io } from '../../world/io';
import type { Breakpoint, Breakpoints } from './breakpoints';
import type { Environment } from './environment';
import { Errand } from './errand';
import { evaluationIo } from './evaluation-io';
import type { History } from './history';
import type { Moment } from './moments';
import { Monitor, SLICE, type MonitorOptions } from './monitor';

/** On the way to a step, checkpoints are offered at distances that shrink by this factor. */
const APPROACH = 6;

/** Moves the run about within the steps that have already been taken. */
export class Timeline {
  /** The step of the program's first stop. Nothing before it is worth going back to. */
  firstStop = 0;
  readonly errand: Errand;
  /** For evaluations that must leave no trace. */
  readonly silentIo: Io;
  /** Whether the run, or a breakpoint's count of hits, is not as it should be at its step. */
  private isAstray = false;

  constructor(
    private readonly history: History,
    private readonly breakpoints: Breakpoints,
    environment: Environment,
  ) {
    this.errand = new Errand(environment);
    this.silentIo = evaluationIo(environment.io, { mayChange: false });
  }

  get first(): number {
    return Math.max(this.firstStop, this.history.moments.earliest.step);
  }

  private get target(): Target {
    return this.history.run.target;
  }

  monitor(options: MonitorOptions): Monitor {
    const { history, breakpoints, silentIo } = this;
    if (!breakpoints.all.filter(isCounted).every(options.heeds)) this.isAstray = true;
    history.pace.resume();
    return new Monitor(history, breakpoints, silentIo, options);
  }

  /** Makes a step the present. Logpoints show their messages on the way forwards. */
  goTo(step: number): void {
    this.visit(step, { logs: step > this.target.steps });
    this.settle();
  }

  /** The same for a step that is no later than the present, wherever a search has left the run. */
  goBackTo(step: number): void {
    this.visit(step);
    this.settle();
  }

  /** The same, for a run that has been broken off in the middle of its work. */
  rebuildAt(step: number): void {
    this.isAstray = true;
    this.goBackTo(step);
  }

  /** Has the breakpoints count the hits from before they were set too. */
  countFromStart(): void {
    const { breakpoints } = this;
    const { tallies } = breakpoints;
    breakpoints.countFrom(this.history.moments.earliest.step);
    this.isAstray ||= breakpoints.tallies.some((tally, at) => tally !== tallies[at]);
  }

  /** Takes the run to a step, and takes nothing back that the user has seen. */
  visit(step: number, { logs = false, showsProgress = true } = {}): void {
    const { history, target, errand } = this;
    const { pace } = history;
    const heeds = (breakpoint: Breakpoint): boolean =>
      isCounted(breakpoint) || (logs && breakpoint.isLogpoint);
    this.jumpTowards(step, logs && this.breakpoints.all.some(({ isLogpoint }) => isLogpoint));
    const monitor = this.monitor({ heeds, logs });
    const start = target.steps;
    const poll = (): void =>
      errand.poll(showsProgress ? (target.steps - start) / (step - start) : 0);
    while (target.steps < step) {
      const goal =
        step - target.steps > SLICE ? step - Math.ceil((step - target.steps) / APPROACH) : step;
      const { time } = pace;
      while (target.steps < goal) {
        if (monitor.advance(goal) === 'done') return;
        monitor.takeChange();
        if (!monitor.isSliceDone()) continue;
        history.breathe(poll, { isReplay: true });
        poll();
      }
      pace.tick();
      const timeToGo = goal < step ? (pace.time - time) / (APPROACH - 1) : 0;
      if (!pace.isCheckpointWorthwhile(timeToGo)) continue;
      // After a single step, what it has dropped is still to be described.
      if (target.steps > start + 1) history.keepMomentOnTheWay(poll);
      else history.keepMoment({ poll });
    }
  }

  /** Takes back what came after the step that the run stands at. */
  private settle(): void {
    this.breakpoints.countFrom(this.target.steps);
    this.history.recording.output.goBackTo(this.history.run);
  }

  private jumpTowards(step: number, mustRunThrough: boolean): void {
    const { history, breakpoints, target } = this;
    const { moments } = history;
    const mustGoBack = step < target.steps || this.isAstray;
    if (!mustGoBack && mustRunThrough) return;
    const isUsable = (moment: Moment): boolean =>
      breakpoints.knowsHitsAt(moment) && history.canSkipTo(moment);
    const moment = moments.latest(step, isUsable) ?? moments.earliest;
    if (!mustGoBack && moment.step <= target.steps + SLICE) return;
    history.restore(moment);
    breakpoints.restoreHits(moment);
    this.isAstray = false;
  }
}

function isCounted({ tally }: Breakpoint): boolean {
  return tally !== null;
}
