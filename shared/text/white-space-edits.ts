import type { TextEdit } from './diagnostic';
import { isWhiteSpace } from './white-space';

/**
 * The edits between two texts that differ in white space alone. Unlike one edit of the whole, they
 * leave a cursor or a breakpoint with its token.
 */
export function formattingEdits(before: string, after: string): TextEdit[] {
  const edits: TextEdit[] = [];
  let start = 0;
  let newStart = 0;
  while (start <= before.length) {
    const end = skipWhiteSpace(before, start);
    const newEnd = skipWhiteSpace(after, newStart);
    const text = after.slice(newStart, newEnd);
    if (text !== before.slice(start, end)) edits.push({ span: { start, end }, text });
    start = end + 1;
    newStart = newEnd + 1;
  }
  return edits;
}

function skipWhiteSpace(text: string, start: number): number {
  let end = start;
  while (end < text.length && isWhiteSpace(text.charCodeAt(end))) end++;
  return end;
}
