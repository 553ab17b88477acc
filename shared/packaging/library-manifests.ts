import { Libraries } from '../project/libraries';
import { joinPath, relativePath } from '../project/paths';
import { MANIFEST_NAME } from '../project/root';
import { Source } from '../text/source';
import type { SourceTree } from '../text/source-tree';

/** The debugger links a debug build's sources again, and finds their libraries by these. */
export function manifestsOfLibraries(root: string, files: SourceTree): Source[] {
  const { all } = new Libraries(root, files);
  if (all.length === 0) return [];
  return [root, ...all.map((library) => library.root)].map((home) => {
    const named = [...new Libraries(home, files).named];
    const libraries = named.map(([name, place]) => [name, relativePath(home, place)]);
    const text = JSON.stringify({ libraries: Object.fromEntries(libraries) });
    return new Source(joinPath(home, MANIFEST_NAME), text);
  });
}
