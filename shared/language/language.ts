import type { Diagnostic } from '../text/diagnostic';
import type { SourceTree } from '../text/source-tree';
import type { Advice } from './advice';
import type { Interaction } from './console';
import type { Debugging } from './debugging';
import type { Editing } from './editing';
import type { Formatting } from './formatting';
import type { Intelligence } from './intelligence';
import type { Interrupts } from '../world/interrupts';
import type { Io } from '../world/io';
import type { Lexicon } from './lexer-report';
import type { Profiling } from './profiling';
import type { PythonPasting, PythonView } from './python';
import type { Testing } from './testing';

/**
 * All that the tools know of a language. Each facet loads on first use, so that a process pays
 * only for what it does.
 */
export interface Language {
  readonly id: string;
  readonly name: string;
  /** In lower case, each with its period. */
  readonly extensions: readonly string[];
  /** Whether its files may hold code that runs only with the `tests` option. */
  readonly hasTestFences?: boolean;
  execution(): Promise<Execution>;
  lexicon?(): Promise<Lexicon>;
  editing?(): Promise<Editing>;
  formatting?(): Promise<Formatting>;
  intelligence?(): Promise<Intelligence>;
  debugging?(): Promise<Debugging>;
  profiling?(): Promise<Profiling>;
  interaction?(): Promise<Interaction>;
  testing?(): Promise<Testing>;
  advice?(): Promise<Advice>;
  pythonView?(): Promise<PythonView>;
  pythonPasting?(): Promise<PythonPasting>;
}

export interface Execution {
  /**
   * Analyses the program that starts at a file, and runs none of it. Throws `UnreadableFile` if
   * that file itself is missing or damaged.
   */
  load(entry: string, files: SourceTree, options?: LoadOptions): Loaded;
}

export interface LoadOptions {
  /** Stop before names are resolved. */
  readonly syntaxOnly?: boolean;
}

export interface Loaded {
  readonly diagnostics: readonly Diagnostic[];
  /** Null if an error keeps the program from starting. */
  readonly runnable: Runnable | null;
}

export interface Runnable {
  run(io: Io, options?: RunOptions): Outcome;
}

export type EngineName = 'compiled' | 'machine';

export interface RunOptions {
  readonly engine?: EngineName;
  /** Also run the file's test fences, in a language that has them. */
  readonly tests?: boolean;
  /**
   * Compiled code recurses on the host's stack. A host that cannot make that large enough may throw
   * from here, to abandon the run. Otherwise a full stack is an early RecursionError.
   */
  readonly onStackOverflow?: () => never;
  readonly interrupts?: Interrupts;
}

export interface Outcome {
  readonly exitCode: number;
  readonly failure: Failure | null;
}

/** Why a run ended badly. */
export type Failure =
  | { readonly kind: 'exception'; readonly traceback: Traceback }
  | { readonly kind: 'diagnostic'; readonly diagnostic: Diagnostic }
  /** The program gave `exit` something other than a number. */
  | { readonly kind: 'message'; readonly message: string };

export interface Traceback {
  readonly type: string;
  readonly message: string;
  /** Lines that explain it, such as the operands of an assertion. */
  readonly notes?: readonly string[];
  /** Innermost first. */
  readonly frames: readonly TracebackFrame[];
  readonly cause: Traceback | null;
  /** The release build that the sites of the frames belong to. */
  readonly build?: string;
}

export interface TracebackFrame {
  readonly name: string;
  /** Null where the program has no source, as in a release build. */
  readonly place: { readonly path: string; readonly line: number; readonly column: number } | null;
  /** The whole text that the place is in, as it ran. */
  readonly sourceText?: string;
  /** The code tree's site, which a release build's map turns back into a place. */
  readonly site: number;
}

/** Finds a file's language. The tools are given one, as the registry lies above them. */
export type LanguageFinder = (path: string) => Language | null;
