import { isInt, isNumeric } from '../../code/scalars';
import { ITERATOR, type Cursor } from '../../runtime/cursor';
import { fail } from '../../runtime/exceptions';
import { iterate, newListOf } from '../../runtime/iteration';
import type { LibraryEntry } from '../../runtime/library-entry';
import { LibraryObject } from '../../runtime/library-object';
import { checkItemCount } from '../../runtime/limits';
import { andThen, mapLater, type Later } from '../../runtime/pending';
import { define, libraryClass } from '../../runtime/rows';
import { needInt, wrongType } from '../../runtime/type-name';
import { Instance, Tuple, type Implementation, type Value } from '../../runtime/values';
import { Combinations, Permutations, Product } from './itertools/choices';
import { Count, Cycle, Repeat } from './itertools/endless';
import { Chain, CHAIN, ZipLongest } from './itertools/joining';
import * as pipes from './itertools/pipes';
import { GroupBy, Tee, type Block } from './itertools/splitting';

export const notes = 'An iterator cannot be copied, except by `tee`.';

function needCount(value: Value, subject: string): number {
  const count = Number(needInt(value, subject));
  return count >= 0 ? count : fail('ValueError', `${subject} cannot be negative`);
}

function count(start: Value = 0, step: Value = 1): Cursor {
  for (const value of [start, step]) {
    const mayAdd = value instanceof Instance || (value instanceof LibraryObject && value.operate);
    if (!isNumeric(value) && !mayAdd) wrongType('each argument of count', 'a number', value);
  }
  return new Count(start, step);
}

function sliceBound(value: Value, least: number, otherwise: number): number {
  if (value === null) return otherwise;
  if (isInt(value) && value >= least) return Number(value);
  return fail('ValueError', 'islice takes null, or ints: bounds from 0 and a step from 1');
}

function islice(source: Value, first: Value, second?: Value, step: Value = null): Cursor {
  const start = second === undefined ? 0 : sliceBound(first, 0, 0);
  const stop = sliceBound(second === undefined ? first : second, 0, Infinity);
  const stride = sliceBound(step, 1, 1);
  return new pipes.Slice(iterate(source), start, stop, stride);
}

function tee(iterable: Value, n: Value = 2): Tuple {
  const length = checkItemCount(needCount(n, 'the number of iterators'));
  const source = iterate(length === 0 ? [] : iterable);
  const first: Block = { items: [], following: null };
  return new Tuple(Array.from({ length }, () => new Tee(source, first)));
}

function product(sources: Value[], repeat: Value = 1): Later<Cursor> {
  const times = needCount(repeat, 'repeat');
  return andThen(mapLater(times === 0 ? [] : sources, newListOf, null), productOf, times);
}

function productOf(pools: Value[][], times: number): Cursor {
  const length = checkItemCount(pools.length * times);
  return new Product(Array.from({ length }, (_, at) => pools[at % pools.length]));
}

function permutationsOf(pool: Value[], r: Value): Cursor {
  return new Permutations(pool, r === null ? pool.length : needCount(r, 'r'));
}

function combinationsOf(pool: Value[], r: Value, gap: 0 | 1): Cursor {
  const length = needCount(r, 'r');
  return new Combinations(pool, gap === 0 ? checkItemCount(length) : length, gap);
}

function iterator(usage: string, help: string, code: Implementation): LibraryEntry {
  return define(usage, ITERATOR, 'pure', help, code);
}

export default [
  iterator('(count [start=] [step=])', 'Numbers from start on, without end.', count),
  iterator(
    '(cycle iterable)',
    'The items, over and over.',
    (source: Value) => new Cycle(iterate(source)),
  ),
  iterator(
    '(repeat object= [times=])',
    'One value, so many times or without end.',
    (item: Value, times?: Value) =>
      new Repeat(item, times === undefined ? null : needInt(times, 'times')),
  ),
  iterator(
    '(accumulate iterable= [func=] =initial)',
    'The running totals, by + or by func.',
    (source: Value, func: Value = null, initial: Value = null) =>
      new pipes.Accumulation(iterate(source), func, initial),
  ),
  libraryClass(
    '(chain iterables…)',
    CHAIN,
    'pure',
    'The items of each argument in turn.',
    (...sources: Value[]) => new Chain(iterate(sources)),
  ),
  iterator(
    '(compress data= selectors=)',
    'The items whose selectors are true.',
    (data: Value, selectors: Value) => new pipes.Compression(iterate(data), iterate(selectors)),
  ),
  iterator(
    '(dropwhile predicate iterable)',
    'The items from the first for which the predicate is false.',
    (test: Value, source: Value) => new pipes.DropWhile(iterate(source), test),
  ),
  iterator(
    '(takewhile predicate iterable)',
    'The items before the first for which the predicate is false.',
    (test: Value, source: Value) => new pipes.TakeWhile(iterate(source), test),
  ),
  iterator(
    '(filterfalse predicate iterable)',
    'The items for which the predicate is false; with null for it, the false items.',
    (test: Value, source: Value) => new pipes.FilterFalse(iterate(source), test),
  ),
  iterator(
    '(groupby iterable= [key=])',
    'For each run of items with equal keys, a tuple of the key and an iterator over the run.',
    (source: Value, key: Value = null) => new GroupBy(iterate(source), key),
  ),
  iterator(
    '(islice iterable start [stop] [step])',
    'The items at some positions; a lone bound is stop.',
    islice,
  ),
  iterator(
    '(pairwise iterable)',
    'A tuple of each item and the next.',
    (source: Value) => new pipes.Pairwise(iterate(source)),
  ),
  iterator(
    '(starmap f iterable)',
    'The results of f, with each item as its arguments.',
    (callee: Value, source: Value) => new pipes.StarMap(iterate(source), callee),
  ),
  define('(tee iterable [n])', 'tuple', 'pure', 'Two or n iterators over the same items.', tee),
  iterator(
    '(zip-longest iterables… =fillvalue)',
    'Like zip, but up to the end of the longest.',
    (sources: Value[], filler: Value = null) => new ZipLongest(sources.map(iterate), filler),
  ),
  iterator('(product iterables… =repeat)', 'Every tuple of one item from each argument.', product),
  iterator(
    '(permutations iterable= [r=])',
    'Every order of r of the items, by default of all.',
    (source: Value, r: Value = null) => andThen(newListOf(source), permutationsOf, r),
  ),
  iterator(
    '(combinations iterable= r=)',
    'Every choice of r items, in their own order.',
    (source: Value, r: Value) => andThen(newListOf(source), combinationsOf, r, 1),
  ),
  iterator(
    '(combinations-with-replacement iterable= r=)',
    'Every choice of r items, in which an item may repeat.',
    (source: Value, r: Value) => andThen(newListOf(source), combinationsOf, r, 0),
  ),
];
