/** `slice` in all its forms, and `in`. */
import { callMethod } from './calls';
import { CONTAINS, DEL_ITEM, EQ, GET_ITEM, SET_ITEM } from './classes';
import { matches } from './comparison';
import { EnumValue } from './enums';
import { fail, raised, type Raised } from './exceptions';
import { itemsOf, iterate } from './iteration';
import { needsUserCode } from './keys';
import { checkItemCount } from './limits';
import { appendItem } from './lists';
import { hasKey, lookUp, store, takeOut } from './lookup';
import { addInts, wholeToInt } from './numbers';
import { andThen, Pending, type Later } from './pending';
import { preview } from './preview';
import { repr } from './repr';
import { LibraryObject } from './library-object';
import { soughtItem } from './sets';
import { isStr, textOf } from './strings';
import { WholeFloat, type Int } from '../code/scalars';
import { Dict, HashSet } from './tables';
import { isTrue } from './truth';
import { aType, needInt, needString } from './type-name';
import { Instance, sequenceItems, Tuple, type Value } from './values';
import { Walk } from './walk';
import { isVariant, protocolOf } from './variants';

/** An index from either end, as one from the start. */
export function position<T extends Int>(container: Value, index: Value, length: T): T {
  const given = needInt(index, 'an index');
  const at = given < 0 ? addInts(given, length) : given;
  if (at >= 0 && at < length) return at as T;
  return fail(
    'IndexError',
    `index ${given} is out of range for ${aType(container)} of length ${length}`,
  );
}

/** A bound of a slice, brought within the length. Null stands for `otherwise`. */
export function bound<T extends Int>(index: Value | undefined, length: T, otherwise: T): T {
  if (index === undefined || index === null) return otherwise;
  const given = needInt(index, 'a bound');
  const at = given < 0 ? addInts(given, length) : given;
  return (at < 0 ? 0 : at > length ? length : at) as T;
}

/** An object that is a key by its content is known to the user by its `repr`. */
export function missingKey(key: Value): Later<never> {
  return needsUserCode(key) ? andThen(repr(key), noSuchKey) : noSuchKey(preview(key));
}

function noSuchKey(text: string): never {
  return fail('KeyError', text);
}

/** A continuation for what a table has given for a key. */
export function needFound(value: Value | undefined, key: Value): Later<Value> {
  return value === undefined ? missingKey(key) : value;
}

function orMissing(value: Value | undefined, dict: Dict, key: Value): Later<Value> {
  return value === undefined ? missingItem(dict, key) : value;
}

/** What reading a key that the dict lacks comes to. */
export function missingItem(dict: Dict, key: Value): Later<Value> {
  return isVariant(dict) && dict.missing ? dict.missing(key) : missingKey(key);
}

/** What that would raise at once, for code that would rather not have it thrown; or else null. */
export function faultOfMissingItem(dict: Dict, key: Value): Raised | null {
  return isVariant(dict) || needsUserCode(key) ? null : raised('KeyError', preview(key));
}

export function getItem(container: Value, key: Value): Later<Value> {
  if (Array.isArray(container)) return container[position(container, key, container.length)];
  if (container instanceof Tuple) return container.at(position(container, key, container.length));
  if (container instanceof Dict) {
    const value = lookUp(container, key);
    return value instanceof Pending
      ? andThen(value, orMissing, container, key)
      : orMissing(value, container, key);
  }
  if (isStr(container)) return container.at(position(container, key, container.length))!;
  if (container instanceof LibraryObject && container.getItem) return container.getItem(key);
  if (container instanceof Instance && container.type.hasSystemMethod(GET_ITEM)) {
    return callMethod(container, GET_ITEM, [key]);
  }
  return fail('TypeError', `${aType(container)} cannot be indexed`);
}

export function unchangeable(container: Value): never {
  return fail('TypeError', `the items of ${aType(container)} cannot be changed`);
}

export function setItem(container: Value, key: Value, value: Value): Later<unknown> {
  if (Array.isArray(container))
    return (container[position(container, key, container.length)] = value);
  if (container instanceof Dict) return store(container, key, value);
  if (container instanceof LibraryObject && container.setItem) return container.setItem(key, value);
  if (container instanceof Instance && container.type.hasSystemMethod(SET_ITEM)) {
    return callMethod(container, SET_ITEM, [key, value]);
  }
  return unchangeable(container);
}

export function deleteItem(container: Value, key: Value): Later<unknown> {
  if (Array.isArray(container))
    return container.splice(position(container, key, container.length), 1);
  const protocol = protocolOf(container);
  if (protocol?.deleteItem) return protocol.deleteItem(key);
  if (container instanceof Dict) return andThen(takeOut(container, key), needFound, key);
  if (container instanceof Instance && container.type.hasSystemMethod(DEL_ITEM)) {
    return callMethod(container, DEL_ITEM, [key]);
  }
  return unchangeable(container);
}

