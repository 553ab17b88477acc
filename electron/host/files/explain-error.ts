import { basename } from 'node:path';
import { HostError, type HostErrorKind } from '../../../shared/protocol/contract';
import { UnreadableFile } from '../../../shared/text/source-tree';
import { reasonOf } from '../../../shared/world/file-errors';

const KINDS: Readonly<Record<string, HostErrorKind>> = {
  ENOENT: 'missing',
  ENOTDIR: 'missing',
  EEXIST: 'exists',
  ENOTEMPTY: 'exists',
  EACCES: 'denied',
  EPERM: 'denied',
  EROFS: 'denied',
  EBUSY: 'denied',
  ENOSPC: 'disk-full',
  EDQUOT: 'disk-full',
  EFBIG: 'disk-full',
};

/** What creating, moving and saving can meet, beyond what `reasonOf` knows. */
const MORE_REASONS: Readonly<Record<string, string>> = {
  EEXIST: 'something of that name is already there',
  ENOTEMPTY: 'a folder of that name is already there',
  EBUSY: 'another program is using it',
  EFBIG: 'the disk takes no file that large',
  EXDEV: 'the two places are on different disks',
  EIO: 'the disk reported a fault',
};

/** Any error in the user's terms. `attempt` is what was being done, such as `save main.jp`. */
export function explainError(error: unknown, attempt?: string): HostError {
  if (error instanceof HostError) return error;
  if (error instanceof UnreadableFile) return new HostError('failed', error.message);
  if (!(error instanceof Error)) return new HostError('failed', String(error));
  const { code = '', path } = error as NodeJS.ErrnoException;
  const reason = MORE_REASONS[code] ?? reasonOf(error);
  const action = attempt ?? (path === undefined ? 'do that' : `use ${basename(path)}`);
  return new HostError(KINDS[code] ?? 'failed', `Cannot ${action}: ${reason}.`);
}

/** Does some work on a file, and names the attempt and the file if it fails. */
export async function attempting<T>(
  verb: string,
  path: string,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw explainError(error, `${verb} ${basename(path)}`);
  }
}
