/** Going through an object of the program's own, by its system methods. */
import { callMethod } from './calls';
import { GET_ITEM, ITER, NEXT } from './classes';
import { Cursor } from './cursor';
import { Raised, type Exit } from './exceptions';
import { andThen, attempt, postpone, same, type Engine, type Later } from './pending';
import { valueOfStop } from './stop-iteration';
import { wrongType } from './type-name';
import { Instance, type Value } from './values';

/** Null if the object is not iterable. */
export function cursorOfObject(object: Instance): Cursor | null {
  if (object.type.hasSystemMethod(ITER)) return new UnopenedCursor(object);
  return object.type.hasSystemMethod(GET_ITEM) ? new IndexingCursor(object) : null;
}

export function hasIterMethod(value: Value): value is Instance {
  return value instanceof Instance && value.type.hasSystemMethod(ITER);
}

export function hasNextMethod(value: Value): value is Instance {
  return value instanceof Instance && value.type.hasSystemMethod(NEXT);
}

/** Calls `__iter__`, which gives a cursor or an object with `__next__`. */
export function callIter(object: Instance): Later<Value> {
  return andThen(callMethod(object, ITER, []), needIterator, object);
}

/** The cursor for what an object's `__iter__` has given. */
export function cursorOfResult(result: Value, object: Instance): Cursor {
  return cursorOfIterator(needIterator(result, object))!;
}

function needIterator(result: Value, object: Instance): Value {
  if (cursorOfIterator(result)) return result;
  // Such a class was iterable when `__iter__` was still an ordinary name.
  if (object.type.hasSystemMethod(GET_ITEM)) return new IndexingCursor(object);
  return wrongType('the result of __iter__', 'an iterator, such as (iter xs)', result);
}

/** Null unless the value is an iterator. */
export function cursorOfIterator(value: Value): Cursor | null {
  if (value instanceof Cursor) return value.iterate();
  return hasNextMethod(value) ? new NextCursor(value) : null;
}

/** Calls `__iter__` when it is first asked for an item, unless `open` has been used. */
export class UnopenedCursor extends Cursor {
  private opened: Cursor | null = null;

  constructor(private readonly owner: Instance) {
    super();
  }

  /** The cursor that this one stands for. */
  open(): Later<Cursor> {
    return this.opened ?? andThen(callIter(this.owner), UnopenedCursor.adopt, this);
  }

  private static adopt(iterator: Value, self: UnopenedCursor): Cursor {
    return (self.opened = cursorOfIterator(iterator)!);
  }

  next(): Later<Value | undefined> {
    return this.opened ? this.opened.next() : andThen(this.open(), nextOf);
  }
}

function nextOf(cursor: Cursor): Later<Value | undefined> {
  return cursor.next();
}

/** Asks `__next__` for items, until it raises StopIteration. */
export class NextCursor extends Cursor {
  private returned: Value = null;

  constructor(readonly owner: Instance) {
    super();
  }

  override get returnValue(): Value {
    return this.returned;
  }

  next(engine?: Engine): Later<Value | undefined> {
    const run = engine?.compiled(this.owner.type.method(NEXT), 0);
    if (run) {
      try {
        return run.call(this.owner, engine!.depth);
      } catch (thrown) {
        return NextCursor.end(thrown as Raised, this);
      }
    }
    const item = callMethod(this.owner, NEXT, []);
    return attempt<Value, [NextCursor], Value | undefined>(item, same, NextCursor.end, this);
  }

  private static end(thrown: Raised | Exit, self: NextCursor): undefined {
    endAtStopIteration(thrown);
    self.returned = valueOfStop((thrown as Raised).exception);
    return undefined;
  }
}

export function endAtStopIteration(thrown: Raised | Exit): undefined {
  if (thrown instanceof Raised && thrown.is('StopIteration')) return undefined;
  throw thrown;
}

/** Asks `__getitem__` for each index from 0, until it raises IndexError or StopIteration. */
class IndexingCursor extends Cursor {
  private index = 0;
  private hasEnded = false;

  constructor(private readonly owner: Instance) {
    super();
  }

  next(): Later<Value | undefined> {
    if (this.hasEnded) return undefined;
    const item = postpone(callMethod, this.owner, GET_ITEM, [this.index++]);
    return attempt<Value, [IndexingCursor], Value | undefined>(
      item,
      same,
      IndexingCursor.end,
      this,
    );
  }

  private static end(thrown: Raised | Exit, self: IndexingCursor): undefined {
    if (!(thrown instanceof Raised && thrown.is('IndexError'))) endAtStopIteration(thrown);
    self.hasEnded = true;
    return undefined;
  }
}
