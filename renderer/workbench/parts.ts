/**
 * What the window is made of. `renderer/window/` lists the parts and hands them over here, so that
 * the editor and the workbench can use them without importing the features that import them.
 */
import type { Extension } from '@codemirror/state';
import { extensionOf } from '../../shared/project/paths';
import type { TextDocument } from '../editor/text-document.svelte';
import type { CommandId } from '../window/commands';
import type { PaneId } from '../window/panes';
import type { Command, Menu } from './commands';
import type { Pane, Side } from './pane';

export interface Parts {
  readonly commands: Readonly<Record<CommandId, Command>>;
  readonly panes: Readonly<Record<Side, readonly Pane<PaneId>[]>>;
  readonly editorMenu: Menu;
  readonly editorExtensions: readonly EditorExtension[];
  readonly saveHooks: readonly SaveHook[];
  readonly fileOpeners: readonly FileOpener[];
}

/** Asked for each document when it opens, and again when its path changes. */
export type EditorExtension = (document: TextDocument) => Extension | Promise<Extension>;

/** May edit the document. If it fails or takes too long, the save goes ahead. */
export type SaveHook = (document: TextDocument) => Promise<void>;

/** For files that are not text. */
export interface FileOpener {
  /** In lower case, each with its period. */
  readonly extensions: readonly string[];
  open(path: string): unknown;
}

/** Set once, before anything else starts. */
export let parts: Parts;

export function setParts(given: Parts): void {
  parts = given;
}

export function openerOf(path: string): FileOpener | undefined {
  return parts.fileOpeners.find(({ extensions }) => extensions.includes(extensionOf(path)));
}
