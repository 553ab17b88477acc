/** Keeps the latest joint changes in step with what happens to their files. */
import { isInside } from '../../shared/project/paths';
import { documents } from './documents.svelte';
import type { FileChange } from './file-change';
import type { Direction } from './joint-history';
import type { JointChange } from './joint-change';

/** An older one is no longer followed, and so may refuse to be undone. */
const MOST_KEPT = 50;

let recent: readonly JointChange[] = [];

export function addRecentChange(change: JointChange): void {
  recent = [...recent, change].slice(-MOST_KEPT);
}

/** The one that is next to be undone or redone, of those that a single tab's Undo may not reach. */
export function nextChange(direction: Direction): JointChange | undefined {
  const wide = recent.filter(
    ({ files }) => files.size > 1 || ![...files.keys()].some((path) => documents.find(path)),
  );
  const latestDone = wide.findLastIndex(({ isUndone }) => !isUndone);
  return wide[direction === 'undo' ? latestDone : latestDone + 1];
}

export function followJointChanges(): void {
  documents.changed.on(({ document, update: { transactions, startState, changes } }) => {
    if (!transactions.every((each) => each.isUserEvent('format'))) return;
    for (const file of changesTo(document.path)) file.followFormatting(startState.doc, changes);
  });
  documents.saved.on(({ path, stamp, format }) => {
    for (const file of changesTo(path)) file.saved = { stamp: stamp!, format };
  });
  documents.renamed.on(({ document, from }) => {
    for (const { files } of recent) {
      const file = files.get(from);
      if (!file) continue;
      // Save As leaves the old file behind, and that matters only if the change is in it.
      if (file.saved === null) files.delete(from);
      files.set(document.path, file.copy());
    }
  });
  documents.moved.on(({ from, to }) => {
    for (const { files } of recent) {
      for (const [path, file] of [...files].filter(([each]) => isInside(from, each))) {
        files.delete(path);
        files.set(to + path.slice(from.length), file);
      }
    }
  });
}

function changesTo(path: string): FileChange[] {
  return recent.flatMap(({ files }) => files.get(path) ?? []);
}
