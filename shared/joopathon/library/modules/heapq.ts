import { ITERATOR, type Cursor } from '../../runtime/cursor';
import { fail } from '../../runtime/exceptions';
import { checkItemCount } from '../../runtime/limits';
import { less } from '../../runtime/ordering';
import { andThen, instead, type Later } from '../../runtime/pending';
import { define } from '../../runtime/rows';
import { isTrue } from '../../runtime/truth';
import { needInt, wrongType } from '../../runtime/type-name';
import type { Implementation, Value } from '../../runtime/values';
import { Merge } from './heapq/merge';
import { Selection } from './heapq/selection';
import { heapify, rise, sink } from './heapq/sifting';

function needHeap(value: Value): Value[] {
  return Array.isArray(value) ? value : wrongType('a heap', 'a list', value);
}

function needItems(value: Value): Value[] {
  const heap = needHeap(value);
  return heap.length > 0 ? heap : fail('IndexError', 'the heap is empty');
}

function heappush(list: Value, item: Value): Later<null> {
  const heap = needHeap(list);
  checkItemCount(heap.length + 1);
  return rise(heap, heap.push(item) - 1);
}

function heappop(list: Value): Later<Value> {
  const heap = needItems(list);
  const last = heap.pop() as Value;
  return heap.length === 0 ? last : heapreplace(heap, last);
}

function heapreplace(list: Value, item: Value): Later<Value> {
  const heap = needItems(list);
  const least = heap[0];
  heap[0] = item;
  const work = sink(heap, 0);
  return work === null ? least : andThen(work, instead, least);
}

function heappushpop(list: Value, item: Value): Later<Value> {
  const heap = needHeap(list);
  return andThen(heap.length > 0 && less(heap[0], item), replaceIf, heap, item);
}

function replaceIf(isWorthKeeping: boolean, heap: Value[], item: Value): Later<Value> {
  return isWorthKeeping ? heapreplace(heap, item) : item;
}

function merge(sources: Value[], key: Value = null, reverse: Value = false): Later<Cursor> {
  return andThen(isTrue(reverse), mergeOf, sources, key);
}

function mergeOf(isReversed: boolean, sources: Value[], key: Value): Cursor {
  return new Merge(sources, key, isReversed);
}

function selection(wantsLargest: boolean): Implementation {
  return (n: Value, source: Value, key: Value = null) => {
    const count = Number(needInt(n, 'n'));
    return count > 0 ? new Selection(source, count, key, wantsLargest) : [];
  };
}

export default [
  define('(heappush heap item)', 'null', 'mutates', 'Adds an item to a heap.', heappush),
  define('(heappop heap)', 'any', 'mutates', 'Removes and yields the least item.', heappop),
  define('(heapreplace heap item)', 'any', 'mutates', 'Pops, and then pushes.', heapreplace),
  define('(heappushpop heap item)', 'any', 'mutates', 'Pushes, and then pops.', heappushpop),
  define('(heapify heap)', 'null', 'mutates', 'Makes a list a heap, in place.', (list: Value) => {
    const heap = needHeap(list);
    return heapify(null, heap, heap.length >> 1);
  }),
  define(
    '(merge iterables… =key =reverse)',
    ITERATOR,
    'pure',
    'The items of several sorted sources, in order.',
    merge,
  ),
  define(
    '(nlargest n= iterable= [key=])',
    'list',
    'pure',
    'The n greatest items, the greatest first.',
    selection(true),
  ),
  define(
    '(nsmallest n= iterable= [key=])',
    'list',
    'pure',
    'The n least items, the least first.',
    selection(false),
  ),
];
