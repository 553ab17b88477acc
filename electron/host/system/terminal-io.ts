import type { Io } from '../../../shared/world/io';
import { shortPath } from './disk';
import { refusalTo } from './file-errors';
import { LineReader } from './line-reader';
import { OutputBuffer } from './output-buffer';
import { endIfUnread, isOutputInteractive, readInput, writeError } from './standard-streams';
import { systemIo, type SystemIo } from './system-io';

export interface TerminalIo extends Io, SystemIo {
  /** Writes what has been held back, of the output and of files. Call it when the run ends. */
  flush(): void;
}

/** `Io` on the process's standard streams. It draws nothing. */
export function terminalIo(
  entry: string,
  args: readonly string[],
  output = new OutputBuffer(),
): TerminalIo {
  const system = systemIo(process.cwd(), { entry, isBuffered: true });
  const isInteractive = isOutputInteractive();
  const flush = (): void => {
    output.flush();
    system.flushFiles();
  };
  const input = new LineReader(() => {
    flush();
    try {
      return readInput();
    } catch (error) {
      const isRefusal = (error as NodeJS.ErrnoException).code !== undefined;
      throw isRefusal ? refusalTo('read the input', error) : error;
    }
  });

  return {
    ...system,
    argv: [shortPath(entry), ...args],
    draw() {},
    flush,
    readLine: () => input.readLine(),
    write(text) {
      endIfUnread();
      output.write(text);
      if (isInteractive) output.flush();
    },
    writeError(text) {
      output.flush();
      writeError(text);
    },
    sleep(seconds) {
      output.flush();
      system.sleep(seconds);
    },
  };
}
