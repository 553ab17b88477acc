import { isolateHistory } from '@codemirror/commands';
import type { ChangeSet, ChangeSpec, Text } from '@codemirror/state';
import { baseName, isAbsolute } from '../../shared/project/paths';
import { counted } from '../../shared/text/counted';
import { messageOf, notices, notify, type NoticeAction } from '../widgets/notices.svelte';
import { documents } from './documents.svelte';
import type { TextDocument } from './text-document.svelte';
import {
  editedOnDisk,
  readDiskText,
  rewrite,
  saveTab,
  writeDiskText,
  type DiskText,
  type Rollback,
} from './disk-text';
import { FileChange } from './file-change';
import { jointStep, OPPOSITE, travelTo, type Direction, type JointHistory } from './joint-history';
import { addRecentChange } from './recent-changes';

const WORDS = {
  undo: { verb: 'Undo', past: 'Undid', participle: 'undone' },
  redo: { verb: 'Redo', past: 'Redid', participle: 'redone' },
} as const;

let turn: Promise<unknown> = Promise.resolve();

/**
 * A change to any number of files, such as a rename, which is undone and redone in all of them or
 * in none. Undo in any of their tabs leads here.
 */
export class JointChange implements JointHistory {
  readonly files = new Map<string, FileChange>();
  isUndone = false;
  private offer: NoticeAction | null = null;

  /** `name` goes into sentences such as "Undid the rename". */
  constructor(private readonly name: string) {}

  /** One step in the document's history, which is left unsaved. Each file is edited once. */
  edit(document: TextDocument, spec: ChangeSpec): void {
    const { doc, savedDoc, path, view } = document;
    const changes = view.state.changes(spec);
    if (this.add(path, doc, changes, savedDoc)) this.dispatch(document, changes, 'redo');
  }

  /** For a file that has no tab. If it throws, the file is as it was. */
  async editOnDisk(path: string, old: DiskText, changes: ChangeSet): Promise<void> {
    const stamp = await writeDiskText(path, { ...old, doc: changes.apply(old.doc) });
    const file = this.add(path, old.doc, changes, old.doc);
    if (file) file.saved = { stamp, format: old.format };
    editedOnDisk.emit({ path, before: old.doc, changes });
  }

  /** For the notice that tells of the change, which goes when the change is undone in any way. */
  undoAction(): NoticeAction {
    return this.offerTo('undo');
  }

  takeOver(direction: Direction, stepAlone: () => void): boolean {
    if (this.files.size < 2) return false;
    const alone = { label: `${WORDS[direction].verb} in this file only`, run: stepAlone };
    void this.go(direction, [alone]);
    return true;
  }

  /** A notice tells what was done, or why nothing was and what the `alternatives` are. */
  async go(direction: Direction, alternatives: readonly NoticeAction[] = []): Promise<void> {
    const { past, participle } = WORDS[direction];
    const moving = turn.then(() => this.moveAll(direction));
    turn = moving.catch(() => undefined);
    try {
      const count = await moving;
      this.isUndone = direction === 'undo';
      const outdated = notices.shown.find(({ actions }) => actions.some((it) => it === this.offer));
      if (outdated) notices.dismiss(outdated);
      if (count === 0) return notify(`Nothing is left of ${this.name} to be ${participle}.`);
      const message = `${past} ${this.name} in ${counted(count, 'file')}.`;
      notify(message, 'info', [this.offerTo(OPPOSITE[direction])]);
    } catch (error) {
      const refusal = `${this.name} was not ${participle}.`.replace(/^./, (it) => it.toUpperCase());
      notify(`${refusal} ${messageOf(error)}`, 'warning', alternatives);
    }
  }

  private offerTo(direction: Direction): NoticeAction {
    return (this.offer = { label: WORDS[direction].verb, run: () => this.go(direction) });
  }

  /** Null if the changes make no difference. */
  private add(path: string, doc: Text, changes: ChangeSet, saved: Text | null): FileChange | null {
    const file = new FileChange(doc, changes, saved);
    if (file.isIn(doc)) return null;
    if (this.files.size === 0) addRecentChange(this);
    this.files.set(path, file);
    return file;
  }

  /** Gives the number of files that it changed. */
  private async moveAll(direction: Direction): Promise<number> {
    const closed = await this.readClosed(direction);
    // Nothing is touched until every file is known to be as the change, or its undo, left it.
    const moves = [...this.files].flatMap(([path, file]) => {
      const document = documents.find(path);
      const doc = (document ?? closed.get(path))?.doc;
      const changes = doc && changesFor(path, file, direction, doc);
      return changes ? [{ path, file, document, changes }] : [];
    });
    const rollbacks: Rollback[] = [];
    try {
      for (const { file, document } of moves) {
        if (!document) continue;
        this.moveTab(document, file, direction);
        rollbacks.push(() => this.moveTab(document, file, OPPOSITE[direction]));
      }
      for (const { path, file, document, changes } of moves) {
        const writing = document
          ? saveTab(document, file)
          : rewrite(path, file, closed.get(path)!, changes);
        rollbacks.push(await writing);
      }
    } catch (error) {
      const faults = [error];
      for (const rollback of rollbacks.reverse()) {
        await Promise.resolve()
          .then(rollback)
          .catch((fault: unknown) => faults.push(`Not put back: ${messageOf(fault)}`));
      }
      throw new Error(faults.map(messageOf).join(' '), { cause: error });
    }
    return moves.length;
  }

  /** Reads the files that have no tab. One in which the change was never saved gets a tab again. */
  private async readClosed(direction: Direction): Promise<Map<string, DiskText>> {
    const closed = new Map<string, DiskText>();
    const unsaved: string[] = [];
    for (const [path, file] of this.files) {
      // A save, or a reload, that is under way comes first.
      await documents.find(path)?.inTurn(async () => undefined);
      // An untitled buffer that was closed is gone, and the change with it.
      if (documents.find(path) || !isAbsolute(path)) continue;
      const old = await readDiskText(path);
      closed.set(path, old);
      if (changesFor(path, file, direction, old.doc) && file.saved === null) unsaved.push(path);
    }
    for (const path of unsaved) await documents.load(path);
    return closed;
  }

  private moveTab(document: TextDocument, file: FileChange, direction: Direction): void {
    const { path, doc, view } = document;
    const changes = changesFor(path, file, direction, doc);
    if (!changes || travelTo(view, changes.apply(doc), (it) => file.isIn(it), direction)) return;
    this.dispatch(document, changes, direction);
  }

  private dispatch({ view }: TextDocument, changes: ChangeSet, direction: Direction): void {
    const effects = jointStep.of({ change: this, direction });
    view.dispatch({ changes, effects, annotations: isolateHistory.of('full') });
  }
}

/** Null where there is nothing to do. */
function changesFor(
  path: string,
  file: FileChange,
  direction: Direction,
  doc: Text,
): ChangeSet | null {
  const changes = file.changesFor(direction, doc);
  if (changes === 'edited') throw new Error(`${baseName(path)} has been edited since.`);
  return changes === 'none' ? null : changes;
}
