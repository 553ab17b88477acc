import { fail } from './exceptions';
import type { Int } from '../code/scalars';

/** Both engines count calls, so that both raise RecursionError at the same one. */
export const MAX_CALL_DEPTH = 25_000;

/** How deep `repr`, `==` and `json` follow containers inside containers. */
export const MAX_DATA_DEPTH = 20_000;

/** Not far past this, growing an array would abort the process. */
export const MAX_ITEMS = 110_000_000;

const MAX_STRING_LENGTH = 2 ** 29 - 24;
const MAX_INT_BITS = 2 ** 30;

export function tooManyCalls(): never {
  return fail('RecursionError', `more than ${MAX_CALL_DEPTH} calls are nested`);
}

export function tooManyKeys(): never {
  return fail('MemoryError', `a dict or hashset holds at most ${MAX_ITEMS / 2} keys`);
}

export function checkDataDepth(depth: number): void {
  if (depth > MAX_DATA_DEPTH) fail('RecursionError', 'the data is cyclic, or nested too deeply');
}

export function checkItemCount(count: Int): number {
  if (count > MAX_ITEMS) fail('MemoryError', `a list holds at most ${MAX_ITEMS} items`);
  return Number(count);
}

export function checkStringLength(length: Int): number {
  if (length > MAX_STRING_LENGTH) fail('MemoryError', 'the string would be too long');
  return Number(length);
}

export function checkIntBits(bits: number): void {
  if (bits > MAX_INT_BITS) fail('MemoryError', 'the int would be too large');
}
