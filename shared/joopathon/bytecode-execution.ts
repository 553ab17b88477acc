import { loadWithAssets } from './bytecode-loading';
import type { Execution } from '../language/language';
import { runnableOf } from './runnable';

export const execution: Execution = {
  load: (entry, files) => loadWithAssets(entry, files, runnableOf),
};
