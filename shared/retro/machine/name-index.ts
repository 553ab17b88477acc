/**
 * Finds names without a walk through the dictionary, which would make a long program take quadratic
 * time. Memory stays the truth: the link and name of each entry here are watched, and a write to
 * one drops that entry and all newer ones, to be read again.
 */
import { findEntry, NAME } from './dictionary';
import { DICTIONARY } from './layout';
import type { Memory } from './memory';
import { encode, occursAt, type Cells } from './text';

const BUCKET_MASK = 4095;

interface Indexed {
  readonly entry: number;
  /** From 1 for the oldest. It is also the mark on the entry's cells. */
  readonly rank: number;
  /** The address after the 0 that ends the name. */
  readonly end: number;
  readonly bucket: number;
  /** The next in its bucket. */
  readonly older: Indexed | undefined;
}

/** What the name of a prefix handler starts with. */
interface Spelling {
  readonly characters: Cells;
  readonly hash: number;
}

const OLD_SPELLING = spelling('prefix:');
const NEW_SPELLING = spelling('sigil:');

export class NameIndex {
  /** The oldest comes first. */
  private readonly chain: Indexed[] = [];
  private readonly buckets = new Array<Indexed | undefined>(BUCKET_MASK + 1).fill(undefined);

  constructor(private readonly memory: Memory) {}

  /** The newest entry whose name is the string at this address, or 0. */
  lookUp(name: number): number {
    this.catchUp();
    for (let it = this.buckets[this.bucketOf(name)]; it !== undefined; it = it.older) {
      if (this.memory.areSameString(it.entry + NAME, name)) return it.entry;
    }
    return 0;
  }

  /** The handler of the tokens that start with a character, under either spelling, or 0. */
  lookUpPrefix(character: number): number {
    this.catchUp();
    const old = this.findHandler(OLD_SPELLING, character);
    const recent = this.findHandler(NEW_SPELLING, character);
    return ((recent?.rank ?? 0) > (old?.rank ?? 0) ? recent : old)?.entry ?? 0;
  }

  private findHandler({ characters, hash }: Spelling, character: number): Indexed | undefined {
    const { cells } = this.memory;
    let it = this.buckets[mixed(hash, character) & BUCKET_MASK];
    for (; it !== undefined; it = it.older) {
      const name = it.entry + NAME;
      const last = name + characters.length;
      if (it.end === last + 2 && cells[last] === character && occursAt(cells, characters, name)) {
        break;
      }
    }
    return it;
  }

  private catchUp(): void {
    const { chain, memory } = this;
    this.keepOldest(memory.watch.takeLowestTouched() - 1);
    if (chain.at(-1)?.entry === memory.cells[DICTIONARY]) return;

    const unread: number[] = [];
    const known = findEntry(memory, (entry) => {
      if (this.rankOf(entry) !== 0) return true;
      unread.push(entry);
      return false;
    });
    this.keepOldest(this.rankOf(known));
    for (const entry of unread.reverse()) this.add(entry);
  }

  /** It is 0 for an address that is not indexed as an entry. */
  private rankOf(entry: number): number {
    const rank = this.memory.watch.marks[entry];
    return rank !== 0 && this.chain[rank - 1].entry === entry ? rank : 0;
  }

  private add(entry: number): void {
    const { chain, buckets, memory } = this;
    const name = entry + NAME;
    const end = name + memory.stringLength(name) + 1;
    const bucket = this.bucketOf(name);
    const rank = chain.length + 1;
    buckets[bucket] = { entry, rank, end, bucket, older: buckets[bucket] };
    chain.push(buckets[bucket]);
    memory.watch.mark(entry, entry + 1, rank);
    memory.watch.mark(name, end, rank);
  }

  private keepOldest(count: number): void {
    const { chain, buckets, memory } = this;
    while (chain.length > count) {
      const { entry, rank, end, bucket, older } = chain.pop()!;
      buckets[bucket] = older;
      memory.watch.unmark(entry, end, rank);
    }
  }

  private bucketOf(name: number): number {
    const { memory } = this;
    let hash = 0;
    for (let at = name, c; (c = memory.fetch(at)) !== 0; at++) hash = mixed(hash, c);
    return hash & BUCKET_MASK;
  }
}

function mixed(hash: number, character: number): number {
  return (Math.imul(hash, 33) + character) | 0;
}

function spelling(text: string): Spelling {
  const characters = encode(text);
  return { characters, hash: characters.reduce(mixed, 0) };
}
