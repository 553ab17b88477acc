import { constants, type Stats } from 'node:fs';
import { access, open, readlink, realpath, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { holdingSignals } from '../system/signals';
import { temporaryName } from '../system/temporary-name';
import { renamePatiently } from './rename-patiently';
import { clearLeftovers } from './temporary-files';

const LINK_LIMIT = 40;

/**
 * Writes beside the file, flushes and renames, so that a crash or a full disk leaves either the
 * old bytes or the new. Mode, owner and symbolic links stay. (The `write-file-atomic` package takes
 * a short write on a full disk for a whole one, and would put a cut-off file in place.)
 */
export async function writeAtomically(path: string, data: Uint8Array | string): Promise<void> {
  const target = await resolveLinks(path);
  const old = await stat(target).catch(() => null);
  // The rename would put a plain file in the place of a device or a pipe.
  if (old !== null && !old.isFile() && !old.isDirectory())
    throw new Error('it is not a plain file');
  // A rename needs no right to the file itself, but a read-only file should stay as it is.
  if (old !== null) await access(target, constants.W_OK);
  await clearLeftovers(dirname(target));
  await holdingSignals(async () => {
    const temporary = join(dirname(target), temporaryName());
    try {
      await writeFlushed(temporary, data, old);
      await renamePatiently(temporary, target);
    } catch (error) {
      await rm(temporary, { force: true }).catch(() => undefined);
      throw error;
    }
  });
}

/** Where a path really leads, even if its last parts, or a link's target, do not exist yet. */
export async function resolveLinks(path: string, linksLeft = LINK_LIMIT): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const isMissing = code === 'ENOENT' || code === 'ENOTDIR';
    if (!isMissing || dirname(path) === path || linksLeft === 0) throw error;
  }
  const folder = await resolveLinks(dirname(path), linksLeft);
  const place = join(folder, basename(path));
  const link = await readlink(place).catch(() => null);
  return link === null ? place : resolveLinks(resolve(folder, link), linksLeft - 1);
}

async function writeFlushed(
  path: string,
  data: Uint8Array | string,
  like: Stats | null,
): Promise<void> {
  const file = await open(path, 'wx', like?.mode);
  try {
    await file.writeFile(data);
    if (like !== null) {
      // Some file systems have no owners or modes, and only root may give a file away.
      await file.chown(like.uid, like.gid).catch(() => undefined);
      await file.chmod(like.mode).catch(() => undefined);
    }
    await file.sync();
  } finally {
    await file.close();
  }
}
