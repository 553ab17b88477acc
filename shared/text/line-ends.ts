/** Keeps the line ends of a file that mixes them, though the editor knows only `\n`. */
import { diffArrays } from 'diff';

/** The cost of a diff grows with the square of this. */
const MOST_MOVED_LINES = 2000;

/** The numbers, from 0, of one line in an old text and in a new one. */
type Pair = readonly [old: number, next: number];

/**
 * Gives each line of `text` the end that it has in `original`. A line that was edited keeps the end
 * of the one whose place it took, and a new line gets `usualEnd`.
 */
export function withLineEndsOf(original: string, text: string, usualEnd: string): string {
  const oldLines = original.split(/\r\n?|\n/);
  const oldEnds = original.match(/\r\n?|\n/g) ?? [];
  const lines = text.split('\n');
  const ends: string[] = [];
  let old = 0;
  for (const [oldMatch, match] of [
    ...commonLines(oldLines, lines),
    [oldLines.length, lines.length],
  ]) {
    while (ends.length < match) ends.push((old < oldMatch && oldEnds[old++]) || usualEnd);
    ends.push(oldEnds[oldMatch] ?? usualEnd);
    old = oldMatch + 1;
  }
  const ended = lines.slice(0, -1).map((line, at) => {
    // CR and then LF would be read as one line end.
    if (line === '' && ends[at] === '\n' && ends[at - 1] === '\r') return '\r\n';
    return line + ends[at];
  });
  return ended.join('') + lines.at(-1);
}

/** The lines that both have, in order. None if too many have moved. */
function commonLines(oldLines: readonly string[], lines: readonly string[]): Pair[] {
  // Leaving out what only one side has keeps the diff short when every line was edited.
  const old = numbersAlsoIn(oldLines, new Set(lines));
  const next = numbersAlsoIn(lines, new Set(oldLines));
  const runs = diffArrays(
    old.map((at) => oldLines[at]),
    next.map((at) => lines[at]),
    { maxEditLength: MOST_MOVED_LINES },
  );
  const pairs: Pair[] = [];
  let [oldAt, nextAt] = [0, 0];
  for (const { added, removed, count } of runs ?? []) {
    if (added) nextAt += count;
    else if (removed) oldAt += count;
    else for (let left = count; left > 0; left--) pairs.push([old[oldAt++], next[nextAt++]]);
  }
  return pairs;
}

function numbersAlsoIn(lines: readonly string[], others: ReadonlySet<string>): number[] {
  return [...lines.keys()].filter((at) => others.has(lines[at]));
}
