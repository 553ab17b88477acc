import { call } from '../runtime/calls';
import { compareStrings } from '../runtime/code-points';
import { greater, less, unboxed } from '../runtime/comparison';
import { fail } from '../runtime/exceptions';
import { iterate, newListOf } from '../runtime/iteration';
import { Pending, task, andThen, type Later, type Work } from '../runtime/pending';
import { isInt, isNumeric, isSmallInt } from '../code/scalars';
import { wrongType } from '../runtime/type-name';
import { Tuple, type Value } from '../runtime/values';
import type { Definitions } from './definitions';
import { indicesByRank } from './ranking';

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
  const ranked = indicesByRank(keys);
  if (ranked !== null) return ranked;
  const indices = keys.map((_, at) => at);
  try {
    return indices.slice().sort((a, b) => comparePlain(keys[a], keys[b]));
  } catch (thrown) {
    if (thrown !== NOT_PLAIN) throw thrown;
    return mergeSort(indices, keys);
  }
}

/** Merges runs of doubling length, waiting on each comparison. */
const mergeSort = task(function* (indices: number[], keys: readonly Value[]): Work<number[]> {
  let [from, into] = [indices, indices.slice()];
  for (let width = 1; width < from.length; width *= 2) {
    for (let start = 0; start < from.length; start += 2 * width) {
      const middle = Math.min(start + width, from.length);
      const end = Math.min(middle + width, from.length);
      for (let at = start, left = start, right = middle; at < end; at++) {
        const takesRight =
          left === middle || (right < end && (yield less(keys[from[right]], keys[from[left]])));
        into[at] = from[takesRight ? right++ : left++];
      }
    }
    [from, into] = [into, from];
  }
  return from;
});

function sortSmallInts(ints: number[]): void {
  if (ints.every((int, at) => at === 0 || ints[at - 1] <= int)) return;
  const areNarrow = ints.every((int) => (int | 0) === int);
  const sorted = (areNarrow ? new Int32Array(ints) : new Float64Array(ints)).sort();
  for (let at = 0; at < ints.length; at++) ints[at] = sorted[at];
}

/** A new list. `items` is the caller's own, and may be changed. */
export const sortItems = task(function* (items: Value[], [key, reverse]: Value[]): Work<Value[]> {
  if (reverse !== null && typeof reverse !== 'boolean' && !isInt(reverse)) {
    wrongType('reverse', 'a bool', reverse);
  }
  if (key === null && items.every(isSmallInt)) {
    sortSmallInts(items as number[]);
    return reverse ? items.reverse() : items;
  }
  const keys: Value[] = key === null ? items.slice() : [];
  while (keys.length < items.length) keys.push(yield call(key, [items[keys.length]]));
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

/** The greatest, or with a sign of -1 the least; null unless there are just plain numbers. */
function plainExtreme(sign: 1 | -1, args: Value[], key: Value): number | null {
  const items = args.length === 1 ? args[0] : args;
  if (key !== null || !Array.isArray(items) || typeof items[0] !== 'number') return null;
  let best = items[0];
  for (let at = 1; at < items.length; at++) {
    const item = items[at];
    if (typeof item !== 'number') return null;
    if (sign > 0 ? item > best : item < best) best = item;
  }
  return best;
}

export const ORDERING: Definitions = {
  sorted: ([source]: Value[], options: Value[]) =>
    andThen(newListOf(source), (items) => sortItems(items, options)),
  max: (args: Value[], [key]: Value[]) => plainExtreme(1, args, key) ?? extreme('max', args, key),
  min: (args: Value[], [key]: Value[]) => plainExtreme(-1, args, key) ?? extreme('min', args, key),
};
