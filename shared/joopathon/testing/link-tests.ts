import { link, type Linked } from '../resolver/link';
import { readModuleFolder } from '../../project/module-files';
import { folderOf } from '../../project/paths';
import { findManifestFolder } from '../../project/root';
import type { SourceTree } from '../../text/source-tree';

/**
 * Links a file of tests as a program of its own. With no manifest to say where imports start, a
 * file such as `tests/shapes.jp` may also mean the folder of the program above it.
 */
export function linkTests(path: string, files: SourceTree): Linked {
  const own = link(path, files);
  if (own.program !== null || findManifestFolder(folderOf(path), files) !== null) return own;
  const wider = link(path, files, { root: programFolderAbove(folderOf(path), files) });
  return wider.diagnostics.length < own.diagnostics.length ? wider : own;
}

/** The nearest with a `main` module, or else the very next. */
function programFolderAbove(start: string, files: SourceTree): string {
  for (let folder = folderOf(start); folderOf(folder) !== folder; folder = folderOf(folder)) {
    if (readModuleFolder(folder, files)?.modules.has('main')) return folder;
  }
  return folderOf(start);
}
