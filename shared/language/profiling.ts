import type { Source } from '../text/source';
import type { Execution } from './language';

/** Runs programs as generated JavaScript that a sampling profiler can trace back to their source. */
export interface Profiling {
  /** `onStart` is called once a program is compiled, just before its first statement. */
  execution(onStart: (code: CodeMap) => void): Execution;
}

/** A function as its user knows it. */
export interface Routine {
  readonly name: string;
  /** `system` is for what is no function at all, such as garbage collection. */
  readonly kind: 'program' | 'library' | 'system';
  /** The line counts from 1. Null if there is no source to show. */
  readonly place: { readonly path: string; readonly line: number } | null;
}

/** A JavaScript function, as the host's profiler names it. Lines count from 1. */
export interface HostFunction {
  readonly url: string;
  readonly name: string;
  readonly line: number;
}

export interface CodeMap {
  /** The same object each time. Null for a helper, whose time belongs to its caller. */
  routineOf(host: HostFunction): Routine | null;
  /** Whether a run calls it first of all, so that a whole stack begins with it. */
  isEntry(routine: Routine): boolean;
  /** The line of a routine's source that a line of its generated code comes from. */
  sourceLineOf(routine: Routine, generatedLine: number): number | null;
  /** The lines of a routine's source whose generated code calls a function of this name. */
  linesThatCall(routine: Routine, hostName: string): readonly number[];
  /** The texts that ran. */
  readonly sources: readonly Source[];
  /** What the user should know of the names and lines, as a sentence. */
  readonly caveat: string | null;
}
