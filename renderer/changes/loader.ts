/** The parts of the start-up bundle that bring in the rest when it is needed. */
import type { Extension } from '@codemirror/state';
import type { TextDocument } from '../editor/text-document.svelte';
import { editorShown } from '../workbench/paint';
import { workspace } from '../workbench/workspace.svelte';

export function loadChangeGutter(document: TextDocument): Extension | Promise<Extension> {
  if (document.kind !== 'file' || !workspace.contains(document.path)) return [];
  return editorShown.then(async () => (await import('./gutter.svelte')).changeGutter(document));
}

export async function compareWithDisk(document: TextDocument): Promise<void> {
  await (await import('./comparing')).compare(document.path, 'disk');
}

export async function showChanges(path: string): Promise<void> {
  await (await import('./comparing')).compare(path, 'last-commit');
}

export async function showHistory(path: string): Promise<void> {
  await (await import('./comparing')).compare(path, 'history');
}
