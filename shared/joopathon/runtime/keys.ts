/** Which values are one key of a dict or hashset. */
import { EQ } from './classes';
import { fail } from './exceptions';
import type { Key } from './hashed-key';
import { LibraryObject } from './library-object';
import type { LibraryType } from './library-type';
import { isWithin } from './plain-sets';
import { Rope } from './strings';
import { toInt, WholeFloat } from '../code/scalars';
import { FrozenKeys, Table } from './tables';
import { aType } from './type-name';
import { Callback, EnumMember, Instance, Pair, SymbolValue, Tuple, type Value } from './values';

const MAX_KEY_DEPTH = 1000;

/** The host's `Map` hashes a longer string by its length alone, and a bigint by its lowest bits. */
export const LONGEST_HOST_KEY = 16_383;

/** Up to this length a string is quicker to hash here. The host keeps its hash, but is slow to find it. */
export const LONGEST_SHORT_KEY = 12;

/** The greatest prime that is a small int. */
const PRIME = 2n ** 53n - 111n;

/**
 * The low bits of a code say what the rest holds: a whole int, a whole tuple of one or two short
 * ints, or a mere hash. So the commonest keys are compared without reading them from memory.
 */
const TAG_BITS = 2;
const TAGS = { int: 0, single: 1, pair: 2, hash: 3 } as const;
/** Any host holds a code of 31 bits unboxed, as in a tuple's field. */
const REST_BITS = 31 - TAG_BITS;
const HALF_BITS = REST_BITS >> 1;

/** Whether it is one of the commonest objects that are valid keys and equal only themselves. */
export function isUnique(key: Key): boolean {
  if (key instanceof Instance) return !key.type.hasSystemMethod(EQ);
  return key === null || key instanceof EnumMember || key instanceof SymbolValue;
}

/**
 * Whether a key is hashed here and not by the host: a number, a compound, a very short or very long
 * string, or a numbered object.
 */
export function hasContent(key: Key): boolean {
  if (typeof key === 'string')
    return key.length <= LONGEST_SHORT_KEY || key.length > LONGEST_HOST_KEY;
  if (typeof key !== 'object') return typeof key !== 'boolean';
  if (key instanceof Tuple) return true;
  if (key instanceof Instance) return key.keySerial !== undefined;
  if (isUnique(key)) return false;
  if (key instanceof WholeFloat) return true;
  if (key instanceof Rope) return key.units > LONGEST_HOST_KEY;
  if (key instanceof LibraryObject) return key.asKey !== undefined;
  return key instanceof Callback || key instanceof FrozenKeys;
}

/** Whether it is, or holds, an object that is a key by its own `__hash__` and `__eq__`. */
export function needsUserCode(key: Value, depth = 0): boolean {
  if (typeof key !== 'object') return false;
  if (key instanceof Tuple) {
    if (key.code !== 0 || isPairOfNumbers(key)) return false;
    checkKeyDepth(depth);
    for (let at = 0; at < key.length; at++) {
      const item = key.at(at);
      if (typeof item === 'object' && needsUserCode(item, depth + 1)) return true;
    }
    return false;
  }
  if (key instanceof Instance) return key.type.hasSystemMethod(EQ) && key.type.hasOwnHash;
  if (key instanceof EnumMember) return false;
  if (key instanceof FrozenKeys) return key.hasHashedKeys;
  return key instanceof LibraryObject && !!key.asKey && needsUserCode(key.asKey(), depth);
}

function isPairOfNumbers({ length, first, second }: Tuple): boolean {
  return length === 2 && typeof first === 'number' && typeof second === 'number';
}

export function checkKeyDepth(depth: number): void {
  if (depth > MAX_KEY_DEPTH) fail('RecursionError', 'the key is nested too deeply');
}

const marks = new Map<LibraryType, SymbolValue>();

/** The key of a library object that equals only others of its type, with the same parts. */
export function keyOfType(type: LibraryType, parts: readonly Value[]): Tuple {
  let mark = marks.get(type);
  // No program can spell this symbol.
  if (!mark) marks.set(type, (mark = SymbolValue.of(`(${type.name})`)));
  const items = new Array<Value>(parts.length + 1);
  items[0] = mark;
  for (let at = 0; at < parts.length; at++) items[at + 1] = parts[at];
  return new Tuple(items);
}

