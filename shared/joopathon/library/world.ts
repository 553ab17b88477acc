/** What the functions that reach beyond the program's own values share. */
import { IoError, type Io } from '../../world/io';
import { admit } from '../runtime/code-points';
import { fail } from '../runtime/exceptions';

export function orOsError<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof IoError) fail('OSError', admit(error.message));
    throw error;
  }
}

export function readLine(io: Io): string {
  return admit(orOsError(() => io.readLine()));
}
