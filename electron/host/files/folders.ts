import type { Dirent } from 'node:fs';
import { lstat, mkdir, readdir, rename, stat, writeFile } from 'node:fs/promises';
import { baseName, folderOf, isInside, joinPath } from '../../../shared/project/paths';
import { HostError } from '../../../shared/protocol/contract';
import type { FolderEntry } from '../../../shared/text/source-tree';
import { isTemporaryName, removeIfLeftOver } from './temporary-files';

export async function listFolder(folder: string): Promise<FolderEntry[]> {
  const entries: FolderEntry[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const { name } = entry;
    if (isTemporaryName(name)) {
      await removeIfLeftOver(joinPath(folder, name));
    } else if (entry.isSymbolicLink()) {
      entries.push({ name, isFolder: await isFolder(joinPath(folder, name)) });
    } else if (name !== '.git') {
      entries.push({ name, isFolder: entry.isDirectory() });
    }
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  return entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compare(a.name, b.name));
}

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => null))?.isDirectory() ?? false;
}

/** Whether a folder of this name holds the user's work, and not that of some tool. */
export function isWorkFolder(name: string): boolean {
  return !name.startsWith('.') && name !== 'node_modules';
}

/** A folder and the work folders within it, nearest first, each with its files. Follows no link. */
export async function* walk(root: string): AsyncGenerator<{ folder: string; files: string[] }> {
  const folders = [root];
  for (const folder of folders) {
    const entries = await readdir(folder, { withFileTypes: true }).catch((): Dirent[] => []);
    const files: string[] = [];
    for (const entry of entries) {
      if (entry.isDirectory()) {
        if (isWorkFolder(entry.name)) folders.push(joinPath(folder, entry.name));
      } else if (!isTemporaryName(entry.name)) {
        files.push(entry.name);
      }
    }
    yield { folder, files };
  }
}

export async function createEntry(path: string, kind: 'file' | 'folder'): Promise<void> {
  await mkdir(folderOf(path), { recursive: true });
  await (kind === 'file' ? writeFile(path, '', { flag: 'wx' }) : mkdir(path));
}

export async function moveEntry(from: string, to: string): Promise<void> {
  if (from === to) return;
  if (isInside(from, to)) {
    throw new HostError('failed', `Cannot move ${baseName(from)} into itself.`);
  }
  const [source, inTheWay] = await Promise.all([lstat(from), lstat(to).catch(() => null)]);
  // Where letter case does not count, a file whose case is to change stands in its own way.
  const isItself = inTheWay?.ino === source.ino && from.toLowerCase() === to.toLowerCase();
  if (inTheWay !== null && !isItself) {
    throw new HostError('exists', `There is already a file or folder named ${baseName(to)}.`);
  }
  await mkdir(folderOf(to), { recursive: true });
  await rename(from, to);
}
