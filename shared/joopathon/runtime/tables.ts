/**
 * Dicts and hashsets. The host's `Map` is slow to make, to grow and to copy, and knows nothing of
 * equal tuples. So a table is one array, searched from end to end while it is short, and given an
 * index only when a search needs one.
 */
import { ContentIndex } from './content-index';
import { hasContent, isPlainKey, simpleKey } from './keys';
import { MAX_ITEMS, tooManyKeys } from './limits';
import { LONG_STRING } from './strings';
import type { Value } from './values';

/** Up to so many cells, a search by `===` is quicker than an index. */
const MOST_SEARCHED_FOR_TEXT = 16;
const MOST_SEARCHED = 32;

export abstract class Table {
  size = 0;
  /** Each key as first written and then its value, in order. A deleted key leaves `undefined`. */
  protected cells: (Value | undefined)[] = [];
  /** The cells before this one are all deleted. */
  private first = 0;
  /** Whether each key equals only what is `===` to it. */
  private isPlain = true;
  /** Where the keys that have content are, and where all others are. */
  private byContent: ContentIndex | null = null;
  private byIdentity: Map<Value, number> | null = null;

  get(key: Value): Value | undefined {
    const at = this.find(key);
    return at < 0 ? undefined : this.cells[at + 1];
  }

  has(key: Value): boolean {
    return this.find(key) >= 0;
  }

  set(key: Value, value: Value): void {
    const at = this.find(key);
    if (at < 0) this.add(key, value);
    else this.cells[at + 1] = value;
  }

  /** For a valid key that is known not to be here. */
  add(key: Value, value: Value): void {
    if (this.cells.length >= 4 * this.size + MOST_SEARCHED_FOR_TEXT / 2) this.compact();
    const at = this.cells.length;
    if (at >= MAX_ITEMS) tooManyKeys();
    // The index comes first, as it may be full, and the table must then stay as it was.
    if (this.byContent !== null && hasContent(key)) this.byContent.add(key, at);
    else if (this.byIdentity !== null && !hasContent(key)) this.byIdentity.set(simpleKey(key), at);
    this.cells.push(key, value);
    this.size++;
    if (!isPlainKey(key)) this.isPlain = false;
  }

  /** Gives the value that the key had. */
  take(key: Value): Value | undefined {
    const at = this.find(key);
    if (at < 0) return undefined;
    const { cells } = this;
    const value = cells[at + 1];
    if (hasContent(key)) this.byContent?.remove(key, at);
    else this.forgetIdentity(key);
    cells[at] = cells[at + 1] = undefined;
    this.size--;
    // Backtracking takes out what it last put in, and so leaves no gaps.
    while (cells.length > this.first && cells[cells.length - 1] === undefined) cells.pop();
    while (this.first < cells.length && cells[this.first] === undefined) this.first += 2;
    return value;
  }

  delete(key: Value): boolean {
    return this.take(key) !== undefined;
  }

  clear(): void {
    this.adopt([], true);
  }

  /** The first place, from this one on, that holds a key; -1 if none does. Places go up by two. */
  placeFrom(place: number): number {
    const { cells } = this;
    let at = Math.max(place, this.first);
    while (at < cells.length && cells[at] === undefined) at += 2;
    return at < cells.length ? at : -1;
  }

  keyAt(place: number): Value {
    return this.cells[place] as Value;
  }

  valueAt(place: number): Value {
    return this.cells[place + 1] as Value;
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
    return this.list((key) => key);
  }

  values(): Value[] {
    return this.list((_, value) => value);
  }

  /** One at a time, for a reader that may stop early. */
  *entries(): Generator<[key: Value, value: Value]> {
    for (let at = this.placeFrom(0); at >= 0; at = this.placeFrom(at + 2)) {
      yield [this.keyAt(at), this.valueAt(at)];
    }
  }

  setAll(other: Table): this {
    if (this.size === 0) this.adopt(other.liveCells(), other.isPlain);
    else {
      for (let at = other.placeFrom(0); at >= 0; at = other.placeFrom(at + 2)) {
        this.set(other.keyAt(at), other.valueAt(at));
      }
    }
    return this;
  }

