import { ClosedPipe, writeError } from '../electron/host/system/standard-streams';
import { UnreadableFile } from '../shared/text/source-tree';

export const PROGRAM_FAULT = 1;
export const WRONG_USAGE = 2;

/** The command cannot do what was asked; the message says why. */
export class UsageError extends Error {}

/** Says in one line why a command failed, and gives the exit status. */
export function reportFault(error: unknown): number {
  const code = (error as NodeJS.ErrnoException | null)?.code;
  if (error instanceof ClosedPipe || code === 'EPIPE') return 0;

  const message = error instanceof Error ? error.message : String(error);
  const isExpected = error instanceof UsageError || error instanceof UnreadableFile || code;
  writeError(isExpected ? `joop: ${message}\n` : `joop: internal error: ${message}\n`);
  return isExpected ? WRONG_USAGE : PROGRAM_FAULT;
}
