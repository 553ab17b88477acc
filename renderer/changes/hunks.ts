import { Change, diff, type Chunk } from '@codemirror/merge';
import type { ChangeSpec, Text } from '@codemirror/state';
import { diffLines } from 'diff';
import { difference } from '../editor/places';

/** Past this, all from the first difference to the last counts as one. */
const LONGEST_MS = 40;
/** Within a longer hunk, the changed words are not sought. */
const REFINED_LENGTH = 5000;

/** The stretches of whole lines in which two texts differ. */
export function hunksBetween(a: string, b: string): Change[] {
  if (a === b) return [];
  const parts = diffLines(a, b, { timeout: LONGEST_MS });
  if (parts === undefined) {
    const { from, to, insert } = difference(a, b);
    return [new Change(from, to, from, from + insert.length)];
  }
  const hunks: Change[] = [];
  let [atA, atB] = [0, 0];
  for (const { added, removed, value } of parts) {
    const last = hunks.at(-1);
    const goesOn = (added || removed) && last?.toA === atA && last.toB === atB;
    const { fromA, fromB } = goesOn ? hunks.pop()! : { fromA: atA, fromB: atB };
    if (!added) atA += value.length;
    if (!removed) atB += value.length;
    if (added || removed) hunks.push(new Change(fromA, atA, fromB, atB));
  }
  return hunks;
}

/** The merge view's own search goes by characters, and gives up on changes that lie far apart. */
export function changesBetween(a: string, b: string): Change[] {
  return hunksBetween(a, b).flatMap((hunk) => {
    const { fromA, toA, fromB, toB } = hunk;
    if (toA - fromA + toB - fromB > REFINED_LENGTH) return hunk;
    return diff(a.slice(fromA, toA), b.slice(fromB, toB), { scanLimit: 500 }).map(
      (it) => new Change(fromA + it.fromA, fromA + it.toA, fromB + it.fromB, fromB + it.toB),
    );
  });
}

/** The edit to `b` that takes a chunk back. A chunk ends after a line break, even where the text has none. */
export function reversalOf({ fromA, toA, fromB, toB }: Chunk, a: Text, b: Text): ChangeSpec {
  const hasBreak = fromA !== toA && toB <= b.length;
  const insert = a.sliceString(fromA, Math.max(fromA, toA - 1)) + (hasBreak ? '\n' : '');
  return { from: fromB, to: Math.min(toB, b.length), insert };
}
