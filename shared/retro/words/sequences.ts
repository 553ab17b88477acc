/** What the words for strings and those for arrays have in common. */
import type { Machine } from '../machine/machine';
import { Routine } from '../machine/routine';
import type { Cells } from '../machine/text';

export function leftPart(cells: Int32Array, count: number): Int32Array {
  return cells.subarray(0, Math.max(0, count));
}

export function rightPart(cells: Int32Array, count: number): Int32Array {
  return cells.subarray(Math.max(0, cells.length - count));
}

/** Stores the results, and gives their address. */
type Keep = (m: Machine, results: Cells) => number;

interface Mapping {
  readonly items: Int32Array;
  readonly quote: number;
  readonly results: number[];
  readonly keep: Keep;
}

/** What a quote makes of each item. It works on a copy, which the quote cannot disturb. */
export function mapped(items: Int32Array, quote: number, keep: Keep): Routine {
  return new Routine(mapNext, { items: items.slice(), quote, results: [], keep });
}

export function filtered(items: Int32Array, quote: number, keep: Keep): Routine {
  const copy = items.slice();
  const keepChosen: Keep = (m, flags) =>
    keep(
      m,
      copy.filter((_, at) => flags[at] !== 0),
    );
  return mapped(copy, quote, keepChosen);
}

function mapNext(
  m: Machine,
  { items, quote, results, keep }: Mapping,
  turn: number,
): number | null {
  if (turn > 0) results.push(m.pop());
  m.push(turn < items.length ? items[turn] : keep(m, results));
  return turn < items.length ? quote : null;
}
