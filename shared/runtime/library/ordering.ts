import { call } from '../calls';
import { compareStrings } from '../code-points';
import { greater, less, unboxed } from '../comparison';
import { fail } from '../exceptions';
import { iterate, newListOf } from '../iteration';
import { Pending, task, andThen, type Later, type Work } from '../pending';
import { isInt, isNumeric, isSmallInt } from '../scalars';
import { wrongType } from '../type-name';
import { Tuple, type Value } from '../values';
import type { Definitions } from './definitions';

const DEEPEST_PLAIN_KEY = 8;

/** Thrown to leave the host's sort. */
const NOT_PLAIN = Symbol('not plain');

/** Three-way order for keys that need neither the user's code nor an error message. */
function comparePlain(a: Value, b: Value, depth = 0): number {
  if (typeof a === 'string' && typeof b === 'string') return compareStrings(a, b);
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : a > b ? 1 : 0;
  if (a instanceof Tuple && b instanceof Tuple) return comparePlainItems(a.items, b.items, depth);
  if (Array.isArray(a) && Array.isArray(b)) return comparePlainItems(a, b, depth);
  if (!isNumeric(a) || !isNumeric(b)) throw NOT_PLAIN;
  return unboxed(a) < unboxed(b) ? -1 : unboxed(a) > unboxed(b) ? 1 : 0;
}

function comparePlainItems(a: readonly Value[], b: readonly Value[], depth: number): number {
  if (depth > DEEPEST_PLAIN_KEY) throw NOT_PLAIN;
  for (let at = 0; at < a.length && at < b.length; at++) {
    const order = a[at] === b[at] ? 0 : comparePlain(a[at], b[at], depth + 1);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** The indices of the keys, in the stable order of those keys. */
function sortedIndices(keys: readonly Value[]): Later<number[]> {
  const indices = keys.map((_, at) => at);
  try {
    return indices.slice().sort((a, b) => comparePlain(keys[a], keys[b]));
  } catch (thrown) {
    if (thrown !== NOT_PLAIN) throw thrown;
    return mergeSort(indices, keys);
  }
}

const mergeSort = task(function* (indices: number[], keys: readonly Value[]): Work<number[]> {
  if (indices.length < 2) return indices;
  const half = indices.length >> 1;
  const left: number[] = yield mergeSort(indices.slice(0, half), keys);
  const right: number[] = yield mergeSort(indices.slice(half), keys);
  const merged: number[] = [];
  let [l, r] = [0, 0];
  while (l < left.length && r < right.length) {
    merged.push((yield less(keys[right[r]], keys[left[l]])) ? right[r++] : left[l++]);
  }
  return merged.concat(left.slice(l), right.slice(r));
}) as (indices: number[], keys: readonly Value[]) => Later<number[]>;

/** A new list. `items` is the caller's own, and may be changed. */
export const sortItems = task(function* (items: Value[], [key, reverse]: Value[]): Work<Value[]> {
  if (reverse !== null && typeof reverse !== 'boolean' && !isInt(reverse)) {
    wrongType('reverse', 'a bool', reverse);
  }
  if (key === null && items.every(isSmallInt)) {
    const ints = Float64Array.from(items as number[]).sort();
    // Math.trunc hands back the host's fast form of a small integer.
    ints.forEach((int, at) => (items[at] = Math.trunc(int)));
    return reverse ? items.reverse() : items;
  }
  const keys: Value[] = [];
  for (const item of items) keys.push(key === null ? item : yield call(key, [item]));
  // Reversing before and after keeps equal items in their first order.
  if (reverse) [items, keys].forEach((list) => list.reverse());
  const indices: number[] = yield sortedIndices(keys);
  return (reverse ? indices.reverse() : indices).map((at) => items[at]);
});

const extreme = task(function* (name: 'max' | 'min', args: Value[], key: Value): Work<Value> {
  const cursor = iterate(args.length === 1 ? args[0] : args);
  let best: Value | undefined;
  let bestKey: Value = null;
  for (;;) {
    const next = cursor.next();
    const item: Value | undefined = next instanceof Pending ? yield next : next;
    if (item === undefined) break;
    const itemKey: Value = key === null ? item : yield call(key, [item]);
    const wins = best === undefined || (name === 'max' ? greater : less)(itemKey, bestKey);
    if (wins instanceof Pending ? yield wins : wins) {
      best = item;
      bestKey = itemKey;
    }
  }
  return best === undefined ? fail('ValueError', `${name} needs at least one item`) : best;
});

export const ORDERING: Definitions = {
  sorted: ([source]: Value[], options: Value[]) =>
    andThen(newListOf(source), (items) => sortItems(items, options)),
  max: (args: Value[], [key]: Value[]) => extreme('max', args, key),
  min: (args: Value[], [key]: Value[]) => extreme('min', args, key),
};
