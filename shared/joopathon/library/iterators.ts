import { call, callMethod } from '../runtime/calls';
import { NEXT } from '../runtime/classes';
import { matches } from '../runtime/comparison';
import { Cursor, ITERATOR } from '../runtime/cursor';
import { fail, type Exit, type Raised } from '../runtime/exceptions';
import { itemOrStop } from '../runtime/generator';
import { iteratorOf } from '../runtime/iteration';
import { cursorOfIterator, endAtStopIteration, hasNextMethod } from '../runtime/object-cursors';
import { andThen, attempt, postpone, type Later } from '../runtime/pending';
import { define } from '../runtime/rows';
import { aType } from '../runtime/type-name';
import type { Value } from '../runtime/values';

/** Calls a function for each item, until it gives the sentinel. */
class CallingCursor extends Cursor {
  private hasEnded = false;

  constructor(
    private readonly callee: Value,
    private readonly sentinel: Value,
  ) {
    super();
  }

  next(): Later<Value | undefined> {
    if (this.hasEnded) return undefined;
    return attempt(postpone(call, this.callee, []), CallingCursor.check, CallingCursor.end, this);
  }

  private static check(item: Value, self: CallingCursor): Later<Value | undefined> {
    return andThen(matches(self.sentinel, item), CallingCursor.give, self, item);
  }

  private static give(isSentinel: boolean, self: CallingCursor, item: Value): Value | undefined {
    self.hasEnded = isSentinel;
    return isSentinel ? undefined : item;
  }

  private static end(thrown: Raised | Exit, self: CallingCursor): undefined {
    endAtStopIteration(thrown);
    self.hasEnded = true;
    return undefined;
  }
}

function iter(source: Value, sentinel?: Value): Later<Value> {
  return sentinel === undefined ? iteratorOf(source) : new CallingCursor(source, sentinel);
}

function next(iterator: Value, fallback?: Value): Later<Value> {
  if (fallback === undefined && hasNextMethod(iterator)) return callMethod(iterator, NEXT, []);
  const cursor =
    cursorOfIterator(iterator) ??
    fail('TypeError', `${aType(iterator)} is no iterator; make one with (iter xs)`);
  const item = cursor.next();
  return fallback === undefined
    ? andThen(item, itemOrStop, cursor)
    : andThen(item, itemOr, fallback);
}

function itemOr(item: Value | undefined, fallback: Value): Value {
  return item === undefined ? fallback : item;
}

export const ITERATOR_FUNCTIONS = [
  define(
    '(iter xs [sentinel])',
    [ITERATOR, 'any'],
    'pure',
    'An iterator over the items; or over what the function xs gives, up to the sentinel.',
    iter,
  ),
  define(
    '(next iterator [default])',
    'any',
    'mutates',
    'The next item. At the end it gives the default, or else raises StopIteration.',
    next,
  ),
  // The resolver turns each call into a form of its own, and refuses any other use.
  define(
    '(yield [x])',
    'any',
    'acts',
    'Makes the function a generator, which hands out x and waits. It gives what is then sent.',
    () => fail('TypeError', 'yield is no function'),
  ),
];
