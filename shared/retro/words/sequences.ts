/** What the words for strings and those for arrays have in common. */
import type { Machine } from '../machine/machine';

export function leftPart(cells: Int32Array, count: number): Int32Array {
  return cells.subarray(0, Math.max(0, count));
}

export function rightPart(cells: Int32Array, count: number): Int32Array {
  return cells.subarray(Math.max(0, cells.length - count));
}

/** What a quote makes of each item. It works on a copy, which the quote cannot disturb. */
export function* mapped(m: Machine, items: Int32Array, quote: number): Generator<number, number[]> {
  const results: number[] = [];
  for (const item of items.slice()) {
    m.push(item);
    yield quote;
    results.push(m.pop());
  }
  return results;
}

export function* filtered(
  m: Machine,
  items: Int32Array,
  quote: number,
): Generator<number, Int32Array> {
  const copy = items.slice();
  const flags = yield* mapped(m, copy, quote);
  return copy.filter((_, at) => flags[at] !== 0);
}
