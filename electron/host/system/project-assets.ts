/** A program that runs from its source reads its assets where they lie. */
import { Libraries } from '../../../shared/project/libraries';
import { joinPath } from '../../../shared/project/paths';
import { findProjectRoot } from '../../../shared/project/root';
import { UnreadableFile, type SourceTree } from '../../../shared/text/source-tree';
import { assetNotFound, placesToLook } from '../../../shared/world/assets';
import { IoError, type Io } from '../../../shared/world/io';
import { absolutePath, diskTree } from './disk';

/** Without an entry, as in the console, `folder` is the project's. */
export function projectAssets(
  folder: string,
  entry: string | undefined,
  files: SourceTree = diskTree,
): Io['readAsset'] {
  const root = entry === undefined ? absolutePath(folder) : findProjectRoot(entry, files);
  const roots = new Map([['', root], ...new Libraries(root, files).labelled]);
  const known = new Map<string, Uint8Array>();

  return (path, library) => {
    for (const label of new Set(placesToLook(library, [...roots.keys()]))) {
      const bytes = readUnder(roots.get(label)!, path, files);
      if (bytes === null) continue;
      // The debugger's journal keeps an answer once, if it is the very same array.
      const last = known.get(path);
      if (last === undefined || Buffer.compare(last, bytes) !== 0) known.set(path, bytes);
      return known.get(path)!;
    }
    throw assetNotFound(path, library, 'the project has no such file');
  };
}

function readUnder(folder: string, path: string, files: SourceTree): Uint8Array | null {
  try {
    const read = (spelling: string): Uint8Array | null =>
      files.readBytes(joinPath(folder, spelling));
    return read(path) ?? read(path.normalize('NFD'));
  } catch (error) {
    throw error instanceof UnreadableFile ? new IoError(error.message) : error;
  }
}
