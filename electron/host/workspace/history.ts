import * as v from 'valibot';
import type { RecentProject } from '../../../shared/protocol/workspace';
import type { Storage } from '../storage/storage';

const FILE = 'history.json';
const RECENT_LIMIT = 10;
const CHOSEN_FILE_LIMIT = 50;

const REMEMBERED = v.object({
  last: v.fallback(v.nullable(v.string()), null),
  recent: v.fallback(v.array(v.object({ root: v.string(), name: v.string() })), []),
  /** Kept so that the tab of a file outside the project can come back after a restart. */
  chosenFiles: v.fallback(v.array(v.string()), []),
});

type Remembered = v.InferOutput<typeof REMEMBERED>;

/** What the user has opened or chosen, which is also all that a page may ask for. */
export class History {
  /** The folder or file that a page shows when it loads. */
  current: string | null;
  private remembered: Remembered;
  private chosenFolders: string[] = [];

  constructor(
    private readonly storage: Storage,
    startPath: string | null,
  ) {
    this.remembered = v.parse(REMEMBERED, storage.read(FILE));
    this.current = startPath ?? this.remembered.last;
  }

  get recent(): RecentProject[] {
    return this.remembered.recent;
  }

  /** Files, and folders with all that is in them. */
  get chosen(): string[] {
    return [...this.chosenFolders, ...this.remembered.chosenFiles];
  }

  /** It stays within reach until another project is opened. */
  chooseFolder(path: string): void {
    this.chosenFolders.push(path);
  }

  chooseFile(path: string): void {
    const others = this.remembered.chosenFiles.filter((each) => each !== path);
    this.change({ chosenFiles: [path, ...others].slice(0, CHOSEN_FILE_LIMIT) });
  }

  noteOpened(path: string, { root, name }: RecentProject): void {
    this.current = path;
    this.chosenFolders = [];
    const others = this.recent.filter((each) => each.root !== root);
    this.change({ last: root, recent: [{ root, name }, ...others].slice(0, RECENT_LIMIT) });
  }

  noteClosed(): void {
    this.current = null;
    this.change({ last: null });
  }

  forget(root: string): void {
    this.change({ recent: this.recent.filter((each) => each.root !== root) });
  }

  private change(changes: Partial<Remembered>): void {
    this.remembered = { ...this.remembered, ...changes };
    this.storage.remember(FILE, changes);
  }
}
