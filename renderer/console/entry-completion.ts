import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  moveCompletionSelection,
  startCompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';
import { focusableCompletionList } from '../editor/completion-list';
import { keepingUp } from '../editor/completion-source';
import { consoleSession } from './console-session.svelte';

async function suggest({
  state,
  pos,
  explicit,
}: CompletionContext): Promise<CompletionResult | null> {
  const found = await consoleSession.complete(state.sliceDoc(0, pos));
  if (found === null || (found.start === pos && !explicit)) return null;
  const word = state.sliceDoc(found.start, pos);
  const options = found.candidates
    .filter(({ name }) => name !== word)
    .map(({ name, detail }) => ({ label: name, detail }));
  return { from: found.start, options, filter: false };
}

/** As in a terminal, Tab types what all the candidates share, or else lists them. */
async function extendWord(view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  const { head } = selection.main;
  const found = await consoleSession.complete(doc.sliceString(0, head));
  if (found === null || view.state.doc !== doc) return;
  const [first = '', ...others] = found.candidates.map(({ name }) => name);
  let shared = first;
  while (!others.every((name) => name.startsWith(shared))) shared = shared.slice(0, -1);
  if (shared.length <= head - found.start) return void startCompletion(view);
  view.dispatch({
    changes: { from: found.start, to: head, insert: shared },
    selection: { anchor: found.start + shared.length },
  });
}

/** With nothing typed, Tab moves the focus on. */
function completeOnTab(view: EditorView): boolean {
  if (view.state.doc.length === 0) return false;
  if (!acceptCompletion(view)) void extendWord(view);
  return true;
}

/** No suggestion is chosen at first, so Enter runs what was typed. */
export const entryCompletion: Extension = [
  focusableCompletionList,
  autocompletion({
    override: [keepingUp(suggest)],
    selectOnOpen: false,
    defaultKeymap: false,
    icons: false,
    aboveCursor: true,
  }),
  keymap.of([
    { key: 'Tab', run: completeOnTab },
    { key: 'Ctrl-Space', run: startCompletion },
    { key: 'Escape', run: closeCompletion },
    { key: 'ArrowDown', run: moveCompletionSelection(true) },
    { key: 'ArrowUp', run: moveCompletionSelection(false) },
    { key: 'Enter', run: acceptCompletion },
  ]),
];
