import type { Evaluation, Interest, Target } from '../../language/debugging';
import { parseHitCondition } from './hit-condition';
import { asCode } from '../../language/debug-wording';

/** What narrows a breakpoint down. An empty text counts as none. */
export interface Conditions {
  readonly condition?: string;
  readonly hitCondition?: string;
  /** Makes it a logpoint, which never pauses. Each `{expression}` is replaced by its value. */
  readonly logMessage?: string;
}

/** How a breakpoint looks into the run that has reached it. */
export interface HitContext {
  readonly step: number;
  evaluate(text: string): Evaluation;
  /** Null for a replay, which shows nothing. */
  readonly log: ((breakpointId: number, text: string) => void) | null;
}

/** A breakpoint's count of hits, which goes back and forth with the run. */
export interface Tally {
  /** Only hits after this step count. */
  readonly origin: number;
  hits: number;
}

/** What a checkpoint knows of the counts. */
interface Counts {
  readonly step: number;
  readonly hits: ReadonlyMap<Tally, number>;
}

export class Breakpoint {
  /** Why its condition could not be evaluated the last time. It then pauses, to say so. */
  problem: string | null = null;
  private readonly isDue: ((hits: number) => boolean) | null;
  /** Null if it has no hit condition, or has not been set yet. */
  tally: Tally | null = null;

  constructor(
    readonly id: number,
    readonly conditions: Conditions,
  ) {
    this.isDue = parseHitCondition(conditions.hitCondition ?? '');
  }

  get isLogpoint(): boolean {
    return Boolean(this.conditions.logMessage);
  }

  /** Counts its hits after a step, unless it counts from an earlier one. */
  countFrom(step: number): void {
    // A stop before the first step counts too.
    const origin = step === 0 ? -1 : step;
    if (this.isDue && origin < (this.tally?.origin ?? Infinity)) this.tally = { origin, hits: 0 };
  }

  /** Counts a hit, logs if it is a logpoint, and says whether to pause. */
  hit(context: HitContext): boolean {
    const { condition, logMessage } = this.conditions;
    this.problem = null;
    if (condition?.trim()) {
      const result = context.evaluate(condition);
      if (result.kind !== 'value') {
        this.problem = `The condition ${asCode(condition)} failed: ${whyNot(result)}`;
        return true;
      }
      if (!result.isTrue) return false;
    }
    const { tally } = this;
    if (tally && (context.step <= tally.origin || !this.isDue!(++tally.hits))) return false;
    if (!logMessage) return true;
    context.log?.(this.id, `${fillIn(logMessage, context)}\n`);
    return false;
  }
}

function whyNot(result: Exclude<Evaluation, { kind: 'value' }>): string {
  return result.kind === 'error' ? result.message : "it would change the program's state";
}

function fillIn(message: string, context: HitContext): string {
  return message.replace(/\{([^{}]+)\}/g, (_, expression: string) => {
    const result = context.evaluate(expression);
    if (result.kind !== 'value') return `<${whyNot(result)}>`;
    return result.value.plainText ?? result.value.text;
  });
}

export interface LineBreakpoint {
  readonly breakpoint: Breakpoint;
  readonly stops: readonly number[];
}

export interface ChangeBreakpoint {
  readonly breakpoint: Breakpoint;
  readonly cell: string;
  readonly name: string;
}

export type ExceptionFilter = 'all' | 'uncaught';

const MOST_INTERESTS = 8;

/** All that pauses a run. The lists are replaced whole, also while it runs. */
export class Breakpoints {
  lines: readonly LineBreakpoint[] = [];
  changes: readonly ChangeBreakpoint[] = [];
  exceptions: readonly ExceptionFilter[] = [];
  /** The latest, since a target prepares code for each. */
  private readonly interests = new Map<string, Interest>();

  constructor(private readonly stepNow: () => number) {}

  get hasLines(): boolean {
    return this.lines.some(({ stops }) => stops.length > 0);
  }

  get all(): Breakpoint[] {
    return [...this.lines, ...this.changes].map(({ breakpoint }) => breakpoint);
  }

  get tallies(): Tally[] {
    return this.all.flatMap(({ tally }) => tally ?? []);
  }

  setLines(lines: readonly LineBreakpoint[]): void {
    this.lines = lines;
    this.countNew();
  }

  setChanges(changes: readonly ChangeBreakpoint[]): void {
    this.changes = changes;
    this.countNew();
  }

  pausesAtFault(target: Target): boolean {
    if (this.exceptions.length === 0) return false;
    return this.exceptions.includes('all') || target.fault?.isCaught === false;
  }

  /** Those that were set later than a step count their hits from there. */
  countFrom(step: number): void {
    for (const breakpoint of this.all) breakpoint.countFrom(step);
  }

  knowsHitsAt({ step, hits }: Counts): boolean {
    return this.tallies.every((tally) => step <= tally.origin || hits.has(tally));
  }

  restoreHits({ step, hits }: Counts): void {
    for (const tally of this.tallies)
      tally.hits = step <= tally.origin ? 0 : (hits.get(tally) ?? 0);
  }

  /** Gives the same object for the same interest. */
  interestIn(stops: Interest['stops'], cells: Interest['cells']): Interest {
    const key = JSON.stringify([[...stops], cells]);
    const interest = this.interests.get(key) ?? { stops, cells };
    this.interests.delete(key);
    this.interests.set(key, interest);
    const [oldest] = this.interests.keys();
    if (this.interests.size > MOST_INTERESTS) this.interests.delete(oldest);
    return interest;
  }

  private countNew(): void {
    for (const breakpoint of this.all) if (!breakpoint.tally) breakpoint.countFrom(this.stepNow());
  }
}
