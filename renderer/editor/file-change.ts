import type { ChangeSet, Text } from '@codemirror/state';
import type { Stamp } from '../../shared/protocol/files';
import type { TextFormat } from '../../shared/text/encoding';
import type { Direction } from './joint-history';

/** A text that holds the change, and the way back from it. */
interface Changed {
  readonly doc: Text;
  readonly undoing: ChangeSet;
}

/** One file's part in a joint change. It goes by the text alone, so it outlasts the file's tab. */
export class FileChange {
  /** What the IDE has last saved there since the change. While that stands, the disk follows undo. */
  saved: { readonly stamp: Stamp; readonly format: TextFormat } | null = null;
  /** As it was made, and as it has been formatted since. */
  private changed: readonly Changed[];
  /** The one that redo leads to. */
  private latest: Changed;

  constructor(
    private readonly before: Text,
    private readonly changes: ChangeSet,
    /** What the disk held at the time, to which discarding the tab goes back. */
    private readonly savedBefore: Text | null,
  ) {
    this.latest = { doc: changes.apply(before), undoing: changes.invert(before) };
    this.changed = [this.latest];
  }

  copy(): FileChange {
    return Object.assign(new FileChange(this.before, this.changes, this.savedBefore), this);
  }

  isIn(doc: Text): boolean {
    return this.find(doc) !== undefined;
  }

  /** Formatting is no edit of the user's, so it does not stand in the way of undo. */
  followFormatting(doc: Text, changes: ChangeSet): void {
    const from = this.find(doc);
    if (!from) return;
    const undoing = changes.invert(doc).compose(from.undoing);
    this.changed = [...this.changed, { doc: changes.apply(doc), undoing }];
  }

  /** What would take a text there. `none` if it is there, and `edited` if there is no telling. */
  changesFor(direction: Direction, doc: Text): ChangeSet | 'none' | 'edited' {
    if (doc.eq(this.before)) {
      return direction === 'undo' ? 'none' : this.latest.undoing.invert(this.latest.doc);
    }
    const found = this.find(doc);
    if (!found) return direction === 'undo' && this.savedBefore?.eq(doc) ? 'none' : 'edited';
    if (direction === 'redo') return 'none';
    this.latest = found;
    return found.undoing;
  }

  private find(doc: Text): Changed | undefined {
    return this.changed.find((each) => each.doc.eq(doc));
  }
}
