/** A deleted file is kept from the server, which would take its open tab for the module. */
import { setDiagnostics } from '@codemirror/lint';
import { Compartment, type Extension } from '@codemirror/state';
import { documents } from '../editor/documents.svelte';
import type { TextDocument } from '../editor/text-document.svelte';
import { watch } from '../workbench/watch.svelte';
import { uriOf } from './locations';
import { client } from './server';

const NOT_SERVED: Extension = [];

interface Connection {
  readonly slot: Compartment;
  readonly plugin: Extension;
}

const connections = new WeakMap<TextDocument, Connection>();

/** Has the server follow the document's text, under the path that it has now. */
export function served(document: TextDocument, languageId: string): Extension {
  // A compartment that was used before would keep its content, and so the path before a rename.
  const slot = new Compartment();
  const plugin = client.plugin(uriOf(document.path), languageId);
  connections.set(document, { slot, plugin });
  return slot.of(unlessDeleted(document, plugin));
}

function unlessDeleted({ disk }: TextDocument, plugin: Extension): Extension {
  return disk === 'deleted' ? NOT_SERVED : plugin;
}

function reconnect(document: TextDocument): void {
  const connection = connections.get(document);
  if (connection === undefined) return;
  const { view } = document;
  const { slot, plugin } = connection;
  const [current, wanted] = [slot.get(view.state), unlessDeleted(document, plugin)];
  if (current === undefined || current === wanted) return;
  view.dispatch({ effects: slot.reconfigure(wanted) }, setDiagnostics(view.state, []));
}

export function followDeletions(): void {
  watch(
    () => documents.all.map(({ disk }) => disk),
    () => documents.all.forEach(reconnect),
  );
}
