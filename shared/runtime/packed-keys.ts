/**
 * Points of a grid are the commonest tuple keys. As one number each, they are found with a third of
 * the memory reads, and their tuples need not be kept. No other key is stored as a finite number
 * past 2^53: there every float is whole, and so is stored as a bigint.
 */
import { WholeFloat } from './scalars';
import { Tuple, type Value } from './values';

/** Doubles are 4 apart from here to twice as far. Pairs take the lower half, and triples the upper. */
const PAIRS = 2 ** 54;
const TRIPLES = PAIRS * 1.5;
const SPACING = 4;

/** How many values an item may have, half of them negative. */
const PAIR_BASE = 2 ** 25;
const TRIPLE_BASE = 2 ** 17;

/** 0 if the tuple does not fit. */
export function packKey(items: readonly Value[]): number {
  if (items.length !== 2 && items.length !== 3) return 0;
  const base = items.length === 2 ? PAIR_BASE : TRIPLE_BASE;
  let digits = 0;
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    const int = typeof item === 'number' ? item : item instanceof WholeFloat ? item.value : NaN;
    if ((int | 0) !== int || int < -base / 2 || int >= base / 2) return 0;
    digits = digits * base + int + base / 2;
  }
  return (items.length === 2 ? PAIRS : TRIPLES) + digits * SPACING;
}

export function isPacked(stored: Value): stored is number {
  return typeof stored === 'number' && stored >= PAIRS && stored < Infinity;
}

export function unpackKey(packed: number): Tuple {
  const isPair = packed < TRIPLES;
  const base = isPair ? PAIR_BASE : TRIPLE_BASE;
  const digits = (packed - (isPair ? PAIRS : TRIPLES)) / SPACING;
  const digitAt = (weight: number): number =>
    (Math.floor(digits / weight) - Math.floor(digits / weight / base) * base - base / 2) | 0;
  return new Tuple(
    isPair ? [digitAt(base), digitAt(1)] : [digitAt(base * base), digitAt(base), digitAt(1)],
  );
}
