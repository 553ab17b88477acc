/** Dicts and hashsets. */
import type { Key } from './hashed-key';
import { bitsOf, flipBit, hasBit, type IntBits } from './int-bits';
import { isUnique } from './keys';
import { Table } from './table';
import type { Value } from './values';
import { MOST_SCANNED_FOR_TEXT } from './scanning';

// Its module imports this one by way of `keys.ts`, so all others must come in through here.
export { Table };

/** Whether each key, among keys and values in turn, equals only what is `===` to it, and none is. */
function haveSimpleDistinctKeys(parts: readonly Value[]): boolean {
  for (let at = 0; at < parts.length; at += 2) {
    const key = parts[at];
    if (typeof key === 'object' ? !isUnique(key) : key !== key) return false;
    for (let before = 0; before < at; before += 2) if (parts[before] === key) return false;
  }
  return true;
}

export class Dict extends Table {
  declare private readonly isDict: true;

  /** From keys and values in turn. */
  static of(parts: readonly Value[]): Dict {
    if (parts.length <= MOST_SCANNED_FOR_TEXT && haveSimpleDistinctKeys(parts))
      return new Dict(parts.slice());
    const dict = new Dict();
    for (let at = 0; at < parts.length; at += 2) dict.set(parts[at], parts[at + 1]);
    if (dict.cells.length <= MOST_SCANNED_FOR_TEXT) dict.compact();
    return dict;
  }

  /** The same, where the keys are strings that all differ. The dict keeps the array. */
  static ofRecord(parts: Value[]): Dict {
    return new Dict(parts);
  }

  /** An ordinary dict, whatever sort this one is. */
  plainCopy(): Dict {
    if (this.hasHashedKeys) return new Dict().setAll(this);
    return new Dict(this.liveCells(), this.hasBoxedNumbers);
  }
}

export class HashSet extends Table {
  declare private readonly isHashSet: true;
  /** Null if its items do not allow them, and undefined until that is asked. */
  bits: IntBits | null | undefined;

  constructor(cells?: Key[], hasBoxedNumbers?: boolean) {
    super(cells, hasBoxedNumbers);
    this.bits = undefined;
  }

  static of(items: readonly Value[]): HashSet {
    const set = new HashSet();
    for (const item of items) set.insert(item);
    return set;
  }

  override inherit(other: HashSet): this {
    super.inherit(other);
    this.bits = other.bits;
    return this;
  }

  intBits(): IntBits | null {
    return this.bits === undefined ? (this.bits = bitsOf(this.cells, this.size)) : this.bits;
  }

  override has(key: Key): boolean {
    const bits = typeof key === 'number' && this.intBits();
    return bits ? hasBit(bits, key) : this.find(key) >= 0;
  }

  override add(key: Key, value: Value): void {
    super.add(key, value);
    this.flip(key);
  }

  override take(key: Key): Value | undefined {
    const value = super.take(key);
    if (value !== undefined) this.flip(key);
    return value;
  }

  override index(key: Key, at: number): void {
    super.index(key, at);
    this.flip(key);
  }

  override unindex(key: Key, at: number): void {
    super.unindex(key, at);
    this.flip(key);
  }

  private flip(key: Key): void {
    if (this.bits && !flipBit(this.bits, key, this.size)) this.bits = null;
  }

  /** If the ints now lie close enough for bits, an index is needed only to delete. */
  protected override reindex(): void {
    if (!this.usesHashes && bitsOf(this.cells, this.size)) this.forgetIndexes();
    else super.reindex();
  }

  override forgetIndexes(): void {
    super.forgetIndexes();
    this.bits = undefined;
  }
}

/** The items of a frozenset, which stand for it as a key. No program meets them as a value. */
export class FrozenKeys extends HashSet {
  /** Its hash for a `ContentIndex`, once that is known. */
  code: number | null = null;
}
