import { existsSync } from 'node:fs';
import { absolutePath } from '../electron/host/system/disk';
import { UsageError } from './fault';

/** What the IDE is to open. Null leaves it to show the last project. */
export function startPathFrom(operand: string | undefined): string | null {
  if (operand === undefined) return null;
  if (!existsSync(operand)) throw new UsageError(`there is no file or folder ${operand}`);
  return absolutePath(operand);
}
