/** Finds the lines of a text again after it has been edited. */
import { diffArrays } from 'diff';
import { difference } from '../editor/places';

/** Past this many lines added or removed, a changed stretch is matched by its unique lines alone. */
const MOST_EDITS = 1000;
const MOST_COMPARISONS = 40_000;
/** How much of a line must be left for it to count as edited, and not as replaced. */
const LEAST_LIKENESS = 0.5;

/** Indices of old lines, and of the new ones that stand in their place. */
interface Hunk {
  readonly removed: number[];
  readonly added: number[];
}

/** For each old line, the index of the line that it has become, or null if it is gone. */
export function matchLines(
  oldLines: readonly string[],
  newLines: readonly string[],
): (number | null)[] {
  // A change of indentation leaves a line what it was.
  const [old, now] = [oldLines, newLines].map((lines) => lines.map((line) => line.trim()));
  const matches = new Array<number | null>(old.length).fill(null);
  const hunks: Hunk[] = [{ removed: [], added: [] }];
  const changes = diffArrays(old, now, { maxEditLength: MOST_EDITS }) ?? [
    { removed: true, added: false, count: old.length },
    { removed: false, added: true, count: now.length },
  ];
  let [from, to] = [0, 0];
  for (const { removed, added, count } of changes) {
    const hunk = hunks[hunks.length - 1];
    for (let left = count; left > 0; left--) {
      if (removed) hunk.removed.push(from++);
      else if (added) hunk.added.push(to++);
      else matches[from++] = to++;
    }
    if (!removed && !added) hunks.push({ removed: [], added: [] });
  }

  const sources = uniqueLines(
    old,
    hunks.flatMap(({ removed }) => removed),
  );
  const targets = uniqueLines(
    now,
    hunks.flatMap(({ added }) => added),
  );
  for (const [text, index] of sources) matches[index] = targets.get(text) ?? null;

  const taken = new Set(matches);
  for (const hunk of hunks) {
    const removed = hunk.removed.filter((index) => matches[index] === null);
    const added = hunk.added.filter((index) => !taken.has(index));
    for (const [index, match] of pairEdited({ removed, added }, old, now)) matches[index] = match;
  }
  return matches;
}

/** A line that was removed once and added once has been moved. */
function uniqueLines(lines: readonly string[], indices: readonly number[]): Map<string, number> {
  const unique = new Map<string, number>();
  const seen = new Set(['']);
  for (const index of indices) {
    if (seen.has(lines[index])) unique.delete(lines[index]);
    else unique.set(lines[index], index);
    seen.add(lines[index]);
  }
  return unique;
}

function pairEdited(
  { removed, added }: Hunk,
  old: readonly string[],
  now: readonly string[],
): [number, number][] {
  const pairs: [number, number][] = [];
  let candidates = removed.length * added.length > MOST_COMPARISONS ? [] : added;
  for (const index of removed) {
    const scores = candidates.map((candidate) => likeness(old[index], now[candidate]));
    const best = Math.max(...scores);
    if (best < LEAST_LIKENESS) continue;
    const at = scores.indexOf(best);
    pairs.push([index, candidates[at]]);
    candidates = candidates.slice(at + 1);
  }
  const wasRewritten =
    removed.length === added.length &&
    pairs.every(([from, to]) => removed.indexOf(from) === added.indexOf(to));
  return wasRewritten ? removed.map((index, at) => [index, added[at]]) : pairs;
}

/** The share of the old line that is left at its two ends. */
function likeness(old: string, now: string): number {
  const { from, to } = difference(old, now);
  return old === '' ? 0 : 1 - (to - from) / old.length;
}
