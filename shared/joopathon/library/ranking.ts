/** Sorts long lists of numbers, strings or tuples of them by rank, with no function to compare two. */
import { LONGEST_HOST_KEY } from '../runtime/keys';
import { LibraryObject } from '../runtime/library-object';
import { compareStrings, isStr, isWide, textOf, type Str } from '../runtime/strings';
import { WholeFloat } from '../code/scalars';
import { Tuple, type Value } from '../runtime/values';

/** For each key a number below `limit`. The keys are in the order of one or more of these. */
interface Ranks {
  readonly ranks: Int32Array;
  readonly limit: number;
}

export type Indices = ArrayLike<number>;

const FEWEST_WORTH_RANKING = 200;
const LONGEST_RANKED_TUPLE = 4;

/** The indices of the keys in their stable order; null for keys of any other kind. */
export function indicesByRank(keys: readonly Value[]): Indices | null {
  if (keys.length < FEWEST_WORTH_RANKING) return null;
  let indices = new Int32Array(keys.length);
  let spare = new Int32Array(keys.length);
  for (let at = 0; at < indices.length; at++) indices[at] = at;
  // Each sort is stable, so the first column, which comes last, decides first.
  for (const column of columnsOf(keys).flatMap(plainColumns).reverse()) {
    const passes = isStr(column[0]) ? rankTexts(column) : rankNumbers(column);
    if (passes === null) return null;
    for (const pass of passes) {
      reorder(indices, pass, spare);
      [indices, spare] = [spare, indices];
    }
  }
  return indices;
}

function columnsOf(keys: readonly Value[]): (readonly Value[])[] {
  const width = keys[0] instanceof Tuple ? keys[0].length : Infinity;
  if (width > LONGEST_RANKED_TUPLE) return [keys];
  const columns = Array.from({ length: width }, () => keys.slice());
  for (let row = 0; row < keys.length; row++) {
    const key = keys[row];
    if (!(key instanceof Tuple) || key.length !== width) return [keys];
    for (let at = 0; at < width; at++) columns[at][row] = key.at(at);
  }
  return columns;
}

/** Dates, Decimals and their like are ranked by the numbers that stand for them. */
function plainColumns(column: readonly Value[]): (readonly Value[])[] {
  const [first] = column;
  if (!(first instanceof LibraryObject && first.sortKey)) return [column];
  const isAlike = (key: Value): key is LibraryObject =>
    key instanceof LibraryObject && key.type === first.type;
  return columnsOf(column.map((key) => (isAlike(key) ? key.sortKey!() : null)));
}

function rankTexts(column: readonly Value[]): Ranks[] | null {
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
  return [{ ranks, limit: sorted.length }];
}

function rankNumbers(column: readonly Value[]): Iterable<Ranks> | null {
  const doubles = new Float64Array(column.length);
  for (let at = 0; at < column.length; at++) {
    const key = column[at];
    doubles[at] = typeof key === 'number' ? key : key instanceof WholeFloat ? key.value : NaN;
    if (Number.isNaN(doubles[at])) return null;
  }
  const offsets = offsetsOf(doubles);
  return offsets ? [offsets] : digitsOf(doubles);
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
  return { ranks, limit: greatest - least + 1 };
}

/** Which half of a double comes first in memory. */
const LOW = new Int32Array(Float64Array.of(1).buffer)[0] === 0 ? 0 : 1;

/** The digits of the doubles' bits, least first. Each is good only until the next is asked for. */
function* digitsOf(doubles: Float64Array): Generator<Ranks> {
  const words = orderedBits(doubles);
  const width = doubles.length < 2000 ? 8 : 11;
  const ranks = new Int32Array(doubles.length);
  for (const half of [LOW, 1 - LOW]) {
    for (let shift = 0; shift < 32; shift += width) {
      if (takeDigits(words, half, shift, width, ranks)) yield { ranks, limit: 1 << width };
    }
  }
}

/** Changes the doubles into bits that are in the same order as unsigned ints. */
function orderedBits(doubles: Float64Array): Int32Array {
  const words = new Int32Array(doubles.buffer);
  for (let at = 0; at < doubles.length; at++) {
    // Adding zero makes −0 the same as 0.
    doubles[at] += 0;
    const signs = words[2 * at + 1 - LOW] >> 31;
    words[2 * at + LOW] ^= signs;
    words[2 * at + 1 - LOW] ^= signs | (1 << 31);
  }
  return words;
}

/** False if they are all the same. */
function takeDigits(
  words: Int32Array,
  half: number,
  shift: number,
  width: number,
  into: Int32Array,
): boolean {
  let differences = 0;
  for (let at = 0; at < into.length; at++) {
    into[at] = (words[2 * at + half] >>> shift) & ((1 << width) - 1);
    differences |= into[at] ^ into[0];
  }
  return differences !== 0;
}

/** A counting sort. */
function reorder(indices: Int32Array, { ranks, limit }: Ranks, into: Int32Array): void {
  const starts = new Int32Array(limit + 1);
  for (let at = 0; at < ranks.length; at++) starts[ranks[at] + 1]++;
  for (let rank = 1; rank < starts.length; rank++) starts[rank] += starts[rank - 1];
  for (let at = 0; at < indices.length; at++) into[starts[ranks[indices[at]]]++] = indices[at];
}
