/**
 * The runtime never calls the user's code itself. Where an operation needs that (`map`, a sort key,
 * `__str__`), it returns a `Pending` in place of its result, and the engine carries it out: the
 * machine step by step on its own stacks, compiled code at once.
 *
 * Making a `Pending` has no effect, and nothing is allocated when no user code is involved.
 */
import type { Closure, Value } from './values';

export abstract class Pending<T> {
  declare private readonly result: T;
}

/** A result, or the work that will give it. */
export type Later<T> = T | Pending<T>;

/** Runs a user's function, with one argument for each of its parameters. */
export class Invocation extends Pending<Value> {
  constructor(
    readonly closure: Closure,
    readonly self: Value,
    readonly args: readonly Value[],
  ) {
    super();
  }
}

/** Work that yields a `Later` and is resumed with its result, or with the exception it raised. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript cannot type each yield
export type Work<T> = Generator<unknown, Later<T>, any>;

export class Task<T> extends Pending<T> {
  constructor(readonly work: Work<T>) {
    super();
  }
}

/** Turns a generator function into one that returns a `Task`. */
export function task<A extends unknown[], T>(
  work: (...args: A) => Work<T>,
): (...args: A) => Task<T> {
  return (...args) => new Task(work(...args));
}

/** Goes on with a result: now if it is there, otherwise once it is. */
export function andThen<T, U>(later: Later<T>, next: (result: T) => Later<U>): Later<U> {
  return later instanceof Pending ? new Task(continuing(later, next)) : next(later);
}

/** Goes on from the engine, which empties the host's stack. */
export function postpone<T>(next: () => Later<T>): Later<T> {
  return new Task(continuing(null, next));
}

function* continuing<T, U>(later: Later<T>, next: (result: T) => Later<U>): Work<U> {
  return next(yield later);
}

/** Maps each item in turn, waiting for a result only where it has to. */
export function mapLater<T, U>(
  items: readonly T[],
  convert: (item: T) => Later<U>,
  results: U[] = [],
): Later<U[]> {
  while (results.length < items.length) {
    const result = convert(items[results.length]);
    if (result instanceof Pending) {
      return andThen(result, (settled: U) => {
        results.push(settled);
        return mapLater(items, convert, results);
      });
    }
    results.push(result);
  }
  return results;
}

/** The text of each item in turn, joined. */
export function concatenateLater<T>(
  items: readonly T[],
  separator: string,
  textOf: (item: T) => Later<string>,
  start = 0,
  before = '',
): Later<string> {
  let joined = before;
  for (let at = start; at < items.length; at++) {
    const lead = at === 0 ? '' : joined + separator;
    const text = textOf(items[at]);
    if (typeof text !== 'string') {
      return andThen(text, (settled) =>
        concatenateLater(items, separator, textOf, at + 1, lead + settled),
      );
    }
    joined = lead + text;
  }
  return joined;
}

export function negated(later: Later<boolean>): Later<boolean> {
  return typeof later === 'boolean' ? !later : andThen(later, (result) => !result);
}
