import { EFFECTS } from '../../shared/world/effects';
import { IoError, type Calls } from '../../shared/world/io';

function refuse(): never {
  throw new IoError('there are no files');
}

const names = Object.entries(EFFECTS).filter(([, { device }]) => device === 'files');

/** So that a random program can harm none. */
export const NO_FILES = Object.fromEntries(
  names.map(([name]) => [name, refuse]),
) as unknown as Calls<'files'>;
