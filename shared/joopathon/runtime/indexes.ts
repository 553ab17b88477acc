/** Where the keys of a long table are. Each sort of key has an index, made when a search needs it. */
import { ContentIndex } from './content-index';
import { denseIndexOf, isSlotBelow, type DenseIndex } from './dense-index';
import { HashIndex } from './hash-index';
import { HashedKey, type Key } from './hashed-key';
import { hashOfKey } from './hashing';
import {
  codeOfNumbered,
  codeOfTuple,
  hasContent,
  isNumbered,
  isUnique,
  LONGEST_SHORT_KEY,
  simpleKey,
} from './keys';
import type { Cells } from './scanning';
import { Tuple, type Value } from './values';

/** How many deleted keys a short table may leave in `byIdentity`. */
const SPARE_IDENTITIES = 32;

export class Indexes {
  /** Whether it has been searched by hash. Each key is then hashed as it comes, which may number it. */
  usesHashes = false;
  /** Where the keys that have content are, and where all others are. */
  private byContent: ContentIndex | null = null;
  private byIdentity: Map<Key, number> | null = null;
  /** A quicker way to the numbers, for as long as it covers every key that has content. */
  private byInt: DenseIndex | null = null;
  private byHash: HashIndex | null = null;

  /** The table must keep this very array for as long as it keeps its indexes. */
  constructor(private readonly table: { readonly cells: Cells; readonly size: number }) {}

  /** The place of a key, or -1. */
  find(key: Key): number {
    if (typeof key === 'string' && key.length <= LONGEST_SHORT_KEY) {
      return this.contents().findText(key);
    }
    if (typeof key === 'number') return this.findNumber(key);
    if (key instanceof Tuple) return this.contents().find(key, codeOfTuple(key));
    return this.findOther(key);
  }

  private findNumber(key: number): number {
    if (this.byInt === null && this.byContent === null) this.tryDense();
    const { byInt } = this;
    if (byInt === null) return this.contents().find(key);
    return isSlotBelow(key, byInt.length) ? byInt[key] - 1 : -1;
  }

  private findOther(key: Key): number {
    if (isNumbered(key)) return this.contents().findSame(key, codeOfNumbered(key));
    if (isUnique(key)) return this.identities().get(key) ?? -1;
    if (hasContent(key)) return this.contents().find(key as Value);
    if (key instanceof HashedKey) return this.hashes().find(key);
    return this.identities().get(simpleKey(key)) ?? -1;
  }

  /** Whether to add this key would make an index grow that has proved far too small. */
  areOutgrownBy(key: Key): boolean {
    return (
      this.byContent !== null && this.byContent.isOutgrown && this.byInt === null && hasContent(key)
    );
  }

  /** Gives each int a slot of its own, if they lie close enough. */
  tryDense(): void {
    this.byInt = denseIndexOf(this.table.cells, this.table.size);
    if (this.byInt !== null) this.byContent = null;
  }

  add(key: Key, at: number): void {
    if (hasContent(key)) {
      this.byContent?.add(key, at);
      if (this.byInt !== null) this.placeInt(key, at, this.byInt);
    } else {
      this.byIdentity?.set(simpleKey(key), at);
    }
    if (this.byHash !== null) this.byHash.add(key, at);
    else if (this.usesHashes) hashOfKey(key);
  }

  /** The key is the one that the table holds at that place. */
  remove(key: Key, at: number): void {
    if (hasContent(key)) {
      this.byContent?.remove(key, at);
      if (this.byInt !== null) this.placeInt(key, -1, this.byInt);
    } else {
      this.forgetIdentity(key);
    }
    this.byHash?.remove(key, at);
  }

  private placeInt(key: Key, at: number, index: DenseIndex): void {
    if (isSlotBelow(key, index.length)) index[key] = at + 1;
    else this.byInt = null;
  }

  /**
   * A `Map` leaves each deleted entry in its chain, so a key that comes and goes would be slower to
   * find each time. Here it stays with the place -1, until such keys are most of the index.
   */
  private forgetIdentity(key: Key): void {
    if (this.byIdentity === null) return;
    if (this.byIdentity.size > 3 * this.table.size + SPARE_IDENTITIES) this.byIdentity = null;
    else this.byIdentity.set(simpleKey(key), -1);
  }

  hashes(): HashIndex {
    this.usesHashes = true;
    return (this.byHash ??= new HashIndex(this.table.cells, this.table.size));
  }

  forgetHashes(): void {
    this.usesHashes = false;
    this.byHash = null;
  }

  private contents(): ContentIndex {
    return (this.byContent ??= new ContentIndex(this.table.cells, this.table.size));
  }

  private identities(): Map<Key, number> {
    return (this.byIdentity ??= identitiesAmong(this.table.cells));
  }
}

function identitiesAmong(cells: Cells): Map<Key, number> {
  const index = new Map<Key, number>();
  for (let at = 0; at < cells.length; at += 2) {
    const key = cells[at];
    if (key !== undefined && !hasContent(key)) index.set(simpleKey(key), at);
  }
  return index;
}
