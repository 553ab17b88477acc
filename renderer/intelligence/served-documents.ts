/** A deleted file is kept from the server, which would take its open tab for the module. */
import { setDiagnostics } from '@codemirror/lint';
import { Compartment, type Extension } from '@codemirror/state';
import { documents } from '../editor/documents.svelte';
import type { TextDocument } from '../editor/text-document.svelte';
import { watch } from '../workbench/watch.svelte';
import { uriOf } from './locations';
import { client } from './server';

const NOT_SERVED: Extension = [];

const connection = new Compartment();
const plugins = new WeakMap<TextDocument, Extension>();

/** Has the server follow the document's text. */
export function served(document: TextDocument, languageId: string): Extension {
  plugins.set(document, client.plugin(uriOf(document.path), languageId));
  return connection.of(connectionFor(document));
}

function connectionFor(document: TextDocument): Extension {
  return document.disk === 'deleted' ? NOT_SERVED : (plugins.get(document) ?? NOT_SERVED);
}

function reconnect(document: TextDocument): void {
  const { view } = document;
  const [current, wanted] = [connection.get(view.state), connectionFor(document)];
  if (current === undefined || current === wanted) return;
  view.dispatch({ effects: connection.reconfigure(wanted) }, setDiagnostics(view.state, []));
}

export function followDeletions(): void {
  watch(
    () => documents.all.map(({ disk }) => disk),
    () => documents.all.forEach(reconnect),
  );
}
