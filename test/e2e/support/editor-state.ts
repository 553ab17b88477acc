import type { EditorView } from '@codemirror/view';
import type { Page } from '@playwright/test';
import { editor } from './workbench';

type Content = HTMLElement & { cmTile: { root: { view: EditorView } } };

/** The page's own selection says nothing of an editor that does not have the focus. */
export function selectedText(page: Page): Promise<string> {
  return editor(page).evaluate((content: Content) => {
    const { state } = content.cmTile.root.view;
    return state.sliceDoc(state.selection.main.from, state.selection.main.to);
  });
}
