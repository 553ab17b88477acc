/**
 * What the debugger needs of a language: a machine that runs forwards and can be looked into.
 *
 * Breakpoints, stepping and history are the debugger's own work. It goes back by restoring a
 * checkpoint and replaying, so a target that gets the same answers from `Io` must take the same steps.
 */
import type { CaptureOptions } from '../checkpoints/heap';
import type { Stage } from '../stage/stage';
import type { Diagnostic } from '../text/diagnostic';
import type { Source, Span } from '../text/source';
import type { SourceTree } from '../text/source-tree';
import type { Io } from '../world/io';
import type { Outcome } from './language';
import type { ObjectSpace, Slot } from './objects';

export interface Debugging {
  /** Runs none of the program. Throws `UnreadableFile` as `Execution.load` does. */
  load(entry: string, files: SourceTree, options: DebugOptions): LoadedForDebugging;
}

export interface DebugOptions {
  /** Functions of the entry to call after start-up, in place of its main one. */
  readonly functions?: readonly string[];
  /** Also run the file's test fences, in a language that has them. */
  readonly tests?: boolean;
}

export interface LoadedForDebugging {
  readonly diagnostics: readonly Diagnostic[];
  /** Null if an error keeps the program from starting. */
  readonly debuggee: Debuggee | null;
}

export interface Debuggee {
  /** Wherever stepping by statement may pause. A stop is known by its index here. */
  readonly stops: readonly Stop[];
  /** Whether the sources came out of the program's own file, and so may not be on the disk. */
  readonly embedsSources?: boolean;
  /** A new run, before its first step. */
  start(io: Io): Target;
}

export interface Location {
  readonly source: Source;
  readonly span: Span;
}

export interface Stop extends Location {
  /** Whether a breakpoint on its first line pauses here. Most lines have one such stop. */
  readonly takesBreakpoint: boolean;
}

/** Is told that the next step begins a stop, `depth` calls deep, and says whether to halt first. */
export type StopListener = (stop: number, depth: number) => boolean;

/** Why `run` returned. After `raise` the frames are intact, and the next step unwinds them. */
export type Halt = 'done' | 'limit' | 'stop' | 'raise';

/**
 * Lets a target go faster, by taking long stretches of steps in which the debugger has no interest.
 * It ends each stretch in exactly the state that single steps would have given.
 */
export interface Leeway {
  /** The step that no stretch passes. One may pass the `limit` that `run` was given. */
  readonly limit: number;
  readonly interest: Interest;
  /** The listener hears of every stop that is no deeper than this. */
  readonly depth: number;
  /** A stretch ends with any step that leaves fewer calls than this. */
  readonly shallowest?: number;
  /** Is asked every few thousand steps, and ends the stretch if the debugger has work waiting. */
  isWanted(): boolean;
  /** If steps are slow, it is asked after only about so many. */
  readonly patience?: number;
}

/** A target prepares code for each of these, so keep the same object until something changes. */
export interface Interest {
  /** The listener hears of these stops, unless one has a condition and that is false. */
  readonly stops: ReadonlyMap<number, string | null>;
  /** No step of a stretch changes these cells, except perhaps its last. */
  readonly cells: readonly string[];
}

/** A copy of a target's state, which shares with earlier ones what has not changed. */
export interface Checkpoint {
  /** Roughly the memory that it keeps in use, beyond what another of its target's does. */
  bytesBeyond(other: Checkpoint | null): number;
}

export interface Target {
  /** How many steps have been taken. It is up to date inside a listener. */
  readonly steps: number;
  /** How many calls are nested. */
  readonly depth: number;
  /** The stop that the next step begins, or -1. */
  readonly stop: number;
  /** What the last step raised, if it did. */
  readonly fault: Fault | null;
  /** The exception that a handler or a clean-up block is dealing with, and the step that raised it. */
  readonly handled?: { readonly fault: Fault; readonly step: number } | null;
  /** Null until the run is done. */
  readonly outcome: Outcome | null;
  /** Its canvas and charts, once it has any. They are part of what a checkpoint holds. */
  readonly stage?: Stage;
  /** Absent in a language without objects. */
  readonly objects?: ObjectSpace;

  /**
   * Steps until `steps` reaches the limit. The listener hears of each stop that is arrived at, also
   * at the limit, but not of the one that the call starts from. It may look at frames and evaluate.
   * An error of `Io` that is no `IoError` passes through, and the target must then be restored.
   *
   * Wherever it would take a step, a target that is given leeway may take a stretch instead. Only
   * the last step of a stretch can raise, or leave the call in which the stretch began.
   */
  run(limit: number, listener: StopListener | null, leeway?: Leeway): Halt;
  checkpoint(options?: CaptureOptions): Checkpoint;
  /** Goes to any of its own checkpoints, earlier or later. Its cells must be watched anew. */
  restore(checkpoint: Checkpoint): void;
  /** A step after which no stop has been at this depth or less. The present one is always right. */
  deeperSince(depth: number): number;
  /** Called before a single step. What it returns is called after, and says what the step did. */
  narrate(): () => string;

