/** What the page may read on the strength of having a project open. */
import { realpathSync } from 'node:fs';
import { Libraries } from '../../../shared/project/libraries';
import { libraryFileOf } from '../../../shared/project/library-paths';
import { isIgnoredName, isSourceFile } from '../../../shared/project/module-files';
import { baseName, isInside, relativePath } from '../../../shared/project/paths';
import { MANIFEST_NAME } from '../../../shared/project/root';
import { absolutePath, diskTree } from '../system/disk';

export function isReadableFrom(root: string, path: string): boolean {
  return isInside(realPathOf(root), realPathOf(path)) || isInLibraries(root, path);
}

/**
 * Whether it is, with links followed, a module or the manifest of a library that the saved
 * manifest leads to. The page can edit the manifest, so no other kind of file comes within reach.
 */
export function isInLibraries(root: string, path: string): boolean {
  const real = realPathOf(path);
  if (!isSourceFile(real) && baseName(real) !== MANIFEST_NAME) return false;
  return new Libraries(root, diskTree).all.some((library) => {
    const top = realPathOf(library.root);
    return isInside(top, real) && !relativePath(top, real).split('/').some(isIgnoredName);
  });
}

/** What is not on disk keeps its path, and what is within byte code follows that file. */
function realPathOf(path: string): string {
  try {
    return absolutePath(realpathSync.native(path));
  } catch {
    const file = libraryFileOf(path);
    return file === null ? path : realPathOf(file) + path.slice(file.length);
  }
}
