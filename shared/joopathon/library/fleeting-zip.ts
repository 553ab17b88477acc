/**
 * What `zip` gives to a function that only goes through the result, once. It copies its sources as
 * the list would, but makes each tuple only when it is wanted, so that the tuple dies young.
 */
import { Cursor } from '../runtime/cursor';
import { arrayOf } from '../runtime/iteration';
import type { Later } from '../runtime/pending';
import { tupleOfTwo, type Tuple, type Value } from '../runtime/values';
import { zip } from './sequences';

class Zipped extends Cursor {
  private at = 0;

  /** Both have one length. */
  constructor(
    private readonly lefts: readonly Value[],
    private readonly rights: readonly Value[],
  ) {
    super();
  }

  next(): Tuple | undefined {
    const { at, lefts } = this;
    if (at === lefts.length) return undefined;
    this.at++;
    return tupleOfTwo(lefts[at], this.rights[at]);
  }
}

export function fleetingZip(left: Value, right: Value): Later<Value> {
  const lefts = arrayOf(left);
  const rights = lefts && arrayOf(right);
  if (!lefts || !rights) return zip([left, right]);
  const length = Math.min(lefts.length, rights.length);
  return new Zipped(lefts.slice(0, length), rights.slice(0, length));
}
