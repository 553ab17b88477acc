/** The language features are large, so they load once the editor is on screen. */
import type { Extension } from '@codemirror/state';
import type { Language } from '../../shared/language/language';
import { languageOf } from '../../shared/registry/languages';
import type { TextDocument } from '../editor/text-document.svelte';
import { settings } from '../settings/settings';
import { editorShown } from '../workbench/paint';

export type Support = typeof import('./editor-support');

let loading: Promise<Support> | undefined;

/** Kept, so that a later command starts before the next key arrives. */
export function loadIntelligence(): Promise<Support> {
  loading ??= editorShown.then(async () => {
    const loaded = await import('./editor-support');
    loaded.start();
    return loaded;
  });
  return loading;
}

/** The server knows nothing of source that is not the user's to edit. */
export function servedLanguage(document: TextDocument | null): Language | null {
  return document === null || document.kind === 'readonly' ? null : languageOf(document.path);
}

export async function intelligenceExtension(document: TextDocument): Promise<Extension> {
  const language = servedLanguage(document);
  return language ? (await loadIntelligence()).editorSupport(document, language.id) : [];
}

export async function formatOnSave(document: TextDocument): Promise<void> {
  if (!settings.formatOnSave.value || !servedLanguage(document)?.formatting) return;
  await (await loadIntelligence()).format(document);
}
