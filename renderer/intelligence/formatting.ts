import { isolateHistory } from '@codemirror/commands';
import type { TextDocument } from '../editor/text-document.svelte';
import { announce, notify } from '../widgets/notices.svelte';
import { documents } from '../editor/documents.svelte';
import { toChanges } from './edits';
import { uriOf } from './locations';
import { ask } from './server';

/** False if the text does not parse. Text that changes meanwhile is left alone too. */
export async function format(document: TextDocument): Promise<boolean> {
  const { path, doc } = document;
  const edits = await ask('textDocument/formatting', {
    textDocument: { uri: uriOf(path) },
    options: { tabSize: 2, insertSpaces: true },
  });
  if (edits?.length && documents.find(path)?.doc === doc) {
    const annotations = isolateHistory.of('full');
    document.view.dispatch({ changes: toChanges(doc, edits), annotations, userEvent: 'format' });
  }
  return edits !== null;
}

export async function formatDocument(document: TextDocument): Promise<void> {
  if (await format(document)) announce(`Formatted ${document.title}`);
  else notify(`${document.title} has syntax errors, so it was left as it is.`);
}
