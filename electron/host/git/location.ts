import { readFile, realpath, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { folderOf, joinPath, relativePath } from '../../../shared/project/paths';
import { absolutePath } from '../system/disk';

/** Where a project's repository is. */
export interface Location {
  /** The top of the working tree. */
  readonly top: string;
  /** The project's folder from there: empty, or ending in a slash. */
  readonly prefix: string;
  /** Holds HEAD and the index. */
  readonly own: string;
  /** Holds objects, refs and settings. It differs from `own` in a linked working tree. */
  readonly common: string;
}

export async function locate(project: string): Promise<Location | null> {
  const root = absolutePath(await realpath(project).catch(() => project));
  for (let top = root; ; top = folderOf(top)) {
    const dotGit = joinPath(top, '.git');
    const own = (await pointerIn(dotGit, top)) ?? dotGit;
    if (await stat(joinPath(own, 'HEAD')).catch(() => null)) {
      const common = (await pointerIn(joinPath(own, 'commondir'), own)) ?? own;
      return { top, prefix: top === root ? '' : `${relativePath(top, root)}/`, own, common };
    }
    if (folderOf(top) === top) return null;
  }
}

/** The folder that a file names, as `.git` does in a submodule or a linked working tree. */
async function pointerIn(file: string, base: string): Promise<string | null> {
  if (!(await stat(file).catch(() => null))?.isFile()) return null;
  const text = await readFile(file, 'utf8').catch(() => null);
  return text === null ? null : absolutePath(resolve(base, text.replace(/^gitdir:/, '').trim()));
}
