import { realpathSync } from 'node:fs';
import { isInside } from '../../../shared/project/paths';
import type { SourceTree } from '../../../shared/text/source-tree';
import { absolutePath, diskTree } from '../system/disk';

/** The disk, with nothing on it but what really lies within one folder, links followed. */
export function confinedTree(root: string | null): SourceTree {
  const realRoot = root && realPathOf(root);
  const isAllowed = (path: string): boolean => {
    const real = realPathOf(path);
    return realRoot !== null && real !== null && isInside(realRoot, real);
  };
  return {
    read: (path) => (isAllowed(path) ? diskTree.read(path) : null),
    readBytes: (path) => (isAllowed(path) ? diskTree.readBytes(path) : null),
    list: (folder) => (isAllowed(folder) ? diskTree.list(folder) : null),
  };
}

function realPathOf(path: string): string | null {
  try {
    return absolutePath(realpathSync.native(path));
  } catch {
    return null;
  }
}
