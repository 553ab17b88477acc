/**
 * Which ints a set has, where all its items are small ints that lie close. It is far smaller than an
 * index, so it is quick to make and stays in the processor's cache, but it does not know the places.
 */
import type { Key } from './hashed-key';

/** It has at least two words. */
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

function wordAt(bits: IntBits, at: number): number {
  return at < bits.length ? bits[at] : 0;
}

export function unitedBits(a: IntBits, b: IntBits): IntBits {
  const united = [a[0] | b[0], a[1] | b[1]];
  for (let at = 2; at < a.length || at < b.length; at++) united.push(wordAt(a, at) | wordAt(b, at));
  return united;
}

/** Those of the first that the second has, or that it lacks. */
export function selectedBits(a: IntBits, b: IntBits, areInOther: boolean): IntBits {
  const flip = areInOther ? 0 : -1;
  const selected = [a[0] & (b[0] ^ flip), a[1] & (b[1] ^ flip)];
  for (let at = 2; at < a.length; at++) selected.push(a[at] & (wordAt(b, at) ^ flip));
  return selected;
}

export function countOfBits(bits: IntBits): number {
  let count = 0;
  for (let at = 0; at < bits.length; at++) {
    const pairs = bits[at] - ((bits[at] >> 1) & 0x55555555);
    const nibbles = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333);
    count += Math.imul((nibbles + (nibbles >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
  }
  return count;
}

export function areBitsWithin(a: IntBits, b: IntBits): boolean {
  for (let at = 0; at < a.length; at++) {
    if ((a[at] & ~wordAt(b, at)) !== 0) return false;
  }
  return true;
}
