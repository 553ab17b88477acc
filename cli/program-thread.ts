/**
 * Any but a brief program runs in a thread of its own. The main thread's stack is too small for
 * deep recursion, to exhaust its heap would abort the process, and it must be free to hear a signal.
 */
import type { Worker } from 'node:worker_threads';
import { relayInput } from '../electron/host/system/input-relay';
import { OutputBuffer } from '../electron/host/system/output-buffer';
import {
  beforeEndingSignal,
  endBySignal,
  offerInterruptsTo,
  PATIENCE_MILLISECONDS,
} from '../electron/host/system/signals';
import { STACK_MEGABYTES } from '../electron/host/system/stack-sizes';
import { writeError, writeErrorSoon } from '../electron/host/system/standard-streams';
import type { ThreadLink } from '../electron/host/system/terminal-io';
import { ThreadInterrupts } from '../electron/host/system/thread-interrupts';
import { workerThreads } from '../electron/host/system/worker-threads';
import { INTERRUPTED_STATUS } from '../shared/world/interrupts';
import { PROGRAM_FAULT, reportFault } from './fault';

const LIMITS = {
  stackSizeMb: STACK_MEGABYTES.compiledCode,
  maxOldGenerationSizeMb: 4096,
  maxYoungGenerationSizeMb: 48,
};

/** Runs a script in a new thread, with this process's arguments, and exits as the thread does. */
export function startProgramThread(script: string, { isText = false } = {}): Worker {
  const threads = workerThreads();
  const output = new OutputBuffer();
  const interrupts = new ThreadInterrupts();
  const thread = new threads.Worker(script, {
    eval: isText,
    argv: process.argv.slice(2),
    env: threads.SHARE_ENV,
    workerData: [output.memory, interrupts.memory],
    resourceLimits: LIMITS,
    // The thread writes to the descriptors itself, and piping to them would make them non-blocking.
    stdout: true,
    stderr: true,
  });
  let death: NodeJS.ErrnoException | undefined;
  const wasInterrupted = passOnInterrupts(interrupts);
  const cancel = beforeEndingSignal(async (signal) => {
    await output.takeOver({ hasThreadEnded: false });
    if (signal === 'SIGINT' && interrupts.hasListened) await writeErrorSoon('KeyboardInterrupt\n');
  });
  relayInput(thread, interrupts);
  thread.on('error', (error) => (death = error));
  thread.on('exit', (status) => {
    cancel();
    // Only a process that dies of the signal makes a shell stop its script.
    if (status === INTERRUPTED_STATUS && wasInterrupted()) return endBySignal('SIGINT');
    if (death === undefined) process.exit(status);
    void output.takeOver({ hasThreadEnded: true }).then(() => process.exit(reportDeath(death)));
  });
  return thread;
}

/** For that thread. */
export function linkToMainThread(): ThreadLink {
  const [output, interrupts] = workerThreads().workerData as SharedArrayBuffer[];
  return { output: new OutputBuffer(output), interrupts: new ThreadInterrupts(interrupts) };
}

/**
 * Ctrl+C ends the process after all if the program does not take it in time, or if another follows
 * soon. Gives a way to ask whether the user has pressed it.
 */
function passOnInterrupts(interrupts: ThreadInterrupts): () => boolean {
  let pressedAt = -Infinity;
  offerInterruptsTo(() => {
    const isSecond = Date.now() - pressedAt < PATIENCE_MILLISECONDS;
    pressedAt = Date.now();
    if (isSecond || !interrupts.send()) return false;
    setTimeout(() => interrupts.isPending && endBySignal('SIGINT'), PATIENCE_MILLISECONDS);
    return true;
  });
  return () => pressedAt > -Infinity;
}

function reportDeath(error: NodeJS.ErrnoException | undefined): number {
  if (error?.code !== 'ERR_WORKER_OUT_OF_MEMORY') return reportFault(error);
  writeError('MemoryError: the program ran out of memory\n');
  return PROGRAM_FAULT;
}
