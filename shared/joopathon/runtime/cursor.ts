import type { Later } from './pending';
import type { Value } from './values';

/** A place in something iterable. It sees changes made on the way, as Python's iterators do. */
export abstract class Cursor {
  /** The next item; undefined at the end. */
  abstract next(): Later<Value | undefined>;
}