  private find(key: Value): number {
    if (typeof key === 'string' && key.length < LONG_STRING) return this.findText(key);
    return typeof key === 'number' && key === key ? this.findNumber(key) : this.findOther(key);
  }

  // These two stand apart so that the host can compile each `===` for one type.
  private findText(key: string): number {
    const { cells } = this;
    if (cells.length > MOST_SEARCHED_FOR_TEXT) return this.identityIndex().get(key) ?? -1;
    for (let at = 0; at < cells.length; at += 2) {
      const other = cells[at];
      if (typeof other === 'string' && other === key) return at;
    }
    return -1;
  }

  private findNumber(key: number): number {
    const { cells } = this;
    if (cells.length > MOST_SEARCHED || !this.isPlain) return this.contentIndex().find(key);
    for (let at = 0; at < cells.length; at += 2) {
      const other = cells[at];
      if (typeof other === 'number' && other === key) return at;
    }
    return -1;
  }

  private findOther(key: Value): number {
    if (hasContent(key)) return this.contentIndex().find(key);
    return this.identityIndex().get(simpleKey(key)) ?? -1;
  }

  private contentIndex(): ContentIndex {
    return this.byContent ?? (this.byContent = new ContentIndex(this.cells, this.size));
  }

  private identityIndex(): Map<Value, number> {
    return this.byIdentity ?? this.indexIdentities();
  }

  private indexIdentities(): Map<Value, number> {
    const index = (this.byIdentity = new Map<Value, number>());
    for (let at = this.placeFrom(0); at >= 0; at = this.placeFrom(at + 2)) {
      if (!hasContent(this.keyAt(at))) index.set(simpleKey(this.keyAt(at)), at);
    }
    return index;
  }

  /**
   * A `Map` leaves each deleted entry in its chain, so a key that comes and goes would be slower to
   * find each time. Here it stays with the place -1, until such keys are most of the index.
   */
  private forgetIdentity(key: Value): void {
    if (this.byIdentity === null) return;
    if (this.byIdentity.size > 3 * this.size + MOST_SEARCHED) this.byIdentity = null;
    else this.byIdentity.set(simpleKey(key), -1);
  }

  private liveCells(): (Value | undefined)[] {
    const { cells } = this;
    if (cells.length === 2 * this.size) return cells.slice();
    const live: Value[] = [];
    for (let at = this.first; at < cells.length; at += 2) {
      if (cells[at] !== undefined) live.push(this.keyAt(at), this.valueAt(at));
    }
    return live;
  }

  /** Also gives back the room that a growing array keeps spare, which is most of a short one. */
  protected compact(): void {
    this.adopt(this.liveCells(), this.isPlain);
  }

  private adopt(cells: (Value | undefined)[], isPlain: boolean): void {
    this.cells = cells;
    this.size = cells.length >> 1;
    this.isPlain = isPlain;
    this.first = 0;
    this.byContent = this.byIdentity = null;
  }
}

export class Dict extends Table {
  declare private readonly isDict: true;

  /** From keys and values in turn. */
  static of(parts: readonly Value[]): Dict {
    const dict = new Dict();
    for (let at = 0; at < parts.length; at += 2) dict.set(parts[at], parts[at + 1]);
    if (dict.cells.length <= MOST_SEARCHED_FOR_TEXT) dict.compact();
    return dict;
  }

  /** The same, where the keys are strings that all differ. The dict keeps the array. */
  static ofRecord(parts: Value[]): Dict {
    const dict = new Dict();
    dict.cells = parts;
    dict.size = parts.length >> 1;
    return dict;
  }
}

export class HashSet extends Table {
  declare private readonly isHashSet: true;

  static of(items: readonly Value[]): HashSet {
    const set = new HashSet();
    for (const item of items) set.set(item, null);
    return set;
  }

  /** Those of its items that the other has, or that it lacks. */
  select(other: HashSet, areInOther: boolean): HashSet {
    const selected = new HashSet();
    for (let at = this.placeFrom(0); at >= 0; at = this.placeFrom(at + 2)) {
      if (other.has(this.keyAt(at)) === areInOther) selected.add(this.keyAt(at), null);
    }
    return selected;
  }

  isSubsetOf(other: HashSet): boolean {
    return this.size <= other.size && this.select(other, false).size === 0;
  }
}
