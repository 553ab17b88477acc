import type { Location, TextDocumentPositionParams } from 'vscode-languageserver-protocol';
import type { FileMatches } from '../../shared/tools/search/matches';
import { documents } from '../editor/documents.svelte';
import type { TextDocument } from '../editor/text-document.svelte';
import { byFile, followEdit, summarize } from '../search/match-lists';
import { announce, notify } from '../widgets/notices.svelte';
import { layout } from '../workbench/layout.svelte';
import { excerptsAt } from './excerpts';
import { placeIn } from './locations';
import { ask } from './server';

/** What the References pane lists. */
class References {
  title = $state<string | null>(null);
  files = $state.raw<readonly FileMatches[]>([]);

  constructor() {
    documents.changed.on((change) => (this.files = followEdit(this.files, change)));
  }

  async findUses(name: string, place: TextDocumentPositionParams): Promise<void> {
    const params = { ...place, context: { includeDeclaration: true } };
    await this.show(`Uses of ${name}`, await ask('textDocument/references', params));
  }

  /** The overrides of a method, or the classes below a class or a hedron. */
  async findImplementations(title: string, place: TextDocumentPositionParams): Promise<void> {
    await this.show(title, await ask('textDocument/implementation', place));
  }

  private async show(title: string, locations: readonly Location[] | null): Promise<void> {
    if (locations === null) return notify('This cannot be looked up.');
    this.files = byFile(await excerptsAt(locations));
    this.title = title;
    layout.focus('references');
    announce(`${title}: ${summarize(this.files)}`);
  }
}

export const references = new References();

export function findReferences(document: TextDocument): Promise<void> {
  return references.findUses(wordAtCursor(document), placeIn(document));
}

export function findImplementations(document: TextDocument): Promise<void> {
  const title = `Implementations of ${wordAtCursor(document)}`;
  return references.findImplementations(title, placeIn(document));
}

function wordAtCursor({ state }: TextDocument): string {
  const word = state.wordAt(state.selection.main.head);
  return word ? state.sliceDoc(word.from, word.to) : 'this';
}
