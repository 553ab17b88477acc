/**
 * A program runs in a thread of its own. The main thread's stack is too small for deep recursion,
 * to exhaust its heap would abort the process, and it must stay free to hear a signal.
 */
import { SHARE_ENV, Worker, workerData } from 'node:worker_threads';
import { OutputBuffer } from '../electron/host/system/output-buffer';
import { beforeEndingSignal } from '../electron/host/system/signals';
import { STACK_MEGABYTES } from '../electron/host/system/stack-sizes';
import { writeError } from '../electron/host/system/standard-streams';
import { PROGRAM_FAULT, reportFault } from './fault';

const LIMITS = {
  stackSizeMb: STACK_MEGABYTES.compiledCode,
  maxOldGenerationSizeMb: 4096,
  maxYoungGenerationSizeMb: 48,
};

/** Runs a script in a new thread, with this process's arguments, and exits as the thread does. */
export function startProgramThread(script: string): void {
  const output = new OutputBuffer();
  const thread = new Worker(script, {
    argv: process.argv.slice(2),
    env: SHARE_ENV,
    workerData: output.memory,
    resourceLimits: LIMITS,
    // The thread writes to the descriptors itself, and piping to them would make them non-blocking.
    stdout: true,
    stderr: true,
  });
  let death: NodeJS.ErrnoException | undefined;
  const cancel = beforeEndingSignal(() => output.takeOver({ hasThreadEnded: false }));
  thread.on('error', (error) => (death = error));
  thread.on('exit', (status) => {
    if (death === undefined) process.exit(status);
    cancel();
    void output.takeOver({ hasThreadEnded: true }).then(() => process.exit(reportDeath(death)));
  });
}

/** Within that thread: where the program's output goes. */
export function programOutput(): OutputBuffer {
  return new OutputBuffer(workerData as SharedArrayBuffer);
}

function reportDeath(error: NodeJS.ErrnoException | undefined): number {
  if (error?.code !== 'ERR_WORKER_OUT_OF_MEMORY') return reportFault(error);
  writeError('MemoryError: the program ran out of memory\n');
  return PROGRAM_FAULT;
}
