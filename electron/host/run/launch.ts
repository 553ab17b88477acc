import { homedir } from 'node:os';
import { baseName, folderOf, isAbsolute, isInside, joinPath } from '../../../shared/project/paths';
import type { Launch } from '../../../shared/protocol/run';
import { isFolder } from '../files/folders';
import { absolutePath } from '../system/disk';
import type { Workspace } from '../workspace/workspace';

/** A `Launch` whose paths have passed the guard, in the form that a worker takes. */
export interface CheckedLaunch {
  /** A file or a project folder. */
  readonly target: string;
  readonly args: readonly string[];
  /** The text of unsaved files, by path. */
  readonly unsaved: Readonly<Record<string, string>>;
  /** Where the program's relative paths start. */
  readonly folder: string;
  readonly title: string;
  /** An untitled target stands in `folder`, so that it can import what is there. */
  readonly isUntitled: boolean;
  readonly tests?: boolean;
}

export async function checkLaunch(launch: Launch, workspace: Workspace): Promise<CheckedLaunch> {
  const home = workspace.root ?? absolutePath(homedir());
  const isUntitled =
    !isAbsolute(launch.target) && launch.buffers.some(({ path }) => path === launch.target);
  const target = isUntitled
    ? joinPath(home, baseName(launch.target))
    : await workspace.check(launch.target);

  const unsaved: Record<string, string> = {};
  for (const { path, text } of launch.buffers) {
    if (path === launch.target) unsaved[target] = text;
    else if (isAbsolute(path)) unsaved[path] = text;
  }

  const isInProject = workspace.root !== null && isInside(workspace.root, target);
  const ownFolder = (await isFolder(target)) ? target : folderOf(target);
  const folder = isInProject ? home : ownFolder;
  const { args, tests } = launch;
  return { target, args, unsaved, folder, title: baseName(target), isUntitled, tests };
}
