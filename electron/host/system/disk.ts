import { readdirSync, readFileSync, statSync, type Stats } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { MAX_SOURCE_SIZE } from '../../../shared/joopathon/syntax/limits';
import { decodeText } from '../../../shared/text/encoding';
import { Source } from '../../../shared/text/source';
import {
  UnreadableFile,
  type FolderEntry,
  type SourceTree,
} from '../../../shared/text/source-tree';
import { reasonOf } from './file-errors';

/** A path as `shared/` wants it: absolute, with `/` between its parts. */
export function absolutePath(path: string): string {
  return resolve(path).replaceAll(sep, '/');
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

export const diskTree: SourceTree = { read, readBytes, list };
