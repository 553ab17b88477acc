import { loadWithAssets } from './bytecode-loading';
import { buildOf, MAP_EXTENSION } from './bytecode/format';
import { loadMap } from './bytecode/map';
import type { Program } from './code/program';
import { Naming } from './profiling/naming';
import { profiled } from './profiling';
import type { Profiling } from '../language/profiling';
import { baseName } from '../project/paths';
import { UnreadableFile, type SourceTree } from '../text/source-tree';

export const profiling: Profiling = {
  execution: (onStart) => ({
    load: (entry, files) =>
      loadWithAssets(entry, files, (program) => profiled(namingOf(program, entry, files), onStart)),
  }),
};

/** A release build is named by the map that lies beside it. */
function namingOf(program: Program, entry: string, files: SourceTree): Naming {
  if (program.spans !== null) return new Naming(program);
  const without = (cause: string): Naming =>
    new Naming(program, null, `A release build has names and lines only in its map: ${cause}.`);
  const path = entry + MAP_EXTENSION;
  try {
    const map = loadMap(path, files);
    return buildOf(map.checksum) === program.build
      ? new Naming(program, map)
      : without(`${baseName(path)} is the map of another build`);
  } catch (error) {
    if (error instanceof UnreadableFile) return without(error.message);
    throw error;
  }
}
