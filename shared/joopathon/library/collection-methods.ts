import { extend } from '../runtime/arithmetic';

import { update } from '../runtime/dict-update';
import { fail, type Exit, type Raised } from '../runtime/exceptions';
import { bound, indexOf, missingKey, position } from '../runtime/items';
import { checkItemCount } from '../runtime/limits';
import { andThen, attempt, instead, postpone, type Later } from '../runtime/pending';
import { preview } from '../runtime/preview';
import { Dict, HashSet, type Table } from '../runtime/tables';
import { needInt, typeName, wrongType } from '../runtime/type-name';
import { sequenceItems, Tuple, type Value } from '../runtime/values';
import type { Methods } from './definitions';
import { sortItems } from './ordering';

function index(self: Value, item: Value, start?: Value, end?: Value): Later<number> {
  const items = sequenceItems(self)!;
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

function count(
  items: readonly Value[],
  item: Value,
  start: number,
  counted: number,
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
  return found < 0 ? counted : count(items, item, found + 1, counted + 1);
}

export const SEQUENCE_METHODS: Methods = {
  index,
  count: (self: Value, item: Value) => count(sequenceItems(self)!, item, 0, 0),
};

/** As in Python, the list is empty while it is sorted, which shows if a key changes it. */
function sort([self]: [Value[]], options: Value[]): Later<null> {
  const items = self.splice(0);
  return attempt<Value[], [Value[], Value[]], null>(
    postpone(sortItems, items.slice(), options),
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

export const LIST_METHODS: Methods = {
  ...SEQUENCE_METHODS,
  sort,
  copy: (self: Value[]) => self.slice(),
  extend: (self: Value[], more: Value) => andThen(extend(self, more), instead, null),
  append(self: Value[], item: Value) {
    checkItemCount(self.length + 1);
    self.push(item);
    return null;
  },
  clear(self: Value[]) {
    self.length = 0;
    return null;
  },
  insert(self: Value[], before: Value, item: Value) {
    checkItemCount(self.length + 1);
    self.splice(bound(needInt(before, 'an index'), self.length, 0), 0, item);
    return null;
  },
  pop(self: Value[], from: Value = -1) {
    if (self.length === 0) fail('IndexError', 'there is nothing to pop from an empty list');
    if (from === -1) return self.pop()!;
    return from === 0 ? self.shift()! : self.splice(position(self, from, self.length), 1)[0];
  },
  remove: (self: Value[], item: Value) => andThen(index(self, item), removeAt, self),
  reverse(self: Value[]) {
    self.reverse();
    return null;
  },
};

function clear(self: Table): null {
  self.clear();
  return null;
}

export const DICT_METHODS: Methods = {
  clear,
  update,
  copy: (self: Dict) => new Dict().setAll(self),
  keys: (self: Dict) => self.keys(),
  values: (self: Dict) => self.values(),
  items: (self: Dict) => self.list((key, value) => new Tuple([key, value])),
  get(self: Dict, key: Value, otherwise: Value = null) {
    const value = self.get(key);
    return value === undefined ? otherwise : value;
  },
  pop(self: Dict, key: Value, otherwise?: Value) {
    const value = self.take(key);
    if (value !== undefined) return value;
    return otherwise === undefined ? missingKey(key) : otherwise;
  },
  setdefault(self: Dict, key: Value, otherwise: Value = null) {
    const value = self.get(key);
    if (value !== undefined) return value;
    self.add(key, otherwise);
    return otherwise;
  },
};

export const HASHSET_METHODS: Methods = {
  clear,
  copy: (self: HashSet) => new HashSet().setAll(self),
  remove: (self: HashSet, item: Value) => (self.delete(item) ? null : missingKey(item)),
  discard(self: HashSet, item: Value) {
    self.delete(item);
    return null;
  },
  insert(self: HashSet, item: Value) {
    self.set(item, null);
    return null;
  },
};
