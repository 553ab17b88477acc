import * as v from 'valibot';
import { BACKUPS } from '../../shared/protocol/backups';
import { host } from '../host';
import { notify, reportError } from '../widgets/notices.svelte';
import { Stored } from '../workbench/stored.svelte';
import { watch } from '../workbench/watch.svelte';
import { workspace } from '../workbench/workspace.svelte';
import { backups } from './backups';
import { documents } from './documents.svelte';
import type { TextDocument } from './text-document.svelte';

const OFFSET = v.pipe(v.number(), v.integer(), v.minValue(0));
const SESSION = v.object({
  files: v.array(v.object({ path: v.string(), cursor: OFFSET })),
  active: v.nullable(v.string()),
});

type Session = v.InferOutput<typeof SESSION>;

const session = new Stored('project', 'tabs', SESSION, { files: [], active: null });

/** Reopens the project's tabs and unsaved text, then keeps both stored. */
export async function restoreSession(requestedFile: string | null): Promise<void> {
  const { files, active } = session.value;
  const backedUp = host.request(BACKUPS.list).catch((error: unknown) => {
    reportError(error);
    return [];
  });
  for (const { path } of files) await documents.load(path).catch(() => undefined);

  const recovered: TextDocument[] = [];
  for (const backup of await backedUp) recovered.push(await backups.restore(backup));
  const unsaved = recovered.filter(({ dirty }) => dirty);
  if (unsaved.length > 0) {
    notify(`Unsaved changes were recovered: ${unsaved.map(({ title }) => title).join(', ')}`);
  }
  for (const { path, cursor } of files)
    documents.find(path)?.reveal({ start: cursor, end: cursor });

  const front = documents.find(active ?? '') ?? unsaved[0] ?? documents.all[0];
  const path = requestedFile ?? front?.path ?? workspace.project?.entry;
  if (path) await documents.open(path);

  backups.start();
  watch(currentSession, (current) => (session.value = current));
}

function currentSession(): Session {
  const files = documents.all
    .filter(({ kind }) => kind === 'file')
    .map(({ path, state }) => ({ path, cursor: state.selection.main.head }));
  return { files, active: documents.active?.path ?? null };
}
