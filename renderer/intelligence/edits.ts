import type { ChangeSpec, Text } from '@codemirror/state';
import type { AnnotatedTextEdit, TextEdit, WorkspaceEdit } from 'vscode-languageserver-protocol';
import { documents } from '../editor/documents.svelte';
import { JointChange } from '../editor/joint-change';
import type { TextDocument } from '../editor/text-document.svelte';
import { pathOf, toSpan } from './locations';

export type FileEdit = TextEdit & Partial<AnnotatedTextEdit> & { readonly uri: string };

let changeCount = 0;

export function countChanges(): void {
  documents.changed.on(() => changeCount++);
}

export function editsOf({ changes = {}, documentChanges = [] }: WorkspaceEdit): FileEdit[] {
  return [
    ...Object.entries(changes).flatMap(([uri, edits]) => edits.map((edit) => ({ ...edit, uri }))),
    ...documentChanges
      .filter((change) => 'edits' in change)
      .flatMap(({ textDocument: { uri }, edits }) =>
        edits.filter((edit) => 'newText' in edit).map((edit) => ({ ...edit, uri })),
      ),
  ];
}

export function toChanges(doc: Text, edits: readonly TextEdit[]): ChangeSpec {
  return edits.map(({ range, newText }) => {
    const { start, end } = toSpan(doc, range);
    return { from: start, to: end, insert: newText };
  });
}

/**
 * Call it before asking for edits, and give them to the function that it returns. That makes all
 * of them or none: none if a file cannot be read, or if any text has changed in between. A file
 * that was not open gets a tab, and nothing is saved. `change` undoes them together.
 */
export function beginEdit(
  change = new JointChange('the edit'),
): (edits: readonly FileEdit[]) => Promise<TextDocument[]> {
  const countAtStart = changeCount;
  return async (edits) => {
    const uris = [...new Set(edits.map(({ uri }) => uri))];
    const edited = await Promise.all(uris.map((uri) => documents.load(pathOf(uri))));
    if (changeCount !== countAtStart) throw new Error('The text has changed meanwhile. Try again.');
    for (const [index, document] of edited.entries()) {
      const own = edits.filter((edit) => edit.uri === uris[index]);
      change.edit(document, toChanges(document.doc, own));
    }
    return edited;
  };
}

/** Puts the cursor at the text that the last of these edits to one file has just inserted. */
export function showInsertion(document: TextDocument, edits: readonly TextEdit[]): void {
  const lineCount = (text: string): number => text.split('\n').length - 1;
  const inOrder = edits.toSorted((a, b) => a.range.start.line - b.range.start.line);
  const [{ range, newText }] = inOrder.splice(-1);
  const addedAbove = inOrder.reduce(
    (sum, edit) => sum + lineCount(edit.newText) - (edit.range.end.line - edit.range.start.line),
    0,
  );
  const blankLines = lineCount(newText) - lineCount(newText.trimStart());
  const line = range.start.line + 1 + addedAbove + blankLines;
  documents.show(document, { at: { line, column: 1 } });
}