export function getSlice(container: Value, start: Value, end: Value): Value {
  if (isStr(container)) {
    const { length } = container;
    return container.slice(bound(start, length, 0), bound(end, length, length));
  }
  if (container instanceof LibraryObject && container.getSlice)
    return container.getSlice(start, end);
  const items =
    sequenceItems(container) ?? fail('TypeError', `${aType(container)} cannot be sliced`);
  const part = items.slice(bound(start, items.length, 0), bound(end, items.length, items.length));
  return container instanceof Tuple ? new Tuple(part) : part;
}

export function setSlice(container: Value, start: Value, end: Value, value: Value): Later<unknown> {
  if (!Array.isArray(container)) return unchangeable(container);
  return andThen(itemsOf(value), replaceSlice, container, start, end);
}

function replaceSlice(given: readonly Value[], list: Value[], start: Value, end: Value): void {
  const items = given === list ? given.slice() : given;
  const first = bound(start, list.length, 0);
  const last = Math.max(first, bound(end, list.length, list.length));
  const growth = items.length - (last - first);
  const { length } = list;
  checkItemCount(length + growth);
  if (growth > 0) {
    // Each new place must hold something, and one of the items keeps the host's sort of array.
    for (let added = 0; added < growth; added++) appendItem(list, items[0]);
    for (let at = length - 1; at >= last; at--) list[at + growth] = list[at];
  } else if (growth < 0) {
    for (let at = last; at < length; at++) list[at + growth] = list[at];
    list.length = length + growth;
  }
  for (let at = 0; at < items.length; at++) list[first + at] = items[at];
}

export function deleteSlice(container: Value, start: Value, end: Value): void {
  setSlice(container, start, end, []);
}

/** Where an item first occurs, or -1. */
export function indexOf(
  items: readonly Value[],
  item: Value,
  start = 0,
  end = Infinity,
): Later<number> {
  const isPlain = typeof item !== 'object' && !Number.isNaN(item);
  const plainType = item instanceof Instance && !item.type.hasSystemMethod(EQ) ? item.type : null;
  const first = afterUnequal(items, item, start, end < items.length ? end : items.length);
  for (let at = first; at < items.length && at < end; at++) {
    const other = items[at];
    if (other === item) return at;
    if (plainType !== null && (other as Partial<Instance> | null)?.type === plainType) continue;
    if (isPlain && typeof other !== 'object') continue;
    const isMatch = matches(other, item);
    if (isMatch === true) return at;
    if (isMatch !== false) return andThen(isMatch, indexFrom, items, item, at, end);
  }
  return -1;
}

/** Passes over what surely differs from an item, in loops that the host compiles for one type. */
function afterUnequal(items: readonly Value[], item: Value, start: number, end: number): number {
  let at = start;
  if (typeof item === 'number' && item === item) {
    for (let other; at < end && typeof (other = items[at]) === 'number' && other !== item;) at++;
  } else if (typeof item === 'string') {
    for (let other; at < end && typeof (other = items[at]) === 'string' && other !== item;) at++;
  }
  return at;
}

function indexFrom(
  isMatch: boolean,
  items: readonly Value[],
  item: Value,
  at: number,
  end: number,
): Later<number> {
  return isMatch ? at : indexOf(items, item, at + 1, end);
}

function isFound(at: number): boolean {
  return at >= 0;
}

/** The operator `in`. */
export function isIn(item: Value, container: Value): Later<boolean> {
  if (container instanceof Dict) return hasKey(container, item);
  if (container instanceof HashSet) return hasKey(container, soughtItem(item));
  if (isStr(container)) return textOf(container).includes(needString(item, 'what is in a str'));
  const items = sequenceItems(container);
  if (items) return andThen(indexOf(items, item), isFound);
  if (container instanceof LibraryObject && container.contains) return container.contains(item);
  if (container instanceof EnumValue) {
    return container.includes(item instanceof WholeFloat ? wholeToInt(item.value) : item);
  }
  if (container instanceof Instance && container.type.hasSystemMethod(CONTAINS)) {
    return andThen(callMethod(container, CONTAINS, [item]), isTrue);
  }
  return new Search(item, container);
}

class Search extends Walk<boolean, boolean> {
  private isFound = false;

  constructor(
    private readonly wanted: Value,
    container: Value,
  ) {
    super(iterate(container));
  }

  ask(item: Value): Later<boolean> {
    return matches(item, this.wanted);
  }

  take(isMatch: boolean): boolean {
    this.isFound = isMatch;
    return !isMatch;
  }

  finish(): boolean {
    return this.isFound;
  }
}
