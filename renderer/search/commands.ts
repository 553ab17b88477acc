import { documents } from '../editor/documents.svelte';
import type { Commands } from '../workbench/commands';
import { layout } from '../workbench/layout.svelte';

/** A selection within one line of the editor becomes the text to search for. */
async function searchProject(): Promise<void> {
  const view = documents.active?.view;
  const { from = 0, to = 0 } = view?.hasFocus ? view.state.selection.main : {};
  const text = view?.state.sliceDoc(from, to);
  layout.focus('search');
  if (!text || text.includes('\n')) return;
  const { search } = await import('./search.svelte');
  search.query = { ...search.query, text, regexp: false };
}

export const searchCommands = {
  'search.project': {
    title: 'Find in Project…',
    keys: ['Mod+Shift+F', 'Mod+Shift+H'],
    run: searchProject,
  },
} satisfies Commands;
