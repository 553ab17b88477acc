/** A page's files, of which the page and its program's worker each hold a copy. */

export interface StoredFile {
  /** Absolute and normalized. */
  readonly path: string;
  /** Null for a folder. */
  readonly bytes: Uint8Array | null;
  /** Seconds since 1970. */
  readonly modified: number;
}

/** A file's bytes replace what it has from `offset` on, so that adding to a long one costs little. */
export type FileChange =
  (StoredFile & { readonly offset?: number }) | { readonly path: string; readonly isRemoved: true };

export const MOST_STORED_BYTES = 256 * 2 ** 20;

export class FileStore {
  readonly files = new Map<string, StoredFile>();
  size = 0;

  constructor(files: Iterable<StoredFile> = []) {
    for (const file of files) this.apply(file);
  }

  /** The store takes the change's bytes for its own. */
  apply(change: FileChange): void {
    const { path } = change;
    const old = this.files.get(path)?.bytes;
    this.size -= old?.length ?? 0;
    if ('isRemoved' in change) return void this.files.delete(path);
    const { offset = 0, modified } = change;
    const bytes =
      offset > 0 ? withEnd(old ?? new Uint8Array(), offset, change.bytes!) : change.bytes;
    this.files.set(path, { path, bytes, modified });
    this.size += bytes?.length ?? 0;
  }
}

/** The result is a view of a buffer with room to grow. */
function withEnd(old: Uint8Array, offset: number, end: Uint8Array): Uint8Array {
  const length = offset + end.length;
  const hasRoom = old.byteOffset === 0 && length <= old.buffer.byteLength;
  const room = new Uint8Array(hasRoom ? old.buffer : new ArrayBuffer(2 * length));
  if (!hasRoom) room.set(old.subarray(0, offset));
  room.fill(0, old.length, offset).set(end, offset);
  return room.subarray(0, length);
}
