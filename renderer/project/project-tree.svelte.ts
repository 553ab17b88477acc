import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import * as v from 'valibot';
import { folderOf, isInside } from '../../shared/project/paths';
import { HostError } from '../../shared/protocol/contract';
import { FILES, type FileChange } from '../../shared/protocol/files';
import type { FolderEntry } from '../../shared/text/source-tree';
import { host } from '../host';
import { reportError } from '../widgets/notices.svelte';
import { Stored } from '../workbench/stored.svelte';
import { watch } from '../workbench/watch.svelte';
import { workspace } from '../workbench/workspace.svelte';

export interface FileNode extends FolderEntry {
  readonly path: string;
}

const REFRESH_DELAY_MS = 80;

/** The folders of the project that have been looked into. */
class ProjectTree {
  readonly expanded = new SvelteSet<string>();
  selected = $state<string | null>(null);

  private readonly listings = new SvelteMap<string, readonly FileNode[]>();
  private readonly remembered = new Stored('project', 'open-folders', v.array(v.string()), []);
  private stale: Record<string, true> = {};
  private timer: ReturnType<typeof setTimeout> | undefined;

  start(root: string): void {
    for (const folder of this.remembered.value) this.expanded.add(folder);
    watch(
      () => [...this.expanded],
      (folders) => {
        this.remembered.value = folders;
        for (const folder of [root, ...folders])
          if (!this.isListed(folder)) void this.list([folder]);
      },
    );
    host.on(FILES.changed, (changes) => this.noteChanges(changes));
  }

  isListed(folder: string): boolean {
    return this.listings.has(folder);
  }

  childrenOf(folder: string): readonly FileNode[] {
    return this.listings.get(folder) ?? [];
  }

  nodeAt(path: string | null): FileNode | null {
    return (path && this.childrenOf(folderOf(path)).find((node) => node.path === path)) || null;
  }

  /** What to select once a path has gone. */
  neighbourOf(path: string): string {
    const siblings = this.childrenOf(folderOf(path));
    const index = siblings.findIndex((node) => node.path === path);
    return (siblings[index + 1] ?? siblings[index - 1])?.path ?? folderOf(path);
  }

  /** Opens the folders above a path, and selects it. */
  reveal(path: string): void {
    if (!workspace.contains(path)) return;
    for (const folder of foldersAbove(path))
      if (folder !== workspace.root) this.expanded.add(folder);
    this.selected = path;
  }

  /** Shows the IDE's own change without waiting for the watcher. */
  refreshAbove(...paths: string[]): Promise<void> {
    return this.list([...new Set(paths.flatMap(foldersAbove))]);
  }

  refresh(): Promise<void> {
    return this.list([...this.listings.keys()]);
  }

  /** They change together, so that a file that has moved never shows twice. */
  private async list(folders: readonly string[]): Promise<void> {
    const listings = await Promise.all(folders.map(nodesIn));
    folders.forEach((folder, at) => {
      const nodes = listings[at];
      if (nodes !== null) return this.listings.set(folder, nodes);
      this.listings.delete(folder);
      this.expanded.delete(folder);
    });
  }

  private noteChanges(changes: readonly FileChange[]): void {
    const listed = [...this.listings.keys()];
    for (const { path } of changes) {
      const nearest = foldersAbove(path).find((folder) => this.isListed(folder));
      if (nearest) this.stale[nearest] = true;
      if (!this.isListed(path)) continue;
      for (const folder of listed) if (isInside(path, folder)) this.stale[folder] = true;
    }
    this.timer ??= setTimeout(() => {
      const folders = Object.keys(this.stale);
      this.stale = {};
      this.timer = undefined;
      void this.list(folders);
      void workspace.refresh();
    }, REFRESH_DELAY_MS);
  }
}

/** Null if the folder cannot be listed. */
async function nodesIn(folder: string): Promise<FileNode[] | null> {
  try {
    const entries = await host.request(FILES.list, { path: folder });
    const prefix = folder.replace(/\/?$/, '/');
    return entries.map((entry) => ({ ...entry, path: prefix + entry.name }));
  } catch (error) {
    const isGone = error instanceof HostError && error.kind === 'missing';
    if (!isGone || folder === workspace.root) reportError(error);
    return null;
  }
}

/** The project's folders that hold a path, the nearest first and the root last. */
function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let at = path; at !== workspace.root && workspace.contains(at); at = folderOf(at)) {
    folders.push(folderOf(at));
  }
  return folders;
}

export const projectTree = new ProjectTree();
