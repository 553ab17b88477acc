import { promises } from 'node:fs';
import { dirname, join } from 'node:path';
import * as git from 'isomorphic-git';
import { temporaryName } from '../system/temporary-name';

export const MODES = { file: 0o100644, executable: 0o100755, link: 0o120000, submodule: 0o160000 };

/** A file as a tree holds it. */
export interface Blob {
  readonly oid: string;
  readonly mode: number;
}

/** Each path's new content, or null to remove it. */
export type Edits = ReadonlyMap<string, Blob | null>;

/** The library writes in place, and a crash would leave half an object under a good name. */
export const fs = {
  promises: {
    ...promises,
    async writeFile(path: string, data: Uint8Array | string): Promise<void> {
      const temporary = join(dirname(path), temporaryName());
      await promises.writeFile(temporary, data);
      await promises.rename(temporary, path);
    },
  },
};

/** A repository's blobs, trees and commits. */
export class Objects {
  readonly store: { fs: typeof fs; gitdir: string; cache: object };
  private readonly trees = new Map<string, git.TreeEntry[]>();

  /** One commit has most of the trees of the last. Those that go unused are dropped with this. */
  private readonly earlierTrees?: ReadonlyMap<string, git.TreeEntry[]>;

  constructor(gitdir: string, earlier?: Objects) {
    this.store = { fs, gitdir, cache: {} };
    this.earlierTrees = earlier?.trees;
  }

  async blob(oid: string): Promise<Buffer> {
    return Buffer.from((await git.readBlob({ ...this.store, oid })).blob);
  }

  async commit(oid: string): Promise<git.CommitObject> {
    return (await git.readCommit({ ...this.store, oid })).commit;
  }

  /** A commit stands for its tree. */
  async tree(oid: string): Promise<git.TreeEntry[]> {
    const tree =
      this.trees.get(oid) ??
      this.earlierTrees?.get(oid) ??
      (await git.readTree({ ...this.store, oid })).tree;
    this.trees.set(oid, tree);
    return tree;
  }

  async find(tree: string, path: string): Promise<git.TreeEntry | undefined> {
    const [name, ...rest] = path.split('/');
    const entry = (await this.tree(tree)).find((each) => each.path === name);
    if (rest.length === 0) return entry;
    return entry?.type === 'tree' ? this.find(entry.oid, rest.join('/')) : undefined;
  }

  /** All the files within a folder of a commit, by their paths from the top. */
  async files(commit: string | null, prefix: string): Promise<Map<string, Blob>> {
    const files = new Map<string, Blob>();
    const visit = async (tree: string, folder: string): Promise<void> => {
      for (const { path, type, oid, mode } of await this.tree(tree)) {
        const inner = `${folder}${path}/`;
        if (type === 'tree') {
          if (inner.startsWith(prefix) || prefix.startsWith(inner)) await visit(oid, inner);
        } else if (folder.startsWith(prefix)) {
          files.set(folder + path, { oid, mode: parseInt(mode, 8) });
        }
      }
    };
    if (commit !== null) await visit(commit, '');
    return files;
  }

  /** The entries of a tree after these edits. The trees within it are written. */
  async edited(tree: string | null, edits: Edits): Promise<git.TreeEntry[]> {
    const old = tree === null ? [] : await this.tree(tree);
    const entries = new Map(old.map((entry) => [entry.path, entry]));
    const folders = new Map<string, Map<string, Blob | null>>();
    for (const [path, blob] of edits) {
      const [name, ...rest] = path.split('/');
      if (rest.length > 0) {
        folders.set(name, (folders.get(name) ?? new Map()).set(rest.join('/'), blob));
      } else if (blob === null) entries.delete(name);
      else entries.set(name, { path, type: 'blob', oid: blob.oid, mode: blob.mode.toString(8) });
    }
    for (const [path, inner] of folders) {
      const entry = entries.get(path);
      const within = await this.edited(entry?.type === 'tree' ? entry.oid : null, inner);
      if (within.length > 0) {
        entries.set(path, { path, type: 'tree', mode: '040000', oid: await this.write(within) });
      } else if (entry?.type === 'tree') entries.delete(path);
    }
    return [...entries.values()];
  }

  /** It is read back, as the library refuses names that some system would misread, such as `a\b`. */
  async write(tree: git.TreeEntry[]): Promise<string> {
    const oid = await git.writeTree({ ...this.store, tree });
    await this.tree(oid);
    return oid;
  }
}
