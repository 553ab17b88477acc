import { update } from '../runtime/dict-update';
import { fail } from '../runtime/exceptions';
import type { Key } from '../runtime/hashed-key';
import { missingKey } from '../runtime/items';
import { itemsOf } from '../runtime/iteration';
import type { LibraryEntry } from '../runtime/library-entry';
import { LibraryType } from '../runtime/library-type';
import { keyFor, lookUp, storePairs, takeOut } from '../runtime/lookup';
import { andThen, instead, type Later } from '../runtime/pending';
import { define } from '../runtime/rows';
import { Dict, type Table } from '../runtime/tables';
import { tupleOfTwo, type Tuple, type Value } from '../runtime/values';

export function clearTable(self: Table): null {
  self.clear();
  return null;
}

function get(self: Dict, key: Value, otherwise: Value = null): Later<Value> {
  if (!self.takesAsIs(key)) return andThen(lookUp(self, key), orElse, key, otherwise);
  const value = self.peek(key);
  return value === undefined ? otherwise : value;
}

function pop(self: Dict, key: Value, otherwise?: Value): Later<Value> {
  if (self.takesAsIs(key)) return orElse(self.take(key), key, otherwise);
  return andThen(takeOut(self, key), orElse, key, otherwise);
}

function orElse(value: Value | undefined, key: Value, otherwise: Value | undefined): Later<Value> {
  if (value !== undefined) return value;
  return otherwise === undefined ? missingKey(key) : otherwise;
}

/** Removes the key at a place, which is negative if there is none. */
export function popitemAt(self: Dict, place: number): Tuple {
  if (place < 0) fail('KeyError', 'there is nothing to pop from an empty dict');
  const item = tupleOfTwo(self.keyAt(place), self.valueAt(place));
  self.delete(self.storedKeyAt(place));
  return item;
}

function setdefault(self: Dict, key: Value, otherwise: Value = null): Later<Value> {
  if (self.takesAsIs(key)) return valueOrDefault(key, self, otherwise);
  return andThen(keyFor(self, key), valueOrDefault, self, otherwise);
}

function valueOrDefault(key: Key, self: Dict, otherwise: Value): Value {
  const value = self.get(key);
  if (value !== undefined) return value;
  self.add(key, otherwise);
  return otherwise;
}

export function updateWithKeywords(
  self: Dict,
  pairs: Value | undefined,
  keywords: Dict,
): Later<null> {
  return andThen(update(self, pairs), updateAgain, self, keywords);
}

function updateAgain(_: null, self: Dict, keywords: Dict): Later<null> {
  return keywords.size === 0 ? null : update(self, keywords);
}

export function todict(pairs: Value | undefined, keywords: Dict): Later<Dict> {
  if (pairs instanceof Dict && keywords.size === 0) return pairs.plainCopy();
  const dict = new Dict();
  return andThen(updateWithKeywords(dict, pairs, keywords), instead, dict);
}

export function fromkeys(keys: Value, value: Value = null, dict = new Dict()): Later<Dict> {
  return andThen(itemsOf(keys), withValue, value, dict);
}

function withValue(keys: readonly Value[], value: Value, dict: Dict): Later<Dict> {
  const parts: Value[] = [];
  for (const key of keys) parts.push(key, value);
  return storePairs(dict, parts);
}

const FROM_KEYS = [
  '(fromkeys xs [value])',
  'dict',
  'pure',
  'A new dict in which each of the items has the value, by default null.',
] as const;

const dictMethods = (): LibraryEntry[] => [
  define('(clear)', 'null', 'resizes', 'Removes every item.', clearTable),
  define('(copy)', 'dict', 'pure', 'A new one with the same items.', (self: Dict) =>
    self.plainCopy(),
  ),
  define(...FROM_KEYS, (_: Dict, keys: Value, value?: Value) => fromkeys(keys, value)),
  define('(get key [default])', 'any', 'pure', "The key's value, else the default or null.", get),
  define('(items)', 'list', 'pure', 'A list of tuples, each a key and its value.', (self: Dict) =>
    self.list((key, value) => tupleOfTwo(key, value)),
  ),
  define('(keys)', 'list', 'pure', 'A list of the keys.', (self: Dict) => self.keys()),
  define('(pop key [default])', 'any', 'resizes', 'Removes a key and yields its value.', pop),
  define(
    '(popitem)',
    'tuple',
    'resizes',
    'Removes the newest key, and yields it with its value.',
    (self: Dict) => popitemAt(self, self.lastPlace),
  ),
  define(
    '(setdefault key [default])',
    'any',
    'resizes',
    "The key's value, which is set first if the key is new.",
    setdefault,
  ),
  define(
    '(update [pairs] =…)',
    'null',
    'mutates',
    'Sets every key of a dict, or of keys with their values, and then each keyword.',
    updateWithKeywords,
  ),
  define('(values)', 'list', 'pure', 'A list of the values.', (self: Dict) => self.values()),
];

export const DICT = new LibraryType('dict', {
  members: dictMethods,
  classMembers: () => [define(...FROM_KEYS, fromkeys)],
});
