/**
 * What dicts and hashsets share. The host's `Map` is slow to make, to grow and to copy, and knows
 * nothing of equal tuples. So a table is one array, searched from end to end while it is short, and
 * given an index only when a search needs one.
 *
 * Its methods never call the user's code. For a key that a program supplies, go through `lookup.ts`.
 */
import type { Int } from '../code/scalars';
import { HashedKey, valueOfKey, type Key } from './hashed-key';
import { Indexes } from './indexes';
import { hasContent, isUnique, needsUserCode } from './keys';
import { MAX_ITEMS, tooManyKeys } from './limits';
import { mixedArray } from './lists';
import { NEEDS_INDEX, scan } from './scanning';
import { Tuple, type Value } from './values';

/** Beyond these the gaps are closed, which takes new indexes. */
const MOST_CELLS_PER_KEY = 8;
const SPARE_CELLS = 8;

/** Where a key was last tested or peeked at, in any table. It is often read or written next. */
let recentPlace = -1;

export abstract class Table {
  size: number;
  /**
   * Each key as first written and then its value, in order. A deleted key leaves `undefined`. Only
   * the table changes them, and the debugger, which then sees to the indexes.
   */
  cells: (Key | undefined)[];
  /** The cells before this one are all deleted. */
  private first = 0;
  /** Whether a key may be an object that equals a number, as 2.0 does. */
  hasBoxedNumbers: boolean;
  /** Whether it has held a `HashedKey` since it was last emptied. */
  hasHashedKeys = false;
  private indexes: Indexes | null = null;

  /** It keeps the array, whose keys must all differ and need none of the user's code. */
  constructor(cells: Key[] = mixedArray(), hasBoxedNumbers = false) {
    this.size = cells.length >> 1;
    this.cells = cells;
    this.hasBoxedNumbers = hasBoxedNumbers;
  }

  /** Whether its methods are right for this key with no help from the user's code. */
  takesAsIs(key: Key): boolean {
    if (this.hasHashedKeys) return false;
    return typeof key !== 'object' || !(needsUserCode(key as Value) || key instanceof HashedKey);
  }

  keysWithHash(hash: Int): readonly Key[] {
    return this.indexed().hashes().keysWith(hash);
  }

  get(key: Key): Value | undefined {
    const at = this.findAgain(key);
    return at < 0 ? undefined : (this.cells[at + 1] as Value);
  }

  /** The same, for a key that may well be set next. */
  peek(key: Key): Value | undefined {
    const at = (recentPlace = this.find(key));
    return at < 0 ? undefined : (this.cells[at + 1] as Value);
  }

  has(key: Key): boolean {
    return (recentPlace = this.find(key)) >= 0;
  }

  set(key: Key, value: Value): void {
    const at = this.findAgain(key);
    if (at < 0) this.add(key, value);
    else this.cells[at + 1] = value;
  }

  /** For a set, where a key that is here already leaves nothing to write. */
  insert(key: Key): void {
    if (!this.has(key)) this.add(key, null);
  }

  /** For a valid key that is known not to be here. */
  add(key: Key, value: Value): void {
    if (this.cells.length >= MOST_CELLS_PER_KEY * this.size + SPARE_CELLS) this.compact();
    const at = this.cells.length;
    if (at >= MAX_ITEMS) tooManyKeys();
    this.put(at, key, value);
  }

  private put(at: number, key: Key, value: Value): void {
    // The index comes first, as it may be full, and the table must then stay as it was.
    if (this.indexes !== null) this.addToIndexes(key, at, this.indexes);
    this.cells[at] = key;
    this.cells[at + 1] = value;
    this.size++;
    if (typeof key !== 'object' || key instanceof Tuple || isUnique(key)) return;
    if (hasContent(key)) this.hasBoxedNumbers = true;
    else if (key instanceof HashedKey) this.hasHashedKeys = true;
  }

  private addToIndexes(key: Key, at: number, indexes: Indexes): void {
    if (indexes.areOutgrownBy(key)) this.reindex();
    this.indexes?.add(key, at);
  }

  /** Makes a key the last or the first, and is false if there is no such key. */
  moveToEnd(key: Key, isLast: boolean): boolean {
    const at = this.find(key);
    if (at < 0 || at === (isLast ? this.lastPlace : this.first)) return at >= 0;
    const stored = this.storedKeyAt(at);
    const value = this.take(stored) as Value;
    if (isLast) this.add(stored, value);
    else this.addFirst(stored, value);
    return true;
  }

  private addFirst(key: Key, value: Value): void {
    if (this.first === 0) this.leaveRoomAtStart();
    const at = this.first - 2;
    this.put(at, key, value);
    this.first = at;
  }

  /** Gives the value that the key had. */
  take(key: Key): Value | undefined {
    const at = this.findAgain(key);
    if (at < 0) return undefined;
    const { cells } = this;
    const value = cells[at + 1] as Value;
    this.indexes?.remove(cells[at] as Key, at);
    cells[at] = cells[at + 1] = undefined;
    this.size--;
    // Backtracking takes out what it last put in, and so leaves no gaps.
    while (cells.length > this.first && cells[cells.length - 1] === undefined) cells.pop();
    while (this.first < cells.length && cells[this.first] === undefined) this.first += 2;
    return value;
  }

  delete(key: Key): boolean {
    return this.take(key) !== undefined;
  }

  clear(): void {
    this.adopt(mixedArray(), false, false);
  }

  /** The first place, from this one on, that holds a key; -1 if none does. Places go up by two. */
  placeFrom(place: number): number {
    const { cells } = this;
    let at = place > this.first ? place : this.first;
    while (at < cells.length && cells[at] === undefined) at += 2;
    return at < cells.length ? at : -1;
  }

