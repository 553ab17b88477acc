import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { IoError, type Calls } from '../../../shared/world/io';
import { decodeData } from '../../../shared/text/encoding';
import { reasonOf } from './file-errors';
import { pause } from './standard-streams';
import { TextAppender } from './text-appender';

/** The part of `Io` that is the same wherever output goes and input comes from. */
export type SystemIo = Calls<'clock' | 'entropy' | 'files'>;

/** Relative paths start at `folder`, since a worker thread has no current folder of its own. */
export function systemIo(folder: string): SystemIo {
  const appender = new TextAppender();

  function attempt<T>(verb: string, path: string, action: (file: string) => T): T {
    try {
      return action(path === '' ? path : resolve(folder, path));
    } catch (error) {
      throw new IoError(`cannot ${verb} ${path}: ${reasonOf(error)}`);
    }
  }

  return {
    time: () => Date.now() / 1000,
    monotonic: () => process.uptime(),
    sleep: (seconds) => pause(seconds * 1000),
    entropy: () => Math.floor(Math.random() * 2 ** 32),
    readFile: (path) => attempt('read', path, readText),
    writeFile: (path, text) => attempt('write', path, (file) => writeFileSync(file, text)),
    appendFile: (path, text) => attempt('write', path, (file) => appender.append(file, text)),
    exists: (path) => attempt('find', path, existsSync),
    listFolder: (path) => attempt('list', path, (file) => readdirSync(file)),
  };
}

function readText(file: string): string {
  const decoded = decodeData(readFileSync(file));
  if (decoded === null) throw new Error('it is not a text file');
  return decoded.text;
}
