import type { Controls } from '../../../../shared/stage/controls';
import { NO_SCREEN } from '../../../../shared/stage/no-screen';
import { IoError, wrapIo, type Io } from '../../../../shared/world/io';
import { WIDE_CHARACTER } from './constants';

const MEDIA: Record<string, string | undefined> = { 'a.svg': '<svg />', 'a.ogg': 'OggS' };
const PLAYING: Controls = {
  keys: ['a', 'KeyA'],
  x: 3,
  y: 4,
  buttons: ['left'],
  events: [{ kind: 'press', key: 'a', x: 3, y: 4 }],
  isClosed: false,
};

/**
 * A world in memory that is the same for each run, and logs all that is asked of it. It must have
 * every effect, so that no random program reaches the real one.
 */
export function imaginaryWorld(character = WIDE_CHARACTER) {
  const files = new Map([
    ['a.txt', `one\n${character}\n`],
    ['a.json', '[1.0]'],
  ]);
  const opened: string[] = [];
  let linesLeft = 12;
  let clock = 0;
  const world: Io = {
    argv: ['program', character],
    platform: 'linux',
    environment: { NAME: character },
    write() {},
    writeError() {},
    draw() {},
    ...NO_SCREEN,
    readControls: () => PLAYING,
    sleep() {},
    readLine: () => (linesLeft-- > 0 ? `${linesLeft}${character}\n` : ''),
    time: () => (clock += 0.5),
    monotonic: () => (clock += 0.5),
    zoneOffset: () => 3600,
    zoneName: () => 'CET',
    entropy: () => 7,
    exists: (path) => files.has(path),
    listFolder: () => [...files.keys()],
    writeFile: (path, text) => void files.set(path, text),
    appendFile: (path, text) => void files.set(path, (files.get(path) ?? '') + text),
    readFile(path) {
      if (!files.has(path)) throw new IoError(`there is no ${path}`);
      return files.get(path)!;
    },
    describePath: (path) => {
      return { kind: 'file', isLink: false, size: [...world.readFile(path)].length, modified: 2 };
    },
    absolutePath: (path) => `/${path}`,
    homeFolder: () => `/${character}`,
    makeFolder() {},
    makeTemporaryFolder: () => `/temporary-${character}`,
    removePath: (path) => void files.delete(path),
    renamePath: (path, target) => world.copyFile(path, target),
    copyFile: (path, target) => world.writeFile(target, world.readFile(path)),
    readAsset: (path) => Buffer.from(MEDIA[path] ?? world.readFile(path)),
    openToRead: (path) => ({ file: opened.push(world.readFile(path)) - 1, offset: 0 }),
    openToWrite: (path) => ({ file: opened.push(path) - 1, offset: 0 }),
    readFrom: (file, offset) => Buffer.from(opened[file]).subarray(offset),
    writeTo: (_, offset, data) => offset + data.length,
    flushFile() {},
    closeFile() {},
  };
  const seen = { log: '' };
  const io = wrapIo(world, (call, { device }) => (...args) => {
    // Offsets count bytes, and so depend on which character it is.
    const told = device === 'files' ? args.filter((each) => typeof each !== 'number') : args;
    seen.log += device === 'output' ? args[0] : `[${device} ${JSON.stringify(told)}]`;
    return call(...args);
  });
  return { io, seen };
}
