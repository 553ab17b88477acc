/** Random ints, and items of sequences. Each draws just as Python does, and so gives what it gives. */
import { isFloat, isInt, type Int } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import { getItem } from '../../../runtime/items';
import { itemsOf } from '../../../runtime/iteration';
import { checkIntBits, checkItemCount } from '../../../runtime/limits';
import { addInts, subtractInts, toDouble, wholeToInt } from '../../../runtime/numbers';
import { andThen, mapLater, type Later } from '../../../runtime/pending';
import { preview } from '../../../runtime/preview';
import { Range } from '../../../runtime/range';
import { Table } from '../../../runtime/tables';
import { lengthOf } from '../../../runtime/truth';
import { needInt, wrongType } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { needDouble } from '../../numbers';
import type { Source } from './source';
import type { Twister } from './twister';

export function getrandbits({ twister }: Source, bits: Value): Int {
  const count = Number(needInt(bits, 'the number of bits'));
  if (count < 0) fail('ValueError', 'the number of bits cannot be negative');
  checkIntBits(count);
  return twister.bits(count);
}

export function randint({ twister }: Source, low: Value, high: Value): Int {
  const least = needWhole(low, 'randint');
  const count = addInts(subtractInts(needWhole(high, 'randint'), least), 1);
  if (count <= 0) fail('ValueError', `there is no int from ${preview(low)} to ${preview(high)}`);
  return addInts(least, twister.below(count));
}

function needWhole(value: Value, name: string): Int {
  if (isInt(value)) return value;
  if (!isFloat(value)) return wrongType(`each argument of ${name}`, 'an int', value);
  const double = toDouble(value);
  if (!Number.isInteger(double)) fail('ValueError', `${name} takes only whole numbers`);
  return wholeToInt(double);
}

export function randrange(
  { twister }: Source,
  first: Value,
  stop: Value = null,
  step: Value = 1,
): Int {
  if (stop === null && step !== 1) fail('TypeError', 'randrange needs a stop if it has a step');
  const start = stop === null ? 0 : needWhole(first, 'randrange');
  const end = needWhole(stop ?? first, 'randrange');
  if (step === 1 && start < end) return addInts(start, twister.below(subtractInts(end, start)));
  const stride = needWhole(step, 'randrange');
  if (stride === 0) fail('ValueError', 'the step of a range cannot be 0');
  const range = new Range(start, end, stride);
  if (range.length === 0) fail('ValueError', `there is no int in ${preview(range)}`);
  return range.at(twister.below(range.length));
}

function nothingToChoose(): never {
  return fail('IndexError', 'there is nothing to choose from');
}

export function choice({ twister }: Source, items: Value): Later<Value> {
  return andThen(lengthOf(items), chooseOne, items, twister);
}

function chooseOne(length: Int, items: Value, twister: Twister): Later<Value> {
  return length === 0 ? nothingToChoose() : getItem(items, twister.below(length));
}

export function shuffle({ twister }: Source, items: Value): null {
  if (!Array.isArray(items)) return wrongType('the argument of shuffle', 'a list', items);
  for (let at = items.length - 1; at > 0; at--) {
    const other = twister.below(at + 1) as number;
    [items[at], items[other]] = [items[other], items[at]];
  }
  return null;
}

/** A call of `sample` or `choices`. */
interface Draw {
  readonly twister: Twister;
  readonly population: Value;
  readonly count: Int;
}

/** Gives the items at the places that `choose` finds. It gets the weights, if there are any. */
function drawItems(draw: Draw, weights: Value, choose: Chooser): Later<Value[]> {
  return andThen(weights === null ? null : itemsOf(weights), withWeights, draw, choose);
}

type Chooser = (draw: Draw, length: Int, weights: readonly Value[] | null) => Int[];

function withWeights(
  weights: readonly Value[] | null,
  draw: Draw,
  choose: Chooser,
): Later<Value[]> {
  return andThen(lengthOf(draw.population), withLength, weights, draw, choose);
}

