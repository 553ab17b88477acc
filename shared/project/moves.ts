/** Files and folders that are about to be renamed or moved, and the manifest that must follow. */
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import type { TextEdit } from '../text/diagnostic';
import type { Source } from '../text/source';
import type { FolderEntry, SourceTree } from '../text/source-tree';
import { folderOf, isInside, joinPath, relativePath } from './paths';

export interface Move {
  readonly from: string;
  readonly to: string;
}

export function pathAfter(moves: readonly Move[], path: string): string {
  const move = moves.find(({ from }) => isInside(from, path));
  return move ? move.to + path.slice(move.from.length) : path;
}

/** The files as they will be. Each source still has its old path. */
export function treeAfter(moves: readonly Move[], files: SourceTree): SourceTree {
  const back = moves.map(({ from, to }) => ({ from: to, to: from }));
  const isGone = (path: string): boolean => {
    return pathAfter(moves, path) !== path && pathAfter(back, path) === path;
  };
  return {
    read: (path) => (isGone(path) ? null : files.read(pathAfter(back, path))),
    readBytes: (path) => (isGone(path) ? null : files.readBytes(pathAfter(back, path))),
    list(folder) {
      const old = isGone(folder) ? null : files.list(pathAfter(back, folder));
      const arrivals = moves
        .filter(({ to }) => to !== folder && isInside(folder, to))
        .map(({ from, to }): FolderEntry => {
          const [name, ...deeper] = relativePath(folder, to).split('/');
          return { name, isFolder: deeper.length > 0 || files.list(from) !== null };
        });
      if (old === null && arrivals.length === 0) return null;
      return [...(old ?? []).filter(({ name }) => !isGone(joinPath(folder, name))), ...arrivals];
    },
  };
}

/**
 * The edit that keeps a manifest on its entry, if that moves within the project.
 * `defaultEntry` is the file that runs where the manifest names none.
 */
export function followEntry(
  manifest: Source,
  moves: readonly Move[],
  defaultEntry: string | null,
): TextEdit | null {
  const tree = parseTree(manifest.text);
  if (tree?.type !== 'object') return null;
  const root = folderOf(manifest.path);
  const main = findNodeAtLocation(tree, ['main']);
  const entry =
    typeof main?.value === 'string'
      ? joinPath(root, main.value.replaceAll('\\', '/'))
      : main === undefined && defaultEntry;
  if (!entry) return null;

  // File systems and editors differ on how they store an accent.
  const composed = moves.map(({ from, to }) => ({ from: from.normalize('NFC'), to }));
  const newRoot = pathAfter(moves, root);
  const newEntry = pathAfter(composed, entry.normalize('NFC'));
  const way = relativePath(newRoot, newEntry);
  const isSame = way.normalize('NFC') === relativePath(root, entry).normalize('NFC');
  const staysHome = folderOf(pathAfter(moves, manifest.path)) === newRoot;
  if (isSame || !staysHome || !isInside(newRoot, newEntry)) return null;
  if (main === undefined) return addProperty(manifest, tree, `"main": ${JSON.stringify(way)}`);
  return {
    span: { start: main.offset, end: main.offset + main.length },
    text: JSON.stringify(way),
  };
}

/** After the last property, and spaced as that is. */
function addProperty({ text }: Source, object: Node, property: string): TextEdit {
  const last = object.children?.at(-1);
  const at = last ? last.offset + last.length : object.offset + 1;
  const before = last ? text.slice(0, last.offset) : '';
  const gap = before.slice(before.trimEnd().length).replace(/^[^]*\n/, '\n') || ' ';
  return { span: { start: at, end: at }, text: last ? `,${gap}${property}` : ` ${property} ` };
}
