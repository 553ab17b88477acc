import type { Text } from '@codemirror/state';
import type { Position, Span } from '../../shared/text/source';

const LOW_SURROGATES = /[\udc00-\udfff]/g;

/** A place in a document, for those who may not have its text yet. */
export type Place = Span | Position | ((doc: Text) => Span);

/** A place beyond the text, as after an edit, becomes the nearest one within it. */
export function resolvePlace(doc: Text, place: Place): Span {
  const given = typeof place === 'function' ? place(doc) : place;
  if ('start' in given) {
    return { start: Math.min(given.start, doc.length), end: Math.min(given.end, doc.length) };
  }
  const line = doc.line(Math.max(1, Math.min(given.line, doc.lines)));
  const before = [...line.text].slice(0, Math.max(0, given.column - 1)).join('');
  return { start: line.from + before.length, end: line.from + before.length };
}

export function positionAt(doc: Text, offset: number): Position {
  const line = doc.lineAt(offset);
  const before = line.text.slice(0, offset - line.from);
  return { line: line.number, column: before.replace(LOW_SURROGATES, '').length + 1 };
}

/** The one change that turns a text into another and leaves their common ends alone. */
export function difference(
  old: string,
  next: string,
): { from: number; to: number; insert: string } {
  const shorter = Math.min(old.length, next.length);
  let head = 0;
  while (head < shorter && old[head] === next[head]) head++;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  return { from: head, to: old.length - tail, insert: next.slice(head, next.length - tail) };
}
