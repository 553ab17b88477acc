import type { Extension } from '@codemirror/state';
import { languageOf } from '../../shared/registry/languages';
import type { TextDocument } from '../editor/text-document.svelte';

export async function syntaxExtension(document: TextDocument): Promise<Extension> {
  const [editing, { languageSupport }] = await Promise.all([
    languageOf(document.path)?.editing?.(),
    import('./language-support'),
  ]);
  return editing === undefined ? [] : languageSupport(editing, () => document.text);
}
