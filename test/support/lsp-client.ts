import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver-protocol/node';
import { JOOP } from '../../build/paths.js';
import { OUTLINE_CHANGES } from '../../shared/protocol/lsp';

/** An editor's end of a connection to a language server. */
export class LspClient {
  /** The latest of each file, by its URI. */
  readonly published = new Map<string, lsp.PublishDiagnosticsParams>();
  /** How often the server has said that it is up to date. */
  settlings = 0;
  private readonly versions = new Map<string, number>();
  private waiting: (() => boolean)[] = [];

  constructor(
    readonly connection: lsp.ProtocolConnection,
    readonly root: string,
  ) {
    const wake = () => (this.waiting = this.waiting.filter((isDone) => !isDone()));
    connection.onNotification(lsp.PublishDiagnosticsNotification.type, (params) => {
      this.published.set(params.uri, params);
      wake();
    });
    connection.onNotification('joop/outlineChanged', () => {
      this.settlings++;
      wake();
    });
    connection.listen();
  }

  async initialize(capabilities: lsp.ClientCapabilities = {}) {
    const rootUri = pathToFileURL(this.root).href;
    const params = {
      processId: null,
      rootUri,
      capabilities: { experimental: OUTLINE_CHANGES, ...capabilities },
    };
    const result = await this.connection.sendRequest(lsp.InitializeRequest.type, params);
    await this.connection.sendNotification(lsp.InitializedNotification.type, {});
    return result;
  }

  uri(name: string): string {
    return name.startsWith('untitled:') ? name : pathToFileURL(`${this.root}/${name}`).href;
  }

  until(condition: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      const isDone = () => condition() && (resolve(), true);
      if (!isDone()) this.waiting.push(isDone);
    });
  }

  open(name: string, text: string, languageId = 'joopathon') {
    const uri = this.uri(name);
    this.versions.set(uri, 1);
    const textDocument = { uri, languageId, version: 1, text };
    return this.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  edit(name: string, change: lsp.TextDocumentContentChangeEvent) {
    const uri = this.uri(name);
    const version = this.versions.get(uri)! + 1;
    this.versions.set(uri, version);
    const params = { textDocument: { uri, version }, contentChanges: [change] };
    return this.connection.sendNotification('textDocument/didChange', params);
  }

  /** Those of an open file's current text. */
  async diagnostics(name: string): Promise<lsp.Diagnostic[]> {
    const uri = this.uri(name);
    await this.until(() => this.published.get(uri)?.version === this.versions.get(uri));
    return this.published.get(uri)!.diagnostics;
  }

  ask<Result>(method: string, name: string, params: object = {}): Promise<Result> {
    const textDocument = { uri: this.uri(name) };
    return this.connection.sendRequest<Result>(`textDocument/${method}`, {
      textDocument,
      ...params,
    });
  }
}

/** Starts the built `joop lsp`. */
export function spawnLanguageServer(root: string) {
  const server = spawn(process.execPath, [JOOP, 'lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const client = new LspClient(lsp.createProtocolConnection(server.stdout, server.stdin), root);
  return { client, server, exited: once(server, 'exit') };
}

/** The position just before the first `word` of a text, in UTF-16 units. */
export function positionOf(text: string, word: string): lsp.Position {
  const lines = text.slice(0, text.indexOf(word)).split(/\r\n?|\n/);
  return { line: lines.length - 1, character: lines[lines.length - 1].length };
}
