/** What follows a file or a folder that moves: the imports that reach it, and the entry. */
import { Text } from '@codemirror/state';
import { followEntry, pathAfter, type Move } from '../../shared/project/moves';
import { baseName, joinPath } from '../../shared/project/paths';
import { MANIFEST_NAME } from '../../shared/project/root';
import { FILES } from '../../shared/protocol/files';
import { languageOf } from '../../shared/registry/languages';
import { counted } from '../../shared/text/counted';
import { DEFAULT_FORMAT } from '../../shared/text/encoding';
import { Source } from '../../shared/text/source';
import { documents } from '../editor/documents.svelte';
import { JointChange } from '../editor/joint-change';
import { saveAll } from '../editor/saving';
import { host } from '../host';
import { beginEdit, editsOf, type FileEdit } from '../intelligence/edits';
import { pathOf, toPosition, uriOf } from '../intelligence/locations';
import { ask as askServer } from '../intelligence/server';
import { ask, confirm } from '../widgets/dialogs';
import { messageOf, notify } from '../widgets/notices.svelte';
import { workspace } from '../workbench/workspace.svelte';

const MOST_FILES_NAMED = 5;

export type Follow = () => Promise<void>;

/**
 * Call it before the move, and what it returns afterwards. Null if the imports cannot follow and
 * the user would rather not move the file.
 */
export async function planFollowing(move: Move): Promise<Follow | null> {
  const apply = beginEdit(new JointChange('the update of imports'));
  const [imports, entry] = await Promise.all([importEdits(move), entryEdits(move)]);
  if (imports === null) return null;
  const moved = (edit: FileEdit): FileEdit => {
    return { ...edit, uri: uriOf(pathAfter([move], pathOf(edit.uri))) };
  };
  const unnamed = await unnamedEntryAfter(move);
  const update = async (): Promise<void> => {
    const accepted = imports.length > 0 && (await offer(imports.map(moved)));
    const edits = [...(accepted ? imports : []), ...entry].map(moved);
    if (edits.length === 0) return;
    const unsaved = documents.all.filter(({ dirty }) => dirty);
    const edited = await apply(edits);
    // The move is on disk already, so what follows it goes there too, but not the user's own edits.
    await saveAll(edited.filter((document) => !unsaved.includes(document)));
    const left = edited.filter(({ dirty }) => dirty);
    const save = { label: 'Save all', run: () => saveAll(left) };
    const note =
      left.length > 0 ? ` Not yet saved: ${listFiles(left.map(({ path }) => path))}.` : '';
    const paths = edited.map(({ path }) => path);
    notify(`Updated ${listFiles(paths)}.${note}`, 'info', left.length > 0 ? [save] : []);
  };
  return async () => {
    await update();
    if (unnamed !== null) await offerManifest(unnamed);
  };
}

async function importEdits({ from, to }: Move): Promise<FileEdit[] | null> {
  try {
    const files = [{ oldUri: uriOf(from), newUri: uriOf(to) }];
    const edit = await askServer('workspace/willRenameFiles', { files });
    return editsOf(edit ?? {}).filter(({ uri }) => pathOf(uri) !== manifestPath());
  } catch (error) {
    const title = `The imports cannot follow ${baseName(from)}`;
    return (await confirm(title, messageOf(error), 'Go Ahead')) ? [] : null;
  }
}

/** Worked out here, as the entry follows even where the imports do not. */
async function entryEdits(move: Move): Promise<FileEdit[]> {
  const path = manifestPath();
  if (path === null) return [];
  const file = documents.find(path) ?? (await host.request(FILES.read, { path }).catch(() => null));
  if (file === null) return [];
  const edit = followEntry(new Source(path, file.text), [move], workspace.project?.entry ?? null);
  if (edit === null) return [];
  const doc = Text.of(file.text.split('\n'));
  const range = { start: toPosition(doc, edit.span.start), end: toPosition(doc, edit.span.end) };
  return [{ uri: uriOf(path), range, newText: edit.text }];
}

/** Where the entry goes, if it moves within a project that has no manifest to follow it. */
async function unnamedEntryAfter(move: Move): Promise<string | null> {
  const path = manifestPath();
  const entry = workspace.project?.entry;
  if (path === null || !entry) return null;
  const moved = pathAfter([move], entry);
  if (moved === entry || !workspace.contains(moved) || !languageOf(moved)) return null;
  return (await host.request(FILES.read, { path }).catch(() => null)) === null ? moved : null;
}

async function offerManifest(entry: string): Promise<void> {
  const main = workspace.shorten(entry);
  const choice = await ask({
    title: `Keep ${main} as the entry?`,
    message: `Run starts main.jp, unless a ${MANIFEST_NAME} names another file.`,
    choices: [`Create ${MANIFEST_NAME}`],
  });
  if (choice === null) return;
  const path = manifestPath()!;
  // Saving alone would overwrite a manifest that has come meanwhile.
  await host.request(FILES.create, { path, kind: 'file' });
  const text = `${JSON.stringify({ main }, null, 2)}\n`;
  await host.request(FILES.save, { path, text, format: DEFAULT_FORMAT, expected: null });
}

function manifestPath(): string | null {
  return workspace.root && joinPath(workspace.root, MANIFEST_NAME);
}

async function offer(edits: readonly FileEdit[]): Promise<boolean> {
  const paths = [...new Set(edits.map(({ uri }) => pathOf(uri)))];
  const choice = await ask({
    title: `Update the imports in ${counted(paths.length, 'file')}?`,
    message: `The move is made. Unless they are updated, imports in ${listFiles(paths)} will not find the right module.`,
    choices: ['Update Imports'],
  });
  return choice !== null;
}

function listFiles(paths: readonly string[]): string {
  const names = paths.slice(0, MOST_FILES_NAMED).map((path) => workspace.shorten(path));
  if (paths.length > names.length) names.push(`${paths.length - names.length} more`);
  return new Intl.ListFormat('en-GB').format(names);
}
