import { call } from '../../../runtime/calls';
import { equals } from '../../../runtime/comparison';
import { wrongCount } from '../../../runtime/library-arguments';
import { LibraryObject, type OrderSymbol } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { ORDERINGS } from '../../../runtime/ordering';
import { andThen, type Later } from '../../../runtime/pending';
import { property } from '../../../runtime/rows';
import { wrongType } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';

/** Both the key function that `cmp-to-key` gives, which has no item, and each key that it makes. */
export class SortKey extends LibraryObject {
  constructor(
    private readonly comparator: Value,
    readonly item: Value,
  ) {
    super();
  }

  get type(): LibraryType {
    return SORT_KEY;
  }

  override call(args: readonly Value[]): SortKey {
    if (args.length !== 1) wrongCount('a key function', 1, 1, args.length);
    return new SortKey(this.comparator, args[0]);
  }

  override equals(other: Value): Later<boolean> {
    return andThen(this.signAgainst(other), equals, 0);
  }

  override compare(symbol: OrderSymbol, other: Value): Later<boolean> {
    return andThen(this.signAgainst(other), ORDERINGS[symbol], 0);
  }

  private signAgainst(other: Value): Later<Value> {
    if (!(other instanceof SortKey)) wrongType('what a key is compared with', 'another key', other);
    return call(this.comparator, [this.item, other.item]);
  }
}

export const SORT_KEY: LibraryType = new LibraryType('KeyWrapper', {
  objects: SortKey,
  members: () => [
    property('obj', 'any', 'The item that this key stands for.', (self: SortKey) => self.item),
  ],
});
