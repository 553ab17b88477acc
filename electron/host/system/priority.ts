import { readdirSync } from 'node:fs';
import { constants, setPriority } from 'node:os';

const THIS_PROCESS = 0;

/** Lets the window go first when there are too few cores for both it and this process. */
export function yieldToWindow(): void {
  try {
    // Linux keeps a priority for each thread, and V8 collects and compiles on several.
    const ids = process.platform === 'linux' ? readdirSync('/proc/self/task') : [THIS_PROCESS];
    for (const id of ids) setPriority(Number(id), constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // A confined process may not be allowed to, and works as well without.
  }
}
