/** Definitions, references and symbols, and the class browser's requests. */
import fuzzysort from 'fuzzysort';
import * as lsp from 'vscode-languageserver';
import type { Place } from '../../../shared/language/intelligence';
import type { OutlineKind, OutlineNode } from '../../../shared/language/outline';
import type { ClassBrowserNode, CustomRequests } from '../../../shared/protocol/lsp';
import { askAt, toLocation, toRange } from './convert';
import { inParts, OUTLINE_PARTS } from './outline-parts';
import type { Session } from './server';

type Node = OutlineNode<Place>;

const MOST_WORKSPACE_SYMBOLS = 500;

const SYMBOL_KINDS: Readonly<Record<OutlineKind, lsp.SymbolKind>> = {
  class: lsp.SymbolKind.Class,
  hedron: lsp.SymbolKind.Interface,
  enum: lsp.SymbolKind.Enum,
  'enum-member': lsp.SymbolKind.EnumMember,
  function: lsp.SymbolKind.Function,
  variable: lsp.SymbolKind.Variable,
  constant: lsp.SymbolKind.Constant,
  method: lsp.SymbolKind.Method,
  field: lsp.SymbolKind.Field,
  'class-variable': lsp.SymbolKind.Property,
  group: lsp.SymbolKind.Namespace,
};

export function onCustomRequest<Method extends keyof CustomRequests>(
  connection: lsp.Connection,
  method: Method,
  handler: (params: CustomRequests[Method]['params']) => CustomRequests[Method]['result'],
): void {
  connection.onRequest(method, (params): unknown => handler(params));
}

export function serveNavigation({ connection, files }: Session): void {
  const locate = (place: Place): lsp.Location => toLocation(place, files);

  connection.onDefinition((params) =>
    askAt(files, params, ({ service, path, offset }) => {
      const place = service.definition?.(path, offset);
      return place ? locate(place) : null;
    }),
  );
  connection.onImplementation((params) =>
    askAt(files, params, ({ service, path, offset }) => {
      return service.implementations?.(path, offset).map(locate);
    }),
  );
  connection.onReferences((params) =>
    askAt(files, params, ({ service, path, offset }) =>
      service
        .references?.(path, offset)
        .filter(({ role }) => role !== 'declaration' || params.context?.includeDeclaration)
        .map(locate),
    ),
  );
  connection.onDocumentHighlight((params) =>
    askAt(files, params, ({ service, source, path, offset }) =>
      service.references?.(path, offset, path).map(({ span, role }) => ({
        range: toRange(source, span),
        kind: role === 'read' ? lsp.DocumentHighlightKind.Read : lsp.DocumentHighlightKind.Write,
      })),
    ),
  );
}

export function serveSymbols({ connection, files, client }: Session): void {
  const outlineOf = (path: string): readonly Node[] | null => {
    return files.ask(path, (service) => service.outline(path));
  };
  const describe = ({ node, containerName }: Listed): lsp.SymbolInformation => {
    const location = toLocation(node.place, files);
    return { name: node.name, kind: SYMBOL_KINDS[node.kind], location, containerName };
  };
  const locate = (node: Node): ClassBrowserNode => ({
    ...node,
    place: toLocation(node.place, files),
    extent: toLocation(node.extent, files),
    children: node.children.map(locate),
  });

  connection.onDocumentSymbol(({ textDocument }) => {
    const nodes = outlineOf(files.pathOf(textDocument.uri)) ?? [];
    const takesTree = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
    return takesTree ? nodes.map(toDocumentSymbol) : flatten(nodes, undefined).map(describe);
  });
  connection.onWorkspaceSymbol(({ query }) => {
    const all = files.paths().flatMap((path) => flatten(outlineOf(path) ?? [], files.nameOf(path)));
    if (query.trim() === '') return all.slice(0, MOST_WORKSPACE_SYMBOLS).map(describe);
    const options = { key: 'node.name', limit: MOST_WORKSPACE_SYMBOLS, threshold: 0 };
    return fuzzysort.go(query, all, options).map(({ obj }) => describe(obj));
  });

  onCustomRequest(connection, 'joop/outline', ({ uris, partialResultToken: token }) => {
    const outlines = (uris?.map((uri) => files.pathOf(uri)) ?? files.paths()).flatMap((path) => {
      const nodes = files.has(path) ? outlineOf(path)?.map(locate) : undefined;
      const languageId = files.languageOf(path)?.id ?? '';
      return nodes ? [{ uri: files.uriOf(path), name: files.nameOf(path), languageId, nodes }] : [];
    });
    if (token === undefined) return outlines;
    for (const part of inParts(outlines)) void connection.sendProgress(OUTLINE_PARTS, token, part);
    return [];
  });
  onCustomRequest(connection, 'joop/inherited', ({ uri, id }) => {
    const path = files.pathOf(uri);
    return files.ask(path, (service) => service.inherited?.(path, id))?.map(locate) ?? [];
  });
}

interface Listed {
  readonly node: Node;
  readonly containerName: string | undefined;
}

function flatten(nodes: readonly Node[], containerName: string | undefined): Listed[] {
  return nodes.flatMap((node) => [{ node, containerName }, ...flatten(node.children, node.name)]);
}

function toDocumentSymbol(node: Node): lsp.DocumentSymbol {
  return {
    name: node.name,
    detail: node.detail ?? node.parameters?.join(' '),
    kind: SYMBOL_KINDS[node.kind],
    range: toRange(node.extent.source, node.extent.span),
    selectionRange: toRange(node.place.source, node.place.span),
    children: node.children.map(toDocumentSymbol),
  };
}
