import { call } from '../../../runtime/calls';
import { iterate } from '../../../runtime/iteration';
import { checkItemCount } from '../../../runtime/limits';
import { less } from '../../../runtime/ordering';
import { andThen, Pending, type Engine, type Later } from '../../../runtime/pending';
import { Tuple, type Value } from '../../../runtime/values';
import { Walk } from '../../../runtime/walk';
import { sortByKeys } from '../../ordering';

const LEAST_SPARE_ROOM = 32;

/**
 * The first items in sorted order. It gathers candidates, and whenever it has twice as many as it
 * needs, sorts them and drops the worse half. After that, a candidate must beat the last one kept.
 */
export class Selection extends Walk<null, Value[]> {
  /** Each is a key and its item. */
  private candidates: Value[] = [];
  private keyToBeat: Value | undefined = undefined;

  constructor(
    source: Value,
    private readonly count: number,
    private readonly key: Value,
    private readonly wantsLargest: boolean,
  ) {
    super(iterate(source));
  }

  ask(item: Value, engine: Engine): Later<null> {
    if (this.key === null) return Selection.weigh(item, this, item);
    const run = engine.compiled(this.key, 1);
    const key = run ? run(engine.depth, item) : call(this.key, [item]);
    if (key instanceof Pending) return andThen(key, Selection.weigh, this, item);
    return Selection.weigh(key, this, item);
  }

  take(): boolean {
    return true;
  }

  finish(): Later<Value[]> {
    return andThen(this.sorted(), firstItems, this.count);
  }

  private sorted(): Later<Value[]> {
    const keys = this.candidates.map((candidate) => partOf(candidate, 0));
    return sortByKeys(keys, this.candidates, this.wantsLargest);
  }

  private static weigh(key: Value, self: Selection, item: Value): Later<null> {
    const bar = self.keyToBeat;
    const wins = bar === undefined || (self.wantsLargest ? less(bar, key) : less(key, bar));
    return wins === false ? null : andThen(wins, Selection.admit, self, key, item);
  }

  private static admit(wins: boolean, self: Selection, key: Value, item: Value): Later<null> {
    if (wins) checkItemCount(self.candidates.push(new Tuple([key, item])));
    const isFull = self.candidates.length >= 2 * self.count + LEAST_SPARE_ROOM;
    return isFull ? andThen(self.sorted(), Selection.keepBest, self) : null;
  }

  private static keepBest(sorted: Value[], self: Selection): null {
    self.candidates = sorted.slice(0, self.count);
    self.keyToBeat = partOf(sorted[self.count - 1], 0);
    return null;
  }
}

function partOf(candidate: Value, at: 0 | 1): Value {
  return (candidate as Tuple).at(at);
}

function firstItems(sorted: Value[], count: number): Value[] {
  return sorted.slice(0, count).map((candidate) => partOf(candidate, 1));
}
