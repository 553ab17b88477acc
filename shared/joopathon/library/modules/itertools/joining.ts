/** The iterators that read several sources. */
import { Cursor, ITERATOR } from '../../../runtime/cursor';
import { iterate } from '../../../runtime/iteration';
import { LibraryType } from '../../../runtime/library-type';
import { andThen, mapLater, type Engine, type Later } from '../../../runtime/pending';
import { define } from '../../../runtime/rows';
import { Tuple, type Value } from '../../../runtime/values';
import { Adapter, AGAIN, isItem, settled, type Item, type Step } from './adapter';

export class Chain extends Adapter {
  private current: Cursor | null = null;

  constructor(private readonly sources: Cursor) {
    super();
  }

  override get type(): LibraryType {
    return CHAIN;
  }

  override next(engine?: Engine): Later<Item> {
    if (this.current === null) return super.next(engine);
    const item = this.current.next(engine);
    return isItem(item) ? item : this.after(this.stepWith(item, engine), engine);
  }

  protected step(engine?: Engine): Step {
    if (this.current === null) return andThen(this.sources.next(), Chain.open, this);
    return this.stepWith(this.current.next(engine), engine);
  }

  private stepWith(item: Later<Item>, engine?: Engine): Step {
    return andThen(settled(item, engine), Chain.pass, this);
  }

  private static open(source: Item, self: Chain): Step {
    if (source === undefined) return undefined;
    self.current = iterate(source);
    return AGAIN;
  }

  private static pass(item: Item, self: Chain): Step {
    if (item !== undefined) return item;
    self.current = null;
    return AGAIN;
  }
}

export const CHAIN: LibraryType = new LibraryType('chain', {
  objects: Chain,
  base: ITERATOR,
  classMembers: () => [
    define(
      '(from-iterable iterables)',
      CHAIN,
      'pure',
      'The items of each item in turn.',
      (sources: Value) => new Chain(iterate(sources)),
    ),
  ],
});

export class ZipLongest extends Adapter {
  constructor(
    private readonly sources: readonly Cursor[],
    private readonly filler: Value,
  ) {
    super();
  }

  protected step(): Step {
    return andThen(mapLater(this.sources, nextOf, null), filled, this.filler);
  }
}

function nextOf(source: Cursor): Later<Item> {
  return source.next();
}

function filled(row: Item[], filler: Value): Item {
  if (row.every((item) => item === undefined)) return undefined;
  return new Tuple(row.map((item) => (item === undefined ? filler : item)));
}
