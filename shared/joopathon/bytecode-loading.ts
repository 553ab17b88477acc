import { loadBytecode } from './bytecode/load';
import type { Program } from './code/program';
import type { Loaded, Runnable } from '../language/language';
import type { SourceTree } from '../text/source-tree';
import { assetReader } from '../world/assets';

/** The program finds the assets that are stored with it. */
export function loadWithAssets(
  entry: string,
  files: SourceTree,
  toRunnable: (program: Program) => Runnable,
): Loaded {
  const { program, assets } = loadBytecode(entry, files);
  const { run } = toRunnable(program);
  const readAsset = assetReader(assets);
  return {
    diagnostics: [],
    runnable: { run: (io, options) => run({ ...io, readAsset }, options) },
  };
}
