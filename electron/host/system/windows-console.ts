/**
 * A Windows console takes and gives bytes in its code page, which is seldom UTF-8. Only Node's tty
 * streams go round that, by the console's own calls for UTF-16.
 */
import { fstatSync } from 'node:fs';
import type * as Tty from 'node:tty';

/** What Ctrl+Z types. At the start of a line, it ends a console's input. */
const END_OF_INPUT = 0x1a;

const writers = new Map<number, Tty.WriteStream | null>();

/** Loading it takes milliseconds, which other systems, files and pipes are spared. */
function tty(): typeof Tty {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would be hoisted
  return require('node:tty') as typeof Tty;
}

export function isWindowsConsole(descriptor: number): boolean {
  if (process.platform !== 'win32') return false;
  return fstatSync(descriptor).isCharacterDevice() && tty().isatty(descriptor);
}

/** False if the descriptor is no such console. Node's write to one is done when it returns. */
export function writeToConsole(descriptor: number, bytes: Uint8Array): boolean {
  if (!writers.has(descriptor)) {
    const writer = isWindowsConsole(descriptor) ? new (tty().WriteStream)(descriptor) : null;
    // A console that has been closed takes no more, and its process is about to end.
    writers.set(descriptor, writer && writer.on('error', () => undefined));
  }
  const writer = writers.get(descriptor);
  // A copy, as the caller's may be shared memory that it fills again.
  writer?.write(Buffer.from(bytes));
  return Boolean(writer);
}

/** A tty stream passes Ctrl+Z on as a character. */
export function endsConsoleInput(piece: Uint8Array): boolean {
  return piece[0] === END_OF_INPUT && isWindowsConsole(0);
}
