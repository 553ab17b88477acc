import type { Io } from '../../world/io';

/** What a debugging session needs of whatever hosts it. */
export interface Environment {
  /** While it waits for input or sleeps, it may throw `Interrupted`. A frame just ends early. */
  readonly io: Io;
  /** Null where output cannot be taken back. It is then shown once, however often it is made. */
  readonly rewindable: RewindableOutput | null;
  /** Shows what an evaluation printed, and a log message if output cannot be taken back. */
  print(text: string): void;
  /** Is called often while the program runs, to deal with requests that have come. */
  poll(): void;
  /** Whether `poll` has anything to do. It must be quick, and may be asked in the middle of a step. */
  readonly hasRequest?: () => boolean;
  /** Milliseconds, on a clock that never goes back. */
  readonly now: () => number;
  /** Tells how much of a slow move is done, from 0 to 1, and then null when it is over. */
  showProgress(done: number | null): void;
  /** In place of the usual bound on the memory that the history takes. */
  readonly historyBytes?: number;
  /** Gives null if the work had to be broken off, wherever it was. */
  withTimeLimit<T>(milliseconds: number, work: () => T): T | null;
}

export interface RewindableOutput {
  /**
   * Keeps so many UTF-16 units of output and log messages, with no input after them, and so many
   * drawing commands.
   */
  rewind(written: number, drawn: number): void;
  /** Shows a line of input that was typed earlier. */
  echo(line: string): void;
  /** Shows a logpoint's message among the output. */
  log(text: string): void;
}

/** Breaks off a wait, because the user wants the program to pause. */
export class Interrupted extends Error {}

/** A wait that the user cuts short counts as over. */
export function waitUnlessInterrupted(wait: () => void): void {
  try {
    wait();
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
  }
}
