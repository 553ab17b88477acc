import { joinPath } from '../../shared/project/paths';
import { FILES, type Stamp } from '../../shared/protocol/files';
import { host } from '../host';
import { ask, confirm } from '../widgets/dialogs';
import { announce, messageOf, notify } from '../widgets/notices.svelte';
import { choosePath } from '../workbench/system';
import { workspace } from '../workbench/workspace.svelte';
import { documents } from './documents.svelte';
import { editorHooks } from './hooks';
import type { TextDocument } from './text-document.svelte';

const PREPARE_TIMEOUT_MS = 3000;

/** False if the user backed out or the save failed, which a notice then explains. */
export function save(document: TextDocument): Promise<boolean> {
  if (document.kind !== 'file') return saveAs(document);
  return document.inTurn(() => write(document, document.path, document.stamp));
}

export async function saveAs(document: TextDocument): Promise<boolean> {
  const folder = workspace.root ?? workspace.shell.projectsFolder;
  const defaultPath = document.kind === 'file' ? document.path : joinPath(folder, document.title);
  const path = await choosePath({ kind: 'save', title: 'Save As', defaultPath });
  if (path === null) return false;
  const other = documents.find(path);
  const risk = other && other !== document ? await riskOfReplacing(other) : null;
  if (risk !== null) {
    notify(`${risk} Save or close it first.`, 'error');
    return false;
  }
  return document.inTurn(() => write(document, path, null));
}

/** Says what would be lost with a tab. It asks the disk, as a deletion may be yet to be noticed. */
async function riskOfReplacing({ path, title, edited }: TextDocument): Promise<string | null> {
  if (edited) return `${title} is open with unsaved changes.`;
  const isDeleted = (await host.request(FILES.stamp, { path })) === null;
  return isDeleted ? `${title} was deleted from disk, and its tab holds the only copy.` : null;
}

/** Tries every one, even after one fails. */
export async function saveAll(among: readonly TextDocument[] = documents.all): Promise<boolean> {
  let allSaved = true;
  for (const document of among.filter(({ dirty }) => dirty)) {
    if (!(await save(document))) allSaved = false;
  }
  return allSaved;
}

/** Replaces the text with what is on disk. Undo brings the old text back. */
export async function reload(document: TextDocument): Promise<void> {
  document.adopt(await host.request(FILES.read, { path: document.path }));
}

async function write(document: TextDocument, path: string, stamp: Stamp | null): Promise<boolean> {
  await prepare(document);
  let { format } = document;
  let expected = stamp;
  try {
    for (;;) {
      const { doc, text } = document;
      const result = await host.request(FILES.save, { path, text, format, expected });
      if (result.kind === 'saved') {
        document.format = format;
        document.markSaved(doc, result.stamp);
        if (document.path !== path) takePath(document, path);
        documents.saved.emit(document);
        announce(`Saved ${document.title}`);
        return true;
      }
      if (result.kind === 'conflict') {
        if (!(await mayOverwrite(document))) return false;
        expected = result.stamp;
      } else {
        if (!(await mayUseUtf8(document, result.character))) return false;
        format = { ...format, encoding: 'utf-8', byteOrderMark: false };
      }
    }
  } catch (error) {
    notify(`${document.title} was not saved. ${messageOf(error)}`, 'error', [
      { label: 'Save As…', run: () => saveAs(document) },
    ]);
    return false;
  }
}

/** The file that was there has been replaced, so its tab goes, unless that has edits by now. */
function takePath(document: TextDocument, path: string): void {
  const other = documents.find(path);
  if (other && !other.dirty) documents.discard(other);
  documents.rename(document, path);
}

async function prepare(document: TextDocument): Promise<void> {
  for (const hook of editorHooks.beforeSave) {
    const timeout = new Promise((resolve) => setTimeout(resolve, PREPARE_TIMEOUT_MS));
    await Promise.race([hook(document), timeout]).catch((error: unknown) =>
      notify(messageOf(error), 'warning'),
    );
  }
}

async function mayOverwrite(document: TextDocument): Promise<boolean> {
  document.disk = 'changed';
  const choice = await ask({
    title: `${document.title} has changed on disk`,
    message:
      'Another program has changed this file. Compare the two, overwrite its changes with yours, or reload the file in place of yours?',
    choices: ['Compare', 'Overwrite', 'Reload'],
  });
  if (choice === 'Compare') await editorHooks.compareWithDisk(document);
  if (choice === 'Reload') await reload(document);
  return choice === 'Overwrite';
}

function mayUseUtf8(document: TextDocument, character: string): Promise<boolean> {
  return confirm(
    `Save ${document.title} as UTF-8?`,
    `The file's encoding has no “${character}”. UTF-8 holds every character.`,
    'Save as UTF-8',
  );
}
