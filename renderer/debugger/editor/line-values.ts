import type { Text } from '@codemirror/state';

export interface NamedValue {
  readonly name: string;
  readonly value: string;
  readonly isChanged: boolean;
}

/** A name in either language runs up to white space or a bracket, and may follow a prefix. */
const WORD = /"(?:[^"\\]|\\.)*"|[^\s()[\];"]+/g;

export function wordsOf(line: string): { name: string; index: number }[] {
  return [...line.matchAll(WORD)]
    .filter(([word]) => !word.startsWith('"'))
    .map(({ 0: word, index }) => ({ name: word.replace(/^[@!&](?=\p{L})/u, ''), index }));
}

/**
 * Which values to show at the end of which line. Each goes beside the nearest line that names it,
 * looking upwards from the current one.
 */
export function valuesByLine(
  doc: Text,
  lines: readonly number[],
  values: ReadonlyMap<string, NamedValue>,
): Map<number, NamedValue[]> {
  const left = new Map(values);
  const placed = new Map<number, NamedValue[]>();
  for (const line of [...new Set(lines)].sort((a, b) => b - a)) {
    const named = wordsOf(doc.line(line).text).flatMap(({ name }) => {
      const value = left.get(name);
      left.delete(name);
      return value ?? [];
    });
    if (named.length > 0) placed.set(line, named);
  }
  return placed;
}
