import type { ChangeDesc, Text } from '@codemirror/state';

/** Where the code of a line stands after a change. Null if the line has been deleted. */
export function mapLine(
  number: number,
  before: Text,
  changes: ChangeDesc,
  after: Text,
): number | null {
  if (number > before.lines) return null;
  const line = before.line(number);
  const code = line.from + Math.max(0, line.text.search(/\S/));
  let mapped: number | null = after.lineAt(changes.mapPos(code, 1)).number;
  changes.iterChangedRanges((from, to, newFrom, newTo) => {
    if (from > code || to <= code) return;
    const takesLineEnd = to > line.to || (from < line.from && to === line.to);
    // Within text that is replaced, a line keeps its place as well as it can.
    const first = after.lineAt(newFrom).number;
    const kept = Math.min(first + number - before.lineAt(from).number, after.lineAt(newTo).number);
    mapped = newFrom === newTo && takesLineEnd ? null : kept;
  });
  return mapped;
}

/** The first line from this one on that holds more than brackets or a comment, if there is one. */
export function nextLineOfCode(doc: Text, number: number, comment: string | undefined): number {
  for (let at = number; at <= doc.lines; at++) {
    const text = doc.line(at).text.trim();
    if (/[^\s();]/.test(text) && !(comment && text.startsWith(comment))) return at;
  }
  return number;
}
