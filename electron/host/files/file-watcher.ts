import { watch, type FSWatcher } from 'node:fs';
import { lstat } from 'node:fs/promises';
import { baseName, isInside, joinPath } from '../../../shared/project/paths';
import type { FileChange } from '../../../shared/protocol/files';
import { isTemporaryName } from './temporary-files';
import { isWorkFolder, walk } from './folders';

/** Long enough for another editor's delete-and-rename to count as one change. */
const SETTLE_MILLISECONDS = 60;
/** The system's watches are few and shared. Past this, a folder is watched once it is looked at. */
const FOLDER_LIMIT = 4000;
/** Elsewhere one watch covers a whole tree; and on Windows, a watched folder cannot be moved. */
const WATCH_EACH_FOLDER = process.platform === 'linux';

/** Reports changes on disk, in batches. It holds a watch for each folder, and none for a file. */
export class FileWatcher {
  private readonly watches = new Map<string, FSWatcher>();
  private readonly listeners: ((changes: FileChange[]) => void)[] = [];
  private readonly touched = new Set<string>();
  private timer: NodeJS.Timeout | null = null;
  private root: string | null = null;

  onChange(listener: (changes: FileChange[]) => void): void {
    this.listeners.push(listener);
  }

  /** Forgets every folder, and watches this project in their place. */
  watchProject(root: string | null): void {
    for (const each of this.watches.values()) each.close();
    this.watches.clear();
    this.root = root;
    if (root === null) return;
    this.addWatch(root, !WATCH_EACH_FOLDER);
    if (WATCH_EACH_FOLDER) void this.watchTree(root);
  }

  /** For a folder that the project's watch may leave out: a hidden one, or one outside. */
  watchFolder(folder: string): void {
    if (WATCH_EACH_FOLDER || !this.isInProject(folder)) this.addWatch(folder, false);
  }

  private isInProject(path: string): boolean {
    return this.root !== null && isInside(this.root, path);
  }

  private addWatch(folder: string, recursive: boolean): void {
    if (this.watches.has(folder)) return;
    try {
      const added = watch(folder, { recursive, persistent: false }, (_, name) => {
        if (name === null) this.reportOverflow(folder);
        else this.touch(joinPath(folder, recursive ? name.replace(/\\/g, '/') : name));
      });
      added.on('error', () => this.unwatchTree(folder));
      this.watches.set(folder, added);
    } catch {
      // The folder has gone, or no watch is to be had. Each save still checks the disk.
    }
  }

  /** The system has lost count of the changes, so anything in the folder may have changed. */
  private reportOverflow(folder: string): void {
    for (const listener of this.listeners) listener([{ path: folder, kind: 'changed' }]);
  }

  private async watchTree(top: string, onFile?: (path: string) => void): Promise<void> {
    for await (const { folder, files } of walk(top)) {
      if (!this.isInProject(folder) || this.watches.size >= FOLDER_LIMIT) return;
      this.addWatch(folder, false);
      if (onFile) for (const name of files) onFile(joinPath(folder, name));
    }
  }

  private unwatchTree(top: string): void {
    if (!this.watches.has(top)) return;
    for (const [folder, each] of this.watches) {
      if (!isInside(top, folder)) continue;
      each.close();
      this.watches.delete(folder);
    }
  }

  private touch(path: string): void {
    if (isTemporaryName(baseName(path))) return;
    this.touched.add(path);
    this.timer ??= setTimeout(() => void this.report(), SETTLE_MILLISECONDS);
  }

  private async report(): Promise<void> {
    const paths = [...this.touched];
    this.touched.clear();
    const changes = await Promise.all(paths.map((path) => this.examine(path)));
    this.timer = null;
    for (const path of this.touched) this.touch(path);
    for (const listener of this.listeners) listener(changes);
  }

  private async examine(path: string): Promise<FileChange> {
    const stats = await lstat(path).catch(() => null);
    // A folder of the same name may be another folder, which the old watch would not see.
    const wasWatched = this.watches.has(path);
    this.unwatchTree(path);
    if (WATCH_EACH_FOLDER && stats?.isDirectory() && (wasWatched || isWorkFolder(baseName(path)))) {
      this.addWatch(path, false);
      await this.watchTree(path, (file) => this.touch(file));
    }
    return { path, kind: stats === null ? 'deleted' : 'changed' };
  }
}
