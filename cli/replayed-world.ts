import { decodingTree, diskTree } from '../electron/host/system/disk';
import { processStreams, type Streams } from '../electron/host/system/terminal-io';
import { IoError } from '../shared/world/io';
import type { Room } from '../shared/language/language';
import type { Replay } from '../shared/world/replay';
import { UnreadableFile, type SourceTree } from '../shared/text/source-tree';

/** All that `joop run` reads and writes. Sources count too, as they may be edited during a run. */
export interface World {
  readonly files: SourceTree;
  readonly streams: Streams;
  /** For an effect of the command's own. */
  once(effect: () => void): void;
}

/** A run that is told more than this moves at once, so that its recording stays small. */
const MOST_RECORDED_BYTES = 16 * 2 ** 20;
const BYTES_PER_ANSWER = 64;
const EARLY_SECONDS = 0.5;

/** As arguments these take more stack than any call of the system's does. */
const HEADROOM = new Array<undefined>(12_000);

/** Overflows the stack now if it is nearly full, and not between an effect and its being recorded. */
function checkHeadroom(): void {
  Reflect.apply(() => {}, undefined, HEADROOM);
}

export function replayedWorld(replay: Replay, room?: Room): World {
  const real = processStreams();
  let recordedBytes = 0;

  function answer<T>(ask: () => T, Expected: new (message: string) => Error = IoError): T {
    const value = replay.answer(ask, Expected);
    recordedBytes += BYTES_PER_ANSWER + ((value as { length?: number } | null)?.length ?? 0);
    if (recordedBytes > MOST_RECORDED_BYTES) room?.outgrow();
    return value;
  }

  function effect<T>(act: () => T): T {
    checkHeadroom();
    return answer(act);
  }

  /** A program that reads the clock would see a later move, so it moves while that costs little. */
  function readClock(read: () => number): number {
    if (room && process.uptime() < EARLY_SECONDS) room.outgrow();
    return answer(read);
  }

  return {
    once: effect,
    files: decodingTree({
      readBytes: (path) => answer(() => diskTree.readBytes(path), UnreadableFile),
      list: (folder) => answer(() => diskTree.list(folder)),
    }),
    streams: {
      writeOutput(text) {
        checkHeadroom();
        replay.write(text, real.writeOutput);
      },
      readInput: () => effect(real.readInput),
      time: () => readClock(real.time),
      monotonic: () => readClock(real.monotonic),
      entropy: () => answer(real.entropy),
      sleep: (seconds) => effect(() => real.sleep(seconds)),
      readFile: (path) => effect(() => real.readFile(path)),
      writeFile: (path, text) => effect(() => real.writeFile(path, text)),
      appendFile: (path, text) => effect(() => real.appendFile(path, text)),
      exists: (path) => effect(() => real.exists(path)),
      // The program may change the list that it gets.
      listFolder: (path) => [...effect(() => real.listFolder(path))],
    },
  };
}
