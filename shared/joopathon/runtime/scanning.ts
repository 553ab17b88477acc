/** Finding a key in a short table by going through its cells, which spares it an index. */
import type { Key } from './hashed-key';
import { codeOfTuple, isExactCode, isSameKey, isUnique } from './keys';
import { LONG_STRING } from './strings';
import { Tuple } from './values';

export type Cells = readonly (Key | undefined)[];

/** What `scan` gives where an index must answer. */
export const NEEDS_INDEX = -2;

/** Up to so many cells, a scan is quicker than an index. */
export const MOST_SCANNED_FOR_TEXT = 16;
const MOST_SCANNED = 32;

/** Up to so many, it is quicker than to make one, as for a record that is read once. */
const MOST_SCANNED_AT_FIRST = 64;
/** Only one in so many such scans ends in an index, which is mostly for a table that is often searched. */
const SCANS_PER_INDEX = 31;
let scansLeft = SCANS_PER_INDEX;

function isWorthScanning({ length }: Cells, most: number): boolean {
  if (length <= most) return true;
  if (length > MOST_SCANNED_AT_FIRST) return false;
  scansLeft = scansLeft === 0 ? SCANS_PER_INDEX : scansLeft - 1;
  return scansLeft !== 0;
}

/** The place of a key, or -1. No key among the cells may be an object that equals a number. */
export function scan(cells: Cells, key: Key): number {
  if (typeof key === 'string') {
    const isQuick = key.length < LONG_STRING && isWorthScanning(cells, MOST_SCANNED_FOR_TEXT);
    return isQuick ? scanForText(cells, key) : NEEDS_INDEX;
  }
  if (!isWorthScanning(cells, MOST_SCANNED)) return NEEDS_INDEX;
  if (typeof key === 'number') return key === key ? scanForNumber(cells, key) : NEEDS_INDEX;
  if (key instanceof Tuple) return scanForTuple(cells, key);
  return isUnique(key) ? scanForUnique(cells, key) : NEEDS_INDEX;
}

// These stand apart so that the host can compile each `===` for one type.

function scanForText(cells: Cells, key: string): number {
  for (let at = 0; at < cells.length; at += 2) {
    const other = cells[at];
    if (typeof other === 'string' && other === key) return at;
  }
  return -1;
}

function scanForNumber(cells: Cells, key: number): number {
  for (let at = 0; at < cells.length; at += 2) {
    const other = cells[at];
    if (typeof other === 'number' && other === key) return at;
  }
  return -1;
}

function scanForUnique(cells: Cells, key: Key): number {
  for (let at = 0; at < cells.length; at += 2) {
    const other = cells[at];
    if (typeof other === 'object' && other === key) return at;
  }
  return -1;
}

function scanForTuple(cells: Cells, key: Tuple): number {
  const code = codeOfTuple(key);
  for (let at = 0; at < cells.length; at += 2) {
    const other = cells[at];
    if (!(other instanceof Tuple) || codeOfTuple(other) !== code) continue;
    if (isExactCode(code) || isSameKey(other, key)) return at;
  }
  return -1;
}
