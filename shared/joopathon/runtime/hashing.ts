/**
 * What `hash` gives, where that needs none of the user's code. Numbers have Python's hashes. The
 * rest have our own, which are the same in every run and on both engines.
 */
import { isSmallInt, toInt, type Int } from '../code/scalars';
import { beforeChange } from './change-guard';
import { ClassValue } from './classes';
import { EnumValue } from './enums';
import { HashedKey, type Key } from './hashed-key';
import { checkKeyDepth, hashOfText, hashOfUnordered, mix, simpleKey, standIn } from './keys';
import { LibraryObject } from './library-object';
import { FrozenKeys } from './tables';
import {
  Callback,
  EnumMember,
  functionName,
  Instance,
  isFunction,
  SymbolValue,
  Tuple,
  type Value,
} from './values';

const MODULUS_BITS = 61;
const MODULUS = 2n ** BigInt(MODULUS_BITS) - 1n;
const HASH_OF_INFINITY = 314_159;

/** It raises for what cannot be a key. */
export function hashOfKey(given: Key, depth = 0): Int {
  if (isSmallInt(given as Value)) return hashOfInt(given as number);
  if (typeof given === 'string') return hashOfText(given);
  if (given instanceof HashedKey) return given.hash;
  const key = given instanceof Tuple ? given : standIn(given);
  if (key instanceof Tuple) {
    checkKeyDepth(depth);
    let hash = key.length + 1;
    for (let at = 0; at < key.length; at++) {
      const item = key.at(at);
      // Such an int is its own hash, and the host cannot inline the way back through here.
      const isPlain = typeof item === 'number' && (item | 0) === item && item >= 0;
      hash = isPlain ? mix(hash, item) : hashOnward(hash, hashOfKey(item, depth + 1));
    }
    return hash;
  }
  if (key instanceof FrozenKeys) {
    checkKeyDepth(depth);
    const hashes = key.storedKeys().map((item) => narrowed(hashOfKey(item, depth + 1)));
    return hashOfUnordered(hashes);
  }
  const simple = simpleKey(key) as Value;
  if (typeof simple === 'string') return hashOfText(simple);
  if (typeof simple === 'bigint') return hashOfInt(simple);
  if (typeof simple === 'number') {
    return Number.isInteger(simple) ? hashOfInt(simple) : hashOfFraction(simple);
  }
  return typeof simple === 'boolean' ? Number(simple) : hashOfIdentity(simple);
}

export function hashOfSequence(hashes: readonly Int[]): number {
  return hashes.reduce(hashOnward, hashes.length + 1);
}

function hashOnward(total: number, hash: Int): number {
  return mix(total, narrowed(hash));
}

/** A hash folded into 32 bits. */
export function narrowed(hash: Int): number {
  if (typeof hash === 'number') return hash ^ (hash / 2 ** 32);
  return Number(BigInt.asIntN(32, hash ^ (hash >> 32n)));
}

/** As in Python, no hash is −1. */
export function hashOfInt(int: Int): Int {
  const rest = typeof int === 'number' ? int : toInt(int % MODULUS);
  return rest === -1 ? -2 : rest;
}

function hashOfFraction(double: number): Int {
  if (Number.isNaN(double)) return 0;
  if (!Number.isFinite(double)) return Math.sign(double) * HASH_OF_INFINITY;
  let doublings = 0;
  for (; !Number.isInteger(double); doublings++) double *= 2;
  // By this modulus, 61 doublings change nothing, so the rest of such a round undoes them.
  return hashOfInt(BigInt(double) << BigInt(MODULUS_BITS - (doublings % MODULUS_BITS)));
}

/** An object is numbered among those of its class when it is first hashed. */
const serials = new WeakMap<Instance, number>();

function nextSerial({ type }: Instance): number {
  beforeChange(type);
  return ++type.hashedCount;
}

export function hashOfIdentity(value: Value): number {
  if (value instanceof Instance) {
    if (value.hashSerial !== undefined) return mix(0, (value.hashSerial ||= nextSerial(value)));
    if (!serials.has(value)) serials.set(value, nextSerial(value));
    return mix(0, serials.get(value)!);
  }
  if (value instanceof Callback) {
    return mix(hashOfIdentity(value.method), hashOfIdentity(value.receiver));
  }
  if (value instanceof SymbolValue) return hashOfText(value.spelling);
  if (value instanceof LibraryObject) return hashOfText(value.type.name);
  if (isFunction(value)) return hashOfText(functionName(value));
  const isNamed =
    value instanceof EnumMember || value instanceof ClassValue || value instanceof EnumValue;
  return isNamed ? hashOfText(value.name) : 0;
}
