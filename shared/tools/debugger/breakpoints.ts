import type { CellReader, Evaluation, ItemChange, Target } from '../../language/debugging';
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

export class Breakpoint {
  /** Why its condition could not be evaluated the last time. It then pauses, to say so. */
  problem: string | null = null;
  private readonly isDue: ((hits: number) => boolean) | null;
  /** The steps at which it was hit, so that going back takes hits back. */
  private readonly hits: number[] = [];

  constructor(
    readonly id: number,
    readonly conditions: Conditions,
  ) {
    this.isDue = parseHitCondition(conditions.hitCondition ?? '');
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
    if (this.isDue && !this.isDue(this.hits.push(context.step))) return false;
    if (!logMessage) return true;
    context.log?.(this.id, `${fillIn(logMessage, context)}\n`);
    return false;
  }

  forgetAfter(step: number): void {
    while (this.hits.length > 0 && this.hits[this.hits.length - 1] > step) this.hits.pop();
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

/** All that pauses a run. The lists are replaced whole, also while it runs. */
export class Breakpoints {
  /** By the number of the stop. */
  readonly atStop: (Breakpoint[] | null)[];
  changes: readonly ChangeBreakpoint[] = [];
  exceptions: readonly ExceptionFilter[] = [];
  private lines: readonly LineBreakpoint[] = [];

  constructor(stopCount: number) {
    this.atStop = Array.from({ length: stopCount }, () => null);
  }

  get hasLines(): boolean {
    return this.lines.some(({ stops }) => stops.length > 0);
  }

  setLines(lines: readonly LineBreakpoint[]): void {
    this.lines = lines;
    this.atStop.fill(null);
    for (const { breakpoint, stops } of lines) {
      for (const stop of stops) (this.atStop[stop] ??= []).push(breakpoint);
    }
  }

  pausesAtFault(target: Target): boolean {
    if (this.exceptions.length === 0) return false;
    return this.exceptions.includes('all') || target.fault?.isCaught === false;
  }

  forgetAfter(step: number): void {
    for (const { breakpoint } of [...this.lines, ...this.changes]) breakpoint.forgetAfter(step);
  }
}

export interface Change {
  readonly breakpoint: Breakpoint;
  readonly sentence: string;
  /** Whether the variable came into being with this value. */
  readonly isFirst: boolean;
}

function describeChange(reader: CellReader, variable: string, old: unknown, now: unknown): string {
  const whole: ItemChange = { name: variable, from: reader.show(old), to: reader.show(now) };
  const { name, from, to } = reader.itemChange?.(now, variable) ?? whole;
  // A long container may look the same in the part that is shown.
  if (from === to) return `${asCode(name)} changed, and is now ${asCode(to)}.`;
  return `${asCode(name)} changed from ${asCode(from)} to ${asCode(to)}.`;
}

/** Follows the variables of change breakpoints through one run, a step at a time. */
export class ChangeWatch {
  private readonly readers: CellReader[];
  private readonly values: unknown[];

  constructor(
    readonly watched: readonly ChangeBreakpoint[],
    target: Target,
  ) {
    this.readers = watched.map(({ cell }) => target.watch(cell));
    this.values = this.readers.map((reader) => reader.read());
  }

  /** What the last step changed. */
  check(context: HitContext): Change | null {
    let change: Change | null = null;
    for (let at = 0; at < this.readers.length; at++) {
      const reader = this.readers[at];
      const old = this.values[at];
      const value = (this.values[at] = reader.read());
      if (Object.is(old, value) || value === undefined) continue;
      const { breakpoint, name } = this.watched[at];
      const isFirst = old === undefined;
      const sentence = isFirst
        ? reader.describeFirst(value, name)
        : describeChange(reader, name, old, value);
      if (sentence !== null && breakpoint.hit(context))
        change ??= { breakpoint, sentence, isFirst };
    }
    return change;
  }
}
