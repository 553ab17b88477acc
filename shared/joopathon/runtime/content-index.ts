import type { Key } from './hashed-key';
import { codeOf, hasContent, isExactCode, isSameKey } from './keys';
import type { Value } from './values';

const GOLDEN_RATIO = 0x9e3779b1 | 0;
const FEWEST_SLOTS = 8;

/** Where the keys that have content lie among a table's cells. It is never more than half full. */
export class ContentIndex {
  /** For each slot, a key's code and its place plus one; a free slot has 0 there. */
  private slots: Int32Array;
  /** Turns a scrambled code into an even number below the length of `slots`. */
  private shift: number;
  private count = 0;

  constructor(
    private readonly cells: readonly (Key | undefined)[],
    expected: number,
  ) {
    this.shift = Math.clz32(Math.max(FEWEST_SLOTS - 1, 2 * expected));
    this.slots = new Int32Array(2 << (32 - this.shift));
    for (let at = 0; at < cells.length; at += 2) {
      const key = cells[at];
      if (key !== undefined && hasContent(key)) this.add(key as Value, at);
    }
  }

  /** The place of an equal key, or -1. */
  find(key: Value): number {
    const { slots } = this;
    const code = codeOf(key);
    for (let slot = this.homeOf(code); ; slot = (slot + 2) & (slots.length - 1)) {
      const place = slots[slot + 1] - 1;
      if (place < 0) return -1;
      if (slots[slot] !== code) continue;
      if (isExactCode(code) || isSameKey(this.cells[place] as Value, key)) return place;
    }
  }

  add(key: Value, place: number): void {
    if (++this.count * 4 > this.slots.length) this.grow();
    this.fill(codeOf(key), place + 1);
  }

  remove(key: Value, place: number): void {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = this.homeOf(codeOf(key));
    while (slots[slot + 1] !== place + 1) slot = (slot + 2) & mask;
    slots[slot + 1] = 0;
    this.count--;
    // Those that follow may have been pushed past the gap.
    for (let moved; (moved = slots[(slot = (slot + 2) & mask) + 1]) !== 0;) {
      slots[slot + 1] = 0;
      this.fill(slots[slot], moved);
    }
  }

  private homeOf(code: number): number {
    return (Math.imul(code ^ (code >>> 16), GOLDEN_RATIO) >>> this.shift) << 1;
  }

  private fill(code: number, placePlusOne: number): void {
    const { slots } = this;
    let slot = this.homeOf(code);
    while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
    slots[slot] = code;
    slots[slot + 1] = placePlusOne;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    this.shift--;
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] !== 0) this.fill(old[slot], old[slot + 1]);
    }
  }
}
