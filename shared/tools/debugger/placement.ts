/** Where in a file a breakpoint comes to rest. */
import type { Stop } from '../../language/debugging';

export interface Placement {
  /** The stops that it pauses at. */
  readonly stops: readonly number[];
  /** The leftmost of them. */
  readonly first: Stop;
}

/**
 * A line that starts no statement gives way to the statement that it is part of, or else to the
 * next one. A column, in UTF-16 units from 1, chooses among the statements of a line.
 */
export function place(
  stops: readonly Stop[],
  path: string,
  line: number,
  column?: number,
): Placement | null {
  const inFile = stops
    .flatMap((stop, number) => (stop.source.path === path ? [{ ...stop, number }] : []))
    .sort((a, b) => a.span.start - b.span.start);
  if (inFile.length === 0 || line < 1) return null;
  const { source } = inFile[0];
  const { start, end } = source.lineSpan(line);

  if (column !== undefined) {
    const from = start + column - 1;
    const first = inFile.find(({ span }) => span.start >= from && span.start < end);
    const chosen = inFile.filter(({ span }) => span.start === first?.span.start);
    if (first) return { first, stops: chosen.map(({ number }) => number) };
  }

  const takers = inFile.filter(({ takesBreakpoint }) => takesBreakpoint);
  const next = takers.find(({ span }) => span.start >= start);
  const around = takers.findLast(({ span }) => span.start < start && span.end > start);
  const first = next && next.span.start < end ? next : (around ?? next);
  if (!first) return null;
  const found = source.lineSpan(source.lineAt(first.span.start));
  const chosen = takers.filter(({ span }) => span.start >= found.start && span.start < found.end);
  return { first: chosen[0], stops: chosen.map(({ number }) => number) };
}
