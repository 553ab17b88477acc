import { call } from '../../../runtime/calls';
import { Cursor } from '../../../runtime/cursor';
import { iterate } from '../../../runtime/iteration';
import { greater, less } from '../../../runtime/ordering';
import { andThen, mapLater, type Later } from '../../../runtime/pending';
import { Tuple, type Value } from '../../../runtime/values';
import { rise, sink, type Order } from './sifting';

/** Each entry of the heap is a tuple of a key, a rank and an item. No two have one rank. */
export class Merge extends Cursor {
  private readonly heap: Tuple[] = [];
  private readonly precedes: Order;
  /** By the size of their ranks, less one. */
  private readonly cursors: Cursor[] = [];

  constructor(
    private readonly sources: readonly Value[],
    private readonly key: Value,
    private readonly isReversed: boolean,
  ) {
    super();
    this.precedes = isReversed ? greater : less;
  }

  next(): Later<Value | undefined> {
    if (this.cursors.length === 0) {
      return andThen(mapLater(this.sources, Merge.open, this), Merge.giveTop, this);
    }
    if (this.heap.length === 0) return undefined;
    const rank = this.heap[0].second as number;
    const item = this.cursors[Math.abs(rank) - 1].next();
    return andThen(andThen(item, Merge.entryFor, this, rank), Merge.renew, this);
  }

  private static open(iterable: Value, self: Merge): Later<null> {
    const source = iterate(iterable);
    const rank = self.cursors.push(source) * (self.isReversed ? -1 : 1);
    return andThen(andThen(source.next(), Merge.entryFor, self, rank), Merge.push, self);
  }

  private static entryFor(item: Value | undefined, self: Merge, rank: number): Later<Tuple | null> {
    if (item === undefined) return null;
    return andThen(self.key === null ? item : call(self.key, [item]), tupleOf, rank, item);
  }

  private static push(entry: Tuple | null, { heap, precedes }: Merge): Later<null> {
    return entry && rise(heap, heap.push(entry) - 1, 0, precedes);
  }

  /** Replaces the entry on top by the next of its source, if there is one. */
  private static renew(entry: Tuple | null, self: Merge): Later<Value | undefined> {
    const { heap, precedes } = self;
    const replacement = entry ?? heap.pop();
    if (replacement === undefined || heap.length === 0) return undefined;
    heap[0] = replacement;
    return andThen(sink(heap, 0, 0, precedes), Merge.giveTop, self);
  }

  private static giveTop(_: unknown, self: Merge): Value | undefined {
    return self.heap.length === 0 ? undefined : self.heap[0].third;
  }
}

function tupleOf(key: Value, rank: number, item: Value): Tuple {
  return new Tuple(3, key, rank, item);
}
