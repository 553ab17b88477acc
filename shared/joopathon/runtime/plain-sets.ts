/** The algebra of sets that have no hashed keys, and so never wait for the user's code. */
import type { Key } from './hashed-key';
import { areBitsWithin, unitedBits } from './int-bits';
import { HashSet } from './tables';

/** So many items are quicker to go through than to search for and sort. */
const FEW = 64;

/** Adds to some cells those of a set's items that the other has, or that it lacks. */
function selectInto(into: Key[], { cells }: HashSet, other: HashSet, areInOther: boolean): Key[] {
  for (let at = 0; at < cells.length; at += 2) {
    const item = cells[at];
    if (item !== undefined && other.has(item) === areInOther) into.push(item, null);
  }
  return into;
}

export function selection(set: HashSet, other: HashSet, areInOther: boolean): HashSet {
  if (areInOther && set.size > 8 * other.size + FEW) return sharedWithFew(set, other);
  return new HashSet(selectInto([], set, other, areInOther), set.hasBoxedNumbers);
}

/** At a cost that does not grow with the larger set. */
function sharedWithFew(set: HashSet, few: HashSet): HashSet {
  const places = few.list((item) => set.placeOf(item)).filter((place) => place >= 0);
  return HashSet.of(places.sort((a, b) => a - b).map((place) => set.keyAt(place)));
}

export function union(a: HashSet, b: HashSet): HashSet {
  const cells = selectInto(a.liveCells(), b, a, false);
  const united = new HashSet(cells, a.hasBoxedNumbers || b.hasBoxedNumbers);
  const left = a.intBits();
  const right = left && b.intBits();
  if (right) united.bits = unitedBits(left, right);
  return united;
}

export function isWithin(set: HashSet, other: HashSet): boolean {
  const own = set.intBits();
  const theirs = own && other.intBits();
  return theirs ? areBitsWithin(own, theirs) : isAnswerForAll(true, set, other);
}

export function areDisjoint(a: HashSet, b: HashSet): boolean {
  return a.size < b.size ? isAnswerForAll(false, a, b) : isAnswerForAll(false, b, a);
}

/** Whether the other set's `has` gives this answer for each item. */
function isAnswerForAll(answer: boolean, { cells }: HashSet, other: HashSet): boolean {
  for (let at = 0; at < cells.length; at += 2) {
    const item = cells[at];
    if (item !== undefined && other.has(item) !== answer) return false;
  }
  return true;
}
