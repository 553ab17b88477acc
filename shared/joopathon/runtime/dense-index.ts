/** Where a table's numbers are all small ints that lie close, each int is its own slot. */
import type { Key } from './hashed-key';
import { hasContent } from './keys';
import { newSlots } from './slots';

/** For each int, its place among the cells plus one; 0 if it is no key. */
export type DenseIndex = Int32Array;

const MOST_SLOTS_PER_KEY = 16;
const SPARE_SLOTS = 128;

export function isSlotBelow(key: Key, limit: number): key is number {
  return typeof key === 'number' && (key | 0) === key && key >= 0 && key < limit;
}

/** Null if the keys do not allow one. It has room for ints half as great again as the greatest. */
export function denseIndexOf(cells: readonly (Key | undefined)[], size: number): DenseIndex | null {
  const limit = MOST_SLOTS_PER_KEY * size + SPARE_SLOTS;
  let greatest = 0;
  for (let at = 0; at < cells.length; at += 2) {
    const key = cells[at];
    if (key === undefined || !hasContent(key)) continue;
    if (!isSlotBelow(key, limit)) return null;
    if (key > greatest) greatest = key;
  }
  const index = newSlots(greatest + (greatest >> 1) + 2);
  for (let at = 0; at < cells.length; at += 2) {
    const key = cells[at];
    if (typeof key === 'number') index[key] = at + 1;
  }
  return index;
}
