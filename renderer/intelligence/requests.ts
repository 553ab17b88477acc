import type * as lsp from 'vscode-languageserver-protocol';
import { OUTLINE_CHANGES, type CustomRequests } from '../../shared/protocol/lsp';

interface RequestType<Params, Result> {
  params: Params;
  result: Result | null;
}

type AtPlace<Result> = RequestType<lsp.TextDocumentPositionParams, Result>;

/** What the IDE asks of its language server. Where LSP allows several answers, these are ours. */
export interface Requests extends CustomRequests {
  'textDocument/codeAction': RequestType<lsp.CodeActionParams, lsp.CodeAction[]>;
  'textDocument/completion': RequestType<lsp.CompletionParams, lsp.CompletionList>;
  'textDocument/definition': AtPlace<lsp.Location>;
  'textDocument/documentHighlight': AtPlace<lsp.DocumentHighlight[]>;
  'textDocument/formatting': RequestType<lsp.DocumentFormattingParams, lsp.TextEdit[]>;
  'textDocument/hover': AtPlace<{ contents: lsp.MarkupContent; range: lsp.Range }>;
  'textDocument/implementation': AtPlace<lsp.Location[]>;
  'textDocument/prepareRename': AtPlace<lsp.Range>;
  'textDocument/references': RequestType<lsp.ReferenceParams, lsp.Location[]>;
  'textDocument/rename': RequestType<lsp.RenameParams, lsp.WorkspaceEdit>;
  'textDocument/signatureHelp': AtPlace<lsp.SignatureHelp>;
  'workspace/symbol': RequestType<lsp.WorkspaceSymbolParams, lsp.SymbolInformation[]>;
  'workspace/willRenameFiles': RequestType<lsp.RenameFilesParams, lsp.WorkspaceEdit>;
}

/** Added to those of the client library. Documentation is the user's text, so it is never markup. */
export const CAPABILITIES: lsp.ClientCapabilities = {
  experimental: OUTLINE_CHANGES,
  workspace: { workspaceEdit: { documentChanges: true, changeAnnotationSupport: {} } },
  textDocument: {
    codeAction: {
      disabledSupport: true,
      codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'refactor'] } },
    },
    publishDiagnostics: {
      versionSupport: true,
      relatedInformation: true,
      tagSupport: { valueSet: [1] },
    },
    rename: { prepareSupport: true, honorsChangeAnnotations: true },
    hover: { contentFormat: ['plaintext'] },
  },
};
