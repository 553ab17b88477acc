import type { Key } from './hashed-key';
import { codeOf, codeOfShortText, hasContent, isExactCode, isSameKey } from './keys';
import { SlotIndex } from './slot-index';
import type { Value } from './values';

/** The last short string that was sought. It is often added or removed next. */
const sought: { text: string | null; code: number } = { text: null, code: 0 };

/** Where the keys that have content lie among a table's cells. */
export class ContentIndex extends SlotIndex {
  /** The place of an equal key, or -1. */
  find(key: Value, code = codeOf(key)): number {
    const { slots } = this;
    for (let slot = this.homeOf(code); ; slot = (slot + 2) & (slots.length - 1)) {
      const place = slots[slot + 1] - 1;
      if (place < 0) return -1;
      if (slots[slot] !== code) continue;
      if (isExactCode(code) || isSameKey(this.cells[place] as Value, key)) return place;
    }
  }

  /** The same for a short string, which equals only another such. */
  findText(key: string): number {
    const { slots } = this;
    const code = codeOfShortText(key);
    sought.text = key;
    sought.code = code;
    for (let slot = this.homeOf(code); ; slot = (slot + 2) & (slots.length - 1)) {
      const place = slots[slot + 1] - 1;
      if (place < 0) return -1;
      if (slots[slot] !== code) continue;
      const other = this.cells[place];
      if (typeof other === 'string' && other === key) return place;
    }
  }

  protected covers(key: Key): boolean {
    return hasContent(key);
  }

  protected codeOf(key: Key): number {
    return typeof key === 'string' && key === sought.text ? sought.code : codeOf(key as Value);
  }
}
