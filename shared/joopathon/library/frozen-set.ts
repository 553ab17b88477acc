import type { Cursor } from '../runtime/cursor';
import { iterate } from '../runtime/iteration';
import { LibraryObject, type BinarySymbol } from '../runtime/library-object';
import { LibraryType } from '../runtime/library-type';
import { hasKey } from '../runtime/lookup';
import { andThen, type Later } from '../runtime/pending';
import { form } from '../runtime/repr';
import { libraryClass } from '../runtime/rows';
import {
  insertAll,
  isSetSymbol,
  SET_OPERATIONS,
  setOf,
  setsEqual,
  soughtItem,
} from '../runtime/sets';
import { FrozenKeys, HashSet } from '../runtime/tables';
import type { Value } from '../runtime/values';
import { setQueries } from './set-methods';

export class FrozenSet extends LibraryObject {
  constructor(private readonly items: FrozenKeys) {
    super();
  }

  get type(): LibraryType {
    return FROZEN_SET;
  }

  override asSet(): HashSet {
    return this.items;
  }

  override asKey(): Value {
    return this.items;
  }

  override iterate(): Cursor {
    return iterate(this.items);
  }

  override size(): number {
    return this.items.size;
  }

  override contains(item: Value): Later<boolean> {
    return hasKey(this.items, soughtItem(item));
  }

  override equals(other: Value): Later<boolean> | undefined {
    const set = setOf(other);
    return set ? setsEqual(this.items, set) : undefined;
  }

  /** The result is of the left operand's type. */
  override operate(
    symbol: BinarySymbol,
    other: Value,
    isReflected: boolean,
  ): Later<Value> | undefined {
    const set = setOf(other);
    if (!set || !isSetSymbol(symbol)) return undefined;
    const operation = SET_OPERATIONS[symbol];
    return isReflected ? operation(set, this.items) : andThen(operation(this.items, set), frozen);
  }

  override *parts(): Generator<Value> {
    for (const [item] of this.items.entries()) yield item;
  }

  override show(parts: readonly string[]): string {
    return `(frozenset ${form('lyst', parts)})`;
  }
}

/** The hashset is not used again. */
export function frozen(set: HashSet): FrozenSet {
  const items = new FrozenKeys().inherit(set);
  // The debugger may go back to when it was half full, which must not reach these items.
  set.clear();
  return new FrozenSet(items);
}

const FROZEN_SET: LibraryType = new LibraryType('frozenset', {
  objects: FrozenSet,
  members: () => setQueries(FROZEN_SET, frozen),
});

export const FROZEN_SET_CLASS = libraryClass(
  '(frozenset [xs])',
  FROZEN_SET,
  'pure',
  'A set of the items that cannot change, and so can be a key.',
  (source: Value = []) =>
    source instanceof FrozenSet ? source : andThen(insertAll(new HashSet(), source), frozen),
);
