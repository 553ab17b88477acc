import type { SourceTree } from '../text/source-tree';
import { findAssets } from './assets';
import { baseName, folderOf, joinPath, pathWithin } from './paths';

/** `file` and `folder` are the project's, and neither are nor hold an asset. */
export type Found = 'asset' | 'file' | 'folder' | null;

/** Tells what the paths in a project's code name. It reads folders only once it is asked. */
export class AssetIndex {
  private readonly listings = new Map<string, Map<string, boolean>>();
  private own: ReadonlySet<string> | undefined;

  constructor(
    private readonly root: string,
    private readonly files: SourceTree,
    /** The paths of other projects' assets that the code can reach. */
    private readonly others: ReadonlySet<string> = new Set(),
  ) {}

  find(written: string): Found {
    const path = pathWithin(written);
    if (path === null || path === '.') return null;
    const isFolder = this.listing(folderOf(path)).get(baseName(path));
    if (isFolder === undefined) return this.others.has(path) ? 'asset' : null;
    this.own ??= new Set(findAssets(this.root, this.files).named.map((each) => each.path));
    if (!isFolder) return this.own.has(path) ? 'asset' : 'file';
    return [...this.own].some((each) => each.startsWith(`${path}/`)) ? null : 'folder';
  }

  /** Whether each name is that of a folder. */
  private listing(folder: string): Map<string, boolean> {
    if (!this.listings.has(folder)) {
      const entries = this.files.list(joinPath(this.root, folder)) ?? [];
      const pairs = entries.map(({ name, isFolder }) => [name.normalize('NFC'), isFolder] as const);
      this.listings.set(folder, new Map(pairs));
    }
    return this.listings.get(folder)!;
  }
}
