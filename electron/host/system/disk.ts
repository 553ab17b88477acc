import { readdirSync, readFileSync, statSync, type Stats } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import loadLibraryFiles from 'lazy:./library-files';
import { MAX_SOURCE_SIZE } from '../../../shared/joopathon/syntax/limits';
import { libraryFileOf } from '../../../shared/project/library-paths';
import { fromWindowsPath } from '../../../shared/project/paths';
import { decodeText } from '../../../shared/text/encoding';
import { Source } from '../../../shared/text/source';
import {
  unlessUnreadable,
  UnreadableFile,
  type FolderEntry,
  type SourceTree,
} from '../../../shared/text/source-tree';
import { reasonOf } from '../../../shared/world/file-errors';
import type * as LibraryFiles from './library-files';

/** A path as `shared/` wants it: absolute, with `/` between its parts. */
export function absolutePath(path: string): string {
  return sep === '/' ? resolve(path) : fromWindowsPath(resolve(path));
}

/** A path as a terminal shows it: relative, if it lies below the current folder. */
export function shortPath(path: string): string {
  const way = relative('.', path);
  return way === '' || way.split(sep)[0] === '..' || isAbsolute(way) ? path : way;
}

function unreadable(path: string, reason: string): UnreadableFile {
  return new UnreadableFile(`cannot read ${shortPath(path)}: ${reason}`);
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function readBytes(path: string): Uint8Array | null {
  if ((statOf(path)?.size ?? 0) > MAX_SOURCE_SIZE) {
    throw unreadable(path, `it is larger than the limit of ${MAX_SOURCE_SIZE / 2 ** 20} MiB`);
  }
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'EISDIR') return null;
    throw unreadable(path, reasonOf(error));
  }
}

function list(folder: string): FolderEntry[] | null {
  if (!statOf(folder)?.isDirectory()) return null;
  try {
    return readdirSync(folder, { withFileTypes: true }).map((entry) => {
      const target = entry.isSymbolicLink() ? statOf(`${folder}/${entry.name}`) : entry;
      return {
        name: entry.name,
        isFolder: target?.isDirectory() ?? false,
        isLink: entry.isSymbolicLink(),
      };
    });
  } catch {
    return null;
  }
}

function read(path: string): Source | null {
  const bytes = readBytes(path);
  if (bytes === null) return null;
  const decoded = decodeText(bytes);
  if (decoded === null) throw unreadable(path, 'it is not a text file');
  return new Source(path, decoded.text, decoded.warning);
}

const plainFiles: SourceTree = { read, readBytes, list };

function treeHolding(path: string): SourceTree {
  const file = libraryFileOf(path);
  const stats = file === null ? undefined : statOf(file);
  if (file === null || !stats?.isFile()) return plainFiles;
  // A distribution has its libraries linked in, and so does not carry this code.
  const { openLibrary } = loadLibraryFiles() as typeof LibraryFiles;
  return openLibrary(file, stats, () => readBytes(file) ?? new Uint8Array());
}

/** It sees into libraries that are byte code, so that no tool need tell them from folders. */
export const diskTree: SourceTree = {
  read: (path) => treeHolding(path).read(path),
  readBytes: (path) => treeHolding(path).readBytes(path),
  list: (folder) => unlessUnreadable(() => treeHolding(folder).list(folder)),
};
