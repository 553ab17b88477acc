import { fail } from '../runtime/exceptions';
import { iterate, newListOf } from '../runtime/iteration';
import { compare, greater, less } from '../runtime/ordering';
import { andThen, Pending, Task, type Engine, type Later } from '../runtime/pending';
import { isInt, isSmallInt } from '../code/scalars';
import { wrongType } from '../runtime/type-name';
import { define } from '../runtime/rows';
import { setOf } from '../runtime/sets';
import { sequenceItems, type Implementation, type Value } from '../runtime/values';
import { indicesByRank, type Indices } from './ranking';
import { Walk } from '../runtime/walk';
import { Mapping } from './walks';
import { call } from '../runtime/calls';

/** Thrown to leave the host's sort. */
const NOT_PLAIN = Symbol('not plain');

/** For the host's sort, which cannot wait for the user's code. */
function comparePlain(a: Value, b: Value): number {
  const order = compare(a, b);
  if (typeof order !== 'number') throw NOT_PLAIN;
  return order;
}

/** Up to so many items, the host's sort takes longer to set up than an insertion sort takes. */
const FEW = 12;

/** The indices of the keys, in the stable order of those keys. */
function sortedIndices(keys: readonly Value[]): Later<Indices> {
  const quick = keys.length <= FEW ? indicesByInsertion(keys) : indicesByRank(keys);
  if (quick !== null) return quick;
  const indices = keys.map((_, at) => at);
  try {
    return indices.slice().sort((a, b) => comparePlain(keys[a], keys[b]));
  } catch (thrown) {
    if (thrown !== NOT_PLAIN) throw thrown;
    return new MergeSort(indices, keys);
  }
}

/** Null if two keys are in no plain order. */
function indicesByInsertion(keys: readonly Value[]): number[] | null {
  const indices: number[] = [];
  for (let next = 0; next < keys.length; next++) {
    let at = indices.push(next) - 1;
    for (; at > 0; at--) {
      const order = compare(keys[indices[at - 1]], keys[next]);
      if (typeof order !== 'number' || Number.isNaN(order)) return null;
      if (order <= 0) break;
      indices[at] = indices[at - 1];
    }
    indices[at] = next;
  }
  return indices;
}

/** Merges runs of doubling length, waiting on each comparison. */
class MergeSort extends Task<number[]> {
  private into: number[] = [];
  private width = 1;
  /** The two runs that are being merged go from `left` to `middle` and from `right` to `end`. */
  private left = 0;
  private middle = 0;
  private right = 0;
  private end = 0;

  constructor(
    private from: number[],
    private readonly keys: readonly Value[],
  ) {
    super();
  }

  run(engine: Engine): Later<number[]> {
    while (this.left < this.middle || this.right < this.end || this.startNextRuns()) {
      const { from, keys, left, right } = this;
      const takesRight =
        left === this.middle ||
        (right < this.end && engine.settle(less(keys[from[right]], keys[from[left]])));
      if (takesRight instanceof Pending) return andThen(takesRight, MergeSort.take, this);
      this.move(takesRight);
    }
    return this.from;
  }

  private static take(takesRight: boolean, sort: MergeSort): Later<number[]> {
    sort.move(takesRight);
    return sort;
  }

  private move(takesRight: boolean): void {
    const index = this.from[takesRight ? this.right++ : this.left++];
    this.into.push(index);
  }

  /** False once all is in one run. */
  private startNextRuns(): boolean {
    const { length } = this.from;
    if (this.into.length === length) {
      [this.from, this.into] = [this.into, []];
      this.width *= 2;
    }
    if (this.width >= length) return false;
    this.left = this.into.length;
    this.middle = this.right = Math.min(this.left + this.width, length);
    this.end = Math.min(this.middle + this.width, length);
    return true;
  }
}

function insertInOrder(ints: number[]): void {
  for (let next = 1; next < ints.length; next++) {
    const int = ints[next];
    let at = next;
    for (; at > 0 && ints[at - 1] > int; at--) ints[at] = ints[at - 1];
    ints[at] = int;
  }
}

function sortSmallInts(ints: number[]): void {
  if (ints.length <= 2 * FEW) return insertInOrder(ints);
  if (ints.every((int, at) => at === 0 || ints[at - 1] <= int)) return;
  const areNarrow = ints.every((int) => (int | 0) === int);
  const sorted = (areNarrow ? new Int32Array(ints) : new Float64Array(ints)).sort();
  for (let at = 0; at < ints.length; at++) ints[at] = sorted[at];
}

