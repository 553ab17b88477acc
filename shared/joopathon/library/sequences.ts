import { add } from '../runtime/arithmetic';
import { call } from '../runtime/calls';
import { fail } from '../runtime/exceptions';
import { arrayOf, itemsOf, iterate, newListOf, type Cursor } from '../runtime/iteration';
import { checkItemCount } from '../runtime/limits';
import { addInts } from '../runtime/numbers';
import { Pending, task, andThen, type Later, type Work } from '../runtime/pending';
import { Range } from '../runtime/range';
import { noteAllocation } from '../runtime/room';
import { toFloat, WholeFloat } from '../code/scalars';
import { isTrue, lengthOf } from '../runtime/truth';
import { needInt } from '../runtime/type-name';
import { Tuple, type Value } from '../runtime/values';
import type { Definitions } from './definitions';

export function range(first: Value, second?: Value, step: Value = 1): Range {
  const subject = 'each argument of range';
  const start = second === undefined ? 0 : needInt(first, subject);
  const stop = needInt(second === undefined ? first : second, subject);
  if (step === 0) fail('ValueError', 'the step of a range cannot be 0');
  return new Range(start, stop, needInt(step, subject));
}

/** Refuses at once to make a list from ranges that are all too long for one. */
function cursorsFor(sources: readonly Value[]): Cursor[] {
  const lengths = sources.map((source) => (source instanceof Range ? Number(source.length) : 0));
  if (sources.length > 0) checkItemCount(Math.min(...lengths));
  return sources.map(iterate);
}

/** Makes an item from each row of the sources, until the shortest ends. */
const combine = task(function* (
  sources: readonly Value[],
  makeItem: (row: Value[]) => Later<Value>,
): Work<Value> {
  const cursors = cursorsFor(sources);
  const items: Value[] = [];
  while (cursors.length > 0) {
    const row: Value[] = [];
    for (const cursor of cursors) {
      const next = cursor.next();
      const part: Value | undefined = next instanceof Pending ? yield next : next;
      if (part === undefined) return items;
      row.push(part);
    }
    noteAllocation();
    const item = makeItem(row);
    items.push(item instanceof Pending ? yield item : item);
  }
  return items;
});

const filter = task(function* (test: Value, source: Value): Work<Value> {
  const cursor = iterate(source);
  const kept: Value[] = [];
  for (let item: Value | undefined; (item = yield cursor.next()) !== undefined;) {
    if (yield isTrue(test === null ? item : yield call(test, [item]))) kept.push(item);
  }
  return kept;
});

/** Whether any item has this truth. */
const anyIs = task(function* (truth: boolean, source: Value): Work<boolean> {
  const cursor = iterate(source);
  for (;;) {
    const next = cursor.next();
    const item: Value | undefined = next instanceof Pending ? yield next : next;
    if (item === undefined) return false;
    const verdict = isTrue(item);
    if ((typeof verdict === 'boolean' ? verdict : yield verdict) === truth) return true;
  }
});

const reduce = task(function* (
  join: (total: Value, item: Value) => Later<Value>,
  source: Value,
  start: Value | undefined,
): Work<Value> {
  const cursor = iterate(source);
  let total: Value | undefined = start === undefined ? yield cursor.next() : start;
  if (total === undefined) fail('TypeError', 'reduce needs an item or a value to start from');
  for (;;) {
    const next = cursor.next();
    const item: Value | undefined = next instanceof Pending ? yield next : next;
    if (item === undefined) return total;
    const result = join(total, item);
    total = (result instanceof Pending ? yield result : result) as Value;
  }
});

function sum(source: Value, start: Value = 0): Later<Value> {
  if (typeof start === 'string')
    fail('TypeError', 'sum does not add strings; use (: "" (join xs))');
  const items = arrayOf(source);
  return (items && sumOfNumbers(items, start)) ?? reduce(add, source, start);
}

/** Null unless all are floats or small ints, and the ints among the totals are small too. */
function sumOfNumbers(items: readonly Value[], start: Value): Value {
  let total = 0;
  let isFloat = false;
  for (let at = -1; at < items.length; at++) {
    const item = at < 0 ? start : items[at];
    const double = typeof item === 'number' ? item : item instanceof WholeFloat ? item.value : null;
    if (double === null) return null;
    total = at < 0 ? double : total + double;
    isFloat ||= !Number.isInteger(item);
    if (!isFloat && Math.abs(total) > Number.MAX_SAFE_INTEGER) return null;
  }
  return isFloat ? toFloat(total) : total;
}

function pairOf(left: Value, right: Value): Tuple {
  noteAllocation();
  return new Tuple([left, right]);
}

function zip(...sources: Value[]): Later<Value> {
  const [left, right] = sources.length === 2 ? sources.map(arrayOf) : [];
  if (!left || !right) return combine(sources, (row) => new Tuple(row));
  const rows: Value[] = [];
  for (let at = 0; at < left.length && at < right.length; at++)
    rows.push(pairOf(left[at], right[at]));
  return rows;
}

function enumerate(source: Value, start: Value = 0): Later<Value> {
  const first = needInt(start, 'the start of enumerate');
  return andThen(itemsOf(source), (items) =>
    items.map((item, at) => pairOf(addInts(first, at), item)),
  );
}

export const SEQUENCE_FUNCTIONS: Definitions = {
  range,
  filter,
  sum,
  enumerate,
  len: lengthOf,
  zip,
  map: (callee: Value, ...sources: Value[]) => combine(sources, (row) => call(callee, row)),
  reduce: (callee: Value, source: Value, start?: Value) =>
    reduce((total, item) => call(callee, [total, item]), source, start),
  some: (source: Value) => anyIs(true, source),
  every: (source: Value) => andThen(anyIs(false, source), (hasFalse) => !hasFalse),
  reversed: (source: Value) => andThen(newListOf(source), (items) => items.reverse()),
  apply: (callee: Value, source: Value) => andThen(newListOf(source), (args) => call(callee, args)),
};
