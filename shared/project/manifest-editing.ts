/** What an editor needs to help with a manifest's text. */
import { getLocation, modify, parse } from 'jsonc-parser';
import type { TextEdit } from '../text/diagnostic';
import type { Span } from '../text/source';
import { MANIFEST_KEYS } from './manifest';

/** The edits that name one more library, in the text's own indentation. */
export function addLibraryEdits(text: string, name: string, path: string): TextEdit[] {
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: '\n' };
  return modify(text, ['libraries', name], path, { formattingOptions }).map((edit) => ({
    span: { start: edit.offset, end: edit.offset + edit.length },
    text: edit.content,
  }));
}

/** Where a key of the manifest itself is being typed: what it has so far, and the keys not yet given. */
export function keysAt(text: string, offset: number): { span: Span; keys: string[] } | null {
  const { isAtPropertyKey, path } = getLocation(text, offset);
  if (!isAtPropertyKey || path.length !== 1) return null;
  const lineStart = text.lastIndexOf('\n', offset - 1) + 1;
  const typed = /(?:^|[{,])\s*("?\w*)$/.exec(text.slice(lineStart, offset))?.[1];
  if (typed === undefined) return null;
  const start = offset - typed.length;
  const end = offset + (typed === '' ? 0 : /^\w*"?/.exec(text.slice(offset))![0].length);
  const given: object = parse(text.slice(0, start) + text.slice(end)) ?? {};
  const keys = Object.keys(MANIFEST_KEYS).filter((key) => !Object.hasOwn(given, key));
  return { span: { start, end }, keys };
}
