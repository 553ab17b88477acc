import type { Diagnostic } from '../text/diagnostic';
import type { Source, Span } from '../text/source';
import type { SourceTree } from '../text/source-tree';
import type { Io } from '../world/io';
import type { Outcome } from './language';

/** Finding and running a language's tests. */
export interface Testing {
  /**
   * Reads one file and runs none of it. Null if it has no tests; empty if errors in its text may be
   * hiding some.
   */
  find(source: Source): readonly FoundTest[] | null;
  /** Analyses a file with all that it imports. Throws `UnreadableFile`. */
  load(path: string, files: SourceTree): LoadedTests;
}

export interface FoundTest {
  readonly name: string;
  /** Its name where it is defined. */
  readonly span: Span;
}

export interface LoadedTests {
  readonly diagnostics: readonly Diagnostic[];
  /** The file and all that it imports. */
  readonly paths: readonly string[];
  /** Null if there are errors. */
  readonly open: ((io: Io) => TestBed) | null;
}

/** One loaded file. Its tests share whatever its start-up code has made. */
export interface TestBed {
  /** Call it once, before any test. */
  start(): Outcome;
  run(name: string): Outcome;
  /** Every statement of the file and its imports, and whether it has run so far. */
  statements(): Iterable<Statement>;
}

export interface Statement {
  readonly source: Source;
  readonly offset: number;
  readonly hasRun: boolean;
}