function withLength(
  length: Int,
  weights: readonly Value[] | null,
  draw: Draw,
  choose: Chooser,
): Later<Value[]> {
  if (weights && weights.length !== length) {
    fail('ValueError', `there are ${length} items, but ${weights.length} weights or counts`);
  }
  return mapLater(choose(draw, length, weights), itemAt, draw.population);
}

function itemAt(place: Int, population: Value): Later<Value> {
  return getItem(population, place);
}

/** The first place whose running total is above the point, or else the last. */
function placeAmong(totals: readonly Int[], point: Int): number {
  let low = 0;
  for (let high = totals.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (point < totals[middle]) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function sample(
  { twister }: Source,
  population: Value,
  k: Value,
  counts: Value = null,
): Later<Value[]> {
  if (population instanceof Table) {
    wrongType('what sample takes from', 'a sequence, such as sorted gives', population);
  }
  return drawItems({ twister, population, count: needInt(k, 'k') }, counts, sampledPlaces);
}

function sampledPlaces(draw: Draw, length: Int, counts: readonly Value[] | null): Int[] {
  if (counts === null) return distinctPlaces(draw, length);
  let total: Int = 0;
  const totals = counts.map((count) => (total = addInts(total, needInt(count, 'each count'))));
  if (total <= 0) fail('ValueError', 'the counts must add up to more than 0');
  return distinctPlaces(draw, total).map((point) => placeAmong(totals, point));
}

function distinctPlaces({ twister, count }: Draw, length: Int): Int[] {
  if (count < 0 || count > length)
    fail('ValueError', `a sample of ${count} cannot be taken from ${length} items`);
  const wanted = checkItemCount(count);
  // Python's choice between the two methods, by the memory that it would need for each.
  const longestPool = 21 + (wanted > 5 ? 4 ** Math.ceil(Math.log2(3 * wanted) / 2) : 0);
  if (length > longestPool) {
    const taken = new Set<Int>();
    while (taken.size < wanted) taken.add(twister.below(length));
    return [...taken];
  }
  const pool = Uint32Array.from({ length: length as number }, (_, at) => at);
  return Array.from({ length: wanted }, (_, done) => {
    const at = twister.below(pool.length - done) as number;
    const place = pool[at];
    pool[at] = pool[pool.length - done - 1];
    return place;
  });
}

export function choices(
  { twister }: Source,
  population: Value,
  weights: Value = null,
  totals: Value = null,
  k: Value = 1,
): Later<Value[]> {
  if (weights !== null && totals !== null)
    fail('TypeError', 'choices takes weights or cum-weights, not both');
  if (isInt(weights)) fail('TypeError', `give choices the number by name, as in (= k ${weights})`);
  const draw = { twister, population, count: needInt(k, 'k') };
  return drawItems(draw, weights ?? totals, totals === null ? placesByWeights : placesByTotals);
}

function repeated({ twister, count }: Draw, placeOf: (fraction: number) => Int): Int[] {
  const places: Int[] = [];
  for (let left = checkItemCount(count); left > 0; left--) places.push(placeOf(twister.fraction()));
  return places;
}

function placesByWeights(draw: Draw, length: Int, weights: readonly Value[] | null): Int[] {
  if (weights === null) {
    return repeated(draw, (fraction) =>
      length === 0 ? nothingToChoose() : wholeToInt(Math.floor(fraction * Number(length))),
    );
  }
  let total = 0;
  return placesAmong(
    draw,
    weights.map((weight) => (total += needDouble(weight, 'choices'))),
  );
}

function placesByTotals(draw: Draw, _: Int, totals: readonly Value[] | null): Int[] {
  return placesAmong(
    draw,
    totals!.map((total) => needDouble(total, 'choices')),
  );
}

function placesAmong(draw: Draw, totals: readonly number[]): Int[] {
  const total = totals.at(-1) ?? nothingToChoose();
  if (!(total > 0 && total < Infinity))
    fail('ValueError', 'the weights must add up to a finite number above 0');
  return repeated(draw, (fraction) => placeAmong(totals, fraction * total));
}
