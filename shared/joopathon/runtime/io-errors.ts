/** How a failure in the world reaches a program. */
import { IoError, type IoFault } from '../../world/io';
import type { ExceptionName } from '../catalog/exceptions';
import { fail } from './exceptions';

const EXCEPTIONS_OF_FAULTS: Record<IoFault, ExceptionName> = {
  missing: 'FileNotFoundError',
  exists: 'FileExistsError',
  denied: 'PermissionError',
  'is-folder': 'IsADirectoryError',
  'not-folder': 'NotADirectoryError',
  interrupted: 'KeyboardInterrupt',
  other: 'OSError',
};

export function orOsError<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof IoError) fail(EXCEPTIONS_OF_FAULTS[error.fault], error.message);
    throw error;
  }
}
