import { loadBytecode } from './bytecode/load';
import type { Execution } from '../language/language';
import { assetReader } from '../world/assets';
import { runnableOf } from './runnable';

export const execution: Execution = {
  load(entry, files) {
    const { program, assets } = loadBytecode(entry, files);
    const { run } = runnableOf(program);
    const readAsset = assetReader(assets);
    return {
      diagnostics: [],
      runnable: { run: (io, options) => run({ ...io, readAsset }, options) },
    };
  },
};
