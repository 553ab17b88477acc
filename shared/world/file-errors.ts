import { IoError, type IoFault } from './io';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'it already exists',
  ENOTEMPTY: 'the folder is not empty',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links go round in a circle',
  ERR_INVALID_ARG_VALUE: 'that is not a valid path',
  ERR_FS_FILE_TOO_LARGE: 'it is too large',
};

const FAULTS: Readonly<Record<string, IoFault>> = {
  ENOENT: 'missing',
  EEXIST: 'exists',
  EACCES: 'denied',
  EPERM: 'denied',
  EISDIR: 'is-folder',
  ENOTEMPTY: 'is-folder',
  ENOTDIR: 'not-folder',
};

interface Coded extends Error {
  readonly code?: string;
}

/** Why a file operation failed, as a clause for a message. */
export function reasonOf(error: unknown): string {
  const { code, message } = error as Coded;
  return REASONS[code ?? ''] ?? message;
}

/** The failure as a program gets it. `deed` is what it wanted, as in `read a.txt`. */
export function refusalTo(deed: string, error: unknown): unknown {
  // A stack that has run out is no fault of the file's.
  if (error instanceof IoError || (error instanceof RangeError && !('code' in error))) return error;
  const { code = '' } = error as Coded;
  return new IoError(`cannot ${deed}: ${reasonOf(error)}`, FAULTS[code]);
}

/** A failure that the system would have let pass. */
export function systemError(code: string): Error {
  return Object.assign(new Error(code), { code });
}
