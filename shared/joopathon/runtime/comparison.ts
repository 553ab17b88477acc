import { askWhether } from './calls';
import { EQ } from './classes';
import type { Key } from './hashed-key';
import { checkDataDepth } from './limits';
import { arePlain, lookUp } from './lookup';
import { mapLater, negated, postpone, andThen, type Later } from './pending';
import { LibraryObject } from './library-object';
import { setsEqual } from './sets';
import { areSameStr, isStr } from './strings';
import { isNumeric, WholeFloat, type Numeric } from '../code/scalars';
import { Dict, HashSet } from './tables';
import { Callback, EnumMember, Instance, Pair, Tuple, type Value } from './values';
import { protocolOf, type Protocol } from './variants';

/** How many containers deep a comparison goes before it gives the host's stack back. */
export const HOST_DEPTH = 32;

/** JavaScript compares a number with a bigint exactly. */
export function unboxed(value: Numeric): number | bigint {
  return value instanceof WholeFloat ? value.value : value;
}

/** The operator `is`. */
export function isSame(a: Value, b: Value): boolean {
  if (a instanceof WholeFloat) return b instanceof WholeFloat && a.value === b.value;
  return isStr(a) ? isStr(b) && areSameStr(a, b) : Object.is(a, b);
}

export function equals(a: Value, b: Value, depth = 0): Later<boolean> {
  if (typeof a !== 'object' && typeof b !== 'object') return a === b;
  if (a instanceof Instance) {
    if (a.type.hasSystemMethod(EQ)) return askWhether(a, EQ, b);
    if (b instanceof Instance && !b.type.hasSystemMethod(EQ)) return a === b;
  }
  if (Array.isArray(a) && Array.isArray(b)) return itemsEqual(a, b, depth);
  if (a instanceof Tuple && b instanceof Tuple) return tuplesEqual(a, b, depth);
  if (a instanceof Dict && b instanceof Dict) {
    return (a as Partial<Protocol>).equals?.(b, depth) ?? dictsEqual(a, b, depth);
  }
  if (b instanceof Instance && b.type.hasSystemMethod(EQ)) return askWhether(b, EQ, a);
  if (a === null || b === null || a instanceof EnumMember) return a === b;
  if (a instanceof LibraryObject || b instanceof LibraryObject) {
    return opinionOf(a, b, depth) ?? opinionOf(b, a, depth) ?? a === b;
  }
  if (isStr(a)) return isStr(b) && areSameStr(a, b);
  if (isNumeric(a)) return isNumeric(b) && unboxed(a) <= unboxed(b) && unboxed(a) >= unboxed(b);
  if (a instanceof HashSet) return b instanceof HashSet && setsEqual(a, b);
  if (a instanceof Pair) return b instanceof Pair && chainsEqual(a, b, depth);
  if (a instanceof Callback) return b instanceof Callback && a.equals(b);
  return a === b;
}

function opinionOf(asked: Value, other: Value, depth: number): Later<boolean> | undefined {
  return protocolOf(asked)?.equals?.(other, depth);
}

export function differs(a: Value, b: Value): Later<boolean> {
  return negated(equals(a, b));
}

/** Equality inside a container, where anything matches itself, even nan. */
export function matches(a: Value, b: Value, depth = 0): Later<boolean> {
  if (a === b || (a !== a && b !== b)) return true;
  if (++depth % HOST_DEPTH !== 0) return equals(a, b, depth);
  checkDataDepth(depth);
  return postpone(equals, a, b, depth);
}

/** The first index at which both have an item and the two do not match, or -1. */
export function firstDifference(
  a: readonly Value[],
  b: readonly Value[],
  depth: number,
  start = 0,
): Later<number> {
  for (let at = start; at < a.length && at < b.length; at++) {
    const left = a[at];
    const right = b[at];
    if (typeof left === 'number' && typeof right === 'number') {
      if (left === right) continue;
      if (left === left) return at;
    } else if (typeof left === 'string' && typeof right === 'string') {
      if (left === right) continue;
      return at;
    }
    const isMatch = matches(left, right, depth);
    if (isMatch === false) return at;
    if (isMatch !== true) return andThen(isMatch, differenceFrom, a, b, depth, at);
  }
  return -1;
}

