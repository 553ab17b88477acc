import { Cursor } from './cursor';
import { EnumValue } from './enums';
import { fail } from './exceptions';
import { LibraryObject } from './library-object';
import { checkItemCount } from './limits';
import { callIter, cursorOfObject, hasIterMethod, UnopenedCursor } from './object-cursors';
import { andThen, Pending, Task, type Engine, type Later } from './pending';
import { Range } from './range';
import { isStr, isWide, textOf, toStr, widthAt, type Str } from './strings';
import { isSmallInt } from '../code/scalars';
import { appendItem } from './lists';
import { Table } from './tables';
import { aType } from './type-name';
import { Instance, Pair, sequenceItems, Tuple, type Value } from './values';

const LONGEST_LISTED = 10_000;
const NO_ITEMS: readonly Value[] = [];

export class SequenceCursor extends Cursor {
  private index = 0;

  constructor(private items: readonly Value[]) {
    super();
  }

  next(): Value | undefined {
    if (this.index < this.items.length) return this.items[this.index++];
    this.items = NO_ITEMS;
    return undefined;
  }
}

class StringCursor extends Cursor {
  private offset = 0;

  constructor(private readonly text: string) {
    super();
  }

  next(): Str | undefined {
    const { text, offset } = this;
    if (offset === text.length) return undefined;
    this.offset += widthAt(text, offset);
    return this.offset === offset + 1 ? text[offset] : toStr(text.slice(offset, this.offset));
  }
}

export class TableCursor extends Cursor {
  private readonly count: number;
  private taken = 0;
  private place = 0;
  private lastKey: Value = null;
  /** Whether a key that the loop has had is known to be gone. As in Python, that shows at the end. */
  private hasLostKey = false;
  private hasEnded = false;

  constructor(private readonly table: Table) {
    super();
    this.count = table.size;
  }

  next(): Value | undefined {
    if (this.hasEnded) return undefined;
    const { table } = this;
    if (this.taken > 0 && !this.isJustAfterLastKey(this.place)) this.findPlaceAgain();
    const place = table.placeFrom(this.place);
    if (table.size !== this.count || (place < 0 ? this.hasLostKey : ++this.taken > this.count)) {
      fail('RuntimeError', `the keys of ${aType(table as Value)} changed during a loop over it`);
    }
    this.hasEnded = place < 0;
    if (this.hasEnded) return undefined;
    this.place = place + 2;
    return (this.lastKey = table.keyAt(place));
  }

  private isJustAfterLastKey(place: number): boolean {
    const key = this.table.keyAt(place - 2);
    return key === this.lastKey || Object.is(key, this.lastKey);
  }

  /** A table that closes its gaps moves the keys taken so far to its start, if it has them all. */
  private findPlaceAgain(): void {
    if (this.isJustAfterLastKey(2 * this.taken)) this.place = 2 * this.taken;
    else this.hasLostKey = true;
  }
}

class EnumCursor extends Cursor {
  private run = 0;
  private offset = 0n;

  constructor(private readonly owner: EnumValue) {
    super();
  }

  next(): Value | undefined {
    for (const { runs } = this.owner; this.run < runs.length; this.run++, this.offset = 0n) {
      const [first, last] = runs[this.run];
      while (first + this.offset <= last) {
        const item = this.owner.itemFor(first + this.offset++);
        if (item !== undefined) return item;
      }
    }
    return undefined;
  }
}

/** An object's `__iter__` is not called until the first item is asked for. */
export function iterate(value: Value): Cursor {
  if (Array.isArray(value)) return new SequenceCursor(value);
  if (value instanceof Tuple) return new SequenceCursor(value.items);
  if (value instanceof LibraryObject && value.iterate) return value.iterate();
  if (value instanceof Table) return new TableCursor(value);
  const items = arrayOf(value);
  if (items) return new SequenceCursor(items);
  if (isStr(value)) return new StringCursor(textOf(value));
  if (value instanceof Pair) return new SequenceCursor(consItems(value));
  if (value instanceof EnumValue) return new EnumCursor(value);
  const cursor = value instanceof Instance && cursorOfObject(value);
  if (cursor) return cursor;
  const hint = isSmallInt(value) ? `; to count up to it, write (range ${value})` : '';
  return fail('TypeError', `${aType(value)} has no items to go through${hint}`);
}

