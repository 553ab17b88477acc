import type { Io } from '../../../shared/world/io';
import { shortPath } from './disk';
import { refusalTo } from '../../../shared/world/file-errors';
import { RelayedInput } from './input-relay';
import { LineReader } from './line-reader';
import { OutputBuffer } from './output-buffer';
import {
  endIfUnread,
  isOutputInteractive,
  mayInputBlock,
  needsInputStream,
  readInput,
  writeError,
} from './standard-streams';
import { systemIo, type SystemIo } from './system-io';
import type { ThreadInterrupts } from './thread-interrupts';

/** What a program's thread shares with the main one. */
export interface ThreadLink {
  readonly output: OutputBuffer;
  readonly interrupts?: ThreadInterrupts;
}

export interface TerminalIo extends Io, SystemIo {
  /** Writes what has been held back, of the output and of files. Call it when the run ends. */
  flush(): void;
  readonly interrupts?: ThreadInterrupts;
}

function needsRelay({ hasListened }: ThreadInterrupts): boolean {
  return needsInputStream() || (hasListened && mayInputBlock());
}

/** `Io` on the process's standard streams. It draws nothing. */
export function terminalIo(
  entry: string,
  args: readonly string[],
  { output, interrupts }: ThreadLink = { output: new OutputBuffer() },
): TerminalIo {
  const system = systemIo(process.cwd(), { entry, isBuffered: true });
  const isInteractive = isOutputInteractive();
  const flush = (): void => {
    output.flush();
    system.flushFiles();
  };
  let relay: RelayedInput | false | undefined;
  const input = new LineReader(() => {
    flush();
    try {
      relay ??= interrupts && needsRelay(interrupts) ? new RelayedInput(interrupts) : false;
      return relay ? relay.read() : readInput();
    } catch (error) {
      const isRefusal = (error as NodeJS.ErrnoException).code !== undefined;
      throw isRefusal ? refusalTo('read the input', error) : error;
    }
  });

  return {
    ...system,
    argv: [shortPath(entry), ...args],
    interrupts,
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
      flush();
      if (interrupts) interrupts.wait(seconds * 1000);
      else system.sleep(seconds);
    },
  };
}
