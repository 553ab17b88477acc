/** The algebra of sets that have no hashed keys, and so never wait for the user's code. */
import type { Key } from './hashed-key';
import {
  areBitsWithin,
  countOfBits,
  hasBit,
  selectedBits,
  unitedBits,
  type IntBits,
} from './int-bits';
import { HashSet } from './tables';
import type { Value } from './values';
import { mixedArray } from './lists';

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

/** A set with these bits and no spare room, whose items are still to be filled in. */
function blankWith(bits: IntBits): HashSet {
  const set = new HashSet(new Array<Key>(2 * countOfBits(bits)));
  set.bits = bits;
  return set;
}

/** Fills in, from a place on, those items of a set that the bits have, or that they lack. */
function fill(
  blank: HashSet,
  start: number,
  { cells }: HashSet,
  bits: IntBits,
  areIn: boolean,
): void {
  const into = blank.cells;
  for (let at = 0, place = start; place < into.length && at < cells.length; at += 2) {
    const item = cells[at];
    if (typeof item !== 'number' || hasBit(bits, item) !== areIn) continue;
    into[place++] = item;
    into[place++] = null;
  }
}

export function selection(set: HashSet, other: HashSet, areInOther: boolean): HashSet {
  if (areInOther && set.size > 8 * other.size + FEW) return sharedWithFew(set, other);
  const own = set.intBits();
  const theirs = own && other.intBits();
  if (!theirs)
    return new HashSet(selectInto(mixedArray(), set, other, areInOther), set.hasBoxedNumbers);
  return selectionByBits(set, own, theirs, areInOther);
}

function selectionByBits(set: HashSet, own: IntBits, theirs: IntBits, areIn: boolean): HashSet {
  const selected = blankWith(selectedBits(own, theirs, areIn));
  fill(selected, 0, set, theirs, areIn);
  return selected;
}

/**
 * As `selection` by the union of the others. Null declines: they are not all sets without hashed
 * keys, or their union is so small that it is better made.
 */
export function selectionByUnion(
  set: HashSet,
  others: readonly Value[],
  areInUnion: boolean,
): HashSet | null {
  if (set.hasHashedKeys || !others.every(isPlain)) return null;
  const own = set.intBits();
  const theirs = own && bitsOfUnion(others, own.length);
  if (theirs) return selectionByBits(set, own, theirs, areInUnion);
  if (areInUnion && others.every((other) => set.size > 8 * other.size + FEW)) return null;
  const selected = new HashSet();
  for (const item of set.storedKeys()) {
    if (others.some((other) => other.has(item)) === areInUnion) selected.add(item, null);
  }
  return selected;
}

function isPlain(value: Value): value is HashSet {
  return value instanceof HashSet && !value.hasHashedKeys;
}

/** Only so many words of them. Null unless all the sets have bits. */
function bitsOfUnion(sets: readonly HashSet[], length: number): IntBits | null {
  const united = [0, 0];
  while (united.length < length) united.push(0);
  for (let at = 0; at < sets.length; at++) {
    const bits = sets[at].intBits();
    if (bits === null) return null;
    for (let word = 0; word < length && word < bits.length; word++) united[word] |= bits[word];
  }
  return united;
}

/** At a cost that does not grow with the larger set. */
function sharedWithFew(set: HashSet, few: HashSet): HashSet {
  const places = few.list((item) => set.placeOf(item)).filter((place) => place >= 0);
  return HashSet.of(places.sort((a, b) => a - b).map((place) => set.keyAt(place)));
}

export function union(a: HashSet, b: HashSet): HashSet {
  const left = a.intBits();
  const right = left && b.intBits();
  if (!right) {
    return new HashSet(
      selectInto(a.liveCells(), b, a, false),
      a.hasBoxedNumbers || b.hasBoxedNumbers,
    );
  }
  const united = blankWith(unitedBits(left, right));
  const cells = a.cells.length === 2 * a.size ? a.cells : a.liveCells();
  for (let at = 0; at < cells.length; at++) united.cells[at] = cells[at];
  fill(united, cells.length, b, left, false);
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
