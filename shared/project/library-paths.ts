/**
 * A library in byte code is seen as a folder of projects, as in `units.jpbc/library/length.jp`.
 * The first is the library, and the others are those that it was built with.
 */
import { joinPath } from './paths';

export const LIBRARY_EXTENSION = '.jpbc';

export function projectInLibraryFile(index: number): string {
  return index === 0 ? 'library' : `library-${index}`;
}

export function rootInLibraryFile(file: string): string {
  return joinPath(file, projectInLibraryFile(0));
}

/** The byte-code file that a path leads into, or null. */
export function libraryFileOf(path: string): string | null {
  const at = path.toLowerCase().lastIndexOf(`${LIBRARY_EXTENSION}/`);
  return at < 0 ? null : path.slice(0, at + LIBRARY_EXTENSION.length);
}
