import type { Int } from '../../../code/scalars';
import { add } from '../../../runtime/arithmetic';
import { Cursor } from '../../../runtime/cursor';
import { checkItemCount } from '../../../runtime/limits';
import { subtractInts } from '../../../runtime/numbers';
import { andThen, Pending, type Later } from '../../../runtime/pending';
import type { Value } from '../../../runtime/values';
import type { Item } from './adapter';

export class Count extends Cursor {
  constructor(
    private coming: Value,
    private readonly stride: Value,
  ) {
    super();
  }

  next(): Later<Value> {
    const after = add(this.coming, this.stride);
    return after instanceof Pending ? andThen(after, Count.move, this) : Count.move(after, this);
  }

  private static move(after: Value, self: Count): Value {
    const item = self.coming;
    self.coming = after;
    return item;
  }
}

export class Cycle extends Cursor {
  private readonly seen: Value[] = [];
  private index = 0;

  /** The source is dropped once it has ended. */
  constructor(private source: Cursor | null) {
    super();
  }

  next(): Later<Item> {
    if (this.source) return andThen(this.source.next(), Cycle.keep, this);
    if (this.index === this.seen.length) this.index = 0;
    return this.seen.length === 0 ? undefined : this.seen[this.index++];
  }

  private static keep(item: Item, self: Cycle): Later<Item> {
    if (item === undefined) {
      self.source = null;
      return self.next();
    }
    checkItemCount(self.seen.push(item));
    return item;
  }
}

export class Repeat extends Cursor {
  constructor(
    private readonly item: Value,
    private left: Int | null,
  ) {
    super();
  }

  next(): Item {
    if (this.left === null) return this.item;
    if (this.left <= 0) return undefined;
    this.left = subtractInts(this.left, 1);
    return this.item;
  }
}
