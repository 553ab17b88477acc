import * as v from 'valibot';
import { isAbsolute } from '../../shared/project/paths';
import { notify } from '../widgets/notices.svelte';
import { Stored } from '../workbench/stored.svelte';
import { watch } from '../workbench/watch.svelte';
import { workspace } from '../workbench/workspace.svelte';
import { backups } from './backups';
import { documents } from './documents.svelte';
import { findBackups, recover } from './recovery';
import { tabs } from './tabs.svelte';
import type { TextDocument } from './text-document.svelte';

const OFFSET = v.pipe(v.number(), v.integer(), v.minValue(0));
const SESSION = v.object({
  /** In the order of their tabs. An untitled buffer is here by its name, and its text is a backup. */
  files: v.array(v.object({ path: v.string(), cursor: OFFSET })),
  active: v.nullable(v.string()),
});

type Session = v.InferOutput<typeof SESSION>;

const session = new Stored('project', 'tabs', SESSION, { files: [], active: null });

/** Reopens the project's tabs and unsaved text, then keeps both stored. */
export async function restoreSession(requestedFile: string | null): Promise<void> {
  const { files, active } = session.value;
  const backedUp = findBackups();
  for (const { path } of files) {
    if (isAbsolute(path)) await documents.load(path).catch(() => undefined);
  }

  const recovered: TextDocument[] = [];
  for (const backup of await backedUp) recovered.push(await recover(backup));
  const unsaved = [...new Set(recovered)].filter(({ dirty }) => dirty);
  if (unsaved.length > 0) {
    notify(`Unsaved changes were recovered: ${unsaved.map(({ title }) => title).join(', ')}`);
  }
  for (const { path, cursor } of files.toReversed()) {
    const document = documents.find(path);
    if (!document) continue;
    document.reveal({ start: cursor, end: cursor });
    tabs.move(document, 0);
  }

  const front = documents.find(active ?? '') ?? unsaved[0] ?? documents.all[0];
  const path = requestedFile ?? front?.path ?? workspace.project?.entry;
  if (path) await documents.open(path);

  backups.start();
  watch(currentSession, (current) => (session.value = current));
}

function currentSession(): Session {
  const files = documents.all
    .filter(({ kind }) => kind !== 'readonly')
    .map(({ path, state }) => ({ path, cursor: state.selection.main.head }));
  return { files, active: documents.active?.path ?? null };
}
