import { UnreadableFile, type SourceTree } from '../text/source-tree';
import { folderOf, joinPath } from './paths';

export const MANIFEST_NAME = 'joopathon.json';

/** The nearest folder at or above this one that has a manifest, or null. */
export function findManifestFolder(start: string, files: SourceTree): string | null {
  for (let folder = start; ; folder = folderOf(folder)) {
    if (hasManifest(folder, files)) return folder;
    if (folderOf(folder) === folder) return null;
  }
}

/** The folder that the imports of a program start from. */
export function findProjectRoot(entry: string, files: SourceTree): string {
  return findManifestFolder(folderOf(entry), files) ?? folderOf(entry);
}

function hasManifest(folder: string, files: SourceTree): boolean {
  try {
    return files.readBytes(joinPath(folder, MANIFEST_NAME)) !== null;
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    // A folder that may not be entered fails in the same way as a manifest that may not be read.
    return files.list(folder)?.some((entry) => entry.name === MANIFEST_NAME) ?? false;
  }
}
