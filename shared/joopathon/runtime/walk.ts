import { call } from './calls';
import type { Cursor } from './cursor';
import { andThen, Pending, postpone, rethrow, Task, type Engine, type Later } from './pending';
import type { Value } from './values';

/**
 * A loop over items that may have to wait for the user's code, both for an item and for what it
 * asks about that item.
 */
export abstract class Walk<Answer, Result> extends Task<Result> {
  constructor(readonly cursor: Cursor) {
    super();
  }

  abstract ask(item: Value, engine: Engine): Later<Answer>;

  /** Takes in the answer for an item, and says whether the loop goes on. */
  abstract take(answer: Answer, item: Value): boolean;

  abstract finish(): Later<Result>;

  run(engine: Engine): Later<Result> {
    return this.runFrom(this.cursor.next(engine), engine);
  }

  /** For a walk with a quicker loop of its own, which has read an item that it cannot handle. */
  protected runFrom(first: Later<Value | undefined>, engine: Engine): Later<Result> {
    for (let item = first; ; item = this.cursor.next(engine)) {
      if (item instanceof Pending && (item = engine.settle(item)) instanceof Pending) {
        return andThen(item, afterItem<Answer, Result>, this, engine);
      }
      if (item === undefined) return this.finish();
      let answer = this.ask(item, engine);
      if (answer instanceof Pending && (answer = engine.settle(answer)) instanceof Pending) {
        return andThen(answer, afterAnswer<Answer, Result>, this, item);
      }
      if (!this.take(answer, item)) return this.finish();
    }
  }
}

/** A walk that asks one function about each item. */
export abstract class CallingWalk<Answer, Result> extends Walk<Answer, Result> {
  /** An argument to go before the item. It is there for every item, or for none. */
  leading: Value | undefined = undefined;

  constructor(
    cursor: Cursor,
    readonly callee: Value,
  ) {
    super(cursor);
  }

  /** The answer, given the function's result. */
  abstract judge(result: Value): Later<Answer>;

  ask(item: Value, engine: Engine): Later<Answer> {
    const { callee, leading } = this;
    const run = leading === undefined && engine.compiled(callee, 1);
    if (run) return this.judge(run(engine.depth, item));
    const isAlone = leading === undefined;
    const result = isAlone ? engine.invoke?.(callee, item) : engine.invoke?.(callee, leading, item);
    if (result !== undefined && !(result instanceof Pending)) return this.judgeInTurn(result);
    const later = result ?? call(callee, isAlone ? [item] : [leading, item]);
    return andThen(later, afterCall<Answer, Result>, this);
  }

  /** What it raises is raised while the walk waits for the answer, as after any other call. */
  private judgeInTurn(result: Value): Later<Answer> {
    try {
      return this.judge(result);
    } catch (thrown) {
      return postpone(rethrow, thrown);
    }
  }
}

function afterCall<A, R>(result: Value, walk: CallingWalk<A, R>): Later<A> {
  return walk.judge(result);
}

function afterItem<A, R>(item: Value | undefined, walk: Walk<A, R>, engine: Engine): Later<R> {
  if (item === undefined) return walk.finish();
  return andThen(walk.ask(item, engine), afterAnswer<A, R>, walk, item);
}

function afterAnswer<A, R>(answer: A, walk: Walk<A, R>, item: Value): Later<R> {
  return walk.take(answer, item) ? walk : walk.finish();
}
