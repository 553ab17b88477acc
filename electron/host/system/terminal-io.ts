import type { DrawCommand } from '../../../shared/world/draw-command';
import { IoError, type Io } from '../../../shared/world/io';
import { reasonOf } from './file-errors';
import { LineReader } from './line-reader';
import { isOutputInteractive, readInput, writeOutput } from './standard-streams';
import { systemIo, type SystemIo } from './system-io';

const BATCH_LENGTH = 32_768;

export interface TerminalIo extends Io {
  /** Writes the output that has been held back. Call it when the run ends. */
  flush(): void;
}

/** What a terminal's `Io` is made of: the system, and the standard streams with no buffers. */
export interface Streams extends SystemIo {
  /** Blocks until there is input. An empty result means that it has ended. */
  readInput(): Uint8Array;
  writeOutput(text: string): void;
}

export function processStreams(): Streams {
  return {
    ...systemIo(process.cwd()),
    writeOutput,
    readInput() {
      try {
        return readInput();
      } catch (error) {
        throw new IoError(`cannot read the input: ${reasonOf(error)}`);
      }
    },
  };
}

/** `Io` on the process's standard streams. */
export function terminalIo(
  argv: readonly string[],
  streams: Streams = processStreams(),
  draw: (command: DrawCommand) => void = () => {},
): TerminalIo {
  const batchLength = isOutputInteractive() ? 0 : BATCH_LENGTH;
  let held = '';

  function flush(): void {
    const text = held;
    held = '';
    if (text !== '') streams.writeOutput(text);
  }

  const input = new LineReader(() => {
    flush();
    return streams.readInput();
  });

  return {
    ...streams,
    argv,
    draw,
    flush,
    readLine: () => input.readLine(),
    write(text) {
      held += text;
      if (held.length > batchLength) flush();
    },
    sleep(seconds) {
      flush();
      streams.sleep(seconds);
    },
  };
}
