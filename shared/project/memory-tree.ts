import { Source } from '../text/source';
import type { FolderEntry, SourceTree } from '../text/source-tree';
import { isInside, relativePath } from './paths';

/** Files held as text. Over another tree, they hide its files of the same path: unsaved edits. */
export class MemoryTree implements SourceTree {
  private readonly sources = new Map<string, Source>();
  private readonly blobs = new Map<string, Uint8Array>();

  constructor(
    texts: Readonly<Record<string, string>> = {},
    private readonly below: SourceTree | null = null,
  ) {
    for (const [path, text] of Object.entries(texts)) this.set(path, text);
  }

  set(path: string, text: string): void {
    this.sources.set(path, new Source(path, text));
  }

  /** A file that is only ever read as bytes. */
  setBytes(path: string, bytes: Uint8Array): void {
    this.blobs.set(path, bytes);
  }

  delete(path: string): void {
    this.sources.delete(path);
  }

  read(path: string): Source | null {
    return this.sources.get(path) ?? this.below?.read(path) ?? null;
  }

  readBytes(path: string): Uint8Array | null {
    const source = this.sources.get(path);
    if (source) return new TextEncoder().encode(source.text);
    return this.blobs.get(path) ?? this.below?.readBytes(path) ?? null;
  }

  list(folder: string): readonly FolderEntry[] | null {
    const stored = this.below?.list(folder) ?? null;
    const entries = new Map(stored?.map((entry) => [entry.name, entry]));
    for (const path of [...this.sources.keys(), ...this.blobs.keys()]) {
      if (path === folder || !isInside(folder, path)) continue;
      const [name, ...deeper] = relativePath(folder, path).split('/');
      entries.set(name, { name, isFolder: deeper.length > 0 });
    }
    return stored === null && entries.size === 0 ? null : [...entries.values()];
  }
}
