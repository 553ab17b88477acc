import type { Extension } from '@codemirror/state';
import { languageOf } from '../../../shared/registry/languages';
import type { TextDocument } from '../../editor/text-document.svelte';

export function loadDebuggerExtension(document: TextDocument): Extension | Promise<Extension> {
  if (!languageOf(document.path)) return [];
  return import('./extension.svelte').then(({ debuggerExtension }) => debuggerExtension(document));
}
