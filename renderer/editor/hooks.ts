/** What other features add to the editor, which knows none of them by name. */
import type { Extension } from '@codemirror/state';
import { extensionOf } from '../../shared/project/paths';
import type { Menu } from '../workbench/commands';
import type { TextDocument } from './text-document.svelte';

export interface EditorHooks {
  readonly fileOpeners: readonly FileOpener[];
  /** Asked for each document when it opens, and again when its path changes. */
  readonly extensions: readonly ((document: TextDocument) => Extension | Promise<Extension>)[];
  /** Each may edit the document. If one fails or takes too long, the save goes ahead. */
  readonly beforeSave: readonly ((document: TextDocument) => Promise<void>)[];
  /** Shows the text beside what another program has written to its file. */
  compareWithDisk(document: TextDocument): Promise<void>;
  readonly contextMenu: Menu;
}

/** For files that are not text. */
export interface FileOpener {
  /** In lower case, each with its period. */
  readonly extensions: readonly string[];
  open(path: string): unknown;
}

export let editorHooks: EditorHooks = {
  fileOpeners: [],
  extensions: [],
  beforeSave: [],
  compareWithDisk: async () => undefined,
  contextMenu: [],
};

export function setEditorHooks(hooks: EditorHooks): void {
  editorHooks = hooks;
}

export function openerOf(path: string): FileOpener | undefined {
  return editorHooks.fileOpeners.find(({ extensions }) => extensions.includes(extensionOf(path)));
}
