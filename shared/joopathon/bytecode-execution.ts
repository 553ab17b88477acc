import { loadBytecode } from './bytecode/load';
import type { Execution } from '../language/language';
import { runnableOf } from './runnable';

export const execution: Execution = {
  load(entry, files) {
    return { diagnostics: [], runnable: runnableOf(loadBytecode(entry, files).program) };
  },
};
