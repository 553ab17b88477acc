import type { Routine } from '../../language/profiling';

/** All times are in milliseconds. */
export interface Times {
  /** Spent in the function itself, and in the runtime's helpers on its behalf. */
  own: number;
  /** With all that it calls. A recursive function's time counts once. */
  total: number;
}

export type ProfiledFunction = Routine & Times;

/** A function as it was reached by one chain of calls. */
export interface Call extends Times {
  /** An index into `functions`. */
  readonly function: number;
  /** An index into `calls`, less than the call's own, or -1. */
  readonly caller: number;
}

/** What a line took itself, and in the library functions that it calls. */
export interface LineTime {
  readonly path: string;
  readonly line: number;
  readonly time: number;
}

/** Where a run's time went, as plain data. */
export interface Profile {
  readonly milliseconds: number;
  readonly sampleCount: number;
  readonly functions: readonly ProfiledFunction[];
  readonly calls: readonly Call[];
  readonly lines: readonly LineTime[];
  readonly caveat: string | null;
}

/** Below this a profile is mostly chance. */
const FEW_SAMPLES = 50;

export function hottestFirst(functions: readonly ProfiledFunction[]): ProfiledFunction[] {
  return [...functions].sort((a, b) => b.own - a.own || b.total - a.total);
}

/** What a reader must know before trusting the figures, as sentences. */
export function caveatsOf({ caveat, sampleCount }: Profile): string[] {
  const tooShort = 'The run was too short for its times to be trusted. Give it more work.';
  return [...(sampleCount < FEW_SAMPLES ? [tooShort] : []), ...(caveat === null ? [] : [caveat])];
}

export function formatTime(milliseconds: number): string {
  if (milliseconds >= 10_000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return `${milliseconds.toFixed(milliseconds > 0 && milliseconds < 10 ? 1 : 0)} ms`;
}

export function formatShare(milliseconds: number, of: Profile): string {
  return `${((100 * milliseconds) / (of.milliseconds || 1)).toFixed(1)}%`;
}
