import type { Evaluation, Fault, Halt, Leeway, StopListener } from '../../language/debugging';
import { describeFault } from '../../language/debug-wording';
import type { Io } from '../../world/io';
import type { Breakpoint, Breakpoints, HitContext } from './breakpoints';
import { ChangeWatch } from './change-watch';
import type { History } from './history';
import type { Pause } from './pause';
import type { Run } from './run';

const CONDITION_LIMITS = { steps: 1_000_000, mayChange: false };

/** The most single steps that are taken between two looks for a request. */
export const SLICE = 500;

export interface MonitorOptions {
  /** Which of the breakpoints it checks. */
  readonly heeds: (breakpoint: Breakpoint) => boolean;
  /** Whether logpoints show their messages. */
  readonly logs?: boolean;
  /** A stop that is no deeper than this halts the run. */
  readonly haltDepth?: number;
  /** So do these stops. */
  readonly haltStops?: readonly number[];
  /** Is called at the first stop after each frame of a canvas, and says whether that halts. */
  readonly onFrame?: () => boolean;
}

/** What is made of the breakpoints, and made again if they are replaced. */
interface Plan extends Pick<Breakpoints, 'lines' | 'changes'> {
  readonly atStop: ReadonlyMap<number, readonly Breakpoint[]>;
  readonly watch: ChangeWatch | null;
  readonly leeway: { -readonly [Key in keyof Leeway]: Leeway[Key] };
}

/** Drives the run forwards, as fast as the breakpoints allow, and notices what should pause it. */
export class Monitor implements HitContext {
  haltDepth: number;
  readonly log: HitContext['log'];
  private readonly run: Run;
  private plan: Plan;
  private hit: Pause | null = null;
  /** As it was when changes were last looked for. */
  private depth: number;
  private sliceEnd: number;
  private frameCount: number;
  /** How much of the screen's tape had been used when frames were last counted. */
  private screenPosition: number;

  constructor(
    private readonly history: History,
    private readonly breakpoints: Breakpoints,
    private readonly silentIo: Io,
    private readonly options: MonitorOptions,
  ) {
    const { run, recording } = history;
    const { steps, stop, depth } = run.target;
    this.run = run;
    this.haltDepth = options.haltDepth ?? -1;
    this.log = options.logs ? (id, text) => recording.output.log(run, id, text) : null;
    this.plan = this.makePlan(null);
    this.depth = depth;
    this.frameCount = run.target.stage?.frameCount ?? 0;
    this.screenPosition = run.position.screen;
    this.sliceEnd = this.nextSliceEnd;
    // A target tells of no stop that it starts from.
    if (steps > 0 || stop < 0) return;
    for (const tally of breakpoints.tallies) tally.hits = 0;
    this.listener(stop, depth);
  }

  get step(): number {
    return this.run.target.steps;
  }

  /**
   * Goes some way towards a step. It comes back after any step that changes something watched and,
   * if `shallowest` is given, after any that leaves fewer calls than that.
   */
  advance(goal: number, shallowest?: number): Halt {
    const { lines, changes } = this.breakpoints;
    if (lines !== this.plan.lines || changes !== this.plan.changes) {
      this.plan = this.makePlan(this.plan);
    }
    const { leeway, watch } = this.plan;
    leeway.limit = goal;
    leeway.depth = this.haltDepth;
    leeway.shallowest = shallowest;
    leeway.patience = this.history.pace.patience;
    this.hit = null;
    const isWary = shallowest !== undefined || watch !== null;
    const limit = isWary ? this.step + 1 : Math.max(this.step + 1, this.sliceEnd);
    return this.run.advance(Math.min(limit, goal), this.listener, leeway);
  }

  /** Whether it is time to look for requests. If so, the next slice begins. */
  isSliceDone(): boolean {
    if (this.step < this.sliceEnd) return false;
    this.sliceEnd = this.nextSliceEnd;
    return true;
  }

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
    if (this.plan.watch === null) return null;
    const change = this.plan.watch.check(this);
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

  private get nextSliceEnd(): number {
    return this.step + Math.min(SLICE, this.history.pace.patience);
  }

  private readonly listener: StopListener = (stop, depth) => {
    const haltsForFrame = this.run.position.screen !== this.screenPosition && this.noteFrame();
    const { atStop } = this.plan;
    const here = atStop.size > 0 ? atStop.get(stop) : undefined;
    if ((here && this.isHit(here)) || haltsForFrame) return true;
    return depth <= this.haltDepth || (this.options.haltStops?.includes(stop) ?? false);
  };

  private noteFrame(): boolean {
    const { position, target } = this.run;
    const before = this.frameCount;
    this.screenPosition = position.screen;
    this.frameCount = target.stage?.frameCount ?? 0;
    return this.frameCount > before && (this.options.onFrame?.() ?? false);
  }

  private makePlan(old: Plan | null): Plan {
    const { lines, changes } = this.breakpoints;
    const { heeds, haltStops = [] } = this.options;
    const atStop = new Map<number, Breakpoint[]>();
    for (const { breakpoint, stops } of lines.filter((line) => heeds(line.breakpoint))) {
      for (const stop of stops) atStop.set(stop, [...(atStop.get(stop) ?? []), breakpoint]);
    }
    const conditions = new Map<number, string | null>();
    for (const [stop, [{ conditions: first }, ...others]] of atStop) {
      conditions.set(stop, others.length === 0 && first.condition?.trim() ? first.condition : null);
    }
    for (const stop of haltStops) conditions.set(stop, null);

    const watched = changes.filter(({ breakpoint }) => heeds(breakpoint));
    const newWatch = (): ChangeWatch | null =>
      watched.length > 0 ? new ChangeWatch(watched, this.run.target) : null;
    const cells = watched.map(({ cell }) => cell);
    const interest = this.breakpoints.interestIn(conditions, cells);
    const { isSliceOver: isWanted, patience } = this.history.pace;
    const leeway = { limit: 0, depth: 0, shallowest: undefined, interest, isWanted, patience };
    return {
      lines,
      changes,
      atStop,
      leeway,
      watch: old?.changes === changes ? old.watch : newWatch(),
    };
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
