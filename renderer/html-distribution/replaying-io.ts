/**
 * A worker of a page that was opened from a file shares no memory with it, and so cannot wait for
 * input. Instead the run is broken off, and is replayed once the line has been typed.
 */
import { IoError, type Io } from '../../shared/world/io';
import { Replay, type Recording } from '../../shared/world/replay';
import type { Outbox } from './outbox';
import { pause } from './pause';

/** Breaks off a run that wants a line which has not been typed. Add that line to the recording. */
export class InputNeeded {}

/** For a run from the start. */
export function replayingIo(argv: readonly string[], outbox: Outbox, recording: Recording): Io {
  const replay = new Replay(recording);
  let hasInputEnded = false;
  return {
    argv,
    write: (text) => replay.write(text, (fresh) => outbox.write(fresh)),
    draw: (command) => replay.answer(() => outbox.draw(command)),
    readLine() {
      const line = hasInputEnded ? '' : replay.answer<string>(breakOff);
      hasInputEnded = line === '';
      return line;
    },
    time: () => replay.answer(() => Date.now() / 1000),
    monotonic: () => replay.answer(() => performance.now() / 1000),
    entropy: () => replay.answer(() => crypto.getRandomValues(new Uint32Array(1))[0]),
    sleep: (seconds) =>
      replay.answer(() => {
        outbox.flush();
        pause(seconds * 1000);
      }),
    readFile: refuseFiles,
    writeFile: refuseFiles,
    appendFile: refuseFiles,
    exists: refuseFiles,
    listFolder: refuseFiles,
  };
}

function breakOff(): never {
  throw new InputNeeded();
}

function refuseFiles(path: string): never {
  throw new IoError(`cannot use ${path}: a program in a web page has no files`);
}
