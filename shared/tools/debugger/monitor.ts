import type { Evaluation, Fault, StopListener } from '../../language/debugging';
import { describeFault } from '../../language/debug-wording';
import type { Io } from '../../world/io';
import { ChangeWatch, type Breakpoint, type Breakpoints, type HitContext } from './breakpoints';
import type { Pause } from './pause';
import type { Run } from './run';
import type { StopLog } from './stop-log';

const CONDITION_LIMITS = { steps: 1_000_000, mayChange: false };

/** Follows one run: logs the stops that it passes, and notices what should pause it. */
export class Monitor implements HitContext {
  /** A stop that is no deeper than this halts the run. */
  haltDepth = -1;
  /** So do these stops. */
  targetStops: readonly number[] = [];
  private hit: Pause | null = null;
  private watch: ChangeWatch;
  /** As it was when changes were last looked for. */
  private depth: number;

  constructor(
    private readonly run: Run,
    private readonly breakpoints: Breakpoints,
    private readonly stopLog: StopLog,
    private readonly silentIo: Io,
    readonly log: HitContext['log'],
  ) {
    this.watch = new ChangeWatch(breakpoints.changes, run.target);
    this.depth = run.target.depth;
  }

  get step(): number {
    return this.run.target.steps;
  }

  /** Whether the run must come back after every step. */
  get watchesChanges(): boolean {
    return this.breakpoints.changes.length > 0;
  }

  readonly listener: StopListener = (stop, depth) => {
    this.stopLog.add(this.run.target.steps, stop, depth);
    const here = this.breakpoints.atStop[stop];
    if (here !== null && this.isHit(here)) return true;
    return (
      depth <= this.haltDepth || (this.targetStops.length > 0 && this.targetStops.includes(stop))
    );
  };

  evaluate(text: string): Evaluation {
    const { run } = this;
    const [frame] = run.target.frames(1);
    if (!frame) return { kind: 'error', message: 'the program has ended' };
    return run.withIo(this.silentIo, () => frame.evaluate(text, CONDITION_LIMITS));
  }

  /** The pause for the line breakpoints that the last step arrived at. */
  takeHit(): Pause | null {
    const { hit } = this;
    this.hit = null;
    return hit;
  }

  /** The pause for a watched variable that the last step changed. */
  takeChange(): Pause | null {
    const { changes } = this.breakpoints;
    if (changes !== this.watch.watched) this.watch = new ChangeWatch(changes, this.run.target);
    const change = this.watch.check(this);
    const isInCall = this.run.target.depth > this.depth;
    this.depth = this.run.target.depth;
    if (change === null) return null;
    const { id, problem } = change.breakpoint;
    return {
      reason: 'data breakpoint',
      sentence: problem ?? change.sentence,
      breakpointIds: [id],
      firstValue: change.isFirst ? { isInCall } : undefined,
    };
  }

  /** The pause for what the last step raised. */
  takeFault(): Pause | null {
    const { target } = this.run;
    return this.breakpoints.pausesAtFault(target) ? pauseAtFault(target.fault!) : null;
  }

  private isHit(breakpoints: readonly Breakpoint[]): boolean {
    const due = breakpoints.filter((breakpoint) => breakpoint.hit(this));
    if (due.length === 0) return false;
    const sentence = due.find(({ problem }) => problem)?.problem ?? 'Paused at a breakpoint.';
    this.hit = { reason: 'breakpoint', sentence, breakpointIds: due.map(({ id }) => id) };
    return true;
  }
}

export function pauseAtFault(fault: Fault): Pause {
  const what = describeFault(fault);
  return { reason: 'exception', sentence: fault.isCaught ? what : `Uncaught ${what}`, fault };
}
