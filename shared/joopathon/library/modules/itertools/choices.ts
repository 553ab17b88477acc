/** Products, permutations and combinations, in the order of their items' positions. */
import { Cursor } from '../../../runtime/cursor';
import { Tuple, tupleOfTwo, type Value } from '../../../runtime/values';

/** Each item is a tuple that some indices pick. */
abstract class Choices extends Cursor {
  private hasStarted = false;

  /** Null once there is no choice left. */
  constructor(private indices: number[] | null) {
    super();
  }

  /** Changes the indices to the next choice, and is false if there is none. */
  protected abstract advance(indices: number[]): boolean;

  protected abstract pick(indices: readonly number[]): Tuple;

  next(): Tuple | undefined {
    if (this.indices && this.hasStarted && !this.advance(this.indices)) this.indices = null;
    this.hasStarted = true;
    return this.indices ? this.pick(this.indices) : undefined;
  }
}

function counting(length: number): number[] {
  const indices: number[] = [];
  while (indices.length < length) indices.push(indices.length);
  return indices;
}

function itemsAt(pool: readonly Value[], indices: readonly number[], count: number): Tuple {
  if (count === 2) return tupleOfTwo(pool[indices[0]], pool[indices[1]]);
  if (count === 3) return new Tuple(3, pool[indices[0]], pool[indices[1]], pool[indices[2]]);
  const items = new Array<Value>(count);
  for (let at = 0; at < count; at++) items[at] = pool[indices[at]];
  return new Tuple(items);
}

export class Product extends Choices {
  constructor(private readonly pools: readonly (readonly Value[])[]) {
    super(pools.some((pool) => pool.length === 0) ? null : pools.map(() => 0));
  }

  protected advance(indices: number[]): boolean {
    for (let at = indices.length - 1; at >= 0; at--) {
      if (++indices[at] < this.pools[at].length) return true;
      indices[at] = 0;
    }
    return false;
  }

  protected pick(indices: readonly number[]): Tuple {
    const { pools } = this;
    if (pools.length === 2) return tupleOfTwo(pools[0][indices[0]], pools[1][indices[1]]);
    const items = new Array<Value>(indices.length);
    for (let at = 0; at < indices.length; at++) items[at] = pools[at][indices[at]];
    return new Tuple(items);
  }
}

export class Combinations extends Choices {
  /** Each index is at least `gap` more than the one before it, so 0 lets items repeat. */
  constructor(
    private readonly pool: readonly Value[],
    length: number,
    private readonly gap: 0 | 1,
  ) {
    const isPossible = length === 0 || (length - 1) * gap < pool.length;
    super(isPossible ? counting(length).map((at) => at * gap) : null);
  }

  protected advance(indices: number[]): boolean {
    const { gap } = this;
    let at = indices.length - 1;
    for (let most = this.pool.length - 1; at >= 0 && indices[at] === most; most -= gap) at--;
    if (at < 0) return false;
    for (let index = indices[at] + 1; at < indices.length; index += gap) indices[at++] = index;
    return true;
  }

  protected pick(indices: readonly number[]): Tuple {
    return itemsAt(this.pool, indices, indices.length);
  }
}

/** The indices that are not in use follow the others, in rising order. */
export class Permutations extends Choices {
  constructor(
    private readonly pool: readonly Value[],
    private readonly length: number,
  ) {
    super(length <= pool.length ? counting(pool.length) : null);
  }

  protected advance(indices: number[]): boolean {
    if (this.length === 0) return false;
    const last = this.length - 1;
    const greater = firstAbove(indices, this.length, indices[last]);
    if (greater < indices.length) return swap(indices, last, greater);

    reverseFrom(indices, this.length);
    let at = last - 1;
    while (at >= 0 && indices[at] > indices[at + 1]) at--;
    if (at < 0) return false;
    reverseFrom(indices, at + 1);
    return swap(indices, at, firstAbove(indices, at + 1, indices[at]));
  }

  protected pick(indices: readonly number[]): Tuple {
    return itemsAt(this.pool, indices, this.length);
  }
}

/** The indices from `low` on must be in rising order. */
function firstAbove(indices: readonly number[], low: number, limit: number): number {
  for (let high = indices.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (indices[middle] > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

function reverseFrom(indices: number[], start: number): void {
  for (let end = indices.length - 1; start < end;) swap(indices, start++, end--);
}

function swap(indices: number[], a: number, b: number): true {
  const held = indices[a];
  indices[a] = indices[b];
  indices[b] = held;
  return true;
}
