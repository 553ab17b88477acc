/** Between offsets and the protocol's positions, which count lines and UTF-16 units from 0. */
import * as lsp from 'vscode-languageserver';
import type { Finding, LanguageService, Place } from '../../../shared/language/intelligence';
import type { TextEdit } from '../../../shared/text/diagnostic';
import type { Position, Source, Span } from '../../../shared/text/source';
import type { ServedFiles } from './served-files';

export function toPosition(source: Source, offset: number): lsp.Position {
  const line = source.lineAt(offset);
  return { line: line - 1, character: offset - source.lineSpan(line).start };
}

export function toRange(source: Source, { start, end }: Span): lsp.Range {
  return { start: toPosition(source, start), end: toPosition(source, end) };
}

export function toOffset(source: Source, { line, character }: lsp.Position): number {
  const { start, end } = source.lineSpan(Math.max(0, line) + 1);
  return Math.min(start + Math.max(0, character), end);
}

export function toLocation({ source, span }: Place, files: ServedFiles): lsp.Location {
  return { uri: files.uriOf(source.path), range: toRange(source, span) };
}

/** New text takes the line ends of the document that it goes into. */
export function toEdit(source: Source, { span, text }: TextEdit, files: ServedFiles): lsp.TextEdit {
  const lineEnd =
    text.includes('\n') &&
    files
      .documentAt(source.path)
      ?.getText()
      .match(/\r\n?|\n/);
  return {
    range: toRange(source, span),
    newText: lineEnd ? text.replaceAll('\n', lineEnd[0]) : text,
  };
}

/** `data` is its place as users count it, which the range gives only together with the text. */
export function toDiagnostic(finding: Finding, files: ServedFiles): lsp.Diagnostic {
  const { source, span, severity, message, hint, related, isUnnecessary } = finding;
  return {
    range: toRange(source, span),
    severity: severity === 'error' ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    source: files.languageOf(source.path)?.id,
    message: hint === undefined ? message : `${message}\nhint: ${hint}`,
    data: source.positionAt(span.start) satisfies Position,
    tags: isUnnecessary ? [lsp.DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: related?.map((place) => ({
      location: toLocation(place, files),
      message: place.message,
    })),
  };
}

/** A request about a place in a file, as a service is asked it. */
export interface Asked {
  readonly service: LanguageService;
  readonly source: Source;
  readonly path: string;
  readonly offset: number;
}

export function askAt<T>(
  files: ServedFiles,
  { textDocument, position }: lsp.TextDocumentPositionParams,
  answer: (asked: Asked) => T,
): T | null {
  const path = files.pathOf(textDocument.uri);
  return files.ask(path, (service, source) => {
    return answer({ service, source, path, offset: toOffset(source, position) });
  });
}
