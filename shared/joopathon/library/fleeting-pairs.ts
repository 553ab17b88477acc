/**
 * What `zip`, `enumerate` and `items` give to code that only goes through the result, once. Each
 * copies its sources as the list would, but makes a tuple only when it is wanted, so that the tuple
 * dies young or is never allocated at all.
 */
import { isSmallInt } from '../code/scalars';
import { Cursor } from '../runtime/cursor';
import { arrayOf } from '../runtime/iteration';
import type { Later } from '../runtime/pending';
import type { Dict } from '../runtime/tables';
import { tupleOfTwo, type Tuple, type Value } from '../runtime/values';
import { enumerate, zip } from './sequences';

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

class Numbered extends Cursor {
  private at = 0;

  constructor(
    private readonly items: readonly Value[],
    private readonly first: number,
  ) {
    super();
  }

  next(): Tuple | undefined {
    const { at, items } = this;
    if (at === items.length) return undefined;
    this.at++;
    return tupleOfTwo(this.first + at, items[at]);
  }
}

class Entries extends Cursor {
  private at = 0;

  /** Keys and values in turn. */
  constructor(private readonly cells: readonly Value[]) {
    super();
  }

  next(): Tuple | undefined {
    const { at, cells } = this;
    if (at === cells.length) return undefined;
    this.at += 2;
    return tupleOfTwo(cells[at], cells[at + 1]);
  }
}

export function fleetingZip(left: Value, right: Value): Later<Value> {
  const lefts = arrayOf(left);
  const rights = lefts && arrayOf(right);
  if (!lefts || !rights) return zip([left, right]);
  const length = Math.min(lefts.length, rights.length);
  return new Zipped(lefts.slice(0, length), rights.slice(0, length));
}

export function fleetingEnumerate(source: Value, start: Value = 0): Later<Value> {
  const items = arrayOf(source);
  const staysSmall = items && isSmallInt(start) && Number.isSafeInteger(start + items.length);
  return staysSmall ? new Numbered(items.slice(), start) : enumerate(source, start);
}

/** For a dict with no hashed keys. */
export function fleetingItems(dict: Dict): Value {
  return new Entries(dict.liveCells() as Value[]);
}
