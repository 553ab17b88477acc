import { call } from '../../../runtime/calls';
import { Cursor } from '../../../runtime/cursor';
import { andThen, Pending, type Engine, type Later } from '../../../runtime/pending';
import type { Value } from '../../../runtime/values';

/** What a step gives when it has no item yet. */
export const AGAIN = Symbol('again');

/** An item, or undefined at the end. */
export type Item = Value | undefined;
export type Step = Later<Item | typeof AGAIN>;

/** A source's next item: at once, if the engine can give it so. */
export function pull(source: Cursor, engine?: Engine): Later<Item> {
  const item = source.next(engine);
  return engine && item instanceof Pending ? engine.settle(item) : item;
}

/** The same for what a function gives for an item. */
export function apply(callee: Value, item: Value, engine?: Engine): Later<Value> {
  const run = engine?.compiled(callee, 1);
  return run ? run(engine!.depth, item) : call(callee, [item]);
}

/** An iterator that takes steps until one gives an item, and none after it has ended. */
export abstract class Adapter extends Cursor {
  protected hasEnded = false;

  protected abstract step(engine?: Engine): Step;

  next(engine?: Engine): Later<Item> {
    while (!this.hasEnded) {
      const item = this.step(engine);
      if (item instanceof Pending) return andThen(item, Adapter.afterStep, this);
      if (item === undefined) this.hasEnded = true;
      else if (item !== AGAIN) return item;
    }
    return undefined;
  }

  protected static afterStep(item: Item | typeof AGAIN, self: Adapter): Later<Item> {
    if (item === undefined) self.hasEnded = true;
    return item === AGAIN ? self.next() : item;
  }
}

/** An adapter that takes one item of its source at each step, and ends when that does. */
export abstract class Pipe extends Adapter {
  constructor(protected readonly source: Cursor) {
    super();
  }

  protected abstract take(item: Value, engine?: Engine): Step;

  protected step(engine?: Engine): Step {
    return this.stepWith(pull(this.source, engine), engine);
  }

  /** For a pipe with a `next` of its own, which has read an item that it has no quick way for. */
  protected nextWith(item: Later<Item>): Later<Item> {
    return andThen(this.stepWith(item), Adapter.afterStep, this);
  }

  private stepWith(item: Later<Item>, engine?: Engine): Step {
    if (item instanceof Pending) return andThen(item, Pipe.afterItem, this);
    return item === undefined ? item : this.take(item, engine);
  }

  private static afterItem(item: Item, self: Pipe): Step {
    return item === undefined ? item : self.take(item);
  }
}
