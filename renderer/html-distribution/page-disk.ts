/** The disk of a program in a page. Every path is absolute and normalized. */
import { baseName, folderOf, isInside } from '../../shared/project/paths';
import { systemError } from '../../shared/world/file-errors';
import { FileStore, MOST_STORED_BYTES, type FileChange, type StoredFile } from './file-store';

const ROOT: StoredFile = { path: '/', bytes: null, modified: 0 };

/** It fails with the codes of a POSIX system, and keeps track of what the page has yet to learn. */
export class PageDisk {
  readonly store: FileStore;
  /** For each path, the first offset that has changed. */
  private readonly unreported = new Map<string, number>();

  constructor(
    files: readonly StoredFile[],
    private readonly onChange: (bytes: number) => void,
  ) {
    this.store = new FileStore(files);
  }

  /** Null if the folder that would hold it is there, and it is not. */
  lookUp(path: string): StoredFile | null {
    const found = path === '/' ? ROOT : this.store.files.get(path);
    if (found) return found;
    if (this.find(folderOf(path)).bytes !== null) throw systemError('ENOTDIR');
    return null;
  }

  find(path: string): StoredFile {
    const found = this.lookUp(path);
    if (found === null) throw systemError('ENOENT');
    return found;
  }

  /** A view, which the next write may change. */
  read(path: string): Uint8Array {
    const { bytes } = this.find(path);
    if (bytes === null) throw systemError('EISDIR');
    return bytes;
  }

  /** The file, which is made if need be, ends with these bytes. The disk takes them for its own. */
  write(path: string, offset: number, bytes: Uint8Array): void {
    const old = this.lookUp(path) ? this.read(path).length : 0;
    if (this.store.size - old + offset + bytes.length > MOST_STORED_BYTES)
      throw systemError('ENOSPC');
    this.change({ path, bytes, offset, modified: Date.now() / 1000 }, Math.min(offset, old));
    this.onChange(bytes.length);
  }

  list(folder: string): string[] {
    if (this.find(folder).bytes !== null) throw systemError('ENOTDIR');
    const paths = [...this.store.files.keys()].filter((path) => isInside(folder, path));
    return paths.filter((path) => folderOf(path) === folder).map(baseName);
  }

  makeFolder(path: string): void {
    if (path === '/') return;
    const parent = folderOf(path);
    if (!this.store.files.has(parent)) this.makeFolder(parent);
    const found = this.lookUp(path);
    if (found?.bytes) throw systemError('EEXIST');
    if (found) return;
    this.change({ path, bytes: null, modified: Date.now() / 1000 });
    this.onChange(0);
  }

  remove(path: string): void {
    this.checkRemovable(path);
    this.change({ path, isRemoved: true });
    this.onChange(0);
  }

  /** The page learns of all that it changes at once, so no visit finds it half done. */
  rename(path: string, target: string): void {
    const [source, old] = [this.lookUp(path), this.lookUp(target)];
    if (source === null) throw systemError('ENOENT');
    if (path === target) return;
    if (isInside(path, target)) throw new Error('a folder cannot go into itself');
    if (old && !old.bytes !== !source.bytes) throw systemError(old.bytes ? 'ENOTDIR' : 'EISDIR');
    if (old) this.checkRemovable(target);
    const all = source.bytes ? [source] : [...this.store.files.values()];
    const moved = all.filter((file) => isInside(path, file.path));
    for (const file of moved) {
      this.change({ path: file.path, isRemoved: true });
      this.change({ ...file, path: target + file.path.slice(path.length) });
    }
    this.onChange(moved.reduce((total, { bytes }) => total + (bytes?.length ?? 0), 0));
  }

  takeChanges(): FileChange[] {
    const changes = [...this.unreported].map(([path, offset]): FileChange => {
      const file = this.store.files.get(path);
      if (file === undefined) return { path, isRemoved: true };
      return { ...file, offset, bytes: file.bytes && file.bytes.slice(offset) };
    });
    this.unreported.clear();
    return changes;
  }

  private checkRemovable(path: string): void {
    if (path === '/') throw systemError('EPERM');
    if (!this.find(path).bytes && this.list(path).length > 0) throw systemError('ENOTEMPTY');
  }

  private change(change: FileChange, from = 0): void {
    this.store.apply(change);
    this.unreported.set(change.path, Math.min(from, this.unreported.get(change.path) ?? from));
  }
}
