import type { Diagnostic } from '../text/diagnostic';
import type { Source } from '../text/source';
import type { SourceTree } from '../text/source-tree';
import type { Io } from '../world/io';
import type { Outcome } from './language';
import type { Bench, Slot } from './objects';

/** Running a language one entry at a time. */
export interface Interaction {
  /** Whether more lines could complete the text, so that Enter should not yet run it. */
  isUnfinished(text: string): boolean;
  open(surroundings: ConsoleSurroundings): ConsoleSession;
  /** Absent in a language without objects. */
  readonly bench?: Bench;
}

export interface ConsoleSurroundings {
  readonly io: Io;
  readonly files: SourceTree;
  /** Where the console stands. An entry's path is this folder's `<console>`. */
  readonly folder: string;
  /**
   * To be called every few milliseconds while an entry runs. It throws to interrupt the entry, and
   * so may `io`. The session lets that error pass, and keeps its state for the next entry. An
   * `IoError` is raised in the entry instead, if its language has exceptions.
   */
  checkForInterrupt(): void;
}

export interface ConsoleSession {
  enter(text: string): Reply;
  /** Runs a file as if it had been entered. Throws `UnreadableFile`. */
  load(path: string): Reply;
  /** What the last word of the text may become. It runs none of the user's code. */
  complete(text: string): Completions;
  /** The files whose code is in use, each as it was when it was loaded or imported. */
  sources(): readonly Source[];
  /** For a diagram of objects. It runs none of the user's code. */
  variables?(): readonly Slot[];
}

export type Reply =
  /** Errors kept the entry from starting. */
  | { readonly kind: 'refused'; readonly diagnostics: readonly Diagnostic[] }
  /** The echo is the entry's value, or in a stack language the stack; null if there is none. */
  | { readonly kind: 'done'; readonly echo: Shown | null }
  /** It failed, or else it asked to leave the console, with this exit code. */
  | { readonly kind: 'failed' | 'exited'; readonly outcome: Outcome };

/** A value as it was at one moment, to a bounded depth. */
export interface Shown {
  readonly text: string;
  /** Its number, such as `#2` or `Dog #1`, if it has one that the text does not give. */
  readonly label?: string;
  /** Its fields or items. */
  readonly parts: readonly (Shown & { readonly name: string })[];
}

export interface Completions {
  /** Where the word starts in the text. */
  readonly start: number;
  /** Each begins with that word. */
  readonly candidates: readonly { readonly name: string; readonly detail: string }[];
}

export function labelled({ label, text }: Shown): string {
  return label === undefined ? text : `${label} ${text}`;
}
