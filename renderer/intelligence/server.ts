/** The page's one connection to the language server, which starts when this module loads. */
import { LSPClient, type Transport } from '@codemirror/lsp-client';
import type { PublishDiagnosticsParams } from 'vscode-languageserver-protocol';
import { LSP, type CustomNotifications } from '../../shared/protocol/lsp';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { messageOf, notify } from '../widgets/notices.svelte';
import { Emitter } from '../workbench/emitter';
import { workspace } from '../workbench/workspace.svelte';
import { loadIntelligence } from './loader';
import { uriOf } from './locations';
import { CAPABILITIES, type Requests } from './requests';

/** Long enough for the first analysis of a large project on a slow machine. */
const TIMEOUT_MS = 60_000;
/** Keys that come faster than this share one analysis. */
const SYNC_DELAY_MS = 30;
/** A server that dies sooner than this after a restart would only die again. */
const STEADY_MS = 30_000;

export const diagnosticsPublished = new Emitter<PublishDiagnosticsParams>();
export const outlineChanged = new Emitter<CustomNotifications['joop/outlineChanged']>();
/** A part of the answer to a request that gave a `partialResultToken`. */
export const progressed = new Emitter<{ token: string | number; value: unknown }>();
/** All that the last server said is now out of date. */
export const restarted = new Emitter();

const ended = new Emitter<Error>();
let isStarted = false;
let failure: Error | null = null;
let lastRestart = -Infinity;
let syncTimer: ReturnType<typeof setTimeout> | undefined;

export const client = new LSPClient({
  rootUri: workspace.root === null ? undefined : uriOf(workspace.root),
  timeout: TIMEOUT_MS,
  extensions: [
    // The library merges two lists into an object, so its own list of formats must go first.
    { clientCapabilities: { textDocument: { hover: false } } },
    { clientCapabilities: { ...CAPABILITIES } },
  ],
  unhandledNotification(_, method, params) {
    if (method === 'textDocument/publishDiagnostics') diagnosticsPublished.emit(params);
    else if (method === 'joop/outlineChanged') outlineChanged.emit(params);
    else if (method === '$/progress') progressed.emit(params);
  },
});

/** Asks about the text as it is now. Rejects with an error whose message is fit to show. */
export function ask<Method extends keyof Requests>(
  method: Method,
  params: Requests[Method]['params'],
): Promise<Requests[Method]['result']> {
  if (!isStarted) return loadIntelligence().then(() => ask(method, params));
  if (failure !== null) return Promise.reject(failure);
  client.sync();
  return new Promise((resolve, reject) => {
    const stopListening = ended.on(reject);
    client
      .request<unknown, Requests[Method]['result']>(method, params)
      .then(resolve, ({ message }: { message: string }) => reject(new Error(message)))
      .finally(stopListening);
  });
}

/** For help that the user did not ask for, whose failure is not worth an interruption. */
export function askQuietly<Method extends keyof Requests>(
  method: Method,
  params: Requests[Method]['params'],
): Promise<Requests[Method]['result'] | null> {
  return ask(method, params).catch(() => null);
}

function startServer(): Transport {
  const started = host.request(LSP.start);
  started.catch((error: unknown) => handleEnd(messageOf(error)));
  let stopListening = (): void => undefined;
  return {
    // A message fails only with the server or the host, and each of those is reported once.
    send: (message) => void started.then(() => host.request(LSP.send, { message })).catch(() => {}),
    subscribe(handler) {
      stopListening = host.on(LSP.received, ({ message }) => handler(message));
    },
    unsubscribe: () => stopListening(),
  };
}

function restart(): void {
  failure = null;
  lastRestart = performance.now();
  client.disconnect();
  client.connect(startServer());
  restarted.emit();
}

function handleEnd(reason: string): void {
  failure = new Error(`The language service has stopped. ${reason}`);
  ended.emit(failure);
  if (performance.now() - lastRestart > STEADY_MS) restart();
  else notify(failure.message, 'error', [{ label: 'Restart', run: restart }]);
}

export function connectToServer(): void {
  isStarted = true;
  host.on(LSP.ended, ({ reason }) => handleEnd(reason));
  documents.changed.on(() => {
    clearTimeout(syncTimer);
    syncTimer = setTimeout(() => client.sync(), SYNC_DELAY_MS);
  });
  client.connect(startServer());
}
