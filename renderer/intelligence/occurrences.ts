/** Marks the other uses, in this file, of the name that the cursor rests on. */
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { TextDocument } from '../editor/text-document.svelte';
import { placeIn, toSpan } from './locations';
import { askQuietly } from './server';

const REST_MS = 250;

const occurrence = Decoration.mark({ class: 'occurrence' });
const setMarks = StateEffect.define<DecorationSet>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(old, { effects, docChanged, selection }) {
    for (const effect of effects) if (effect.is(setMarks)) return effect.value;
    return docChanged || selection ? Decoration.none : old;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function occurrences(document: TextDocument): Extension {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onMove = EditorView.updateListener.of(({ selectionSet, docChanged, state }) => {
    if (!selectionSet && !docChanged) return;
    clearTimeout(timer);
    if (!docChanged && state.selection.main.empty) timer = setTimeout(mark, REST_MS, document);
  });
  return [marks, onMove];
}

async function mark(document: TextDocument): Promise<void> {
  const { doc, selection } = document.state;
  const found = await askQuietly('textDocument/documentHighlight', placeIn(document));
  if (!found || found.length < 2) return;
  if (document.doc !== doc || !document.state.selection.eq(selection)) return;
  const ranges = found
    .map(({ range }) => toSpan(doc, range))
    .filter(({ start, end }) => start < end)
    .map(({ start, end }) => occurrence.range(start, end));
  document.view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
}
