import { writeError } from '../electron/host/system/standard-streams';
import { PROGRAM_FAULT, reportFault } from './fault';

const MARK = 'JOOP_HAS_ROOM';

/** Only the part of the stack that is used takes up memory. */
const LIMITS = { stackSizeMb: 1024, maxOldGenerationSizeMb: 4096, maxYoungGenerationSizeMb: 48 };

export function hasRoom(): boolean {
  return process.env[MARK] === String(process.pid);
}

/**
 * Runs this same command again in a thread, and gives its exit status. The main thread's stack is
 * too small for deep recursion, and to exhaust its heap would abort the process.
 */
export async function rerunWithRoom(): Promise<number> {
  const { Worker } = await import('node:worker_threads');
  const thread = new Worker(process.argv[1], {
    argv: process.argv.slice(2),
    env: { ...process.env, [MARK]: String(process.pid) },
    resourceLimits: LIMITS,
    // The thread writes to the descriptors itself, and piping to them would make them non-blocking.
    stdout: true,
    stderr: true,
  });
  return new Promise((resolve) => {
    thread.on('exit', resolve);
    thread.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') return resolve(reportFault(error));
      writeError('MemoryError: the program ran out of memory\n');
      resolve(PROGRAM_FAULT);
    });
  });
}
