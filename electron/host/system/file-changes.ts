/** What a program does to whole files. Every path is absolute. */
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { systemError } from '../../../shared/world/file-errors';
import { temporaryName } from './temporary-name';

/**
 * Writes beside the file and renames, so that a reader, a kill or a full disk finds the old text or
 * the new. It does not wait for the disk, as the editor's save does: programs write in loops.
 */
export function replaceFile(path: string, text: string): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const isReplaceable = old ? old.isFile() && old.nlink === 1 : !isLink(path);
  if (!isReplaceable || path.startsWith('/dev/')) return fs.writeFileSync(path, text);
  // A rename needs no right to the file itself, but a read-only file should stay as it is.
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const target = old ? fs.realpathSync(path) : path;
  const temporary = join(dirname(target), temporaryName());
  try {
    fs.writeFileSync(temporary, text, { flag: 'wx', mode: old?.mode });
    if (old) {
      fs.chownSync(temporary, old.uid, old.gid);
      fs.chmodSync(temporary, old.mode);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    if (fs.existsSync(temporary)) fs.unlinkSync(temporary);
    // A file may be writable though it cannot be replaced: it is another's, in use, or mounted.
    const { code = '' } = error as NodeJS.ErrnoException;
    if (!['EACCES', 'EPERM', 'EBUSY'].includes(code)) throw error;
    fs.writeFileSync(path, text);
  }
}

export function isLink(path: string): boolean {
  return fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
}

export function removePath(path: string): void {
  if (fs.lstatSync(path).isDirectory()) fs.rmdirSync(path);
  else fs.unlinkSync(path);
}

export function copyFile(path: string, target: string): void {
  const source = fs.statSync(path);
  if (source.isDirectory()) throw systemError('EISDIR');
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (old?.ino === source.ino && old.dev === source.dev) throw new Error('they are the same file');
  fs.copyFileSync(path, target);
}

export function renamePath(path: string, target: string): void {
  try {
    fs.renameSync(path, target);
  } catch (error) {
    const isToOtherDisk = (error as NodeJS.ErrnoException).code === 'EXDEV';
    if (!isToOtherDisk || !fs.lstatSync(path).isFile()) throw error;
    fs.copyFileSync(path, target);
    fs.unlinkSync(path);
  }
}
