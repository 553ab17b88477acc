import { call, callMethod } from '../runtime/calls';
import { GET_ITEM, LEN, REVERSED } from '../runtime/classes';
import { fail } from '../runtime/exceptions';
import { getItem } from '../runtime/items';
import { arrayOf, drain, itemsOf, newListOf } from '../runtime/iteration';
import { checkItemCount } from '../runtime/limits';
import { addInts } from '../runtime/numbers';
import { hasMethod } from '../runtime/overloading';
import { andThen, mapLater, negated, type Later } from '../runtime/pending';
import { RANGE, Range } from '../runtime/range';
import { toFloat, WholeFloat, type Int } from '../code/scalars';
import { Cursor } from '../runtime/cursor';
import { isTrue, lengthOf } from '../runtime/truth';
import { needInt } from '../runtime/type-name';
import { tupleOfTwo, Tuple, type Value } from '../runtime/values';
import { define } from '../runtime/rows';
import { isStr } from '../runtime/strings';
import { Filtering, Mapping, reduce, RowCursor, RowMapping, Summing, TruthSearch } from './walks';

export function range(first: Value, second?: Value, step: Value = 1): Range {
  const subject = 'each argument of range';
  const start = second === undefined ? 0 : needInt(first, subject);
  const stop = needInt(second === undefined ? first : second, subject);
  if (step === 0) fail('ValueError', 'the step of a range cannot be 0');
  return new Range(start, stop, needInt(step, subject));
}

function sum(source: Value, start: Value = 0): Later<Value> {
  if (isStr(start)) fail('TypeError', 'sum does not add strings; use (: "" (join xs))');
  const items = arrayOf(source);
  return (items && sumOfNumbers(items, start)) ?? new Summing(source, start);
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
  return tupleOfTwo(left, right);
}

export function zip(sources: Value[], strict: Value = false): Later<Value> {
  return andThen(isTrue(strict), rowsOf, sources);
}

function rowsOf(isStrict: boolean, sources: Value[]): Later<Value> {
  const [left, right] = sources.length === 2 && !isStrict ? sources.map(arrayOf) : [];
  if (!left || !right)
    return sources.length === 0 ? [] : drain(new RowCursor(sources, isStrict), [], Infinity);
  // An array that grows takes half as much again at once, which near the limit can abort the host.
  const rows = left.slice(0, right.length);
  for (let at = 0; at < rows.length; at++) rows[at] = pairOf(left[at], right[at]);
  return rows;
}

export function enumerate(source: Value, start: Value = 0): Later<Value> {
  const first = needInt(start, 'the start of enumerate');
  return andThen(itemsOf(source), numbered, first);
}

function numbered(items: readonly Value[], first: Int): Value[] {
  return items.map((item, at) => pairOf(addInts(first, at), item));
}

function map(callee: Value, ...sources: Value[]): Later<Value> {
  return sources.length === 1 ? new Mapping(callee, sources[0]) : new RowMapping(callee, sources);
}

export function reversed(source: Value): Later<Value[]> {
  if (source instanceof Cursor) {
    fail('TypeError', 'an iterator cannot go backward; write (reversed (list it))');
  }
  if (hasMethod(source, REVERSED)) return andThen(callMethod(source, REVERSED, []), newListOf);
  if (hasMethod(source, LEN) && hasMethod(source, GET_ITEM)) {
    return andThen(lengthOf(source), itemsBackward, source);
  }
  return andThen(newListOf(source), reverse);
}

function itemsBackward(length: Int, source: Value): Later<Value[]> {
  const indices = Array.from(
    { length: checkItemCount(length) },
    (_, at) => Number(length) - 1 - at,
  );
  return mapLater(indices, itemOf, source);
}

function itemOf(index: number, source: Value): Later<Value> {
  return getItem(source, index);
}

function reverse(items: Value[]): Value[] {
  return items.reverse();
}

function applyTo(args: Value[], callee: Value): Later<Value> {
  return call(callee, args);
}

export const SEQUENCE_FUNCTIONS = [
  define(
    '(range start [stop] [step])',
    RANGE,
    'pure',
    'The ints from start up to stop; a lone argument is stop.',
    range,
  ),
  define('(len xs)', 'int', 'pure', 'The number of items or characters.', lengthOf),
  define('(sum xs [start=])', 'any', 'pure', 'The items added up.', sum),
  define(
    '(enumerate iterable= [start=])',
    'list',
    'pure',
    'A list of tuples, each a count and an item.',
    enumerate,
  ),
  define(
    '(zip lists… =strict)',
    'list',
    'pure',
    'A list of tuples, each with one item from every argument. With strict, they must end together.',
    zip,
  ),
  define('(reversed xs)', 'list of items', 'pure', 'A list of the items, last first.', reversed),
  define('(map f xs more…)', 'list', 'pure', 'A list of the results of f on each item.', map),
  define(
    '(filter f xs)',
    'list of items',
    'pure',
    'The items for which f is true; with null for f, the true items.',
    (test: Value, source: Value) => new Filtering(test, source),
  ),
  define(
    '(reduce f xs [start])',
    'any',
    'pure',
    'Folds the items into one value with f, from the left.',
    reduce,
  ),
  define(
    '(some xs)',
    'bool',
    'pure',
    'Whether any item is true.',
    (source: Value) => new TruthSearch(true, source),
  ),
  define('(every xs)', 'bool', 'pure', 'Whether all items are true.', (source: Value) =>
    negated(new TruthSearch(false, source)),
  ),
  define(
    '(apply f xs)',
    'any',
    'pure',
    'Calls f with the items as its arguments.',
    (callee: Value, source: Value) =>
      source instanceof Tuple
        ? call(callee, source.toList())
        : andThen(newListOf(source), applyTo, callee),
  ),
];
