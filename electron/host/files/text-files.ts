import { createHash } from 'node:crypto';
import { mkdir, readFile, stat } from 'node:fs/promises';
import { libraryFileOf } from '../../../shared/project/library-paths';
import { baseName, folderOf } from '../../../shared/project/paths';
import { HostError } from '../../../shared/protocol/contract';
import type { SaveResult, Stamp, TextFile } from '../../../shared/protocol/files';
import {
  decodeText,
  encodeText,
  findUnencodable,
  type DecodedText,
  type TextFormat,
} from '../../../shared/text/encoding';
import { unlessUnreadable } from '../../../shared/text/source-tree';
import { diskTree } from '../system/disk';
import { writeAtomically } from './atomic-write';

const MEGABYTE_LIMIT = 32;

export async function readTextFile(path: string): Promise<TextFile> {
  const packed = packedBytes(path);
  if (packed !== null) return { ...decodeText(packed)!, stamp: stampOf(packed) };
  const stats = await stat(path);
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw new HostError('binary', `${baseName(path)} is not a text file.`);
  checkSize(path, stats.size);
  const bytes = await readFile(path);
  return { ...decodeFile(path, bytes), stamp: stampOf(bytes) };
}

/** The bytes may also be those of an earlier version. */
export function decodeFile(path: string, bytes: Uint8Array): DecodedText {
  checkSize(path, bytes.length);
  const decoded = decodeText(bytes);
  if (decoded === null) throw new HostError('binary', `${baseName(path)} is not a text file.`);
  return decoded;
}

function checkSize(path: string, size: number): void {
  if (size <= MEGABYTE_LIMIT * 2 ** 20) return;
  const message = `${baseName(path)} is too large: the editor opens up to ${MEGABYTE_LIMIT} MB.`;
  throw new HostError('too-large', message);
}

export async function readStamp(path: string): Promise<Stamp | null> {
  const packed = packedBytes(path);
  if (packed !== null) return stampOf(packed);
  try {
    const stats = await stat(path);
    const isReadable = stats.isFile() && stats.size <= MEGABYTE_LIMIT * 2 ** 20;
    return isReadable ? stampOf(await readFile(path)) : `${stats.size}@${stats.mtimeMs}`;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return null;
    throw error;
  }
}

export async function saveTextFile(
  path: string,
  text: string,
  format: TextFormat,
  mayReplace: (stamp: Stamp) => boolean,
): Promise<SaveResult> {
  const character = findUnencodable(text, format.encoding);
  if (character !== null) return { kind: 'unencodable', character };
  const bytes = encodeText(text, format);
  const stamp = stampOf(bytes);

  const onDisk = await readStamp(path);
  if (onDisk === stamp) return { kind: 'saved', stamp };
  if (onDisk === null) await mkdir(folderOf(path), { recursive: true });
  else if (!mayReplace(onDisk)) return { kind: 'conflict', stamp: onDisk };
  await writeAtomically(path, bytes);
  return { kind: 'saved', stamp };
}

/** Those of a module within a library's byte code. */
function packedBytes(path: string): Uint8Array | null {
  return libraryFileOf(path) === null ? null : unlessUnreadable(() => diskTree.readBytes(path));
}

/** A file's time can stay the same through a change, and can change with no edit. */
function stampOf(bytes: Uint8Array): Stamp {
  return createHash('sha256').update(bytes).digest('base64url');
}
