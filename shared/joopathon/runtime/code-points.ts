/**
 * Strings count by code point, and JavaScript's by UTF-16 unit. The two agree until a character
 * beyond U+FFFF appears, which in most runs is never. So all text that enters a run passes through
 * `admit`, and until that has seen such a character every operation here is the host's own.
 */
import { isLowSurrogate } from '../../text/source';

const SURROGATE = /[\ud800-\udfff]/;
const LONGEST_UNCACHED = 24;
const CACHE_SIZE = 8;

export const astral = { seen: false };

export function admit(text: string): string {
  if (!astral.seen && SURROGATE.test(text)) astral.seen = true;
  return text;
}

/** Where each code point starts, and then the length; null if each is one unit. */
type Offsets = Uint32Array | null;

const cache: { text: string; offsets: Offsets }[] = [];

function offsetsOf(text: string): Offsets {
  if (text.length <= LONGEST_UNCACHED) return measure(text);
  const at = cache.findIndex((entry) => entry.text === text);
  const entry = at < 0 ? { text, offsets: measure(text) } : cache[at];
  // An equal string at another address would be compared in full each time.
  entry.text = text;
  if (at !== 0) {
    cache.splice(at < 0 ? CACHE_SIZE : at, 1);
    cache.unshift(entry);
  }
  return entry.offsets;
}

function measure(text: string): Offsets {
  if (!SURROGATE.test(text)) return null;
  const offsets = new Uint32Array(text.length + 1);
  let count = 0;
  for (let at = 0; at <= text.length; at++) {
    if (!isLowSurrogate(text.charCodeAt(at))) offsets[count++] = at;
  }
  return offsets.subarray(0, count);
}

export function stringLength(text: string): number {
  if (!astral.seen) return text.length;
  const offsets = offsetsOf(text);
  return offsets ? offsets.length - 1 : text.length;
}

/** The bounds must lie within the string. */
export function substring(text: string, start: number, end: number): string {
  const offsets = astral.seen ? offsetsOf(text) : null;
  return offsets ? text.slice(offsets[start], offsets[end]) : text.slice(start, end);
}

/** The UTF-16 offset of an index within the string. */
export function offsetOfIndex(text: string, index: number): number {
  return (astral.seen ? offsetsOf(text)?.[index] : undefined) ?? index;
}

export function indexOfOffset(text: string, offset: number): number {
  const offsets = astral.seen ? offsetsOf(text) : null;
  if (!offsets) return offset;
  let low = 0;
  let high = offsets.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsets[middle] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function characters(text: string): string[] {
  return astral.seen ? [...text] : text.split('');
}

export function compareStrings(left: string, right: string): number {
  if (left === right) return 0;
  if (!astral.seen) return left < right ? -1 : 1;
  let at = 0;
  while (left.charCodeAt(at) === right.charCodeAt(at)) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}
