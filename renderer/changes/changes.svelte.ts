import { SvelteSet } from 'svelte/reactivity';
import { folderOf, joinPath } from '../../shared/project/paths';
import { CHANGES, type ChangeKind, type RepositoryStatus } from '../../shared/protocol/changes';
import { host } from '../host';
import { workspace } from '../workbench/workspace.svelte';

/** How the project differs from its last commit, and the commit that is being prepared. */
class Changes {
  /** Null while there is no repository. */
  status = $state.raw<RepositoryStatus | null>(null);
  /** False until the host has looked for a repository. */
  isKnown = $state(false);
  /** Changes only with the commit, unlike `status`. */
  readonly head = $derived(this.status?.head ?? null);

  message = $state('');
  /** The changed files that are not to be committed. */
  readonly leftOut = new SvelteSet<string>();

  /** By absolute path. */
  readonly files: ReadonlyMap<string, ChangeKind> = $derived(
    new Map(this.status?.files.map(([path, kind]) => [joinPath(workspace.root!, path), kind])),
  );
  private readonly folders = $derived(foldersAbove(this.files.keys()));

  /** A folder counts as modified if anything within it has changed. */
  kindOf(path: string): ChangeKind | null {
    return this.files.get(path) ?? (this.folders.has(path) ? 'modified' : null);
  }

  async follow(): Promise<void> {
    host.on(CHANGES.status, (status) => (this.status = status));
    const look = (): Promise<void> => host.request(CHANGES.follow).catch(() => undefined);
    // A watcher misses changes on some network drives.
    window.addEventListener('focus', look);
    await look();
    this.isKnown = true;
  }
}

function foldersAbove(paths: Iterable<string>): ReadonlySet<string> {
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- it is never changed once made
  const folders = new Set<string>();
  for (const path of paths) {
    for (let at = folderOf(path); !folders.has(at); at = folderOf(at)) folders.add(at);
  }
  return folders;
}

export const changes = new Changes();
