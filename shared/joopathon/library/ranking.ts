/** Sorts long lists of numbers, strings or tuples of them by rank, with no function to compare two. */
import { LONGEST_HOST_KEY } from '../runtime/keys';
import { LibraryObject } from '../runtime/library-object';
import { compareStrings, isStr, isWide, textOf, type Str } from '../runtime/strings';
import { WholeFloat } from '../code/scalars';
import { Tuple, type Value } from '../runtime/values';

/** For each key a number below the count of keys, in the order of the keys. Equal keys share one. */
type Ranks = Int32Array;

const FEWEST_WORTH_RANKING = 200;
const LONGEST_RANKED_TUPLE = 4;

/** The indices of the keys in their stable order; null for keys of any other kind. */
export function indicesByRank(keys: readonly Value[]): number[] | null {
  if (keys.length < FEWEST_WORTH_RANKING) return null;
  let indices: Int32Array = new Int32Array(keys.length).map((_, at) => at);
  // Each sort is stable, so the first column, which comes last, decides first.
  for (const column of columnsOf(keys).flatMap(plainColumns).reverse()) {
    const ranks = isStr(column[0]) ? rankTexts(column) : rankNumbers(column);
    if (ranks === null) return null;
    indices = reordered(indices, ranks);
  }
  return Array.from(indices);
}

function columnsOf(keys: readonly Value[]): (readonly Value[])[] {
  const width = keys[0] instanceof Tuple ? keys[0].length : Infinity;
  const isRow = (key: Value): key is Tuple => key instanceof Tuple && key.length === width;
  if (width > LONGEST_RANKED_TUPLE || !keys.every(isRow)) return [keys];
  return Array.from({ length: width }, (_, at) => keys.map((key) => key.at(at)));
}

/** Dates, Decimals and their like are ranked by the numbers that stand for them. */
function plainColumns(column: readonly Value[]): (readonly Value[])[] {
  const [first] = column;
  if (!(first instanceof LibraryObject && first.sortKey)) return [column];
  const isAlike = (key: Value): key is LibraryObject =>
    key instanceof LibraryObject && key.type === first.type;
  return columnsOf(column.map((key) => (isAlike(key) ? key.sortKey!() : null)));
}

function rankTexts(column: readonly Value[]): Ranks | null {
  const numbers = new Map<string, number>();
  const ranks = new Int32Array(column.length);
  const distinct: Str[] = [];
  for (let at = 0; at < column.length; at++) {
    const key = column[at];
    if (!isStr(key) || key.length > LONGEST_HOST_KEY / 2) return null;
    let number = numbers.get(textOf(key));
    if (number === undefined) numbers.set(textOf(key), (number = distinct.push(key) - 1));
    ranks[at] = number;
  }
  const sorted = distinct.sort(distinct.some(isWide) ? compareStrings : undefined);
  const rankOfNumber = new Int32Array(sorted.length);
  sorted.forEach((key, rank) => (rankOfNumber[numbers.get(textOf(key))!] = rank));
  for (let at = 0; at < ranks.length; at++) ranks[at] = rankOfNumber[ranks[at]];
  return ranks;
}

function rankNumbers(column: readonly Value[]): Ranks | null {
  const doubles = new Float64Array(column.length);
  for (let at = 0; at < column.length; at++) {
    const key = column[at];
    doubles[at] = typeof key === 'number' ? key : key instanceof WholeFloat ? key.value : NaN;
    if (Number.isNaN(doubles[at])) return null;
  }
  return offsetsOf(doubles) ?? searchedRanks(doubles);
}

/** Counts, days and their like lie so close that each one's distance from the least is its rank. */
function offsetsOf(doubles: Float64Array): Ranks | null {
  let [least, greatest] = [Infinity, -Infinity];
  for (let at = 0; at < doubles.length; at++) {
    if (!Number.isSafeInteger(doubles[at])) return null;
    least = Math.min(least, doubles[at]);
    greatest = Math.max(greatest, doubles[at]);
  }
  if (greatest - least >= doubles.length) return null;
  const ranks = new Int32Array(doubles.length);
  for (let at = 0; at < ranks.length; at++) ranks[at] = doubles[at] - least;
  return ranks;
}

function searchedRanks(doubles: Float64Array): Ranks {
  const sorted = doubles.slice().sort();
  const ranks = new Int32Array(doubles.length);
  for (let at = 0; at < ranks.length; at++) ranks[at] = countBelow(sorted, doubles[at]);
  return ranks;
}

function countBelow(sorted: Float64Array, double: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < double) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A counting sort. */
function reordered(indices: Int32Array, ranks: Ranks): Int32Array {
  const starts = new Int32Array(ranks.length + 1);
  for (let at = 0; at < ranks.length; at++) starts[ranks[at] + 1]++;
  for (let rank = 1; rank < starts.length; rank++) starts[rank] += starts[rank - 1];
  const result = new Int32Array(indices.length);
  for (let at = 0; at < indices.length; at++) result[starts[ranks[indices[at]]]++] = indices[at];
  return result;
}
