import { Change, diff } from '@codemirror/merge';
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
