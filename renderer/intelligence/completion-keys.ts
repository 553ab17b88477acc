/** Tab takes the selected completion. Enter also ends lines, so it takes one only if it is meant. */
import {
  acceptCompletion,
  closeCompletion,
  currentCompletions,
  selectedCompletion,
  selectedCompletionIndex,
  type Completion,
} from '@codemirror/autocomplete';
import { SearchCursor } from '@codemirror/search';
import { Prec, type EditorState, type Extension } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';

/** Completions that the user has asked for or browsed, unlike those that came up by themselves. */
export const sought = new WeakSet<Completion>();

/** Enter and the arrows only prepare for CodeMirror's own bindings, which must come after these. */
export const completionKeys: Extension = Prec.highest(
  keymap.of([
    { key: 'Tab', run: acceptCompletion },
    { key: 'Enter', run: closeUnlessMeant },
    ...['ArrowUp', 'ArrowDown'].map((key) => ({ key, run: noteBrowsing })),
  ]),
);

function noteBrowsing({ state }: EditorView): false {
  const selected = selectedCompletion(state);
  if (selected) sought.add(selected);
  return false;
}

function closeUnlessMeant(view: EditorView): false {
  const selected = selectedCompletion(view.state);
  if (selected && !isMeant(selected, view.state)) closeCompletion(view);
  return false;
}

function isMeant(selected: Completion, state: EditorState): boolean {
  const { head } = state.selection.main;
  const start = state.wordAt(head)?.from ?? head;
  const typed = state.sliceDoc(start, head);
  const isSnippet = typeof selected.apply !== 'string';
  if (selected.label === typed) return isSnippet;
  if (sought.has(selected) || selectedCompletionIndex(state) !== 0) return true;
  const isClearStart = [...typed].length > 1 && selected.label.startsWith(typed);
  return isClearStart && !isWholeName(typed, start, state);
}

/** Whether it is on offer as it stands, or is written elsewhere in the file. */
function isWholeName(typed: string, start: number, state: EditorState): boolean {
  if (currentCompletions(state).some(({ label }) => label === typed)) return true;
  for (const { from, to } of new SearchCursor(state.doc, typed)) {
    const word = from === start ? null : state.wordAt(from);
    if (word?.from === from && word.to === to) return true;
  }
  return false;
}
