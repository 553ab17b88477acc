/** The methods of hashsets, and those that frozensets share. Their arguments may be any iterables. */
import { fail } from '../runtime/exceptions';
import { needFound } from '../runtime/items';
import type { LibraryEntry, Result } from '../runtime/library-entry';
import { insert, takeOut } from '../runtime/lookup';
import { andThen, instead, mapLater, same, type Later } from '../runtime/pending';
import { define } from '../runtime/rows';
import {
  hasAll,
  hasNone,
  insertAll,
  isSubset,
  SET_OPERATIONS,
  SET_UPDATES,
  setOf,
  soughtItem,
  type SetSymbol,
} from '../runtime/sets';
import { HashSet } from '../runtime/tables';
import type { Implementation, Value } from '../runtime/values';
import { clearTable } from './dict-methods';

/** Not copied if it is a set already. */
function asSet(source: Value): Later<HashSet> {
  return setOf(source) ?? insertAll(new HashSet(), source);
}

interface Change {
  readonly set: HashSet;
  readonly symbol: SetSymbol;
}

function changeByEach(set: HashSet, symbol: SetSymbol, sources: readonly Value[]): Later<HashSet> {
  return andThen(mapLater(sources, changeBy, { set, symbol }), instead, set);
}

function changeBy(source: Value, change: Change): Later<HashSet> {
  if (change.symbol === '|') return insertAll(change.set, source);
  return andThen(asSet(source), changeBySet, change);
}

function changeBySet(other: HashSet, { set, symbol }: Change): Later<HashSet> {
  return SET_UPDATES[symbol](set, other);
}

function combined(set: HashSet, symbol: SetSymbol, sources: readonly Value[]): Later<HashSet> {
  if (sources.length !== 1) return changeByEach(new HashSet().setAll(set), symbol, sources);
  return andThen(asSet(sources[0]), combinedWith, { set, symbol });
}

function combinedWith(other: HashSet, { set, symbol }: Change): Later<HashSet> {
  return SET_OPERATIONS[symbol](set, other);
}

function isSupersetOf(larger: HashSet, smaller: HashSet): Later<boolean> {
  return isSubset(smaller, larger);
}

/** `finish` turns a new hashset into a value of the type that the methods give. */
export function setQueries(type: Result, finish: (set: HashSet) => Value): LibraryEntry[] {
  const combining =
    (symbol: SetSymbol): Implementation =>
    (self: Value, ...sources: Value[]) =>
      andThen(combined(setOf(self)!, symbol, sources), finish);
  return [
    define('(copy)', type, 'pure', 'A new one with the same items.', combining('|')),
    define('(union lists…)', type, 'pure', 'Its items and those of the others.', combining('|')),
    define(
      '(intersection lists…)',
      type,
      'pure',
      'Its items that all the others have.',
      combining('&'),
    ),
    define(
      '(difference lists…)',
      type,
      'pure',
      'Its items that none of the others has.',
      combining('-'),
    ),
    define(
      '(symmetric-difference xs)',
      type,
      'pure',
      'The items that just one of the two has.',
      combining('^'),
    ),
    define(
      '(issubset xs)',
      'bool',
      'pure',
      'Whether xs has all of its items.',
      (self: Value, source: Value) => andThen(asSet(source), isSupersetOf, setOf(self)!),
    ),
    define(
      '(issuperset xs)',
      'bool',
      'pure',
      'Whether it has all the items of xs.',
      (self: Value, source: Value) => hasAll(setOf(self)!, source),
    ),
    define(
      '(isdisjoint xs)',
      'bool',
      'pure',
      'Whether it has none of the items of xs.',
      (self: Value, source: Value) => hasNone(setOf(self)!, source),
    ),
  ];
}

function updating(symbol: SetSymbol): Implementation {
  return (self: HashSet, ...sources: Value[]) =>
    andThen(changeByEach(self, symbol, sources), instead, null);
}

function discard(self: HashSet, item: Value): Later<null> {
  return andThen(takeOut(self, soughtItem(item)), instead, null);
}

function remove(self: HashSet, item: Value): Later<Value> {
  return andThen(takeOut(self, soughtItem(item)), needFound, item);
}

function pop(self: HashSet): Value {
  const place = self.placeFrom(0);
  if (place < 0) fail('KeyError', 'there is nothing to pop from an empty hashset');
  const item = self.keyAt(place);
  self.delete(self.storedKeyAt(place));
  return item;
}

export const hashsetMethods = (): LibraryEntry[] => [
  ...setQueries('hashset', same),
  define('(clear)', 'null', 'resizes', 'Removes every item.', clearTable),
  define('(discard x)', 'null', 'resizes', 'Removes x if it is there.', discard),
  define('(insert x)', 'null', 'resizes', 'Adds x.', insert),
  define('(pop)', 'any', 'resizes', 'Removes and yields the oldest item.', pop),
  define('(remove x)', 'null', 'resizes', 'Removes x; KeyError if it is not there.', remove),
  define('(update lists…)', 'null', 'resizes', 'Adds the items of the others.', updating('|')),
  define(
    '(intersection-update lists…)',
    'null',
    'resizes',
    'Keeps only the items that all the others have.',
    updating('&'),
  ),
  define(
    '(difference-update lists…)',
    'null',
    'resizes',
    'Removes the items of the others.',
    updating('-'),
  ),
  define(
    '(symmetric-difference-update xs)',
    'null',
    'mutates',
    'Removes those items of xs that it has, and adds the rest.',
    updating('^'),
  ),
];
