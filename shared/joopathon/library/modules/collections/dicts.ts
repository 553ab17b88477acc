import { call, isCallable } from '../../../runtime/calls';
import { beforeChange, noteMade } from '../../../runtime/change-guard';
import { itemsEqual } from '../../../runtime/comparison';
import type { Key } from '../../../runtime/hashed-key';
import { missingKey } from '../../../runtime/items';
import type { LibraryEntry } from '../../../runtime/library-entry';
import type { BinarySymbol } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { keyFor, store, storeAll } from '../../../runtime/lookup';
import { andThen, instead, Pending, type Later } from '../../../runtime/pending';
import { preview } from '../../../runtime/preview';
import { dictForm, form, partsOf } from '../../../runtime/repr';
import { define, property } from '../../../runtime/rows';
import { Dict } from '../../../runtime/tables';
import { isTrue } from '../../../runtime/truth';
import { wrongType } from '../../../runtime/type-name';
import type { Tuple, Value } from '../../../runtime/values';
import type { DictVariant } from '../../../runtime/variants';
import { DICT, fromkeys, popitemAt } from '../../dict-methods';

/** What the module's three sorts of dict share. */
export abstract class SpecialDict extends Dict implements DictVariant {
  abstract get type(): LibraryType;
  abstract blank(): SpecialDict;

  get typeName(): string {
    return this.type.name;
  }

  /** A union is of this sort, on whichever side it stands. */
  operate(symbol: BinarySymbol, other: Value, isReflected: boolean): Later<Value> | undefined {
    if (symbol !== '|' || !(other instanceof Dict)) return undefined;
    const [first, second] = isReflected ? [other, this] : [this, other];
    return storeAll(this.blank().setAll(first), second);
  }

  show(parts: readonly string[]): string {
    return form(this.typeName, parts.length === 0 ? [] : [dictForm(parts)]);
  }
}

export function copyRow(type: LibraryType): LibraryEntry {
  return define('(copy)', type, 'pure', 'A new one with the same items.', (self: SpecialDict) =>
    self.blank().setAll(self),
  );
}

/** As a method it ignores its receiver. */
function fromkeysRow(type: LibraryType, make: () => Dict, isMethod: boolean): LibraryEntry {
  const help = 'A new one in which each of the items has the value, by default null.';
  return define('(fromkeys iterable= [value=])', type, 'pure', help, (...args: Value[]) => {
    const [keys, value] = args.slice(Number(isMethod));
    return fromkeys(keys, value, make());
  });
}

export class DefaultDict extends SpecialDict {
  constructor(public factory: Value) {
    super();
    noteMade(this);
  }

  get type(): LibraryType {
    return DEFAULT_DICT;
  }

  blank(): DefaultDict {
    return new DefaultDict(this.factory);
  }

  missing(key: Value): Later<Value> {
    if (this.factory === null) return missingKey(key);
    beforeChange(this);
    const value = call(this.factory, []);
    return value instanceof Pending
      ? andThen(value, storeDefault, this, key)
      : storeDefault(value, this, key);
  }

  override show(parts: readonly string[]): string {
    return form(this.typeName, [preview(this.factory, 40, [this]), dictForm(parts)]);
  }
}

function storeDefault(value: Value, self: Dict, key: Value): Later<Value> {
  const work = store(self, key, value);
  return work === null ? value : andThen(work, instead, value);
}

export function needFactory(value: Value): Value {
  if (value === null || isCallable(value)) return value;
  return wrongType('the factory of a defaultdict', 'a function, such as list, or null', value);
}

export const DEFAULT_DICT: LibraryType = new LibraryType('defaultdict', {
  objects: DefaultDict,
  base: DICT,
  members: () => [
    copyRow(DEFAULT_DICT),
    fromkeysRow(DEFAULT_DICT, () => new DefaultDict(null), true),
    property(
      'default-factory',
      'any',
      'What is called for the value of a missing key; with null, that is a KeyError.',
      (self: DefaultDict) => self.factory,
      (self, factory) => (self.factory = factory),
    ),
  ],
  classMembers: () => [fromkeysRow(DEFAULT_DICT, () => new DefaultDict(null), false)],
});

export class OrderedDict extends SpecialDict {
  get type(): LibraryType {
    return ORDERED_DICT;
  }

  blank(): OrderedDict {
    return new OrderedDict();
  }

  equals(other: Value, depth: number): Later<boolean> | undefined {
    if (!(other instanceof OrderedDict)) return undefined;
    return itemsEqual([...partsOf(this)], [...partsOf(other)], depth);
  }
}

function moveToEnd(self: Dict, key: Value, last: Value = true): Later<null> {
  if (typeof last !== 'boolean') return andThen(isTrue(last), moveToThisEnd, self, key);
  if (self.takesAsIs(key)) return moveKey(key, self, key, last);
  return andThen(keyFor(self, key), moveKey, self, key, last);
}

function moveToThisEnd(isLast: boolean, self: Dict, key: Value): Later<null> {
  return moveToEnd(self, key, isLast);
}

function moveKey(key: Key, self: Dict, given: Value, isLast: boolean): Later<null> {
  return self.moveToEnd(key, isLast) ? null : missingKey(given);
}

function popEnd(isLast: boolean, self: Dict): Tuple {
  return popitemAt(self, isLast ? self.lastPlace : self.placeFrom(0));
}

export const ORDERED_DICT: LibraryType = new LibraryType('OrderedDict', {
  objects: OrderedDict,
  base: DICT,
  members: () => [
    copyRow(ORDERED_DICT),
    fromkeysRow(ORDERED_DICT, () => new OrderedDict(), true),
    define(
      '(move-to-end key= [last=])',
      'null',
      'mutates',
      'Makes a key the last, or if last is false the first.',
      moveToEnd,
    ),
    define(
      '(popitem [last=])',
      'tuple',
      'resizes',
      'Removes the last key, or if last is false the first, and yields it with its value.',
      (self: Dict, last: Value = true) => andThen(isTrue(last), popEnd, self),
    ),
  ],
  classMembers: () => [fromkeysRow(ORDERED_DICT, () => new OrderedDict(), false)],
});
