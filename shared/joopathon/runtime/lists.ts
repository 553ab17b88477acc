/** Making and growing lists of any length, where the host's own ways stall or end the process. */
import { checkItemCount } from './limits';
import type { Value } from './values';

/**
 * A full array grows by half. From this length on that is more than the host can hold, and its
 * optimized `push` and its `splice` then abort.
 */
export const MOST_PUSHED = 89_000_000;

/** The host keeps a longer `new Array` in a hash table. */
export const LONGEST_PRESIZED = 2 ** 24;

/** The host's `fill` and `concat` are slow to start, so shorter arrays are made in a loop. */
const LONGEST_BY_HAND = 100;

/**
 * An empty array of the sort that the host keeps for mixed items. A `[]` starts as one for ints, and
 * code that meets both sorts is slower, and is thrown away when it first meets the second.
 */
export function mixedArray<T>(): T[] {
  const array: unknown[] = [mixedArray];
  array.pop();
  return array as T[];
}

export function appendItem(list: Value[], value: Value): void {
  if (list.length < MOST_PUSHED) list.push(value);
  else {
    checkItemCount(list.length + 1);
    const open = { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(list, list.length, { value, ...open });
  }
}

export function insertItem(list: Value[], at: number, value: Value): void {
  if (list.length >= MOST_PUSHED) {
    // This makes the room, or raises.
    appendItem(list, value);
    list.pop();
  }
  list.splice(at, 0, value);
}

export function repeatItems(items: readonly Value[], count: number): Value[] {
  const length = checkItemCount(items.length * count);
  if (length > LONGEST_PRESIZED) {
    if (count === 1) return items.slice();
    const half = repeatItems(items, Math.floor(count / 2));
    return half.concat(half, count % 2 === 1 ? items : []);
  }
  const result = new Array<Value>(length);
  if (items.length === 1 && length > LONGEST_BY_HAND) return result.fill(items[0]);
  if (items.length === 1) {
    const item = items[0];
    for (let at = 0; at < length; at++) result[at] = item;
    return result;
  }
  for (let at = 0; at < length; at++) result[at] = items[at % items.length];
  return result;
}

export function joinItems(a: readonly Value[], b: readonly Value[]): Value[] {
  if (a.length + b.length > LONGEST_BY_HAND) {
    checkItemCount(a.length + b.length);
    return a.concat(b);
  }
  const result = new Array<Value>(a.length + b.length);
  for (let at = 0; at < a.length; at++) result[at] = a[at];
  for (let at = 0; at < b.length; at++) result[a.length + at] = b[at];
  return result;
}