/** What a library object counts as; any other key itself. */
export function standIn(key: Value): Value {
  return key instanceof LibraryObject && key.asKey ? key.asKey() : key;
}

/** The one value that stands for a key which is no compound, and for all that equal it. */
export function simpleKey(key: Key): Key {
  if (typeof key !== 'object' || isUnique(key)) return key;
  if (key instanceof WholeFloat) {
    return Number.isSafeInteger(key.value) ? key.value + 0 : toInt(BigInt(key.value));
  }
  if (key instanceof Rope) return key.toString();
  if (key instanceof LibraryObject && key.asKey) return simpleKey(key.asKey());
  const hasOwnEquality = key instanceof LibraryObject && key.equals !== undefined;
  if (Array.isArray(key) || key instanceof Table || key instanceof Pair || hasOwnEquality) {
    fail('TypeError', `${aType(key)} can change, so it cannot be a key`);
  }
  if (key instanceof Instance && key.type.hasSystemMethod(EQ)) {
    const lack = key.type.hasOwnHash ? ' here' : ' without a __hash__ of its own';
    fail('TypeError', `${aType(key)} has __eq__, so it cannot be a key${lack}`);
  }
  return key;
}

/** The same for equal keys. It raises for what cannot be a key. */
export function codeOf(key: Value): number {
  if (fits(key, REST_BITS)) return (key << TAG_BITS) | TAGS.int;
  if (typeof key === 'string' && key.length <= LONGEST_SHORT_KEY) return codeOfShortText(key);
  if (key instanceof Tuple) return codeOfTuple(key);
  return isNumbered(key) ? codeOfNumbered(key) : codeOfOther(key);
}

/** Whether it is an object that equals only itself, and has room for a number to hash it by. */
export function isNumbered(key: Key): key is Instance & { keySerial: number } {
  return key instanceof Instance && key.keySerial !== undefined;
}

export function codeOfNumbered(key: Instance): number {
  return ((key.keySerial ||= newIdentity()) << TAG_BITS) | TAGS.hash;
}

export function codeOfShortText(key: string): number {
  return (codeOfText(key) << TAG_BITS) | TAGS.hash;
}

export function isExactCode(code: number): boolean {
  return (code & TAGS.hash) !== TAGS.hash;
}

function fits(value: Value, bits: number): value is number {
  return typeof value === 'number' && (value << (32 - bits)) >> (32 - bits) === value;
}

function unboxed(value: Value): Value {
  if (typeof value !== 'object' || value instanceof Tuple) return value;
  const key = standIn(value);
  return key instanceof WholeFloat ? key.value : key;
}

/** The tuple keeps it. Its tag is never that of an int, so it is never 0. */
export function codeOfTuple(key: Tuple, depth = 0): number {
  return key.code || (key.code = newCodeOfTuple(key, depth));
}

function newCodeOfTuple(key: Tuple, depth: number): number {
  if (key.length === 2) {
    const left = unboxed(key.first);
    const right = unboxed(key.second);
    if (fits(left, HALF_BITS) && fits(right, HALF_BITS)) {
      return (((left << HALF_BITS) + right) << TAG_BITS) | TAGS.pair;
    }
  } else if (key.length === 1) {
    const only = unboxed(key.first);
    if (fits(only, REST_BITS)) return (only << TAG_BITS) | TAGS.single;
  }
  return (hashOfTuple(key, depth) >> 1) | TAGS.hash;
}

function codeOfOther(key: Value): number {
  const plain = unboxed(key);
  if (plain instanceof Tuple || fits(plain, REST_BITS)) return codeOf(plain);
  return mix(1, hashOf(key, 0)) | TAGS.hash;
}

function areSameTuples(left: Tuple, right: Tuple): boolean {
  const { length } = left;
  if (length !== right.length) return false;
  if (!isSamePart(left.first, right.first) || !isSamePart(left.second, right.second)) return false;
  for (let at = 2; at < length; at++) if (!isSamePart(left.at(at), right.at(at))) return false;
  return true;
}

/** Each `===` here meets one type, for which the host can compile it. */
function isSamePart(mine: Value, theirs: Value): boolean {
  if (typeof mine === 'number' && typeof theirs === 'number' && mine === theirs) return true;
  if (typeof mine === 'object' && typeof theirs === 'object' && mine === theirs) return true;
  if (typeof mine === 'string' && typeof theirs === 'string') return mine === theirs;
  if (mine instanceof Tuple && theirs instanceof Tuple) return areSameTuples(mine, theirs);
  return mine === theirs || isSameKey(mine, theirs);
}

