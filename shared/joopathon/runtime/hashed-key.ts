import type { Int } from '../code/scalars';
import type { Value } from './values';

/**
 * What a table holds in place of a key that only the user's code can compare: an object with
 * `__eq__` and `__hash__`, or a compound with one inside. To the table it equals only itself.
 */
export class HashedKey {
  constructor(
    readonly value: Value,
    readonly hash: Int,
  ) {}
}

/** What a table's own methods take. `keyFor` makes one of any value. */
export type Key = Value | HashedKey;

export function valueOfKey(key: Key): Value {
  return key instanceof HashedKey ? key.value : key;
}
