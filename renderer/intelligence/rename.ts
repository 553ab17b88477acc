import type { WorkspaceEdit } from 'vscode-languageserver-protocol';
import { FOLLOW_UP } from '../../shared/protocol/lsp';
import { counted } from '../../shared/text/counted';
import { documents } from '../editor/documents.svelte';
import { JointChange } from '../editor/joint-change';
import { saveAll } from '../editor/saving';
import type { TextDocument } from '../editor/text-document.svelte';
import { prompt } from '../widgets/dialogs';
import { announce, notify } from '../widgets/notices.svelte';
import { showOverlay } from '../widgets/overlay';
import DoubtsDialog from './doubts-dialog.svelte';
import { beginEdit, editsOf, type FileEdit } from './edits';
import { excerptsAt } from './excerpts';
import { placeIn, toSpan } from './locations';
import { ask } from './server';

export async function renameSymbol(document: TextDocument): Promise<void> {
  const change = new JointChange('the rename');
  const apply = beginEdit(change);
  const place = placeIn(document);
  const range = await ask('textDocument/prepareRename', place);
  if (range === null) return notify('Nothing at the cursor can be renamed.');
  const { start, end } = toSpan(document.doc, range);
  const oldName = document.doc.sliceString(start, end);

  let proposal: WorkspaceEdit = {};
  const newName = await prompt({
    title: `Rename ${oldName}`,
    label: 'New name',
    value: oldName,
    hint: 'Every use in the project changes with it.',
    action: 'Rename',
    async accept(name) {
      if (name.trim() === oldName) return;
      proposal = (await ask('textDocument/rename', { ...place, newName: name.trim() })) ?? {};
    },
  });
  const edits = newName === null ? null : await settleDoubts(proposal);
  if (!edits?.length) return;

  const edited = await apply(edits);
  const message = `Renamed ${oldName} in ${counted(edits.length, 'place')}`;
  if (edited.length === 1 && edited[0] === document) return announce(message);
  const summary = `${message}, in ${counted(edited.length, 'file')}.`;
  const saveEdited = async (): Promise<void> => {
    // A tab that was closed meanwhile has been saved or given up.
    await saveAll(documents.all.filter(({ path }) => change.files.has(path)));
    notify(summary, 'info', [change.undoAction()]);
  };
  notify(summary, 'info', [{ label: 'Save all', run: saveEdited }, change.undoAction()]);
}

/** The edits that are sure, and those of the others that the user accepts. Null if cancelled. */
async function settleDoubts(proposal: WorkspaceEdit): Promise<FileEdit[] | null> {
  const edits = editsOf(proposal);
  const chosen = edits.filter(({ annotationId }) => annotationId === undefined);
  let wasAccepted = true;
  for (const [id, question] of Object.entries(proposal.changeAnnotations ?? {})) {
    if (id.startsWith(FOLLOW_UP) && !wasAccepted) continue;
    const unsure = edits.filter(({ annotationId }) => annotationId === id);
    const props = { question, uses: await excerptsAt(unsure) };
    const accepted = await showOverlay<boolean[], typeof props>(DoubtsDialog, props);
    if (accepted === null) return null;
    wasAccepted = accepted.includes(true);
    chosen.push(...unsure.filter((_, index) => accepted[index]));
  }
  return chosen;
}
