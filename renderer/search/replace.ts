import { ChangeSet, type Text } from '@codemirror/state';
import { baseName } from '../../shared/project/paths';
import { counted } from '../../shared/text/counted';
import type { FileMatches } from '../../shared/tools/search/matches';
import { documents } from '../editor/documents.svelte';
import { readDiskText } from '../editor/disk-text';
import { JointChange } from '../editor/joint-change';
import { save } from '../editor/saving';
import { confirm } from '../widgets/dialogs';
import { announce, messageOf, notify } from '../widgets/notices.svelte';
import { summarize } from './match-lists';
import { search } from './search.svelte';

const MOST_REASONS = 3;

export async function replaceAll(): Promise<void> {
  await search.catchUp();
  const { files, status, query } = search;
  if (files.length === 0) return;
  const action = query.replacement === '' ? 'Delete' : 'Replace';
  const message = [
    status === 'complete' ? '' : 'The search did not finish, so only those listed will change.',
    'Files are saved, except those that already have unsaved changes.',
  ].join(' ');
  if (!(await confirm(`${action} ${summarize(files)}?`, message.trim(), action))) return;

  const change = new JointChange('the replacement');
  const replaced = await replaceIn(files, change);
  if (replaced.length > 0)
    notify(`Replaced ${summarize(replaced)}.`, 'info', [change.undoAction()]);
}

/** Gives the files that it changed. A notice names any that is left as it was. */
export async function replaceIn(
  files: readonly FileMatches[],
  change = new JointChange('the replacement'),
): Promise<FileMatches[]> {
  const replaced: FileMatches[] = [];
  const reasons: string[] = [];
  for (const file of files) {
    try {
      await replaceInFile(file, change);
      replaced.push(file);
    } catch (error) {
      reasons.push(messageOf(error));
    }
  }
  if (reasons.length > 0) {
    const listed = reasons.slice(0, MOST_REASONS).join(' ');
    notify(`Nothing was replaced in ${counted(reasons.length, 'file')}. ${listed}`, 'warning');
  } else announce(`Replaced ${summarize(replaced)}`);
  void search.run();
  return replaced;
}

async function replaceInFile(file: FileMatches, change: JointChange): Promise<void> {
  const document = documents.find(file.path);
  if (!document) {
    const old = await readDiskText(file.path);
    return change.editOnDisk(file.path, old, changesIn(file, old.doc));
  }
  const wasSaved = document.kind === 'file' && !document.dirty;
  change.edit(document, changesIn(file, document.doc));
  if (wasSaved) await save(document);
}

function changesIn({ path, matches }: FileMatches, doc: Text): ChangeSet {
  if (matches.some(({ start, end, text }) => doc.sliceString(start, end) !== text)) {
    throw new Error(`${baseName(path)} has changed meanwhile.`);
  }
  return ChangeSet.of(
    matches.map(({ start, end, replacement }) => ({ from: start, to: end, insert: replacement })),
    doc.length,
  );
}
