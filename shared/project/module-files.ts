import type { SourceTree } from '../text/source-tree';
import { extensionOf, joinPath, stemOf } from './paths';

/** In the order in which they are tried. */
export const SOURCE_EXTENSIONS: readonly string[] = ['.jp', '.joop', '.remo', '.jyn', '.coop'];

export function isSourceFile(path: string): boolean {
  return SOURCE_EXTENSIONS.includes(extensionOf(path));
}

/** The name that a file is imported by. File systems differ on accents, so it is in NFC. */
export function moduleNameOf(path: string): string {
  return stemOf(path).normalize('NFC');
}

/** What an import can reach in one folder, each by its name. */
export interface ModuleFolder {
  readonly modules: ReadonlyMap<string, string>;
  readonly folders: ReadonlyMap<string, string>;
}

/** Null where there is no such folder. */
export function readModuleFolder(folder: string, files: SourceTree): ModuleFolder | null {
  const entries = files.list(folder);
  if (entries === null) return null;
  const modules = new Map<string, string>();
  const folders = new Map<string, string>();
  const rank = (path: string): number => SOURCE_EXTENSIONS.indexOf(extensionOf(path));
  for (const { name, isFolder } of entries) {
    if (isFolder) {
      folders.set(name.normalize('NFC'), joinPath(folder, name));
    } else if (isSourceFile(name)) {
      const rival = modules.get(moduleNameOf(name));
      if (rival === undefined || rank(name) < rank(rival)) {
        modules.set(moduleNameOf(name), joinPath(folder, name));
      }
    }
  }
  return { modules, folders };
}

/** The files below a folder that `accepts` takes, but for hidden, linked and package folders. */
export function findFiles(
  folder: string,
  files: SourceTree,
  accepts: (path: string) => boolean = isSourceFile,
  enters: (folder: string) => boolean = () => true,
): string[] {
  const entries = [...(files.list(folder) ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap(({ name, isFolder, isLink }) => {
    if (isIgnoredName(name) || (isFolder && isLink)) return [];
    const path = joinPath(folder, name);
    if (isFolder) return enters(path) ? findFiles(path, files, accepts, enters) : [];
    return accepts(name) ? [path] : [];
  });
}

export function isIgnoredName(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}
