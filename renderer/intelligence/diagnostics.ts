/** Puts what the server finds in the Problems list, and under the text of the open documents. */
import { linter, setDiagnostics, type Diagnostic as Mark } from '@codemirror/lint';
import { LSPPlugin } from '@codemirror/lsp-client';
import type { Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';
import type { Diagnostic, PublishDiagnosticsParams } from 'vscode-languageserver-protocol';
import type { Position } from '../../shared/text/source';
import { documents } from '../editor/documents.svelte';
import { positionAt } from '../editor/places';
import type { TextDocument } from '../editor/text-document.svelte';
import { problems, type Problem } from '../problems/problems.svelte';
import { diagnosticTooltip, wordsOf } from './diagnostic-tooltip';
import { pathOf, toSpan } from './locations';
import { client, diagnosticsPublished, restarted } from './server';

const UNNECESSARY_TAG = 1;
const SEVERITIES = ['error', 'warning', 'info', 'info'] as const;

const latest = new Map<string, PublishDiagnosticsParams>();
const unshown = new Set<string>();

/** A document that opens shows at once what is already known of its file. */
export function diagnostics(document: TextDocument): Extension {
  const onOpen = ViewPlugin.define(() => {
    showSoon(document.path);
    return {};
  });
  return [linter(null), onOpen];
}

/** A whole project's reports come in a burst, which the list takes in one step. */
function showSoon(path: string): void {
  if (unshown.size === 0) setTimeout(showAll);
  unshown.add(path);
}

function showAll(): void {
  const paths = [...unshown];
  unshown.clear();
  for (const path of paths) {
    const document = documents.find(path);
    const report = latest.get(path);
    const found = report?.diagnostics ?? [];
    problems.set(
      path,
      found.map((diagnostic) => toProblem(diagnostic, document)),
    );
    if (document) underline(document, found, report?.version);
  }
}

function severityOf({ severity = 1 }: Diagnostic): Problem['severity'] {
  return SEVERITIES[severity - 1];
}

function toProblem(diagnostic: Diagnostic, document: TextDocument | undefined): Problem {
  const { range } = diagnostic;
  const position = document
    ? positionAt(document.doc, toSpan(document.doc, range).start)
    : (diagnostic.data as Position);
  return {
    ...position,
    ...wordsOf(diagnostic),
    severity: severityOf(diagnostic),
    at: (doc) => toSpan(doc, range),
  };
}

function underline(document: TextDocument, found: readonly Diagnostic[], version?: number): void {
  const { view } = document;
  const plugin = LSPPlugin.get(view);
  if (plugin === null) return;
  // The old marks move with the text until the report on the newer version comes.
  if (version !== undefined && version !== client.workspace.getFile(plugin.uri)?.version) return;
  const marks = found.map((diagnostic): Mark => {
    const { start, end } = toSpan(plugin.syncedDoc, diagnostic.range);
    return {
      from: plugin.unsyncedChanges.mapPos(start),
      to: plugin.unsyncedChanges.mapPos(end),
      severity: severityOf(diagnostic),
      message: wordsOf(diagnostic).message,
      markClass: diagnostic.tags?.includes(UNNECESSARY_TAG) ? 'unnecessary' : undefined,
      renderMessage: () => diagnosticTooltip(document, diagnostic),
    };
  });
  view.dispatch(setDiagnostics(view.state, marks));
}

export function followDiagnostics(): void {
  diagnosticsPublished.on((report) => {
    const path = pathOf(report.uri);
    latest.set(path, report);
    showSoon(path);
  });

  restarted.on(() => {
    for (const path of latest.keys()) showSoon(path);
    latest.clear();
  });
}
