/** The iterators that share one source. */
import { call } from '../../../runtime/calls';
import { matches } from '../../../runtime/comparison';
import { Cursor } from '../../../runtime/cursor';
import { andThen, Pending, type Engine, type Later } from '../../../runtime/pending';
import { Tuple, type Value } from '../../../runtime/values';
import { Adapter, AGAIN, settled, type Item, type Step } from './adapter';

/** It reads one item ahead, which its current group takes if the keys match. */
export class GroupBy extends Adapter {
  group: Group | null = null;
  ahead: Item = undefined;
  keyAhead: Value = null;
  private lastKey: Item = undefined;

  constructor(
    private readonly source: Cursor,
    private readonly key: Value,
  ) {
    super();
  }

  /** Gives undefined if there is no item left. */
  readAhead(engine?: Engine): Step {
    const item = settled(this.source.next(engine), engine);
    return item instanceof Pending
      ? andThen(item, GroupBy.findKey, this)
      : GroupBy.findKey(item, this, engine);
  }

  protected step(engine?: Engine): Step {
    this.group = null;
    if (this.ahead === undefined) return this.readAhead(engine);
    const isSameGroup = this.lastKey !== undefined && matches(this.lastKey, this.keyAhead);
    return isSameGroup === true
      ? this.readAhead(engine)
      : andThen(isSameGroup, GroupBy.skipOrStart, this);
  }

  private static findKey(item: Item, self: GroupBy, engine?: Engine): Step {
    if (item === undefined) return undefined;
    const run = engine?.compiled(self.key, 1);
    if (run) return GroupBy.hold(run(engine!.depth, item), self, item);
    const key = self.key === null ? item : call(self.key, [item]);
    if (key instanceof Pending) return andThen(key, GroupBy.hold, self, item);
    return GroupBy.hold(key, self, item);
  }

  private static hold(key: Value, self: GroupBy, item: Value): Step {
    self.ahead = item;
    self.keyAhead = key;
    return AGAIN;
  }

  private static skipOrStart(isSameGroup: boolean, self: GroupBy): Step {
    if (isSameGroup) return self.readAhead();
    self.lastKey = self.keyAhead;
    self.group = new Group(self, self.keyAhead);
    return new Tuple([self.keyAhead, self.group]);
  }
}

class Group extends Adapter {
  constructor(
    private readonly owner: GroupBy,
    private readonly key: Value,
  ) {
    super();
  }

  override next(engine?: Engine): Later<Item> {
    const { owner } = this;
    if (owner.group !== this || this.hasEnded) return super.next(engine);
    const step = owner.ahead === undefined ? owner.readAhead(engine) : AGAIN;
    const isMatch = step === AGAIN && owner.group === this && owner.keyAhead === this.key;
    return isMatch ? takeAhead(true, owner) : this.after(step, engine);
  }

  protected step(engine?: Engine): Step {
    const { owner } = this;
    if (owner.group !== this) return undefined;
    if (owner.ahead === undefined) return owner.readAhead(engine);
    const isMatch = matches(this.key, owner.keyAhead);
    return isMatch === true ? takeAhead(true, owner) : andThen(isMatch, takeAhead, owner);
  }
}

function takeAhead(isMatch: boolean, owner: GroupBy): Item {
  if (!isMatch) return undefined;
  const item = owner.ahead;
  owner.ahead = undefined;
  return item;
}

const ITEMS_IN_A_BLOCK = 1024;

/** Only the readers hold the blocks, so one that they have all passed is freed. */
export interface Block {
  readonly items: Value[];
  following: Block | null;
}

export class Tee extends Cursor {
  private index = 0;

  constructor(
    private readonly source: Cursor,
    private block: Block,
  ) {
    super();
  }

  next(): Later<Item> {
    if (this.index === ITEMS_IN_A_BLOCK) {
      this.block = this.block.following ??= { items: [], following: null };
      this.index = 0;
    }
    const { items } = this.block;
    if (this.index < items.length) return items[this.index++];
    return andThen(this.source.next(), Tee.keep, this);
  }

  private static keep(item: Item, self: Tee): Item {
    if (item !== undefined) self.index = self.block.items.push(item);
    return item;
  }
}
