import { EditorView } from '@codemirror/view';

/** What scrolls must be able to take the focus, and CodeMirror makes its list without that. */
export const focusableCompletionList = EditorView.updateListener.of(({ view }) => {
  view.dom.querySelector('.cm-tooltip-autocomplete > ul')?.setAttribute('tabindex', '0');
});
