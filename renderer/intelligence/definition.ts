import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { TextDocument } from '../editor/text-document.svelte';
import { notify } from '../widgets/notices.svelte';
import { workspace } from '../workbench/workspace.svelte';
import { placeIn, showLocation } from './locations';
import { ask } from './server';

export async function goToDefinition(document: TextDocument): Promise<void> {
  const location = await ask('textDocument/definition', placeIn(document));
  if (location) await showLocation(location);
  else notify('The project has no definition for what is at the cursor.');
}

/** Ctrl+click goes to a definition, so Alt+click is what adds a cursor. */
export function clickToDefinition(document: TextDocument): Extension {
  return [
    EditorView.clickAddsSelectionRange.of((event) => event.altKey),
    EditorView.domEventHandlers({
      mousedown(event, view) {
        const isHeld = workspace.isMac ? event.metaKey : event.ctrlKey;
        const offset = isHeld && event.button === 0 ? view.posAtCoords(event) : null;
        if (offset === null) return false;
        view.dispatch({ selection: { anchor: offset } });
        view.focus();
        void goToDefinition(document);
        return true;
      },
    }),
  ];
}
