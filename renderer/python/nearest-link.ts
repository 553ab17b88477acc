import type { Text } from '@codemirror/state';
import { linkAround, type Link } from '../../shared/language/python';
import type { Span } from '../../shared/text/source';

/** How far back an empty line looks for code. */
const REACH = 400;

/**
 * The form that a selection is in. A cursor in a line's indentation counts for the line's first
 * word, and one after a `;` or on an empty line for the statement before.
 */
export function nearestLink(
  links: Int32Array,
  side: keyof Link,
  doc: Text,
  span: Span,
): Link | null {
  const exact = span.end > span.start ? linkAround(links, side, span) : null;
  if (exact) return exact;
  const { from, text } = doc.lineAt(span.start);
  const indentation = text.search(/\S/);
  let offset = Math.max(span.start, from + indentation);
  if (/^[\s;]?$/.test(doc.sliceString(offset, offset + 1))) {
    const before = doc.sliceString(Math.max(0, offset - REACH), offset);
    offset -= /[\s;]*$/.exec(before)![0].length + 1;
  }
  return linkAround(links, side, { start: offset, end: offset + 1 });
}
