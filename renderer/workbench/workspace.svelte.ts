import { isInside, relativePath } from '../../shared/project/paths';
import type { ShellInfo } from '../../shared/protocol/shell';
import { WORKSPACE, type Opened, type Project } from '../../shared/protocol/workspace';
import { host } from '../host';

class Workspace {
  /** Its root stays the same for the life of the page; its name and entry follow the manifest. */
  project = $state.raw<Project | null>(null);
  readonly root = $derived(this.project?.root ?? null);
  /** The file that the user opened by name, if that is how this project came to be open. */
  requestedFile = $state<string | null>(null);
  /** The text of the manifest while the editor's differs from the disk's. */
  unsavedManifest: string | null = null;
  /** The entry that the project had, while it has neither an entry nor a manifest. */
  lostEntry = $state<string | null>(null);
  /** Known from the host's first answers. */
  shell!: ShellInfo;

  get isMac(): boolean {
    return this.shell.platform === 'mac';
  }

  adopt(opened: Opened, shell: ShellInfo): void {
    this.shell = shell;
    this.project = opened.project;
    this.requestedFile = opened.file;
  }

  async refresh(): Promise<void> {
    const { unsavedManifest } = this;
    const project = await host.request(WORKSPACE.project, { unsavedManifest });
    if (project === null) return;
    const isLoose = project.entry === null && project.manifestProblems.length === 0;
    this.lostEntry = isLoose ? (this.project?.entry ?? this.lostEntry) : null;
    this.project = project;
  }

  contains(path: string): boolean {
    return this.root !== null && isInside(this.root, path);
  }

  /** A path as the user knows it: from the project's root, if it lies within. */
  shorten(path: string): string {
    return this.root !== null && this.contains(path) ? relativePath(this.root, path) : path;
  }
}

export const workspace = new Workspace();
