import type { Extension } from '@codemirror/state';
import { languageOf } from '../../shared/registry/languages';
import type { TextDocument } from '../editor/text-document.svelte';
import { editorReady } from '../workbench/paint';

export async function syntaxExtension(document: TextDocument): Promise<Extension> {
  await editorReady;
  const [editing, { languageSupport }] = await Promise.all([
    languageOf(document.path)?.editing?.(),
    import('./language-support'),
  ]);
  return editing === undefined ? [] : languageSupport(editing, () => document.text);
}
