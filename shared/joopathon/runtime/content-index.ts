import type { Key } from './hashed-key';
import { codeOf, hasContent, isExactCode, isSameKey } from './keys';
import { SlotIndex } from './slot-index';
import type { Value } from './values';

/** Where the keys that have content lie among a table's cells. */
export class ContentIndex extends SlotIndex {
  constructor(
    private readonly cells: readonly (Key | undefined)[],
    expected: number,
  ) {
    super(expected);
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
    this.addCode(codeOf(key), place);
  }

  remove(key: Value, place: number): void {
    this.removeCode(codeOf(key), place);
  }
}
