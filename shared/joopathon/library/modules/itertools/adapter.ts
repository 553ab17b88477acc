import { call } from '../../../runtime/calls';
import { Cursor } from '../../../runtime/cursor';
import { andThen, Pending, type Engine, type Later } from '../../../runtime/pending';
import type { Value } from '../../../runtime/values';

/** What a step gives when it has no item yet. */
export const AGAIN = Symbol('again');

/** An item, or undefined at the end. */
export type Item = Value | undefined;
export type Step = Later<Item | typeof AGAIN>;

export function isItem(item: Later<Item>): item is Value {
  return item !== undefined && !(item instanceof Pending);
}

/** A source's next item: at once, if the engine can give it so. */
export function pull(source: Cursor, engine?: Engine): Later<Item> {
  return settled(source.next(engine), engine);
}

export function settled<T>(later: Later<T>, engine?: Engine): Later<T> {
  return engine && later instanceof Pending ? engine.settle(later) : later;
}

/** The same for what a function gives for an item. */
export function apply(callee: Value, item: Value, engine?: Engine): Later<Value> {
  const run = engine?.compiled(callee, 1);
  return run ? run(engine!.depth, item) : call(callee, [item]);
}

/**
 * An iterator that takes steps until one gives an item, and none after it has ended. The host inlines
 * only what one class alone does, so the commonest adapters have a `next` of their own for the usual
 * case, from which they call their source.
 */
export abstract class Adapter extends Cursor {
  protected hasEnded = false;

  protected abstract step(engine?: Engine): Step;

  next(engine?: Engine): Later<Item> {
    return this.stepOn(engine);
  }

  private stepOn(engine?: Engine): Later<Item> {
    while (!this.hasEnded) {
      const item = this.step(engine);
      if (item instanceof Pending) return andThen(item, Adapter.afterStep, this);
      if (item === undefined) this.hasEnded = true;
      else if (item !== AGAIN) return item;
    }
    return undefined;
  }

  /** Goes on from a step that such a `next` has taken. */
  protected after(step: Step, engine?: Engine): Later<Item> {
    if (step === AGAIN) return this.stepOn(engine);
    return step instanceof Pending
      ? andThen(step, Adapter.afterStep, this)
      : Adapter.afterStep(step, this);
  }

  private static afterStep(item: Item | typeof AGAIN, self: Adapter): Later<Item> {
    if (item === undefined) self.hasEnded = true;
    return item === AGAIN ? self.stepOn() : item;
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
  protected nextWith(item: Later<Item>, engine?: Engine): Later<Item> {
    return this.after(this.stepWith(settled(item, engine), engine), engine);
  }

  private stepWith(item: Later<Item>, engine?: Engine): Step {
    if (item instanceof Pending) return andThen(item, Pipe.afterItem, this);
    return item === undefined ? item : this.take(item, engine);
  }

  private static afterItem(item: Item, self: Pipe): Step {
    return item === undefined ? item : self.take(item);
  }
}
