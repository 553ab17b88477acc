import { IoError, wrapIo, type Io } from '../../../../shared/world/io';
import { WIDE_CHARACTER } from './constants';

/**
 * A world in memory that is the same for each run, and logs all that is asked of it. It must have
 * every effect, so that no random program reaches the real one.
 */
export function imaginaryWorld(character = WIDE_CHARACTER) {
  const files = new Map([['a.txt', `one\n${character}\n`]]);
  let linesLeft = 12;
  let clock = 0;
  const world: Io = {
    argv: ['program', character],
    write() {},
    draw() {},
    sleep() {},
    readLine: () => (linesLeft-- > 0 ? `${linesLeft}${character}\n` : ''),
    time: () => (clock += 0.5),
    monotonic: () => (clock += 0.5),
    entropy: () => 7,
    exists: (path) => files.has(path),
    listFolder: () => [...files.keys()],
    writeFile: (path, text) => void files.set(path, text),
    appendFile: (path, text) => void files.set(path, (files.get(path) ?? '') + text),
    readFile(path) {
      if (!files.has(path)) throw new IoError(`there is no ${path}`);
      return files.get(path)!;
    },
  };
  const seen = { log: '' };
  const io = wrapIo(world, (call, { device }) => (...args) => {
    seen.log += device === 'output' ? args[0] : `[${device} ${JSON.stringify(args)}]`;
    return call(...args);
  });
  return { io, seen };
}
