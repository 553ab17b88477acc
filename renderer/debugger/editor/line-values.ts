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

/** Which values to show at the end of which line. Each goes beside the first of its uses. */
export function valuesByLine(
  uses: readonly { readonly name: string; readonly line: number }[],
  values: ReadonlyMap<string, NamedValue>,
): Map<number, NamedValue[]> {
  const left = new Map(values);
  const placed = new Map<number, NamedValue[]>();
  for (const { name, line } of uses) {
    const value = left.get(name);
    left.delete(name);
    if (value) placed.set(line, [...(placed.get(line) ?? []), value]);
  }
  return placed;
}
