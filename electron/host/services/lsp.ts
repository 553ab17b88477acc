import { pathToFileURL } from 'node:url';
import type { DidChangeWatchedFilesParams } from 'vscode-languageserver-protocol';
import { HostError } from '../../../shared/protocol/contract';
import { LSP } from '../../../shared/protocol/lsp';
import type { Context } from './context';
import type { WorkerProcess } from '../workers/worker-process';

export type ToServer = { readonly root: string | null } | string;

/** The protocol's numbers for the kinds of change to a file. */
const CHANGE_TYPES = { changed: 2, deleted: 3 } as const;

/** Relays between the page and a language server in a process of its own. */
export function register({ host, workspace, watcher, handle, emit, onClose }: Context): void {
  let server: WorkerProcess<ToServer, string> | null = null;
  const stop = (): void => {
    const stopped = server;
    server = null;
    stopped?.kill();
  };
  workspace.onSwitch(stop);
  onClose(stop);

  handle(LSP.start, () => {
    stop();
    const started = (server = host.workers.take<ToServer, string>('language-server'));
    started.listen({
      onMessage: (message) => emit(LSP.received, { message }),
      onEnd: ({ failure }) => {
        if (server !== started) return;
        server = null;
        emit(LSP.ended, { reason: failure?.kind === 'message' ? failure.message : 'It stopped.' });
      },
    });
    started.send({ root: workspace.root });
  });

  handle(LSP.send, ({ message }) => {
    if (server === null) throw new HostError('failed', 'The language server is not running.');
    server.send(message);
  });

  watcher.onChange((changed) => {
    const params: DidChangeWatchedFilesParams = {
      changes: changed.map(({ path, kind }) => {
        return { uri: pathToFileURL(path).href, type: CHANGE_TYPES[kind] };
      }),
    };
    const method = 'workspace/didChangeWatchedFiles';
    server?.send(JSON.stringify({ jsonrpc: '2.0', method, params }));
  });
}
