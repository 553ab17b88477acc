/** Opens the libraries that are byte code, each once for as long as its file stays the same. */
import type { Stats } from 'node:fs';
import { BadBytecode } from '../../../shared/joopathon/bytecode/format';
import { readLibraryFile } from '../../../shared/joopathon/bytecode/library-file';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { baseName } from '../../../shared/project/paths';
import { UnreadableFile, type SourceTree } from '../../../shared/text/source-tree';

const opened = new Map<string, { stamp: string; tree: SourceTree }>();

/** Throws `UnreadableFile`. */
export function openLibrary(file: string, stats: Stats, read: () => Uint8Array): SourceTree {
  const stamp = `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
  const known = opened.get(file);
  if (known?.stamp === stamp) return known.tree;
  const tree = new MemoryTree();
  try {
    for (const [path, content] of readLibraryFile(read())) {
      if (typeof content === 'string') tree.set(`${file}/${path}`, content);
      else tree.setBytes(`${file}/${path}`, content);
    }
  } catch (error) {
    if (!(error instanceof BadBytecode)) throw error;
    throw new UnreadableFile(`cannot load ${baseName(file)}: ${error.message}`);
  }
  opened.set(file, { stamp, tree });
  return tree;
}