  /** The place of the newest key; negative if there is none. */
  get lastPlace(): number {
    return this.size === 0 ? -1 : this.cells.length - 2;
  }

  keyAt(place: number): Value {
    const key = this.storedKeyAt(place);
    return this.hasHashedKeys ? valueOfKey(key) : (key as Value);
  }

  /** The key in the form that the table's methods take. */
  storedKeyAt(place: number): Key {
    return this.cells[place] as Key;
  }

  storedKeys(): Key[] {
    return this.column(0);
  }

  valueAt(place: number): Value {
    return this.cells[place + 1] as Value;
  }

  /** Every other cell, from a key's or a value's on. */
  private column(offset: 0 | 1): Value[] {
    const { cells } = this;
    const column: Value[] = [];
    for (let at = this.first; at < cells.length; at += 2) {
      if (cells[at] !== undefined) column.push(cells[at + offset] as Value);
    }
    return column;
  }

  /** What `make` gives for each key and its value, in order. */
  list<T>(make: (key: Value, value: Value) => T): T[] {
    const made: T[] = [];
    for (let at = this.placeFrom(0); at >= 0; at = this.placeFrom(at + 2)) {
      made.push(make(this.keyAt(at), this.valueAt(at)));
    }
    return made;
  }

  keys(): Value[] {
    return this.hasHashedKeys ? this.storedKeys().map(valueOfKey) : this.column(0);
  }

  values(): Value[] {
    return this.column(1);
  }

  /** Where a key is, or -1. It saves a second search when the key's value is read and then set. */
  placeOf(key: Key): number {
    return this.find(key);
  }

  setValueAt(place: number, value: Value): void {
    this.cells[place + 1] = value;
  }

  /** One at a time, for a reader that may stop early. */
  *entries(): Generator<[key: Value, value: Value]> {
    for (let at = this.placeFrom(0); at >= 0; at = this.placeFrom(at + 2)) {
      yield [this.keyAt(at), this.valueAt(at)];
    }
  }

  /** Takes over the contents of a table that is not used again. This one must be empty. */
  inherit(other: Table): this {
    this.adopt(other.cells, other.hasBoxedNumbers, other.hasHashedKeys);
    this.size = other.size;
    this.first = other.first;
    return this;
  }

  /** If either may have hashed keys, this one must be empty. Otherwise use `storeAll`. */
  setAll(other: Table): this {
    if (this.size === 0) this.adopt(other.liveCells(), other.hasBoxedNumbers, other.hasHashedKeys);
    else {
      for (let at = other.placeFrom(0); at >= 0; at = other.placeFrom(at + 2)) {
        this.set(other.keyAt(at), other.valueAt(at));
      }
    }
    return this;
  }

  protected find(key: Key): number {
    if (this.indexes !== null) return this.indexes.find(key);
    const at = this.hasBoxedNumbers ? NEEDS_INDEX : scan(this.cells, key);
    return at === NEEDS_INDEX ? this.indexed().find(key) : at;
  }

  /** It spares a string being hashed again. Other keys keep their hash, or need none. */
  private findAgain(key: Key): number {
    if (typeof key !== 'string' || recentPlace < 0) return this.find(key);
    const recent = recentPlace < this.cells.length ? this.cells[recentPlace] : undefined;
    if (typeof recent === 'string' && recent === key) return recentPlace;
    recentPlace = -1;
    return this.find(key);
  }

  private indexed(): Indexes {
    return (this.indexes ??= new Indexes(this));
  }

  /** For when the keys have outgrown their index. */
  protected reindex(): void {
    this.indexes?.tryDense();
  }

  /** For the debugger, before it overwrites a key that is a number, a string, a tuple or unique. */
  unindex(key: Key, at: number): void {
    this.indexes?.forgetHashes();
    this.indexes?.remove(key, at);
  }

  /** The same for the key that it has written, once all the old ones are out. */
  index(key: Key, at: number): void {
    this.indexes?.forgetHashes();
    if (this.indexes !== null) this.addToIndexes(key, at, this.indexes);
  }

  /** This much of the indexes is state, since it decides when an object gets its number for `hash`. */
  get usesHashes(): boolean {
    return this.indexes !== null && this.indexes.usesHashes;
  }

  set usesHashes(uses: boolean) {
    if (uses) this.indexed().usesHashes = true;
    else this.indexes?.forgetHashes();
  }

  forgetIndexes(): void {
    this.indexes = null;
  }

  /** A new array of the stored keys and their values, in turn. */
  liveCells(): Key[] {
    const { cells } = this;
    if (cells.length === 2 * this.size) return cells.slice() as Key[];
    const live = mixedArray<Key>();
    for (let at = this.first; at < cells.length; at += 2) {
      const key = cells[at];
      const value = cells[at + 1] as Value;
      if (key !== undefined) live.push(key, value);
    }
    return live;
  }

  /** Also gives back the room that a growing array keeps spare, which is most of a short one. */
  protected compact(): void {
    this.adopt(this.liveCells(), this.hasBoxedNumbers, this.hasHashedKeys);
  }

  private leaveRoomAtStart(): void {
    const { size } = this;
    const room = new Array<Key | undefined>(2 * (size >> 1) + 2).fill(undefined);
    this.adopt(room.concat(this.liveCells()), this.hasBoxedNumbers, this.hasHashedKeys);
    this.size = size;
    this.first = room.length;
  }

  private adopt(
    cells: (Key | undefined)[],
    hasBoxedNumbers: boolean,
    hasHashedKeys: boolean,
  ): void {
    this.cells = cells;
    this.size = cells.length >> 1;
    this.hasBoxedNumbers = hasBoxedNumbers;
    this.hasHashedKeys = hasHashedKeys;
    this.first = 0;
    this.forgetIndexes();
  }
}
