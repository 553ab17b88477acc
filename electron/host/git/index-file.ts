/** Git's index, read and written by the library, but only where that keeps all that it means. */
import { readFileSync, type Stats } from 'node:fs';
import { GitIndexManager } from 'isomorphic-git/managers';
import { stampOf } from './inputs';
import type { Blob } from './objects';

const [HEADER_BYTES, ENTRY_BYTES, CHECKSUM_BYTES] = [12, 62, 20];

type LibraryIndex = Parameters<Parameters<typeof GitIndexManager.acquire>[1]>[0];

export interface IndexEntry extends Blob {
  readonly path: string;
  readonly mtimeSeconds: number;
  readonly mtimeNanoseconds: number;
  readonly ctimeSeconds: number;
  size: number;
  readonly flags: {
    readonly stage: number;
    readonly extended: boolean;
    readonly assumeValid: boolean;
    readonly skipWorktree?: boolean;
    readonly intentToAdd?: boolean;
  };
}

export interface Staged extends Blob {
  readonly stats: Stats;
}

export class IndexFile {
  readonly stamp: string;

  private constructor(
    private readonly index: LibraryIndex,
    private readonly stats: Stats | null,
    /** If not, it counts as empty. */
    readonly isReadable: boolean,
  ) {
    this.stamp = stampOf(stats);
  }

  static async read(path: string, stats: Stats | null): Promise<IndexFile> {
    try {
      const bytes = stats === null ? null : readFileSync(path);
      const index = await parse(bytes);
      if (bytes === null || isUnderstood(index, bytes)) return new IndexFile(index, stats, true);
    } catch {
      // It is damaged, or of a version that the library lacks.
    }
    return new IndexFile(await parse(null), stats, false);
  }

  get entries(): ReadonlyMap<string, IndexEntry> {
    return this.index.entriesMap;
  }

  get hasConflicts(): boolean {
    return this.index.unmergedPaths.length > 0;
  }

  /** Whether the file's size and times show that it is as it was when it was staged. */
  isFresh(entry: IndexEntry, stats: Stats): boolean {
    return (
      entry.size === stats.size &&
      entry.ctimeSeconds === Math.floor(stats.ctimeMs / 1000) &&
      Math.abs(modifiedAt(entry) - stats.mtimeMs) < 0.001 &&
      !entry.flags.intentToAdd &&
      !this.isRacy(entry)
    );
  }

  /** The bytes of the index with these edits. Null if the library would put it out of order. */
  async edited(edits: ReadonlyMap<string, Staged | null>): Promise<Buffer | null> {
    const entries: Map<string, IndexEntry> = this.index.entriesMap;
    // The new index is younger, so git would trust these entries unless their size is spoilt.
    for (const entry of entries.values()) if (this.isRacy(entry)) entry.size = 0;
    const folders = new Set<string>();
    for (const [filepath, staged] of edits) {
      entries.delete(filepath);
      if (staged === null) continue;
      const { oid, mode, stats } = staged;
      this.index.insert({ filepath, oid, stats: { ...stats, mode } });
    }
    // A file may have taken the place of a folder, or a folder that of a file.
    for (const path of [...entries.keys()]) {
      for (let at = path.indexOf('/'); at >= 0; at = path.indexOf('/', at + 1)) {
        if (edits.get(path.slice(0, at))) entries.delete(path);
        else if (edits.get(path)) folders.add(path.slice(0, at));
      }
    }
    for (const folder of folders) entries.delete(folder);

    const paths = this.index.entries.map(({ path }: IndexEntry) => Buffer.from(path));
    const isSorted = paths.every((path, at) => at === 0 || paths[at - 1].compare(path) < 0);
    return isSorted ? this.index.toObject() : null;
  }

  /** A file could have changed again in the tick in which the index was written. */
  private isRacy(entry: IndexEntry): boolean {
    return modifiedAt(entry) >= (this.stats?.mtimeMs ?? 0) - 0.001;
  }
}

function modifiedAt({ mtimeSeconds, mtimeNanoseconds }: IndexEntry): number {
  return mtimeSeconds * 1000 + mtimeNanoseconds / 1e6;
}

function parse(bytes: Buffer | null): Promise<LibraryIndex> {
  const fs = { read: async () => bytes, lstat: async () => null };
  return GitIndexManager.acquire({ fs: fs as never, gitdir: '', cache: {} }, (index) => index);
}

/**
 * The library drops extensions, which is harmless for those named in upper case. The others make
 * an index split or sparse. It would also rewrite a name that is not UTF-8.
 */
function isUnderstood(index: LibraryIndex, bytes: Buffer): boolean {
  let at = HEADER_BYTES;
  // The flat list has each side of a conflict, but takes a sort to make.
  const entries: Iterable<IndexEntry> =
    index.unmergedPaths.length > 0 ? index.entriesFlat : index.entriesMap.values();
  for (const { path, flags } of entries) {
    if (path.includes('\uFFFD')) return false;
    const length = ENTRY_BYTES + (flags.extended ? 2 : 0) + Buffer.byteLength(path);
    at += length + 8 - (length % 8);
  }
  for (; at < bytes.length - CHECKSUM_BYTES; at += 8 + bytes.readUInt32BE(at + 4)) {
    if (!/[A-Z]/.test(String.fromCharCode(bytes[at]))) return false;
  }
  return true;
}
