import type { Key } from './hashed-key';
import { newSlots } from './slots';

const GOLDEN_RATIO = 0x9e3779b1 | 0;
const FEWEST_SLOTS = 8;

/** Places among a table's cells, by a code of 32 bits. It is never more than half full. */
export abstract class SlotIndex {
  /** For each slot, a key's code and its place plus one; a free slot has 0 there. */
  protected slots: Int32Array;
  /** Turns a scrambled code into an even number below the length of `slots`. */
  private shift: number;
  private count = 0;

  constructor(
    protected readonly cells: readonly (Key | undefined)[],
    private readonly expected: number,
  ) {
    this.shift = Math.clz32(Math.max(FEWEST_SLOTS - 1, 2 * expected));
    this.slots = newSlots(2 << (32 - this.shift));
    for (let at = 0; at < cells.length; at += 2) {
      const key = cells[at];
      if (key !== undefined && this.covers(key)) this.add(key, at);
    }
  }

  protected abstract covers(key: Key): boolean;

  protected abstract codeOf(key: Key): number;

  /** Whether it is about to grow, and has twice the keys that it was made for. */
  get isOutgrown(): boolean {
    return this.count * 4 >= this.slots.length && this.count >= 2 * this.expected;
  }

  /** The place of this very object, or -1. */
  findSame(key: Key, code: number): number {
    const { slots } = this;
    for (let slot = this.homeOf(code); ; slot = (slot + 2) & (slots.length - 1)) {
      const place = slots[slot + 1] - 1;
      if (place < 0 || (slots[slot] === code && this.cells[place] === key)) return place;
    }
  }

  add(key: Key, place: number): void {
    const code = this.codeOf(key);
    if (++this.count * 4 > this.slots.length) this.grow();
    this.fill(code, place + 1);
  }

  remove(key: Key, place: number): void {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = this.homeOf(this.codeOf(key));
    while (slots[slot + 1] !== place + 1) slot = (slot + 2) & mask;
    this.count--;
    // One that follows moves into the gap if it has been pushed past that.
    for (let next = (slot + 2) & mask; slots[next + 1] !== 0; next = (next + 2) & mask) {
      const distanceFromHome = (next - this.homeOf(slots[next])) & mask;
      if (distanceFromHome < ((next - slot) & mask)) continue;
      slots[slot] = slots[next];
      slots[slot + 1] = slots[next + 1];
      slot = next;
    }
    slots[slot + 1] = 0;
  }

  protected homeOf(code: number): number {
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
    // A short index has little to waste, and growing is most of what it costs.
    const doublings = old.length >= 64 && old.length <= 4096 ? 2 : 1;
    this.slots = newSlots(old.length << doublings);
    this.shift -= doublings;
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] !== 0) this.fill(old[slot], old[slot + 1]);
    }
  }
}
