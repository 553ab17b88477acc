import type { Int } from '../code/scalars';
import type { Key } from './hashed-key';
import { hashOfKey } from './hashing';

/** A table's keys by their hash. Plain keys are here too, since an object may claim to equal one. */
export class HashIndex {
  /** An emptied group stays, as a `Map` is slow to find a key that has often been deleted. */
  private readonly groups = new Map<Int, Key[]>();

  constructor(keys: readonly Key[]) {
    for (const key of keys) this.add(key);
  }

  get groupCount(): number {
    return this.groups.size;
  }

  /** A copy, because `__eq__` may change the table while they are compared. */
  keysWith(hash: Int): Key[] {
    return this.groups.get(hash)?.slice() ?? [];
  }

  add(key: Key): void {
    const hash = hashOfKey(key);
    const group = this.groups.get(hash);
    if (group) group.push(key);
    else this.groups.set(hash, [key]);
  }

  /** For the very key that was added. */
  remove(key: Key): void {
    const group = this.groups.get(hashOfKey(key))!;
    const at = group.findIndex((other) => Object.is(other, key));
    group.splice(at, 1);
  }
}