function differenceFrom(
  isMatch: boolean,
  a: readonly Value[],
  b: readonly Value[],
  depth: number,
  at: number,
): Later<number> {
  return isMatch ? firstDifference(a, b, depth, at + 1) : at;
}

/** How many items at the start of two tuples are the very same, which spares a closer look. */
function identicalStart(a: Tuple, b: Tuple): number {
  const length = Math.min(a.length, b.length);
  let at = 0;
  while (at < length && a.at(at) === b.at(at)) at++;
  return at;
}

function tuplesEqual(a: Tuple, b: Tuple, depth: number): Later<boolean> {
  if (a.length !== b.length) return false;
  const at = identicalStart(a, b);
  if (at === a.length) return true;
  const left = a.at(at);
  const surelyDiffer = typeof left !== 'object' && typeof b.at(at) !== 'object' && left === left;
  return !surelyDiffer && itemsEqual(a.items, b.items, depth);
}

export function itemsEqual(
  a: readonly Value[],
  b: readonly Value[],
  depth: number,
): Later<boolean> {
  if (a.length !== b.length) return false;
  const at = firstDifference(a, b, depth);
  return typeof at === 'number' ? at < 0 : andThen(at, stillEqual, a, b);
}

/** An `__eq__` may have changed the length of either list. */
function stillEqual(difference: number, a: readonly Value[], b: readonly Value[]): boolean {
  return (difference < 0 || difference >= a.length) && a.length === b.length;
}

function dictsEqual(a: Dict, b: Dict, depth: number): Later<boolean> {
  if (a.size !== b.size) return false;
  if (!arePlain(a, b)) {
    return andThen(mapLater(a.storedKeys(), valueIn, b), valuesEqual, a.values(), depth);
  }
  // The values that need a closer look, which waits until all the keys are known to match.
  let values: Value[] | null = null;
  let counterparts: Value[] | null = null;
  const { cells } = a;
  const others = b.cells;
  for (let at = 0; at < cells.length; at += 2) {
    const key = cells[at];
    if (key === undefined) continue;
    // Records of one sort have their keys in the same places.
    const isInPlace = at < others.length && isSameAtom(key, others[at]);
    const counterpart = isInPlace ? (others[at + 1] as Value) : b.get(key);
    if (counterpart === undefined) return false;
    const value = cells[at + 1] as Value;
    if (isSameAtom(value, counterpart)) continue;
    if (values === null) {
      values = [value];
      counterparts = [counterpart];
    } else {
      values.push(value);
      counterparts!.push(counterpart);
    }
  }
  return values === null || itemsEqual(values, counterparts!, depth);
}

/** As `===`, in a form that the host can compile for each type. */
function isSameAtom(a: unknown, b: unknown): boolean {
  if (typeof a === 'string') return typeof b === 'string' && a === b;
  if (typeof a === 'number') return typeof b === 'number' && a === b;
  return a === b;
}

function valueIn(key: Key, dict: Dict): Later<Value | undefined> {
  return lookUp(dict, key);
}

function valuesEqual(found: (Value | undefined)[], values: Value[], depth: number): Later<boolean> {
  return !found.includes(undefined) && itemsEqual(values, found as Value[], depth);
}

/** Walks along the tails, so that a long cons list is not a deep one. */
function chainsEqual(a: Pair, b: Pair, depth: number): Later<boolean> {
  const lefts: Value[] = [];
  const rights: Value[] = [];
  let [left, right]: Value[] = [a, b];
  let landmark = a;
  while (left instanceof Pair && right instanceof Pair && left !== right) {
    lefts.push(left.head);
    rights.push(right.head);
    [left, right] = [left.tail, right.tail];
    // On a cycle, what is left counts as nested, and so reaches the limit on depth.
    if (left === landmark) break;
    if ((lefts.length & (lefts.length - 1)) === 0 && left instanceof Pair) landmark = left;
  }
  return itemsEqual([...lefts, left], [...rights, right], depth);
}
