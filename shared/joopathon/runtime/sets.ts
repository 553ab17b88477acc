/** The algebra of sets. A result keeps the order of the left one's items, and then the right's. */
import type { Key } from './hashed-key';
import { iterate } from './iteration';
import { LibraryObject } from './library-object';
import { arePlain, hasKey, insert, keyFor, storeAll, takeOut } from './lookup';
import { andThen, instead, mapLater, negated, type Later } from './pending';
import { areDisjoint, isWithin, selection, union } from './plain-sets';
import { FrozenKeys, HashSet, Table } from './tables';
import { sequenceItems, type Value } from './values';
import { Walk } from './walk';

export type SetSymbol = '&' | '|' | '-' | '^';
type SetOperation = (a: HashSet, b: HashSet) => Later<HashSet>;

export function isSetSymbol(symbol: string): symbol is SetSymbol {
  return symbol === '&' || symbol === '|' || symbol === '-' || symbol === '^';
}

/** The items of a hashset or a frozenset, not copied; otherwise null. */
export function setOf(value: Value): HashSet | null {
  if (value instanceof HashSet) return value;
  return value instanceof LibraryObject && value.asSet ? value.asSet() : null;
}

/** As in Python, a hashset that is sought among a set's items stands for an equal frozenset. */
export function soughtItem(item: Value): Value {
  return item instanceof HashSet ? new FrozenKeys().setAll(item) : item;
}

/** Adds the items of any iterable, and gives the set. */
export function insertAll<T extends HashSet>(set: T, source: Value): Later<T> {
  const table = setOf(source);
  if (table) return storeAll(set, table);
  const items = source instanceof Table ? source.storedKeys() : sequenceItems(source);
  return items ? insertEach(null, set, items, 0) : new Insertion(set, source);
}

function insertEach<T extends HashSet>(
  _: null,
  set: T,
  items: readonly Key[],
  start: number,
): Later<T> {
  for (let at = start; at < items.length; at++) {
    const work = insert(set, items[at]);
    if (work !== null) return andThen(work, insertEach<T>, set, items, at + 1);
  }
  return set;
}

class Insertion<T extends HashSet> extends Walk<null, T> {
  constructor(
    private readonly set: T,
    source: Value,
  ) {
    super(iterate(source));
  }

  ask(item: Value): Later<null> {
    return insert(this.set, item);
  }

  take(): boolean {
    return true;
  }

  finish(): T {
    return this.set;
  }
}

/** Those of a set's items that the other has, or that it lacks. */
function select(set: HashSet, other: HashSet, areInOther: boolean): Later<HashSet> {
  if (arePlain(set, other)) return selection(set, other, areInOther);
  const keys = set.storedKeys();
  return andThen(mapLater(keys, isAmong, other), pick, keys, areInOther);
}

function isAmong(key: Key, set: HashSet): Later<boolean> {
  return hasKey(set, key);
}

function pick(answers: boolean[], keys: Key[], wanted: boolean): HashSet {
  const picked = new HashSet();
  keys.forEach((key, at) => answers[at] === wanted && picked.add(key, null));
  return picked;
}

function removeAll(items: HashSet, set: HashSet): Later<HashSet> {
  return andThen(mapLater(items.storedKeys(), removeFrom, set), instead, set);
}

function removeFrom(key: Key, set: HashSet): Later<unknown> {
  return takeOut(set, key);
}

function toggleAll(set: HashSet, items: HashSet): Later<HashSet> {
  return andThen(mapLater(items.storedKeys(), toggleIn, set), instead, set);
}

function toggleIn(key: Key, set: HashSet): Later<unknown> {
  return andThen(keyFor(set, key), toggle, set);
}

function toggle(key: Key, set: HashSet): void {
  if (!set.delete(key)) set.add(key, null);
}

/** Each gives a new hashset. */
export const SET_OPERATIONS: Readonly<Record<SetSymbol, SetOperation>> = {
  '&': (a, b) => select(a, b, true),
  '|': (a, b) => (arePlain(a, b) ? union(a, b) : storeAll(new HashSet().setAll(a), b)),
  '-': (a, b) => select(a, b, false),
  '^': (a, b) => toggleAll(new HashSet().setAll(a), b),
};

/** Each changes the left one, and gives it. */
export const SET_UPDATES: Readonly<Record<SetSymbol, SetOperation>> = {
  '&': (a, b) => andThen(select(a, b, false), removeAll, a),
  '|': (a, b) => storeAll(a, b),
  '-': (a, b) => removeAll(b, a),
  '^': toggleAll,
};

export function isSubset(a: HashSet, b: HashSet): Later<boolean> {
  if (a.size > b.size) return false;
  return arePlain(a, b) ? isWithin(a, b) : andThen(select(a, b, false), isEmpty);
}

function isEmpty(set: HashSet): boolean {
  return set.size === 0;
}

export function setsEqual(a: HashSet, b: HashSet): Later<boolean> {
  return a.size === b.size && isSubset(a, b);
}

/** It reads no further than the first item that decides, as does the next. */
export function hasAll(set: HashSet, source: Value): Later<boolean> {
  const other = setOf(source);
  return other ? isSubset(other, set) : negated(new MemberSearch(set, source, false));
}

export function hasNone(set: HashSet, source: Value): Later<boolean> {
  const other = setOf(source);
  if (other && arePlain(set, other)) return areDisjoint(set, other);
  const isSmaller = other !== null && set.size < other.size;
  return negated(
    isSmaller ? new MemberSearch(other, set, true) : new MemberSearch(set, source, true),
  );
}

/** Whether any item is in the set, or else whether any is not. */
class MemberSearch extends Walk<boolean, boolean> {
  private isFound = false;

  constructor(
    private readonly set: HashSet,
    source: Value,
    private readonly wanted: boolean,
  ) {
    super(iterate(source));
  }

  ask(item: Value): Later<boolean> {
    return hasKey(this.set, item);
  }

  take(isMember: boolean): boolean {
    this.isFound = isMember === this.wanted;
    return !this.isFound;
  }

  finish(): boolean {
    return this.isFound;
  }
}
