import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { resolve } from 'node:path';
import loadAssets from 'lazy:./project-assets';
import type { Outcome } from '../../../shared/language/language';
import { NO_SCREEN } from '../../../shared/stage/no-screen';
import { decodeData } from '../../../shared/text/encoding';
import type { SourceTree } from '../../../shared/text/source-tree';
import type { PathFacts } from '../../../shared/world/effects';
import type { Calls, Io } from '../../../shared/world/io';
import { localZone } from '../../../shared/world/local-zone';
import { copyFile, isLink, removePath, renamePath, replaceFile } from './file-changes';
import { refusalTo } from '../../../shared/world/file-errors';
import { OpenFiles } from './open-files';
import type * as Assets from './project-assets';
import { pause } from './standard-streams';
import { TextAppender } from './text-appender';

/** The part of `Io` that is the same wherever output goes and input comes from. */
export interface SystemIo
  extends
    Calls<'screen' | 'clock' | 'zone' | 'entropy' | 'files'>,
    Pick<Io, 'platform' | 'environment'> {
  /** Writes what open files hold back. */
  flushFiles(): void;
  /** The same at the end of a run, which has failed after all if that cannot be done. */
  finish(outcome: Outcome): Outcome;
}

export interface SystemOptions {
  /** The program's file, whose project holds its assets. Without it, `folder` does. */
  readonly entry?: string;
  /** Where the assets are read, if not straight from the disk. */
  readonly sources?: SourceTree;
  /** Gathers what goes to open files into large writes. The host must then call `finish`. */
  readonly isBuffered?: boolean;
}

/** Relative paths start at `folder`, since a worker thread has no current folder of its own. */
export function systemIo(folder: string, options: SystemOptions = {}): SystemIo {
  const { entry, isBuffered = false } = options;
  const appender = new TextAppender();
  const files = new OpenFiles(isBuffered);
  let assets: Io['readAsset'] | undefined;
  const locate = (path: string): string => (path === '' ? path : resolve(folder, path));

  function attempt<T>(deed: string, action: () => T): T {
    files.flushAll();
    try {
      return action();
    } catch (error) {
      throw refusalTo(deed, error);
    }
  }

  function on<Rest extends unknown[], T>(verb: string, action: (file: string, ...rest: Rest) => T) {
    return (path: string, ...rest: Rest): T =>
      attempt(`${verb} ${path}`, () => action(locate(path), ...rest));
  }

  function between(verb: string, action: (file: string, target: string) => void) {
    return (path: string, target: string): void =>
      attempt(`${verb} ${path} to ${target}`, () => action(locate(path), locate(target)));
  }

  return {
    ...NO_SCREEN,
    platform: process.platform,
    environment: process.env,
    ...localZone((milliseconds) => new Date(milliseconds)),
    time: () => Date.now() / 1000,
    monotonic: () => process.uptime(),
    sleep(seconds) {
      files.flushAll();
      pause(seconds * 1000);
    },
    entropy: () => Math.floor(Math.random() * 2 ** 32),

    readFile: on('read', readText),
    writeFile: on('write', replaceFile),
    appendFile: on('write', (file, text: string) => appender.append(file, text)),
    exists: on('find', existsSync),
    listFolder: on('list', (file) => readdirSync(file)),
    describePath: on('find', describePath),
    absolutePath: (path) => resolve(folder, path),
    homeFolder: () => attempt('find the home folder', homedir),
    makeFolder: on('make', (file) => void mkdirSync(file, { recursive: true })),
    makeTemporaryFolder: () =>
      attempt('make a temporary folder', () => mkdtempSync(resolve(tmpdir(), 'joop-test-'))),
    removePath: on('remove', removePath),
    renamePath: between('rename', renamePath),
    copyFile: between('copy', copyFile),
    readAsset(path, library) {
      files.flushAll();
      // A distribution carries its assets, and so not the code that finds them in a project.
      assets ??= (loadAssets() as typeof Assets).projectAssets(folder, entry, options.sources);
      return assets(path, library);
    },

    openToRead: (path) => attempt(`read ${path}`, () => files.open(path, locate(path), 'read')),
    openToWrite: (path, mode) =>
      attempt(`write ${path}`, () => files.open(path, locate(path), mode)),
    readFrom: (file, offset) => files.read(file, offset),
    writeTo: (file, offset, data) => files.write(file, offset, data),
    flushFile: (file) => files.flush(file),
    closeFile: (file) => files.close(file),
    flushFiles: () => files.flushAll(),
    finish(outcome) {
      const message = files.finish()?.message;
      if (message === undefined || outcome.failure) return outcome;
      return { exitCode: 1, failure: { kind: 'message', message: `OSError: ${message}` } };
    },
  };
}

function readText(file: string): string {
  const decoded = decodeData(readFileSync(file));
  if (decoded === null) throw new Error('it is not a text file');
  return decoded.text;
}

function describePath(file: string): PathFacts {
  const stats = statSync(file);
  const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
  return { kind, isLink: isLink(file), size: stats.size, modified: stats.mtimeMs / 1000 };
}
