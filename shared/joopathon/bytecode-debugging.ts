import { loadBytecode } from './bytecode/load';
import { debugging as sourceDebugging } from './debugging/debugging';
import { MemoryTree } from '../project/memory-tree';
import { baseName, joinPath } from '../project/paths';
import { MANIFEST_NAME } from '../project/root';
import { UnreadableFile } from '../text/source-tree';
import type { Debuggee, Debugging } from '../language/debugging';
import { assetReader } from '../world/assets';

/**
 * Watches and conditions need the scopes that only the linker has, so a debug build is stepped by
 * linking its own source again. The file stands as their folder, where no real file can be.
 */
export const debugging: Debugging = {
  load(path, files, options) {
    const { program, sources, assets } = loadBytecode(path, files);
    const entry = program.functions[program.modules.at(-1)!.startup].source;
    if (entry === null) {
      throw new UnreadableFile(
        `cannot debug ${baseName(path)}: a release build has no source; build it with --debug`,
      );
    }
    const embedded = new MemoryTree({ [joinPath(path, MANIFEST_NAME)]: '{}' });
    for (const source of sources) embedded.set(joinPath(path, source.path), source.text);
    const loaded = sourceDebugging.load(joinPath(path, entry.path), embedded, options);
    const { debuggee } = loaded;
    if (debuggee === null) return loaded;
    const readAsset = assetReader(assets);
    const start: Debuggee['start'] = (io) => debuggee.start({ ...io, readAsset });
    return { ...loaded, debuggee: { ...debuggee, start, embedsSources: true } };
  },
};
