import { folderOf, isAbsolute, isInside } from '../../../shared/project/paths';
import { HostError } from '../../../shared/protocol/contract';
import { resolveLinks } from '../files/atomic-write';
import { absolutePath } from '../system/disk';
import type { History } from './history';
import { isInLibraries } from './reach';

/** The project that one page has open, and the guard on the paths that it asks for. */
export class Workspace {
  private currentRoot: string | null = null;
  private readonly switchListeners: (() => void)[] = [];

  constructor(private readonly history: History) {}

  /** Null while the welcome page shows. */
  get root(): string | null {
    return this.currentRoot;
  }

  /** Called after `root` has changed. */
  onSwitch(listener: () => void): void {
    this.switchListeners.push(listener);
  }

  switchTo(root: string | null): void {
    if (root === this.currentRoot) return;
    this.currentRoot = root;
    for (const listener of this.switchListeners) listener();
  }

  /**
   * Gives the path in its plain form, which is the one to use from then on. Fails as `outside`
   * unless, with every link followed, it lies in the project or in what the user chose in a dialog.
   */
  async check(path: string): Promise<string> {
    const plain = plainForm(path);
    if (!(await this.contains(await resolveLinks(plain)))) throw outside(path);
    return plain;
  }

  /** As `check`, and lets the modules of the project's libraries be read too. */
  async checkReadable(path: string): Promise<string> {
    const plain = plainForm(path);
    return this.root !== null && isInLibraries(this.root, plain) ? plain : this.check(path);
  }

  /** As `check`, for work on a folder's entry itself: a link may be deleted wherever it leads. */
  async checkEntry(path: string): Promise<string> {
    const plain = plainForm(path);
    if (!(await this.contains(await resolveLinks(folderOf(plain))))) throw outside(path);
    return plain;
  }

  allows(path: string): Promise<boolean> {
    return this.check(path).then(
      () => true,
      () => false,
    );
  }

  private async contains(realPath: string): Promise<boolean> {
    const places = this.root === null ? this.history.chosen : [this.root, ...this.history.chosen];
    for (const place of places) {
      // A project that was deleted from outside can still be saved back to where it was.
      const realPlace = await resolveLinks(place).catch(() => place);
      if (isInside(absolutePath(realPlace), absolutePath(realPath))) return true;
    }
    return false;
  }
}

function plainForm(path: string): string {
  if (!isAbsolute(path)) throw outside(path);
  return absolutePath(path);
}

function outside(path: string): HostError {
  return new HostError('outside', `${path} lies outside the folder that is open.`);
}
