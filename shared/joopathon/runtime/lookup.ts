/**
 * Using any value as a key. A table's own methods cannot wait for `__hash__` and `__eq__`, so these
 * first find what the table holds for a value, and then hand that to the table.
 */
import { isSmallInt, type Int } from '../code/scalars';
import { askMethod } from './calls';
import { HASH } from './classes';
import { matches } from './comparison';
import { HashedKey, valueOfKey, type Key } from './hashed-key';
import { hashOfInt, hashOfKey, hashOfSequence } from './hashing';
import { checkKeyDepth, needsUserCode, standIn } from './keys';
import { andThen, mapLater, type Later } from './pending';
import { Dict, type Table } from './tables';
import { needInt } from './type-name';
import { Instance, Tuple, type Value } from './values';

/** The hash by which a value is a key. */
export function hashOf(value: Value, depth = 0): Later<Int> {
  if (!needsUserCode(value)) return hashOfKey(value);
  if (value instanceof Instance) return ownHash(value);
  const compound = standIn(value);
  if (!(compound instanceof Tuple)) return hashOfKey(value);
  checkKeyDepth(depth);
  return andThen(mapLater(compound.items, hashOf, depth + 1), hashOfSequence);
}

/** For an object that has `__hash__`. */
export function ownHash(object: Instance): Later<Int> {
  return andThen(askMethod(object, HASH), needHash);
}

function needHash(result: Value): Int {
  if (isSmallInt(result)) return hashOfInt(result);
  const hash = needInt(result, 'the result of __hash__');
  const fitsWord = typeof hash === 'bigint' && BigInt.asIntN(64, hash) === hash;
  return fitsWord ? hash : hashOfInt(hash);
}

/**
 * The table's own key that equals this one; failing that, this one in the form in which it can be
 * added. A key that another table has stored is not hashed again.
 */
export function keyFor(table: Table, key: Key): Later<Key> {
  if (key instanceof HashedKey) return firstEqual(table.keysWithHash(key.hash), 0, key);
  if (needsUserCode(key)) {
    // An object by itself is the usual such key, and takes the shortest way.
    const hash = key instanceof Instance ? askMethod(key, HASH) : hashOf(key);
    return typeof hash === 'number'
      ? keyWithHash(hash, table, key)
      : andThen(hash, keyWithHash, table, key);
  }
  if (!table.hasHashedKeys || table.has(key)) return key;
  return firstEqual(table.keysWithHash(hashOfKey(key)), 0, key);
}

function keyWithHash(hash: Value, table: Table, value: Value): Later<Key> {
  const key = new HashedKey(value, needHash(hash));
  return firstEqual(table.keysWithHash(key.hash), 0, key);
}

function firstEqual(candidates: readonly Key[], start: number, key: Key): Later<Key> {
  for (let at = start; at < candidates.length; at++) {
    const isMatch = matches(valueOfKey(candidates[at]), valueOfKey(key));
    if (isMatch === true) return candidates[at];
    if (isMatch !== false) return andThen(isMatch, thisOrLater, candidates, at, key);
  }
  return key;
}

function thisOrLater(
  isMatch: boolean,
  candidates: readonly Key[],
  at: number,
  key: Key,
): Later<Key> {
  return isMatch ? candidates[at] : firstEqual(candidates, at + 1, key);
}

/** The key's value, if the table has that key. */
export function lookUp(table: Table, key: Key): Later<Value | undefined> {
  return table.takesAsIs(key) ? table.get(key) : andThen(keyFor(table, key), getFrom, table);
}

function getFrom(key: Key, table: Table): Value | undefined {
  return table.get(key);
}

export function hasKey(table: Table, key: Key): Later<boolean> {
  return table.takesAsIs(key) ? table.has(key) : andThen(keyFor(table, key), isKeyOf, table);
}

function isKeyOf(key: Key, table: Table): boolean {
  return table.has(key);
}

export function store(table: Table, key: Key, value: Value): Later<null> {
  if (table.takesAsIs(key)) return setIn(key, table, value);
  return andThen(keyFor(table, key), setIn, table, value);
}

export function insert(set: Table, key: Key): Later<null> {
  if (!set.takesAsIs(key)) return store(set, key, null);
  set.insert(key);
  return null;
}

function setIn(key: Key, table: Table, value: Value): null {
  table.set(key, value);
  return null;
}

/** Removes a key, and gives the value that it had. */
export function takeOut(table: Table, key: Key): Later<Value | undefined> {
  return table.takesAsIs(key) ? table.take(key) : andThen(keyFor(table, key), takeFrom, table);
}

function takeFrom(key: Key, table: Table): Value | undefined {
  return table.take(key);
}

/** Stores keys and values in turn, and gives the table. */
export function storePairs<T extends Table>(table: T, parts: readonly Key[], start = 0): Later<T> {
  for (let at = start; at < parts.length; at += 2) {
    const work = store(table, parts[at], parts[at + 1] as Value);
    if (work !== null) return andThen(work, storeMorePairs<T>, table, parts, at + 2);
  }
  return table;
}

function storeMorePairs<T extends Table>(
  _: null,
  table: T,
  parts: readonly Key[],
  start: number,
): Later<T> {
  return storePairs(table, parts, start);
}

/** From keys and values in turn. */
export function dictOf(parts: readonly Value[]): Later<Dict> {
  for (let at = 0; at < parts.length; at += 2) {
    if (needsUserCode(parts[at])) return storePairs(new Dict(), parts);
  }
  return Dict.of(parts);
}

/** Stores every entry of another table, and gives the first. */
export function storeAll<T extends Table>(table: T, other: Table): Later<T> {
  if (table.size === 0 || arePlain(table, other)) return table.setAll(other);
  return storePairs(table, other.liveCells());
}

/** Whether the keys of two tables can be compared without the user's code. */
export function arePlain(a: Table, b: Table): boolean {
  return !a.hasHashedKeys && !b.hasHashedKeys;
}
