import { fstatSync, readSync, statSync, write, writeSync } from 'node:fs';
import { isWindowsConsole, writeToConsole } from './windows-console';

const INPUT = 0;
export const OUTPUT = 1;
const ERROR = 2;

/** How long a program may go on after its output has lost its reader, to end by itself. */
const GRACE_SECONDS = 1;

/** When the output was found to have no reader. */
let closedAt: number | undefined;

/** Whoever was reading the output has gone, so the run ends without a word. */
export class ClosedPipe extends Error {}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** A stream that another process has made non-blocking says EAGAIN instead of waiting. */
function retrying(transfer: () => number): number {
  for (let wait = 0.05; ; wait = Math.min(wait * 2, 10)) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      pause(wait);
    }
  }
}

/** Gives how many bytes were written. */
function writeSomeTo(descriptor: number, bytes: Uint8Array): number {
  if (writeToConsole(descriptor, bytes)) return bytes.length;
  return retrying(() => writeSync(descriptor, bytes));
}

function writeAll(text: string, writeSome: (bytes: Uint8Array) => number): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) done += writeSome(bytes.subarray(done));
}

/** Gives how many bytes are done with. Output with no reader is dropped, and alters no status. */
export function writeSomeOutput(bytes: Uint8Array): number {
  if (closedAt !== undefined) return bytes.length;
  try {
    return writeSomeTo(OUTPUT, bytes);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EPIPE' && code !== 'ECONNRESET') throw error;
    closedAt = process.uptime();
    return bytes.length;
  }
}

export function writeOutput(text: string): void {
  writeAll(text, writeSomeOutput);
}

/** Call it before a program prints, as one that prints for ever has no other end. */
export function endIfUnread(): void {
  if (closedAt !== undefined && process.uptime() - closedAt > GRACE_SECONDS) throw new ClosedPipe();
}

export function writeError(text: string): void {
  try {
    writeAll(text, (bytes) => writeSomeTo(ERROR, bytes));
  } catch {
    // There is nowhere left to say so.
  }
}

/** For a short text, from a thread that a full pipe must not block. */
export function writeErrorSoon(text: string): Promise<unknown> {
  return new Promise((resolve) => write(ERROR, text, resolve));
}

const inputBuffer = new Uint8Array(65536);

/** Blocks until there is input. An empty result means that it has ended. */
export function readInput(): Uint8Array {
  const count = retrying(() => readSync(INPUT, inputBuffer));
  // A copy, as a piece that is kept should not hold on to a whole buffer.
  return inputBuffer.slice(0, count);
}

/** `node:tty` would load the whole of `node:net`, and a worker thread's streams never say so. */
function isTerminal(descriptor: number): boolean {
  const stream = fstatSync(descriptor);
  if (!stream.isCharacterDevice()) return false;
  if (process.platform === 'win32') return isWindowsConsole(descriptor);
  return stream.rdev !== statSync('/dev/null').rdev;
}

/** Whether a read may have to wait, as it never does for a plain file. */
export function mayInputBlock(): boolean {
  const stream = fstatSync(INPUT);
  return stream.isFIFO() || stream.isSocket() || isTerminal(INPUT);
}

/** Whether `readInput` would garble what is not ASCII. */
export function needsInputStream(): boolean {
  return isWindowsConsole(INPUT);
}

/** Whether someone may be watching the output as it comes. */
export function isOutputInteractive(): boolean {
  return isTerminal(OUTPUT);
}

export function wantsColor(): boolean {
  return isTerminal(ERROR) && !process.env.NO_COLOR;
}
