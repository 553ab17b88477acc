/** All that needs the language server. It is loaded once the editor is on the screen. */
import type { Extension } from '@codemirror/state';
import type { TextDocument } from '../editor/text-document.svelte';
import { completion } from './completion';
import { clickToDefinition } from './definition';
import { diagnostics, followDiagnostics } from './diagnostics';
import { countChanges } from './edits';
import { hover } from './hover';
import { occurrences } from './occurrences';
import { followDeletions, served } from './served-documents';
import { connectToServer } from './server';
import { signatureHelp } from './signature';
import { theme } from './theme';

export { startCompletion } from '@codemirror/autocomplete';
export { offerActions } from './actions';
export { goToDefinition } from './definition';
export { format, formatDocument } from './formatting';
export { showHover } from './hover';
export { findImplementations, findReferences } from './references.svelte';
export { renameSymbol } from './rename';
export { showSignature } from './signature';
export { pickFileSymbol, pickProjectSymbol } from './symbols';

export function start(): void {
  followDiagnostics();
  followDeletions();
  countChanges();
  connectToServer();
}

export function editorSupport(document: TextDocument, languageId: string): Extension {
  return [
    served(document, languageId),
    [diagnostics, completion, hover, signatureHelp, occurrences, clickToDefinition].map((part) =>
      part(document),
    ),
    theme,
  ];
}
