/** Brings unsaved text back at the start. */
import { extensionOf } from '../../shared/project/paths';
import { BACKUPS, unsavedTextReminder, type Backup } from '../../shared/protocol/backups';
import { HostError } from '../../shared/protocol/contract';
import { isSameFormat } from '../../shared/text/encoding';
import { host } from '../host';
import { notify, reportError } from '../widgets/notices.svelte';
import { workspace } from '../workbench/workspace.svelte';
import { backups } from './backups';
import { keptInBrowser } from './browser-backups';
import { documents } from './documents.svelte';
import type { TextDocument } from './text-document.svelte';

/** Those of the host and of the browser, whose copy of a backup is the later one. */
export async function findBackups(): Promise<Backup[]> {
  const stored = await host.request(BACKUPS.list).catch((error: unknown) => {
    reportError(error);
    return [];
  });
  const found = new Map(stored.map((backup) => [backup.id, backup]));
  const waiting = new Map<string, Backup[]>();
  for (const { project, backup } of keptInBrowser()) {
    const isDue = project === null || project === workspace.root || found.has(backup.id);
    if (isDue) found.set(backup.id, backup);
    else waiting.set(project, [...(waiting.get(project) ?? []), backup]);
  }
  for (const [project, kept] of waiting) {
    // That project may have gone, which the page cannot know.
    notify(unsavedTextReminder(project), 'warning', [
      { label: 'Show it here', run: () => showUntitled(kept) },
    ]);
  }
  return [...found.values()];
}

async function showUntitled(kept: readonly Backup[]): Promise<void> {
  for (const backup of kept) documents.show(await recover({ ...backup, path: null }));
}

/** Brings a backup back as an unsaved document. */
export async function recover(backup: Backup): Promise<TextDocument> {
  const document = await documentFor(backup);
  backups.supersede(document, backup.id);
  if (holds(document, backup)) return document;
  if (document.stamp !== null && document.stamp !== backup.stamp) {
    document.disk = 'changed';
    document.stamp = backup.stamp ?? '';
  }
  if (!isSameFormat(document.format, backup.format)) document.setFormat(backup.format);
  document.startFrom(backup.text);
  return document;
}

function holds(document: TextDocument, { text, format }: Backup): boolean {
  return document.text === text && isSameFormat(document.format, format);
}

/** A file that cannot be read, or already has other edits, comes back as an untitled buffer. */
async function documentFor(backup: Backup): Promise<TextDocument> {
  const { path, name } = backup;
  const file = path === null ? documents.find(name) : await fileAt(path, backup);
  if (file && (holds(file, backup) || (path !== null && !file.dirty))) return file;
  if (file || documents.find(name)) return documents.addUntitled(extensionOf(name));
  return documents.add('untitled', name, '');
}

/** One that has been deleted keeps its path, so that it can be put back there. */
async function fileAt(path: string, { text, format, stamp }: Backup): Promise<TextDocument | null> {
  try {
    return await documents.load(path);
  } catch (error) {
    if (!(error instanceof HostError) || error.kind !== 'missing') return null;
    const document = documents.add('file', path, text);
    document.setFormat(format);
    document.stamp = stamp ?? '';
    document.disk = 'deleted';
    return document;
  }
}
