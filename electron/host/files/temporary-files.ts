/** A file is written under a temporary name first. One that a killed process left is cleared away. */
import { lstat, readdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { TEMPORARY_NAME } from '../system/temporary-name';

/** No write takes this long, so the process that now has the id is another one. */
const LEFTOVER_MILLISECONDS = 10 * 60 * 1000;

/** To read a folder at each write would make the writing of all its files quadratic. */
const clearedFolders = new Set<string>();

/** Whether this names a file that is being written, or one that a crash left half written. */
export function isTemporaryName(name: string): boolean {
  return TEMPORARY_NAME.test(name);
}

export async function clearLeftovers(folder: string): Promise<void> {
  if (clearedFolders.has(folder)) return;
  clearedFolders.add(folder);
  const names = await readdir(folder).catch((): string[] => []);
  for (const name of names.filter(isTemporaryName)) await removeIfLeftOver(join(folder, name));
}

/** For a path with a temporary name. */
export async function removeIfLeftOver(path: string): Promise<void> {
  const writer = TEMPORARY_NAME.exec(basename(path))?.[1];
  try {
    const isOld = Date.now() - (await lstat(path)).mtimeMs > LEFTOVER_MILLISECONDS;
    if (isOld || (writer !== undefined && hasEnded(Number(writer)))) await rm(path);
  } catch {
    // It has just been renamed into place, or it is not ours to remove.
  }
}

function hasEnded(processId: number): boolean {
  try {
    process.kill(processId, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
