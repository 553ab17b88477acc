import type { Int } from '../code/scalars';
import type { HashedKey, Key } from './hashed-key';
import { hashOfKey, narrowed } from './hashing';
import { SlotIndex } from './slot-index';

const NO_KEYS: readonly Key[] = [];

/** A table's keys by their hash. Plain keys are here too, since an object may claim to equal one. */
export class HashIndex extends SlotIndex {
  /** All at once, because `__eq__` may change the table while they are compared. */
  keysWith(hash: Int): readonly Key[] {
    const { slots } = this;
    const code = narrowed(hash);
    let keys: Key[] | null = null;
    for (
      let slot = this.homeOf(code);
      slots[slot + 1] !== 0;
      slot = (slot + 2) & (slots.length - 1)
    ) {
      if (slots[slot] !== code) continue;
      const key = this.cells[slots[slot + 1] - 1] as Key;
      if (hashOfKey(key) !== hash) continue;
      // An array that grows from nothing takes room for many.
      if (keys === null) keys = [key];
      else keys.push(key);
    }
    return keys ?? NO_KEYS;
  }

  /** The place of this very key, or -1. */
  find(key: HashedKey): number {
    return this.findSame(key, narrowed(key.hash));
  }

  protected covers(): boolean {
    return true;
  }

  protected codeOf(key: Key): number {
    return narrowed(hashOfKey(key));
  }
}
