import type { DrawCommand } from '../../../shared/drawing/draw-command';
import { IoError, type Io } from '../../../shared/languages/io';
import { reasonOf } from './file-errors';
import { LineReader } from './line-reader';
import { isOutputInteractive, readInput, writeOutput } from './standard-streams';
import { systemIo } from './system-io';

const BATCH_LENGTH = 32_768;

export interface TerminalIo extends Io {
  /** Writes the output that has been held back. Call it when the run ends. */
  flush(): void;
}

/** `Io` on the process's standard streams. */
export function terminalIo(
  argv: readonly string[],
  draw: (command: DrawCommand) => void = () => {},
): TerminalIo {
  const system = systemIo(process.cwd());
  const batchLength = isOutputInteractive() ? 0 : BATCH_LENGTH;
  let held = '';

  function flush(): void {
    const text = held;
    held = '';
    if (text !== '') writeOutput(text);
  }

  const input = new LineReader(() => {
    flush();
    try {
      return readInput();
    } catch (error) {
      throw new IoError(`cannot read the input: ${reasonOf(error)}`);
    }
  });

  return {
    ...system,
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
      system.sleep(seconds);
    },
  };
}
