import { beforeChange, noteMade } from './change-guard';
import { LibraryObject } from './library-object';
import { LibraryType } from './library-type';
import type { Engine, Later } from './pending';
import type { Value } from './values';

/**
 * A place in something iterable, which a program that holds one knows as an iterator. It sees
 * changes made on the way, as Python's iterators do.
 */
export abstract class Cursor extends LibraryObject {
  constructor() {
    super();
    noteMade(this);
  }

  get type(): LibraryType {
    return ITERATOR;
  }

  /** Even one that has a type of its own, for its members. */
  override get typeName(): string {
    return ITERATOR.name;
  }

  /**
   * The next item. At the end it is undefined, however often it is asked for. A reader that would
   * settle the answer at once may lend its engine, with which a cursor can spare pending work.
   */
  abstract next(engine?: Engine): Later<Value | undefined>;

  /** Once it has ended, what the generator behind it has returned. */
  get returnValue(): Value {
    return null;
  }

  /** Whatever reads an iterator that it was given comes through here first. */
  override iterate(): Cursor {
    beforeChange(this);
    return this;
  }
}

export const ITERATOR: LibraryType = new LibraryType('iterator', {
  objects: Cursor,
  isOpen: true,
});
