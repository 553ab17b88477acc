import type { Worker } from 'node:worker_threads';
import { reasonOf } from '../shared/world/file-errors';
import { writeError } from '../electron/host/system/standard-streams';
import { askForLastWord } from '../electron/host/workers/last-word';
import { reportFault, UsageError } from './fault';

export interface Findings {
  readonly report: string;
  /** The `.cpuprofile`, if one is wanted. */
  readonly file: { readonly path: string; readonly text: string } | null;
}

export async function deliver(findings: Findings | null): Promise<void> {
  if (findings === null) return;
  const { report, file } = findings;
  writeError(report);
  if (file === null) return;
  const { writeAtomically } = await import('../electron/host/files/atomic-write');
  await writeAtomically(file.path, file.text).catch((error: unknown) => {
    throw new UsageError(`cannot write ${file.path}: ${reasonOf(error)}`);
  });
}

/** For the main thread, when a signal ends the run. A thread that has ended has reported already. */
export async function deliverFor(thread: Worker): Promise<void> {
  if (thread.threadId >= 0) await deliver(await askForLastWord<Findings>()).catch(reportFault);
}
