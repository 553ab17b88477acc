import type { Extension } from '@codemirror/state';
import { languageOf } from '../../../shared/registry/languages';
import type { TextDocument } from '../../editor/text-document.svelte';
import { editorReady } from '../../workbench/paint';

export function loadDebuggerExtension(document: TextDocument): Extension | Promise<Extension> {
  if (!languageOf(document.path)) return [];
  return editorReady.then(async () =>
    (await import('./extension.svelte')).debuggerExtension(document),
  );
}
