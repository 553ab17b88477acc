/**
 * Which ints a set has, where all its items are small ints that lie close. It is far smaller than an
 * index, so it is quick to make and stays in the processor's cache, but it does not know the places.
 */
import type { Key } from './hashed-key';

export type IntBits = number[];

/** Any host holds so many unboxed. */
const WORD = 30;

function wordOf(int: number): number {
  return (int / WORD) | 0;
}

function isNatural(key: Key): key is number {
  return typeof key === 'number' && (key | 0) === key && key >= 0;
}

export function hasBit(bits: IntBits, key: number): boolean {
  if (!isNatural(key)) return false;
  const word = wordOf(key);
  return word < bits.length && (bits[word] & (1 << (key - word * WORD))) !== 0;
}

/** Adds a key that is absent, or removes one that is there. False if a set of this size cannot. */
export function flipBit(bits: IntBits, key: Key, size: number): boolean {
  if (!isNatural(key)) return false;
  const word = wordOf(key);
  if (word >= bits.length && word > 2 * size + 2) return false;
  while (word >= bits.length) bits.push(0);
  bits[word] ^= 1 << (key - word * WORD);
  return true;
}

/** Null if the keys do not allow it. */
export function bitsOf(cells: readonly (Key | undefined)[], size: number): IntBits | null {
  const bits = [0, 0];
  for (let at = 0; at < cells.length; at += 2) {
    const key = cells[at];
    if (key !== undefined && !flipBit(bits, key, size)) return null;
  }
  return bits;
}

export function unitedBits(a: IntBits, b: IntBits): IntBits {
  if (a.length === 2 && b.length === 2) return [a[0] | b[0], a[1] | b[1]];
  const [longer, shorter] = a.length < b.length ? [b, a] : [a, b];
  return longer.map((word, at) => (at < shorter.length ? word | shorter[at] : word));
}

export function areBitsWithin(a: IntBits, b: IntBits): boolean {
  for (let at = 0; at < a.length; at++) {
    if ((a[at] & ~(at < b.length ? b[at] : 0)) !== 0) return false;
  }
  return true;
}
