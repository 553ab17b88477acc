import type { DrawCommand } from './draw-command';

/**
 * All that a running program can learn of the world or do to it. Every call blocks until it is
 * done, and two runs that get the same answers behave alike, which is what replay relies on.
 * A call that fails throws `IoError`.
 */
export interface Io {
  /** The program's path, then its arguments. */
  readonly argv: readonly string[];
  write(text: string): void;
  /** The next line of input with its `\n`, if it has one; the empty string once input has ended. */
  readLine(): string;
  /** Seconds since 1970. */
  time(): number;
  /** Seconds on a clock that never goes back. */
  monotonic(): number;
  sleep(seconds: number): void;
  /** An unpredictable 32-bit integer, to seed random numbers with. */
  entropy(): number;
  readFile(path: string): string;
  writeFile(path: string, text: string): void;
  appendFile(path: string, text: string): void;
  exists(path: string): boolean;
  listFolder(path: string): string[];
  draw(command: DrawCommand): void;
}

/** A failure that the program may catch. Any other error that `Io` throws ends the run at once. */
export class IoError extends Error {}
