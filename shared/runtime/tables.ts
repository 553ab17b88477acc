import { CompoundIndex, isCompound, simpleKey } from './keys';
import { isPacked, packKey, unpackKey } from './packed-keys';
import { WholeFloat } from './scalars';
import { Tuple, type Value } from './values';

/**
 * A `Map` in which equal values are one key. Most values are their own key. A whole float is stored
 * as the int that it equals, a short tuple of small ints as one number, and any other compound as
 * the first equal one that the table was given.
 */
export abstract class Table {
  readonly map = new Map<Value, Value>();
  /** The keys that were written with a whole float, which their stored form does not show. */
  private floatKeys: Map<Value, Value> | null = null;
  private compounds: CompoundIndex | null = null;
  private hasPackedKeys = false;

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
    if (isCompound(stored)) this.index.remove(stored);
    return true;
  }

  clear(): void {
    this.map.clear();
    this.floatKeys = this.compounds = null;
  }

  /** A key of `map` as the program first wrote it. */
  spelling(stored: Value): Value {
    return this.floatKeys?.get(stored) ?? (isPacked(stored) ? unpackKey(stored) : stored);
  }

  keys(): Value[] {
    const keys = [...this.map.keys()];
    return this.floatKeys || this.hasPackedKeys ? keys.map((key) => this.spelling(key)) : keys;
  }

  setAll(other: Table): this {
    other.map.forEach((value, key) => this.set(other.spelling(key), value));
    return this;
  }

  private get index(): CompoundIndex {
    return (this.compounds ??= new CompoundIndex());
  }

  private storedKey(key: Value): Value {
    const packed = key instanceof Tuple ? packKey(key.items) : 0;
    if (packed !== 0) return packed;
    return isCompound(key) ? (this.index.find(key) ?? key) : simpleKey(key);
  }

  private adoptKey(key: Value): Value {
    const packed = key instanceof Tuple ? packKey(key.items) : 0;
    if (packed !== 0) {
      this.hasPackedKeys = true;
      if ((key as Tuple).items.some(isWholeFloat)) this.keepSpelling(packed, key);
      return packed;
    }
    if (isCompound(key)) return this.index.adopt(key);
    const stored = simpleKey(key);
    if (isWholeFloat(key)) this.keepSpelling(stored, key);
    return stored;
  }

  private keepSpelling(stored: Value, key: Value): void {
    if (!this.map.has(stored)) (this.floatKeys ??= new Map()).set(stored, key);
  }
}

function isWholeFloat(value: Value): boolean {
  return value instanceof WholeFloat;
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
