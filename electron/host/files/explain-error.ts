import { basename } from 'node:path';
import { HostError, type HostErrorKind } from '../../../shared/protocol/contract';
import { UnreadableFile } from '../../../shared/text/source-tree';

const CAUSES: Readonly<Record<string, [HostErrorKind, string]>> = {
  ENOENT: ['missing', 'it does not exist'],
  ENOTDIR: ['missing', 'a part of its path is not a folder'],
  EEXIST: ['exists', 'something of that name is already there'],
  ENOTEMPTY: ['exists', 'a folder of that name is already there'],
  EISDIR: ['failed', 'it is a folder'],
  EACCES: ['denied', 'permission was denied'],
  EPERM: ['denied', 'permission was denied'],
  EROFS: ['denied', 'the disk is read-only'],
  EBUSY: ['denied', 'another program is using it'],
  ENOSPC: ['disk-full', 'the disk is full'],
  EDQUOT: ['disk-full', 'your share of the disk is used up'],
  EFBIG: ['disk-full', 'the disk takes no file that large'],
  ENAMETOOLONG: ['failed', 'the name is too long'],
  ELOOP: ['failed', 'its symbolic links go round in a circle'],
  EXDEV: ['failed', 'the two places are on different disks'],
  EIO: ['failed', 'the disk reported a fault'],
};

/** Any error in the user's terms. `attempt` is what was being done, such as `save main.jp`. */
export function explainError(error: unknown, attempt?: string): HostError {
  if (error instanceof HostError) return error;
  if (error instanceof UnreadableFile) return new HostError('failed', error.message);
  const { code = '', path, message = String(error) } = Object(error) as NodeJS.ErrnoException;
  const [kind, cause] = CAUSES[code] ?? ['failed', message];
  const action = attempt ?? (path === undefined ? 'do that' : `use ${basename(path)}`);
  return new HostError(kind, `Cannot ${action}: ${cause}.`);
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
