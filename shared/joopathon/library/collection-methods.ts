import { extend } from '../runtime/arithmetic';

import { fail, type Exit, type Raised } from '../runtime/exceptions';
import { bound, indexOf, position } from '../runtime/items';
import { andThen, attempt, instead, postpone, type Later } from '../runtime/pending';
import { preview } from '../runtime/preview';
import { needInt, typeName, wrongType } from '../runtime/type-name';
import { sequenceItems, type Value } from '../runtime/values';
import type { LibraryEntry } from '../runtime/library-entry';
import { appendItem, insertItem } from '../runtime/lists';
import { LibraryType } from '../runtime/library-type';
import { define } from '../runtime/rows';
import { sortItems } from './ordering';

function index(self: Value, item: Value, start?: Value, end?: Value): Later<number> {
  return indexAmong(sequenceItems(self)!, self, item, start, end);
}

export function indexAmong(
  items: readonly Value[],
  self: Value,
  item: Value,
  start?: Value,
  end?: Value,
): Later<number> {
  // Unlike a slice or a search of a string, this takes no null for a bound.
  if (start === null || end === null) wrongType('a bound', 'an int', null);
  const found = indexOf(
    items,
    item,
    bound(start, items.length, 0),
    bound(end, items.length, Infinity),
  );
  return andThen(found, needFound, self, item);
}

function needFound(at: number, self: Value, item: Value): number {
  return at >= 0 ? at : fail('ValueError', `${preview(item)} is not in the ${typeName(self)}`);
}

function removeAt(at: number, self: Value[]): null {
  self.splice(at, 1);
  return null;
}

export function countAmong(
  items: readonly Value[],
  item: Value,
  start = 0,
  counted = 0,
): Later<number> {
  for (let at = indexOf(items, item, start); at !== -1; at = indexOf(items, item, at + 1)) {
    if (typeof at !== 'number') return andThen(at, countRest, items, item, counted);
    counted++;
  }
  return counted;
}

function countRest(
  found: number,
  items: readonly Value[],
  item: Value,
  counted: number,
): Later<number> {
  return found < 0 ? counted : countAmong(items, item, found + 1, counted + 1);
}

/** As in Python, the list is empty while it is sorted, which shows if a key changes it. */
function sort(self: Value[], key: Value = null, reverse: Value = null): Later<null> {
  const items = self.splice(0);
  return attempt<Value[], [Value[], Value[]], null>(
    postpone(sortItems, items.slice(), key, reverse),
    putSorted,
    putBack,
    self,
    items,
  );
}

function putSorted(sorted: Value[], self: Value[]): null {
  const hasChanged = self.length > 0;
  refill(self, sorted);
  return hasChanged ? fail('ValueError', 'the list changed while it was being sorted') : null;
}

function putBack(thrown: Raised | Exit, self: Value[], items: Value[]): never {
  refill(self, items);
  throw thrown;
}

function refill(self: Value[], items: Value[]): void {
  self.length = 0;
  for (const item of items) self.push(item);
}

const sequenceMethods = (): LibraryEntry[] => [
  define('(count x)', 'small int', 'pure', 'How many items equal x.', (self: Value, item: Value) =>
    countAmong(sequenceItems(self)!, item),
  ),
  define(
    '(index x [start] [end])',
    'small int',
    'pure',
    'Where x first occurs; ValueError if it does not.',
    index,
  ),
];

export const TUPLE = new LibraryType('tuple', { members: sequenceMethods });

function pop(self: Value[], from: Value = -1): Value {
  if (self.length === 0) fail('IndexError', 'there is nothing to pop from an empty list');
  if (from === -1) return self.pop()!;
  return from === 0 ? self.shift()! : self.splice(position(self, from, self.length), 1)[0];
}

function insert(self: Value[], before: Value, item: Value): null {
  insertItem(self, bound(needInt(before, 'an index'), self.length, 0), item);
  return null;
}

export const listMethods = (): LibraryEntry[] => [
  ...sequenceMethods(),
  define('(clear)', 'null', 'resizes', 'Removes every item.', (self: Value[]) => {
    self.length = 0;
    return null;
  }),
  define('(copy)', 'list', 'pure', 'A new one with the same items.', (self: Value[]) =>
    self.slice(),
  ),
  define('(append x)', 'null', 'resizes', 'Adds x at the end.', (self: Value[], item: Value) => {
    appendItem(self, item);
    return null;
  }),
  define(
    '(extend xs)',
    'null',
    'resizes',
    'Adds each item at the end.',
    (self: Value[], more: Value) => andThen(extend(self, more), instead, null),
  ),
  define('(insert index x)', 'null', 'resizes', 'Adds x before an index.', insert),
  define(
    '(pop [index])',
    'any',
    'resizes',
    'Removes and yields an item, by default the last.',
    pop,
  ),
  define(
    '(remove x)',
    'null',
    'resizes',
    'Removes the first item that equals x.',
    (self: Value[], item: Value) => andThen(index(self, item), removeAt, self),
  ),
  define('(reverse)', 'null', 'mutates', 'Turns the list around, in place.', (self: Value[]) => {
    self.reverse();
    return null;
  }),
  define('(sort =key =reverse)', 'null', 'mutates', 'Puts the list in order, in place.', sort),
];