/** Like `iterate`, but it calls an object's `__iter__` at once. */
export function openCursor(value: Value): Later<Cursor> {
  const cursor = iterate(value);
  return cursor instanceof UnopenedCursor ? cursor.open() : cursor;
}

/** What `iter` gives. */
export function iteratorOf(value: Value): Later<Value> {
  return hasIterMethod(value) ? callIter(value) : iterate(value);
}

/** All the items. Those of a list or tuple are not copied, so the caller must not change them. */
export function itemsOf(value: Value): Later<readonly Value[]> {
  return sequenceItems(value) ?? newListOf(value);
}

export function newListOf(value: Value): Later<Value[]> {
  if (Array.isArray(value)) return value.slice();
  if (value instanceof Tuple) return value.toList();
  if (value instanceof Cursor) return new Draining(value.iterate(), [], Infinity);
  if (isStr(value)) return characters(value);
  if (value instanceof Table) return value.keys();
  if (value instanceof Range) return rangeItems(value);
  if (value instanceof EnumValue) checkItemCount(value.length);
  return drain(iterate(value), [], Infinity);
}

function rangeItems(range: Range): Value[] {
  const items: Value[] = [];
  for (let at = 0, count = checkItemCount(range.length); at < count; at++) items.push(range.at(at));
  return items;
}

function characters(value: Str): Str[] {
  checkItemCount(value.length);
  return isWide(value) ? Array.from(textOf(value), toStr) : textOf(value).split('');
}

/** The items as an array, if that is cheap and no different from going through them. */
export function arrayOf(value: Value): readonly Value[] | null {
  if (isStr(value)) return value.length <= LONGEST_LISTED ? characters(value) : null;
  if (value instanceof Range) return value.length <= LONGEST_LISTED ? rangeItems(value) : null;
  return sequenceItems(value);
}

/** Adds a cursor's items to a list, until that has so many. */
export function drain(cursor: Cursor, items: Value[], most: number): Later<Value[]> {
  while (items.length < most) {
    const item = cursor.next();
    if (item === undefined) break;
    if (item instanceof Pending) return andThen(item, drainRest, new Draining(cursor, items, most));
    appendItem(items, item);
  }
  return items;
}

function drainRest(item: Value | undefined, rest: Draining): Later<Value[]> {
  if (item === undefined) return rest.items;
  appendItem(rest.items, item);
  return rest;
}

/** Lends a cursor its engine, with which it runs the user's code faster. */
class Draining extends Task<Value[]> {
  constructor(
    private readonly cursor: Cursor,
    readonly items: Value[],
    private readonly most: number,
  ) {
    super();
  }

  run(engine: Engine): Later<Value[]> {
    const { cursor, items, most } = this;
    while (items.length < most) {
      let item = cursor.next(engine);
      if (item instanceof Pending && (item = engine.settle(item)) instanceof Pending) {
        return andThen(item, drainRest, this);
      }
      if (item === undefined) break;
      appendItem(items, item);
    }
    return items;
  }
}

/** Exactly so many items, for a tuple of targets. */
export function unpack(value: Value, count: number): Later<readonly Value[]> {
  const items = sequenceItems(value);
  if (items?.length === count) return Array.isArray(value) ? items.slice() : items;
  return andThen(drain(iterate(value), [], count + 1), needCount, count);
}

function needCount(found: Value[], count: number): Value[] {
  if (found.length === count) return found;
  const given = found.length > count ? 'more' : found.length;
  return fail('ValueError', `the targets take ${count} items, but the value has ${given}`);
}

export function consLength(first: Pair): number {
  let length = 0;
  let landmark = first;
  for (let link: Value = first; link !== null;) {
    if (!(link instanceof Pair) || link.tail === landmark) {
      return fail('TypeError', 'this chain of pairs does not end in null, so it is no cons list');
    }
    // Moving the landmark at each power of two finds a cycle of any length.
    if ((++length & (length - 1)) === 0) landmark = link;
    link = link.tail;
  }
  return length;
}

export function consItems(first: Pair): Value[] {
  const items: Value[] = [];
  let link = first;
  for (let left = consLength(first); left > 0; left--, link = link.tail as Pair) {
    items.push(link.head);
  }
  return items;
}
