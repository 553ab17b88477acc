/** Between the editor's paths and offsets, and the language server's URIs and positions. */
import type { Text } from '@codemirror/state';
import type {
  Location,
  Position,
  Range,
  TextDocumentPositionParams,
} from 'vscode-languageserver-protocol';
import { URI } from 'vscode-uri';
import { isAbsolute } from '../../shared/project/paths';
import type { Span } from '../../shared/text/source';
import { documents } from '../editor/documents.svelte';
import type { TextDocument } from '../editor/text-document.svelte';
import { navigationHistory } from '../editor/navigation-history.svelte';

export function uriOf(path: string): string {
  return (isAbsolute(path) ? URI.file(path) : URI.from({ scheme: 'untitled', path })).toString();
}

export function pathOf(uri: string): string {
  const { authority, path } = URI.parse(uri);
  if (authority !== '') return `//${authority}${path}`;
  return path.replace(/^\/([a-z]:)/i, (_, drive: string) => drive.toUpperCase());
}

export function toPosition(doc: Text, offset: number): Position {
  const line = doc.lineAt(offset);
  return { line: line.number - 1, character: offset - line.from };
}

/** A position beyond its line or the text becomes the end of that. */
export function toOffset(doc: Text, { line, character }: Position): number {
  if (line >= doc.lines) return doc.length;
  const { from, to } = doc.line(line + 1);
  return Math.min(from + character, to);
}

export function toSpan(doc: Text, { start, end }: Range): Span {
  return { start: toOffset(doc, start), end: toOffset(doc, end) };
}

export function holds({ start, end }: Range, position: Position): boolean {
  const compare = (a: Position, b: Position): number =>
    a.line - b.line || a.character - b.character;
  return compare(start, position) <= 0 && compare(position, end) <= 0;
}

/** What a request about a place in a document starts with. By default the place is the cursor. */
export function placeIn(
  { path, state }: Pick<TextDocument, 'path' | 'state'>,
  offset = state.selection.main.head,
): TextDocumentPositionParams {
  return { textDocument: { uri: uriOf(path) }, position: toPosition(state.doc, offset) };
}

export function startOf({ uri, range }: Location): TextDocumentPositionParams {
  return { textDocument: { uri }, position: range.start };
}

/** Go Back then returns to where the cursor was. */
export async function showLocation({ uri, range }: Location, focus = true): Promise<void> {
  navigationHistory.remember();
  await documents.open(pathOf(uri), { at: (doc) => toSpan(doc, range), focus });
}