  /**
   * Innermost first; `wanted` is how many the caller will look at. Like all that is reached from
   * them, they hold until the next step.
   */
  frames(wanted?: number): readonly CallFrame[];
  /** As they stand side by side, each from the bottom up. */
  stacks(): readonly [Scope, Scope];
  /**
   * Reads the variable with this `cell`, in any run of the program and at any step: undefined while
   * it does not exist. The debugger calls the reader after every step, and compares with `Object.is`.
   */
  watch(cell: string): CellReader;
  /**
   * What the name at an offset stands for, and the frame that can evaluate it: `preferred` if that
   * can. Null if it is no variable or member, or belongs to a function that is not running. Without
   * this method, a name stands for the variable that is so called.
   */
  resolveName?(source: Source, offset: number, preferred: number): ResolvedName | null;
}

export interface ResolvedName {
  readonly expression: string;
  /** From 0, the innermost. */
  readonly frame: number;
}

export interface CellReader {
  read(): unknown;
  /** Something that `read` gave, as a variable would show it. */
  show(value: unknown): string;
  /** For something that `read` gave because one item was replaced, in the variable of this name. */
  itemChange?(value: unknown, name: string): ItemChange | undefined;
  /** The sentence for the first thing that `read` gave. Null if the program gave it no value yet. */
  describeFirst(value: unknown, name: string): string | null;
}

export interface ItemChange {
  readonly name: string;
  readonly from: string;
  readonly to: string;
}

export interface Fault {
  readonly type: string;
  readonly message: string;
  /** Whether a handler is waiting for it, as far as can be told. */
  readonly isCaught: boolean;
}

export interface CallFrame {
  /** Tells this call from every other of its run, in a language whose calls have variables. */
  readonly id?: number;
  readonly name: string;
  /** What the next step works on; in an outer frame, the call. Null for code without a source. */
  readonly location: Location | null;
  /** Without the two stacks. The first is `Locals`, in a language that has them. */
  scopes(): readonly Scope[];
  /** Whether it runs a module's own statements. */
  readonly isStartUp?: boolean;
  /** For a diagram of objects: its variables, and those of its module. */
  ownSlots?(): readonly Slot[];
  moduleSlots?(): readonly Slot[];
  /** Where its function names a variable, in the order of the text. The editor shows values there. */
  variableUses?(): readonly VariableUse[];
  /** The parts of the current statement that have been evaluated, which do not overlap. */
  computed?(): readonly { readonly span: Span; readonly text: string }[];
  /** Leaves `steps` and the stacks' own work as they were, and tells no listener. */
  evaluate(text: string, limits: EvaluationLimits): Evaluation;
}

export interface VariableUse {
  readonly name: string;
  readonly offset: number;
}

export interface EvaluationLimits {
  readonly steps: number;
  /**
   * If false, answer `refused` rather than change anything that the run could see later; a target
   * may refuse whenever it is unsure. If true, nothing need be undone: the debugger restores a target
   * whose evaluation failed.
   */
  readonly mayChange: boolean;
}

export type Evaluation =
  | { readonly kind: 'value'; readonly value: Shown; readonly isTrue: boolean }
  | { readonly kind: 'error'; readonly message: string }
  | { readonly kind: 'refused' };

export interface Scope {
  readonly name: string;
  readonly items: Items;
  /** It is large, so it starts closed and is not searched for changes. */
  readonly isExpensive?: boolean;
}

/** A list of variables that is made a page at a time. */
export interface Items {
  readonly count: number;
  slice(start: number, end: number): Variable[];
}

/** A value as the debugger shows it. Making one takes bounded time and runs none of the program. */
export interface Shown {
  /** On one line, and shortened if it is long. */
  readonly text: string;
  /** With nothing left out or added; null if that takes more than `limit` UTF-16 units. */
  fullText?(limit: number): string | null;
  /** As a log message shows it, if that differs: a string without its quotes. */
  readonly plainText?: string;
  readonly type?: string;
  readonly items?: Items;
  /** Whether the items are numbered, rather than named. */
  readonly isIndexed?: boolean;
}

export interface Variable extends Shown {
  readonly name: string;
  readonly access?: 'public' | 'private' | 'guarded';
  /** What an entry of a stack is, if not a value. */
  readonly role?: 'mark' | 'operator' | 'control' | 'frame';
  /** Names it for `Target.watch`. Absent if its changes cannot be watched. */
  readonly cell?: string;
  /** What a sentence calls it, if its name is only an index or a key. */
  readonly fullName?: string;
  /** Evaluates to it in the frame that it was reached from. Absent if no expression does. */
  readonly expression?: string;
  /** Gives it the value of an expression, evaluated in the frame that it was reached from. */
  assign?(text: string, limits: EvaluationLimits): Evaluation;
}

export function itemsOf(variables: readonly Variable[]): Items {
  return { count: variables.length, slice: (start, end) => variables.slice(start, end) };
}
