/**
 * Keeping a list a heap. Items move just as in CPython, since a program can print the list.
 * Each loop runs on for as long as no comparison has to wait for the user's code.
 */
import { fail } from '../../../runtime/exceptions';
import { less, quickOrder } from '../../../runtime/ordering';
import { andThen, type Later } from '../../../runtime/pending';
import type { Value } from '../../../runtime/values';

/** Whether one item belongs above another. */
export type Order = (a: Value, b: Value) => Later<boolean>;

/** A sift that waits for a comparison about the item at `at`. */
interface Pause {
  readonly heap: Value[];
  readonly length: number;
  readonly at: number;
  readonly top: number;
  readonly precedes: Order;
}

function swap(heap: Value[], a: number, b: number): number {
  const held = heap[a];
  heap[a] = heap[b];
  heap[b] = held;
  return b;
}

function checkLength({ heap, length }: Pause): void {
  if (heap.length !== length) fail('RuntimeError', 'the heap changed during a comparison');
}

/** Moves an item up to its place, no higher than `top`. */
export function rise(heap: Value[], at: number, top = 0, precedes: Order = less): Later<null> {
  while (at > top) {
    const parent = (at - 1) >> 1;
    const rises = precedes(heap[at], heap[parent]);
    if (rises === false) break;
    if (rises !== true) {
      return andThen(rises, riseOn, { heap, length: heap.length, at, top, precedes });
    }
    at = swap(heap, at, parent);
  }
  return null;
}

function riseOn(rises: boolean, pause: Pause): Later<null> {
  checkLength(pause);
  const { heap, at, top, precedes } = pause;
  return rises ? rise(heap, swap(heap, at, (at - 1) >> 1), top, precedes) : null;
}

/** Moves an item down to a leaf and then up again, which mostly takes fewer comparisons. */
export function sink(heap: Value[], at: number, top = at, precedes: Order = less): Later<null> {
  const { length } = heap;
  if (precedes === less) at = sinkQuickly(heap, at);
  for (let left = 2 * at + 1; left < length; left = 2 * at + 1) {
    const takesLeft = left + 1 === length || precedes(heap[left], heap[left + 1]);
    if (typeof takesLeft !== 'boolean') {
      return andThen(takesLeft, sinkOn, { heap, length, at, top, precedes });
    }
    at = swap(heap, at, takesLeft ? left : left + 1);
  }
  return rise(heap, at, top, precedes);
}

/** Goes down for as long as numbers decide, with one write at each level. */
function sinkQuickly(heap: Value[], at: number): number {
  const item = heap[at];
  for (let left = 2 * at + 1; left + 1 < heap.length; left = 2 * at + 1) {
    const sign = quickOrder(heap[left], heap[left + 1]);
    if (Number.isNaN(sign)) break;
    if (sign >= 0) left++;
    heap[at] = heap[left];
    at = left;
  }
  heap[at] = item;
  return at;
}

function sinkOn(takesLeft: boolean, pause: Pause): Later<null> {
  checkLength(pause);
  const { heap, at, top, precedes } = pause;
  return sink(heap, swap(heap, at, 2 * at + (takesLeft ? 1 : 2)), top, precedes);
}

/** Makes a heap, given that all below the first `count` items is in order. */
export function heapify(_: null, heap: Value[], count: number): Later<null> {
  while (count > 0) {
    const work = sink(heap, --count);
    if (work !== null) return andThen(work, heapify, heap, count);
  }
  return null;
}
