/** The Language Server Protocol, over every language that has an `intelligence` facet. */
import * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../../../package.json';
import { LANGUAGES } from '../../../shared/registry/languages';
import { TRIGGER_CHARACTER, type OUTLINE_CHANGES } from '../../../shared/protocol/lsp';
import type { SourceTree } from '../../../shared/text/source-tree';
import { absolutePath } from '../system/disk';
import { serveEditing } from './editing-requests';
import { serveHelp } from './help-requests';
import { serveNavigation, serveSymbols } from './navigation-requests';
import { Publisher } from './publisher';
import { ServedFiles, pathOfFileUri } from './served-files';

export interface ServerOptions {
  readonly disk: SourceTree;
  /** The folders to serve, whatever the client names. */
  readonly folders?: readonly string[];
  /** Which stored files the client may ask about. Imports are followed wherever they lead. */
  readonly mayShow?: (path: string) => boolean;
}

/** What the handlers work with, once the client has introduced itself. */
export interface Session {
  readonly connection: lsp.Connection;
  readonly client: lsp.ClientCapabilities;
  readonly files: ServedFiles;
}

const EVERY_FILE = { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] };

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [TRIGGER_CHARACTER] },
  hoverProvider: true,
  signatureHelpProvider: {
    triggerCharacters: [TRIGGER_CHARACTER],
    retriggerCharacters: [')', ';'],
  },
  definitionProvider: true,
  implementationProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  codeActionProvider: { codeActionKinds: ['quickfix', 'refactor'] },
  documentFormattingProvider: true,
  workspace: {
    workspaceFolders: { supported: true, changeNotifications: true },
    fileOperations: { willRename: EVERY_FILE, didRename: EVERY_FILE },
  },
};

export function serve(connection: lsp.Connection, options: ServerOptions): void {
  connection.onInitialize(async (params): Promise<lsp.InitializeResult> => {
    const loading = LANGUAGES.flatMap((language) => {
      return language.intelligence?.().then((loaded) => [language, loaded] as const) ?? [];
    });
    const folders = [...(options.folders ?? foldersOf(params))];
    const files = new ServedFiles(
      options.disk,
      folders,
      await Promise.all(loading),
      options.mayShow,
    );
    const session = { connection, client: params.capabilities, files };
    followChanges(session, options.folders === undefined);
    for (const register of [serveHelp, serveNavigation, serveSymbols, serveEditing]) {
      register(session);
    }

    const canPrepare = params.capabilities.textDocument?.rename?.prepareSupport;
    const renameProvider = canPrepare ? { prepareProvider: true } : true;
    return {
      capabilities: { ...CAPABILITIES, renameProvider },
      serverInfo: { name: 'joop', version },
    };
  });
  connection.listen();
}

function foldersOf({ workspaceFolders, rootUri, rootPath }: lsp.InitializeParams): string[] {
  const uris = workspaceFolders?.map(({ uri }) => uri) ?? [];
  if (uris.length > 0 || rootUri) return pathsOf(uris.length > 0 ? uris : [rootUri ?? '']);
  return rootPath ? [absolutePath(rootPath)] : [];
}

function pathsOf(uris: readonly string[]): string[] {
  return uris.filter((uri) => uri.startsWith('file:')).map(pathOfFileUri);
}

function followChanges({ connection, client, files }: Session, isClientsDisk: boolean): void {
  const asked: Partial<typeof OUTLINE_CHANGES> | undefined = client.experimental;
  const publisher = new Publisher(connection, files, asked?.joopOutlineChanged === true);
  files.onAffected = (paths) => publisher.schedule(paths);
  connection.onShutdown(() => publisher.stop());

  const canWatch = client.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
  const documents = new lsp.TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => files.update(document));
  documents.onDidClose(({ document }) => files.close(document.uri));
  // Where nothing watches the disk, a save is the moment to catch up with it.
  if (isClientsDisk && !canWatch) documents.onDidSave(() => files.rescan());
  documents.listen(connection);
  connection.onDidChangeWatchedFiles(({ changes }) => {
    files.changedOnDisk(pathsOf(changes.map(({ uri }) => uri)));
  });
  connection.workspace.onDidRenameFiles(() => files.rescan());

  connection.onInitialized(() => {
    publisher.schedule(files.paths());
    if (!isClientsDisk) return;
    if (canWatch) {
      const watchers = [{ globPattern: '**/*' }];
      connection.client
        .register(lsp.DidChangeWatchedFilesNotification.type, { watchers })
        .catch(() => documents.onDidSave(() => files.rescan()));
    }
    connection.onNotification(lsp.DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      const removed = pathsOf(event.removed.map(({ uri }) => uri));
      const kept = files.folders.filter((folder) => !removed.includes(folder));
      files.folders.splice(0, Infinity, ...kept, ...pathsOf(event.added.map(({ uri }) => uri)));
      files.rescan();
    });
  });
}
