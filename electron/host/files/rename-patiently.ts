import { rename } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';

const BUSY_CODES = ['EPERM', 'EACCES', 'EBUSY'];
const WAITS_IN_MILLISECONDS = [10, 30, 100, 300, 600];

/** On Windows a virus scanner or an indexer holds a new file for a moment, and a rename then fails. */
export async function renamePatiently(from: string, to: string): Promise<void> {
  for (const wait of process.platform === 'win32' ? WAITS_IN_MILLISECONDS : []) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!BUSY_CODES.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      await sleep(wait);
    }
  }
  await rename(from, to);
}
