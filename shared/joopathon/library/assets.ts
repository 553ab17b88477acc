import { pathWithin } from '../../project/paths';
import type { Io } from '../../world/io';
import { fail } from '../runtime/exceptions';
import { orOsError } from '../runtime/io-errors';
import { needString } from '../runtime/type-name';
import type { Value } from '../runtime/values';

/** A row that reads assets takes this keyword, which the resolver fills in for a library's code. */
export const LIBRARY_KEYWORD = 'library';

/** The bytes of the asset that a program names, which must not be changed. */
export function assetBytes(io: Io, path: string, library: Value = ''): Uint8Array {
  const inside = pathWithin(path);
  if (inside === null) {
    fail('ValueError', `an asset is named from the project's folder, and ${path} leads out of it`);
  }
  return orOsError(() => io.readAsset(inside, needString(library, 'a library')));
}
