/** The IDE's language server. The first message names the project, and the rest are LSP. */
import { createConnection } from 'vscode-languageserver';
import { connectWire } from '../connect-wire';
import { diskTree } from '../system/disk';
import { yieldToWindow } from '../system/priority';
import { HostLink } from '../workers/host-link';
import { isReadableFrom } from '../workspace/reach';
import { serve } from './server';
import type { ToServer } from '../services/lsp';

yieldToWindow();

const link = new HostLink<ToServer, string>();
let deliver: (message: string) => void = () => {};

link.listen((message) => {
  if (typeof message === 'string') return deliver(message);
  const wire = connectWire({
    send: (text) => link.send(text),
    onMessage: (listener) => (deliver = listener),
  });
  // The host decides when this process ends.
  const watchDog = { shutdownReceived: false, initialize: (): void => {}, exit: (): void => {} };
  const { root } = message;
  const connection = createConnection(() => wire, watchDog);
  serve(connection, {
    disk: diskTree,
    folders: root === null ? [] : [root],
    mayShow: (path) => root !== null && isReadableFrom(root, path),
  });
});