export function isSameKey(first: Value, second: Value): boolean {
  if (first instanceof Tuple && second instanceof Tuple)
    return first === second || areSameTuples(first, second);
  const left = standIn(first);
  const right = standIn(second);
  if (left instanceof Tuple) return right instanceof Tuple && areSameTuples(left, right);
  if (left instanceof FrozenKeys || right instanceof FrozenKeys) {
    if (!(left instanceof FrozenKeys && right instanceof FrozenKeys)) return false;
    return left === right || (left.size === right.size && isWithin(left, right));
  }
  if (left instanceof Callback) return right instanceof Callback && left.equals(right);
  return Object.is(simpleKey(left), simpleKey(right));
}

export function mix(hash: number, part: number): number {
  const mixed = Math.imul(Math.imul(hash, 0x01000193) ^ part, 0x2c1b3c6d);
  return mixed ^ (mixed >>> 15);
}

const DOUBLE = new Float64Array(1);
const HALVES = new Int32Array(DOUBLE.buffer);

function hashOfTuple(key: Tuple, depth: number): number {
  checkKeyDepth(depth);
  let hash = key.length + 1;
  for (let at = 0; at < key.length; at++) {
    const item = key.at(at);
    if (typeof item === 'number' && (item | 0) === item) hash = mix(hash, item);
    else hash = mix(hash, typeof item === 'string' ? codeOfText(item) : hashOf(item, depth + 1));
  }
  return hash;
}

function hashOf(key: Value, depth: number): number {
  if (typeof key === 'boolean' || key === null) return key === null ? 2 : Number(key);
  if (key instanceof Tuple) return codeOfTuple(key, depth);
  if (isNumbered(key)) return codeOfNumbered(key);
  if (key instanceof EnumMember) return key.value | 0;
  if (key instanceof LibraryObject && key.asKey) return hashOf(key.asKey(), depth);
  if (key instanceof FrozenKeys) {
    checkKeyDepth(depth);
    return (key.code ??= hashOfItems(key, depth));
  }
  if (key instanceof Callback) return mix(identityOf(key.method), identityOf(key.receiver));
  const simple = simpleKey(key);
  if (typeof simple === 'number' && (simple | 0) === simple) return simple;
  if (typeof simple === 'number' && simple === simple) {
    DOUBLE[0] = simple;
    return mix(mix(1, HALVES[0]), HALVES[1]);
  }
  if (typeof simple === 'bigint') return hashOf(Number(simple % PRIME), depth);
  if (typeof simple === 'object' && simple !== null) return identityOf(simple);
  return codeOfText(String(simple));
}

function hashOfItems(set: FrozenKeys, depth: number): number {
  let total = set.size;
  for (let at = set.placeFrom(0); at >= 0; at = set.placeFrom(at + 2)) {
    const item = set.keyAt(at);
    total = (total + mix(1, fits(item, 32) ? item : hashOf(item, depth + 1))) | 0;
  }
  return total;
}

/** It is quicker and weaker than `hashOfText`, and its callers mix it further. */
function codeOfText(text: string): number {
  const { length } = text;
  if (length > LONGEST_HOST_KEY) return hashOfLongText(text);
  let code = length;
  for (let at = 0; at < length; at++) code = Math.imul(code ^ text.charCodeAt(at), 0x01000193);
  return code;
}

export function hashOfUnordered(hashes: readonly number[]): number {
  return hashes.reduce((total, hash) => (total + mix(1, hash)) | 0, hashes.length);
}

export function hashOfText(text: string): number {
  let hash = 1;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

/** A key is mostly sought and then stored, or sought again. */
const lastLong = { text: '', hash: 0 };

function hashOfLongText(text: string): number {
  if (text !== lastLong.text) lastLong.hash = hashOfText(text);
  lastLong.text = text;
  return lastLong.hash;
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

/** It is never 0, and any host holds it unboxed. */
function newIdentity(): number {
  return (identityCount = identityCount === 1 << REST_BITS ? 1 : identityCount + 1);
}

function identityOf(value: Key): number {
  if (typeof value !== 'object' || value === null) return 0;
  let identity = identities.get(value);
  if (identity === undefined) identities.set(value, (identity = newIdentity()));
  return identity;
}
