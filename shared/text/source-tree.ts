import type { Source } from './source';

/** How analysis sees the files around a program. Paths are absolute, with `/` between parts. */
export interface SourceTree {
  /** Null where there is no such file. Throws `UnreadableFile` where there is, but not as text. */
  read(path: string): Source | null;
  /** The file as it is stored, for what is not text. Null and errors are as for `read`. */
  readBytes(path: string): Uint8Array | null;
  /** The entries of a folder, or null where there is no such folder. */
  list(folder: string): readonly FolderEntry[] | null;
}

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
  /** It leads elsewhere, perhaps back to a folder above it. */
  readonly isLink?: boolean;
}

/** Its message names the cause in the user's terms. */
export class UnreadableFile extends Error {}

export function unlessUnreadable<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnreadableFile) return null;
    throw error;
  }
}

/** Null if the file is missing or cannot be read. */
export function textIn(files: SourceTree, path: string): string | null {
  return unlessUnreadable(() => files.read(path))?.text ?? null;
}
