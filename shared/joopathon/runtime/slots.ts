/** The host takes twenty times as long to make a typed array as a view, so short ones share a block. */

const BLOCK_BYTES = 1 << 13;
/** The host keeps one that is no longer than this in its own heap, which is quick. */
const MOST_BYTES_IN_HEAP = 64;

let block: ArrayBuffer | null = null;
let bytesUsed = 0;

/** So many zeros. */
export function newSlots(length: number): Int32Array {
  const bytes = length * Int32Array.BYTES_PER_ELEMENT;
  if (bytes <= MOST_BYTES_IN_HEAP || bytes > BLOCK_BYTES / 4) return new Int32Array(length);
  if (block === null || bytesUsed + bytes > BLOCK_BYTES) {
    block = new ArrayBuffer(BLOCK_BYTES);
    bytesUsed = 0;
  }
  const slots = new Int32Array(block, bytesUsed, length);
  bytesUsed += bytes;
  return slots;
}
