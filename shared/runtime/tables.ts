import { EQ } from './classes';
import { fail } from './exceptions';
import { Range } from './range';
import { toInt, WholeFloat } from './scalars';
import { aType } from './type-name';
import { Callback, Instance, Pair, Tuple, type Value } from './values';

const MAX_KEY_DEPTH = 1000;

/** A key that is equal to others by its content. */
type Compound = Tuple | Range | Callback;

/**
 * A `Map` in which equal values are one key. Most values are their own key. A whole float is stored
 * as the int that it equals, and a compound as the first equal one that the table was given.
 */
export abstract class Table {
  readonly map = new Map<Value, Value>();
  private floatKeys: Map<Value, WholeFloat> | null = null;
  private compounds: Map<number, Compound[]> | null = null;

  get size(): number {
    return this.map.size;
  }

  get(key: Value): Value | undefined {
    return this.map.get(typeof key === 'object' ? this.storedKey(key) : key);
  }

  has(key: Value): boolean {
    return this.map.has(typeof key === 'object' ? this.storedKey(key) : key);
  }

  set(key: Value, value: Value): void {
    this.map.set(typeof key === 'object' ? this.adoptKey(key) : key, value);
  }

  delete(key: Value): boolean {
    const stored = this.storedKey(key);
    if (!this.map.delete(stored)) return false;
    this.floatKeys?.delete(stored);
    if (isCompound(stored)) {
      const hash = hashOf(stored, 0);
      const rest = this.compounds!.get(hash)!.filter((other) => other !== stored);
      if (rest.length > 0) this.compounds!.set(hash, rest);
      else this.compounds!.delete(hash);
    }
    return true;
  }

  clear(): void {
    this.map.clear();
    this.floatKeys = this.compounds = null;
  }

  /** A key of `map` as the program first wrote it. */
  spelling(stored: Value): Value {
    return this.floatKeys?.get(stored) ?? stored;
  }

  keys(): Value[] {
    const keys = [...this.map.keys()];
    return this.floatKeys ? keys.map((key) => this.spelling(key)) : keys;
  }

  setAll(other: Table): this {
    other.map.forEach((value, key) => this.set(other.spelling(key), value));
    return this;
  }

  private storedKey(key: Value): Value {
    if (!isCompound(key)) return simpleKey(key);
    const hash = hashOf(key, 0);
    return findKey(this.compounds?.get(hash), key) ?? key;
  }

  private adoptKey(key: Value): Value {
    if (isCompound(key)) {
      const hash = hashOf(key, 0);
      const rivals = (this.compounds ??= new Map()).get(hash);
      const known = findKey(rivals, key);
      if (!known) this.compounds.set(hash, rivals ? [...rivals, key] : [key]);
      return known ?? key;
    }
    const stored = simpleKey(key);
    if (key instanceof WholeFloat && !this.map.has(stored)) {
      (this.floatKeys ??= new Map()).set(stored, key);
    }
    return stored;
  }
}

export class Dict extends Table {
  declare private readonly isDict: true;

  /** From keys and values in turn. */
  static of(parts: readonly Value[]): Dict {
    const dict = new Dict();
    for (let at = 0; at < parts.length; at += 2) dict.set(parts[at], parts[at + 1]);
    return dict;
  }

  entries(): [key: Value, value: Value][] {
    return Array.from(this.map, ([key, value]) => [this.spelling(key), value]);
  }
}

export class HashSet extends Table {
  declare private readonly isHashSet: true;

  static of(items: readonly Value[]): HashSet {
    const set = new HashSet();
    for (const item of items) set.set(item, null);
    return set;
  }

  isSubsetOf(other: HashSet): boolean {
    return this.size <= other.size && this.keys().every((item) => other.has(item));
  }
}

function isCompound(key: Value): key is Compound {
  return key instanceof Tuple || key instanceof Range || key instanceof Callback;
}

function simpleKey(key: Value): Value {
  if (typeof key !== 'object') return key;
  if (key instanceof WholeFloat) {
    return Number.isSafeInteger(key.value) ? key.value + 0 : toInt(BigInt(key.value));
  }
  if (Array.isArray(key) || key instanceof Table || key instanceof Pair) {
    fail('TypeError', `${aType(key)} can change, so it cannot be a key`);
  }
  if (key instanceof Instance && key.type.members.has(EQ)) {
    fail('TypeError', `${aType(key)} has __eq__, so it cannot be a key`);
  }
  return key;
}

function findKey(candidates: Compound[] | undefined, key: Compound): Compound | undefined {
  if (!candidates) return undefined;
  for (const candidate of candidates) if (isSameKey(candidate, key)) return candidate;
  return undefined;
}

function isSameKey(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (left instanceof Tuple) {
    if (!(right instanceof Tuple) || left.items.length !== right.items.length) return false;
    return left.items.every((item, at) => isSameKey(item, right.items[at]));
  }
  if (left instanceof Range) return right instanceof Range && left.equals(right);
  if (left instanceof Callback) return right instanceof Callback && left.equals(right);
  return Object.is(simpleKey(left), simpleKey(right));
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

function mix(hash: number, part: number): number {
  const mixed = Math.imul(hash ^ part, 0x2c1b3c6d);
  return (mixed ^ (mixed >>> 15)) & 0x3fffffff;
}

function hashOf(key: Value, depth: number): number {
  if (typeof key === 'number' && (key | 0) === key) return key;
  if (key instanceof Tuple) {
    if (depth > MAX_KEY_DEPTH) fail('RecursionError', 'the key is nested too deeply');
    let hash = key.items.length + 1;
    for (const item of key.items) hash = mix(mix(hash, 0x9e3779), hashOf(item, depth + 1));
    return hash;
  }
  if (key instanceof Range) return key.length === 0 ? 0 : hashOf(key.start, depth);
  if (key instanceof Callback) return identityOf(key.method);
  const simple = simpleKey(key);
  if (typeof simple === 'object' && simple !== null) return identityOf(simple);
  if (simple !== key && typeof simple === 'number' && (simple | 0) === simple) return simple;
  const text = String(simple);
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

function identityOf(object: object): number {
  let identity = identities.get(object);
  if (identity === undefined) identities.set(object, (identity = ++identityCount));
  return identity;
}
