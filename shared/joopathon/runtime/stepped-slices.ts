/** `(slice xs start end step)`, to read, to assign to and to delete. */
import { counted } from '../../text/counted';
import type { Int } from '../code/scalars';
import { fail } from './exceptions';
import { getSlice, setSlice, unchangeable } from './items';
import { itemsOf } from './iteration';
import { LibraryObject } from './library-object';
import { checkItemCount } from './limits';
import { appendItem } from './lists';
import { addInts } from './numbers';
import { andThen, type Later } from './pending';
import { isStr, isWide, textOf, toStr, type Str } from './strings';
import { needInt } from './type-name';
import { sequenceItems, Tuple, type Value } from './values';

/** The positions that a slice takes, as the arguments of a `range`. */
export interface Stride {
  readonly first: Int;
  readonly stop: Int;
  readonly step: Int;
}

export function strideOf(length: Int, start: Value, end: Value, given: Value): Stride {
  const step = given === null ? 1 : needInt(given, 'a step');
  if (step === 0) fail('ValueError', 'the step of a slice cannot be 0');
  const least = step > 0 ? 0 : -1;
  const most = step > 0 ? length : addInts(length, -1);

  function position(index: Value, otherwise: Int): Int {
    if (index === null) return otherwise;
    const bound = needInt(index, 'a bound');
    const at = bound < 0 ? addInts(bound, length) : bound;
    return at < least ? least : at > most ? most : at;
  }

  const from = step > 0 ? least : most;
  const to = step > 0 ? most : least;
  return { first: position(start, from), stop: position(end, to), step };
}

/** A stride within something that fits in memory. */
interface Positions {
  readonly first: number;
  readonly step: number;
  readonly count: number;
}

function positionsIn(length: number, start: Value, end: Value, given: Value): Positions {
  const stride = strideOf(length, start, end, given);
  const first = Number(stride.first);
  const step = Math.max(-length - 2, Math.min(Number(stride.step), length + 2));
  return { first, step, count: Math.max(0, Math.ceil((Number(stride.stop) - first) / step)) };
}

function pick(items: ArrayLike<Value>, { first, step, count }: Positions): Value[] {
  const picked: Value[] = [];
  for (let taken = 0; taken < count; taken++) appendItem(picked, items[first + taken * step]);
  return picked;
}

export function getSteppedSlice(container: Value, start: Value, end: Value, step: Value): Value {
  const isReversal = step === -1 && start === null && end === null;
  if (isReversal && Array.isArray(container)) return container.slice().reverse();
  if (isStr(container)) return pickText(container, positionsIn(container.length, start, end, step));
  const items = sequenceItems(container);
  if (items) {
    const picked = pick(items, positionsIn(items.length, start, end, step));
    return Array.isArray(container) ? picked : new Tuple(picked);
  }
  if (container instanceof LibraryObject && container.getSteppedSlice) {
    return container.getSteppedSlice(start, end, step);
  }
  return getSteppedSlice(getSlice(container, null, null), start, end, step);
}

/** Beyond this the host makes a tree of what is appended, which it must later flatten. */
const LONGEST_APPENDED = 12;

function pickText(text: Str, positions: Positions): Str {
  checkItemCount(positions.count);
  const { first, step, count } = positions;
  if (typeof text === 'string' && count <= LONGEST_APPENDED) {
    let picked = '';
    for (let taken = 0; taken < count; taken++) picked += text[first + taken * step];
    return picked;
  }
  if (!isWide(text)) return pick(textOf(text), positions).join('');
  const picked = Array.from({ length: count }, (_, taken) =>
    textOf(text.at(first + taken * step)!),
  );
  return toStr(picked.join(''));
}

export function setSteppedSlice(
  container: Value,
  start: Value,
  end: Value,
  step: Value,
  value: Value,
): Later<unknown> {
  if (!Array.isArray(container)) return unchangeable(container);
  if (strideOf(container.length, start, end, step).step === 1) {
    return setSlice(container, start, end, value);
  }
  return andThen(itemsOf(value), replaceEach, container, start, end, step);
}

function replaceEach(
  given: readonly Value[],
  list: Value[],
  ...bounds: [start: Value, end: Value, step: Value]
): void {
  const { first, step, count } = positionsIn(list.length, ...bounds);
  if (given.length !== count) {
    fail(
      'ValueError',
      `this slice with a step takes ${counted(count, 'item')}, but the value has ${given.length}`,
    );
  }
  given.slice().forEach((item, at) => (list[first + at * step] = item));
}

export function deleteSteppedSlice(container: Value, start: Value, end: Value, by: Value): void {
  if (!Array.isArray(container)) return unchangeable(container);
  const { first, step, count } = positionsIn(container.length, start, end, by);
  if (count === 0) return;
  const last = first + (count - 1) * step;
  const [lowest, highest] = step > 0 ? [first, last] : [last, first];
  let kept = lowest;
  for (let at = lowest; at < container.length; at++) {
    if (at > highest || (at - lowest) % step !== 0) container[kept++] = container[at];
  }
  container.length = kept;
}
