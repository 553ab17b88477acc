/**
 * What dicts and hashsets share. The host's `Map` is slow to make, to grow and to copy, and knows
 * nothing of equal tuples. So a table is one array, searched from end to end while it is short, and
 * given an index only when a search needs one.
 *
 * Its methods never call the user's code. For a key that a program supplies, go through `lookup.ts`.
 */
import type { Int } from '../code/scalars';
import { ContentIndex } from './content-index';
import { denseIndexOf, isSlotBelow, type DenseIndex } from './dense-index';
import { HashIndex } from './hash-index';
import { HashedKey, valueOfKey, type Key } from './hashed-key';
import {
  codeOfTuple,
  hasContent,
  isExactCode,
  isPlainlySame,
  isSameKey,
  isUnique,
  LONGEST_SHORT_KEY,
  needsUserCode,
  simpleKey,
} from './keys';
import { MAX_ITEMS, tooManyKeys } from './limits';
import { LONG_STRING } from './strings';
import { Tuple, type Value } from './values';
import { mixedArray } from './lists';

/** Up to so many cells, a search by `===` is quicker than an index. */
export const MOST_SEARCHED_FOR_TEXT = 16;
const MOST_SEARCHED = 32;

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
  /** Where the keys that have content are, and where all others are. */
  private byContent: ContentIndex | null = null;
  private byIdentity: Map<Key, number> | null = null;
  /** A quicker way to the numbers, for as long as it covers every key that has content. */
  private byInt: DenseIndex | null = null;
  /** Whether it has held a `HashedKey` since it was last emptied. */
  hasHashedKeys = false;
  private byHash: HashIndex | null = null;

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
    return this.hashIndex().keysWith(hash);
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
    if (this.cells.length >= 4 * this.size + MOST_SEARCHED_FOR_TEXT / 2) this.compact();
    const at = this.cells.length;
    if (at >= MAX_ITEMS) tooManyKeys();
    this.put(at, key, value);
  }

  private put(at: number, key: Key, value: Value): void {
    // The index comes first, as it may be full, and the table must then stay as it was.
    const isContent = hasContent(key);
    if (isContent) this.indexContent(key as Value, at);
    else this.byIdentity?.set(simpleKey(key), at);
    this.byHash?.add(key, at);
    this.cells[at] = key;
    this.cells[at + 1] = value;
    this.size++;
    if (typeof key !== 'object' || key instanceof Tuple) return;
    if (isContent) this.hasBoxedNumbers = true;
    else if (key instanceof HashedKey) this.hasHashedKeys = true;
  }

  private indexContent(key: Value, at: number): void {
    if (this.byContent?.isOutgrown && this.byInt === null) this.reindex();
    this.byContent?.add(key, at);
    if (this.byInt !== null) this.placeInt(key, at, this.byInt);
  }

  private placeInt(key: Key, at: number, index: DenseIndex): void {
    if (isSlotBelow(key, index.length)) index[key] = at + 1;
    else if (hasContent(key as Key)) this.byInt = null;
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
    this.dropFromIndexes(key, at);
    cells[at] = cells[at + 1] = undefined;
    this.size--;
    // Backtracking takes out what it last put in, and so leaves no gaps.
    while (cells.length > this.first && cells[cells.length - 1] === undefined) cells.pop();
    while (this.first < cells.length && cells[this.first] === undefined) this.first += 2;
    return value;
  }

  private dropFromIndexes(key: Key, at: number): void {
    if (hasContent(key)) this.byContent?.remove(key as Value, at);
    else this.forgetIdentity(key);
    this.byHash?.remove(this.storedKeyAt(at), at);
    if (this.byInt !== null) this.placeInt(this.storedKeyAt(at), -1, this.byInt);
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
    if (typeof key === 'string' && key.length < LONG_STRING) return this.findText(key);
    if (typeof key === 'number' && key === key) return this.findNumber(key);
    if (key instanceof Tuple) return this.findTuple(key);
    return this.findOther(key);
  }

  private findAgain(key: Key): number {
    const at = recentPlace;
    if (at >= 0 && at < this.cells.length && isPlainlySame(this.cells[at], key)) return at;
    recentPlace = -1;
    return this.find(key);
  }

  // These stand apart so that the host can compile each `===` for one type.
  private findTuple(key: Tuple): number {
    const { cells } = this;
    const code = codeOfTuple(key);
    if (cells.length > MOST_SEARCHED || this.hasBoxedNumbers) {
      return this.contentIndex().find(key, code);
    }
    for (let at = 0; at < cells.length; at += 2) {
      const other = cells[at];
      if (!(other instanceof Tuple) || codeOfTuple(other) !== code) continue;
      if (isExactCode(code) || isSameKey(other, key)) return at;
    }
    return -1;
  }

  private findText(key: string): number {
    const { cells } = this;
    if (cells.length > MOST_SEARCHED_FOR_TEXT) {
      if (key.length <= LONGEST_SHORT_KEY) return this.contentIndex().findText(key);
      return this.identityIndex().get(key) ?? -1;
    }
    for (let at = 0; at < cells.length; at += 2) {
      const other = cells[at];
      if (typeof other === 'string' && other === key) return at;
    }
    return -1;
  }

  private findNumber(key: number): number {
    const { cells, byInt } = this;
    if (byInt !== null) return isSlotBelow(key, byInt.length) ? byInt[key] - 1 : -1;
    if (cells.length > MOST_SEARCHED || this.hasBoxedNumbers) {
      return this.byContent !== null ? this.byContent.find(key) : this.indexAndFind(key);
    }
    for (let at = 0; at < cells.length; at += 2) {
      const other = cells[at];
      if (typeof other === 'number' && other === key) return at;
    }
    return -1;
  }

  private findUnique(key: Key): number {
    const { cells } = this;
    if (cells.length > MOST_SEARCHED) return this.identityIndex().get(key) ?? -1;
    for (let at = 0; at < cells.length; at += 2) {
      const other = cells[at];
      if (typeof other === 'object' && other === key) return at;
    }
    return -1;
  }

  private indexAndFind(key: number): number {
    this.tryDenseIndex();
    return this.byInt === null ? this.contentIndex().find(key) : this.findNumber(key);
  }

  /** For when the keys have outgrown their index. */
  protected reindex(): void {
    this.tryDenseIndex();
  }

  private tryDenseIndex(): void {
    this.byInt = denseIndexOf(this.cells, this.size);
    if (this.byInt !== null) this.byContent = null;
  }

  private findOther(key: Key): number {
    if (isUnique(key)) return this.findUnique(key);
    if (hasContent(key)) return this.contentIndex().find(key as Value);
    if (key instanceof HashedKey) return this.hashIndex().find(key);
    return this.identityIndex().get(simpleKey(key)) ?? -1;
  }

  private contentIndex(): ContentIndex {
    return this.byContent ?? (this.byContent = new ContentIndex(this.cells, this.size));
  }

  private hashIndex(): HashIndex {
    return this.byHash ?? (this.byHash = new HashIndex(this.cells, this.size));
  }

  private identityIndex(): Map<Key, number> {
    return this.byIdentity ?? this.indexIdentities();
  }

  private indexIdentities(): Map<Key, number> {
    const index = (this.byIdentity = new Map<Key, number>());
    for (let at = this.placeFrom(0); at >= 0; at = this.placeFrom(at + 2)) {
      const key = this.storedKeyAt(at);
      if (!hasContent(key)) index.set(simpleKey(key), at);
    }
    return index;
  }

  /**
   * A `Map` leaves each deleted entry in its chain, so a key that comes and goes would be slower to
   * find each time. Here it stays with the place -1, until such keys are most of the index.
   */
  private forgetIdentity(key: Key): void {
    if (this.byIdentity === null) return;
    if (this.byIdentity.size > 3 * this.size + MOST_SEARCHED) this.byIdentity = null;
    else this.byIdentity.set(simpleKey(key), -1);
  }

  /** For the debugger, before it overwrites a key that is a number, a string, a tuple or unique. */
  unindex(key: Key, at: number): void {
    this.byHash = null;
    this.dropFromIndexes(key, at);
  }

  /** The same for the key that it has written, once all the old ones are out. */
  index(key: Key, at: number): void {
    this.byHash = null;
    if (hasContent(key)) this.indexContent(key as Value, at);
    else this.byIdentity?.set(simpleKey(key), at);
  }

  forgetIndexes(): void {
    this.byContent = this.byIdentity = this.byInt = this.byHash = null;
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