/** A new list. `items` is the caller's own, and may be changed. */
export function sortItems(items: Value[], key: Value, reverse: Value): Later<Value[]> {
  if (reverse !== null && typeof reverse !== 'boolean' && !isInt(reverse)) {
    wrongType('reverse', 'a bool', reverse);
  }
  if (key === null && items.every(isSmallInt)) {
    sortSmallInts(items as number[]);
    return reverse ? items.reverse() : items;
  }
  const keys = key === null ? items.slice() : new Mapping(key, items);
  return andThen(keys, sortByKeys, items, Boolean(reverse));
}

/** Both lists are the caller's own, and may be changed. */
export function sortByKeys(keys: Value[], items: Value[], isReversed: boolean): Later<Value[]> {
  // Reversing before and after keeps equal items in their first order.
  if (isReversed) {
    items.reverse();
    keys.reverse();
  }
  return andThen(sortedIndices(keys), pick, items, isReversed);
}

function pick(indices: Indices, items: Value[], isReversed: boolean): Value[] {
  const picked = items.slice();
  const last = picked.length - 1;
  for (let at = 0; at <= last; at++) picked[at] = items[indices[isReversed ? last - at : at]];
  return picked;
}

class Extreme extends Walk<boolean, Value> {
  private best: Value | undefined = undefined;
  private bestKey: Value = null;
  private lastKey: Value = null;

  constructor(
    private readonly name: 'max' | 'min',
    items: Value,
    private readonly key: Value,
    private readonly otherwise: Value | undefined,
  ) {
    super(iterate(items));
  }

  /** An engine that has the key compiled also settles each comparison at once. */
  override run(engine: Engine): Later<Value> {
    const rank = engine.compiled(this.key, 1);
    if (rank === null) return super.run(engine);
    const isMax = this.name === 'max';
    for (;;) {
      const item = this.cursor.next(engine);
      if (item === undefined || item instanceof Pending) return this.runFrom(item, engine);
      const key = (this.lastKey = rank(engine.depth, item));
      const wins =
        this.best === undefined || (isMax ? greater(key, this.bestKey) : less(key, this.bestKey));
      if (wins !== false) this.take(engine.settle(wins) as boolean, item);
    }
  }

  ask(item: Value, engine: Engine): Later<boolean> {
    if (this.key === null) return Extreme.wins(item, this);
    const run = engine.compiled(this.key, 1);
    return andThen(run ? run(engine.depth, item) : call(this.key, [item]), Extreme.wins, this);
  }

  private static wins(key: Value, self: Extreme): Later<boolean> {
    self.lastKey = key;
    return self.best === undefined || (self.name === 'max' ? greater : less)(key, self.bestKey);
  }

  take(wins: boolean, item: Value): boolean {
    if (wins) {
      this.best = item;
      this.bestKey = this.lastKey;
    }
    return true;
  }

  finish(): Value {
    const result = this.best === undefined ? this.otherwise : this.best;
    if (result === undefined)
      fail('ValueError', `${this.name} needs at least one item, or a default`);
    return result;
  }
}

/** The greatest, or with a sign of -1 the least; null unless there are just plain numbers. */
function plainExtreme(sign: 1 | -1, source: Value): number | null {
  const items = sequenceItems(source) ?? setOf(source)?.keys() ?? null;
  if (items === null || items.length === 0 || typeof items[0] !== 'number') return null;
  let best = items[0];
  for (let at = 1; at < items.length; at++) {
    const item = items[at];
    if (typeof item !== 'number') return null;
    if (sign > 0 ? item > best : item < best) best = item;
  }
  return best;
}

function extreme(name: 'max' | 'min'): Implementation {
  const sign = name === 'max' ? 1 : -1;
  return (first: Value, more: Value[], key: Value = null, otherwise?: Value) => {
    if (otherwise !== undefined && more.length > 0) {
      fail('TypeError', `${name} takes a default only with a lone argument`);
    }
    const items = more.length === 0 ? first : [first, ...more];
    const plain = key === null ? plainExtreme(sign, items) : null;
    return plain ?? new Extreme(name, items, key, otherwise);
  };
}

function sorted(source: Value, key: Value = null, reverse: Value = null): Later<Value[]> {
  return andThen(newListOf(source), sortItems, key, reverse);
}

export const ORDERING = [
  define(
    '(sorted xs =key =reverse)',
    'list of items',
    'pure',
    'A new list of the items in order.',
    sorted,
  ),
  define(
    '(max x more… =key =default)',
    'any',
    'pure',
    'The greatest argument, or the greatest item of a lone one; the default if that is empty.',
    extreme('max'),
  ),
  define(
    '(min x more… =key =default)',
    'any',
    'pure',
    'The least argument, or the least item of a lone one; the default if that is empty.',
    extreme('min'),
  ),
];
