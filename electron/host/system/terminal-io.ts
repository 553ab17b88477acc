import { IoError, type Io } from '../../../shared/world/io';
import { reasonOf } from './file-errors';
import { LineReader } from './line-reader';
import { OutputBuffer } from './output-buffer';
import { endIfUnread, isOutputInteractive, readInput } from './standard-streams';
import { systemIo } from './system-io';

export interface TerminalIo extends Io {
  /** Writes the output that has been held back. Call it when the run ends. */
  flush(): void;
}

/** `Io` on the process's standard streams. It draws nothing. */
export function terminalIo(argv: readonly string[], output = new OutputBuffer()): TerminalIo {
  const system = systemIo(process.cwd());
  const isInteractive = isOutputInteractive();
  const input = new LineReader(() => {
    output.flush();
    try {
      return readInput();
    } catch (error) {
      const isRefusal = (error as NodeJS.ErrnoException).code !== undefined;
      throw isRefusal ? new IoError(`cannot read the input: ${reasonOf(error)}`) : error;
    }
  });

  return {
    ...system,
    argv,
    draw() {},
    flush: () => output.flush(),
    readLine: () => input.readLine(),
    write(text) {
      endIfUnread();
      output.write(text);
      if (isInteractive) output.flush();
    },
    sleep(seconds) {
      output.flush();
      system.sleep(seconds);
    },
  };
}
