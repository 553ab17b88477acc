import type { Command as EditorCommand } from '@codemirror/view';
import type { Command } from '../workbench/commands';
import { documents } from './documents.svelte';
import type { TextDocument } from './text-document.svelte';

type Action = Pick<Command, 'enabled' | 'run'>;

/** The `enabled` and `run` of a command that acts on the active document. */
export function onDocument(act: (document: TextDocument) => unknown): Action {
  return {
    enabled: () => documents.active !== null,
    run: () => documents.active && act(documents.active),
  };
}

/** The same for a CodeMirror command, which also brings the focus to the editor. */
export function inEditor(command: EditorCommand): Action {
  return onDocument(({ view }) => {
    view.focus();
    command(view);
  });
}
