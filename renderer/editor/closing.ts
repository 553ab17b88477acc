import { ask } from '../widgets/dialogs';
import { flushStored } from '../workbench/stored.svelte';
import { backups } from './backups';
import { documents } from './documents.svelte';
import { saveAll } from './saving';
import { isDocument, tabs, type Tab } from './tabs.svelte';
import type { TextDocument } from './text-document.svelte';

const MOST_NAMED = 8;

let isAsking = false;

/** The one guard before edits are dropped. True once they are saved or the user gave them up. */
async function mayDrop(among: readonly TextDocument[]): Promise<boolean> {
  if (isAsking) return false;
  isAsking = true;
  try {
    // A save that is under way settles first, so that it is not asked about.
    await Promise.all(among.map((document) => document.inTurn(async () => undefined)));
    const dirty = among.filter((document) => document.dirty);
    if (dirty.length === 0) return true;
    const choice = await ask({ ...describe(dirty), choices: ['Save', 'Discard'] });
    return choice === 'Save' ? await saveAll(dirty) : choice === 'Discard';
  } finally {
    isAsking = false;
  }
}

function describe(dirty: readonly TextDocument[]): { title: string; message: string } {
  const warning = 'Your changes will be lost if you discard them.';
  if (dirty.length === 1) return { title: `Save changes to ${dirty[0].title}?`, message: warning };
  const names = dirty.slice(0, MOST_NAMED).map(({ title }) => title);
  if (dirty.length > MOST_NAMED) names.push('…');
  return {
    title: `Save changes to ${dirty.length} files?`,
    message: `${names.join(', ')}\n\n${warning}`,
  };
}

export async function closeTabs(closing: readonly Tab[]): Promise<void> {
  if (!(await mayDrop(closing.filter(isDocument)))) return;
  for (const tab of closing) {
    if (isDocument(tab)) documents.discard(tab);
    else tabs.remove(tab);
  }
  tabs.wantsFocus = true;
}

/**
 * Passes the guard, then ends this page with `leave`, which closes the window or switches project.
 * If that fails, the page goes on as it was.
 */
export async function leaveWorkspace(leave: () => Promise<unknown>): Promise<void> {
  if (!(await mayDrop(documents.all))) return;
  await Promise.all([backups.suspend(), flushStored()]);
  try {
    await leave();
  } catch (error) {
    backups.resume();
    throw error;
  }
}
