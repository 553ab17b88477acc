/** What the functions that reach beyond the program's own values share. */
import { IoError, type Io } from '../../world/io';
import { fail } from '../runtime/exceptions';

export function orOsError<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof IoError) fail('OSError', error.message);
    throw error;
  }
}

export function readLine(io: Io): string {
  return orOsError(() => io.readLine());
}
