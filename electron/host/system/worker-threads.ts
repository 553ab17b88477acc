import type * as WorkerThreads from 'node:worker_threads';

/** Loading this module of Node's takes longer than a brief run does, so it is left until needed. */
export function workerThreads(): typeof WorkerThreads {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would be hoisted
  return require('node:worker_threads') as typeof WorkerThreads;
}
