/**
 * The runtime never calls the user's code itself. Where an operation needs that (`map`, a sort key,
 * `__str__`), it returns a `Pending` in place of its result, and the engine carries it out: the
 * machine step by step on its own stacks, compiled code at once.
 *
 * Pending work is plain data, so that a paused machine can be copied. What comes next is therefore
 * a function of the module's top level, with its state passed beside it, and never a closure or a
 * JavaScript generator. Making a `Pending` has no effect.
 */
import type { Exit, Raised } from './exceptions';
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

/** Lets a loop get its answers at once, where the engine can give them so. */
export interface Engine {
  /** The machine gives pending work back as it is, and compiled code carries it out. */
  settle<T>(later: Later<T>): Later<T>;
  /**
   * The host's function for a callee that takes just so many arguments, if it has one. A loop calls
   * it with `depth`, from a place of its own, because the host inlines by the place of a call.
   */
  compiled(callee: Value, count: number): ((depth: number, ...args: Value[]) => Value) | null;
  readonly depth: number;
  /** Spares the `Invocation` of a call with one or two arguments. Undefined declines. */
  invoke?(callee: Value, first: Value, second?: Value): Later<Value> | undefined;
}

/** Work that keeps its state in fields. A continuation that gives it back has it run again. */
export abstract class Task<T> extends Pending<T> {
  abstract run(engine: Engine): Later<T>;
}

type Next<T, S extends unknown[], U> = (result: T, ...state: S) => Later<U>;
type Rescue<S extends unknown[], U> = (thrown: Raised | Exit, ...state: S) => Later<U>;

/** Some work, and what follows it. The engine keeps this on a stack while the work goes on. */
export class Sequel<U = unknown> extends Pending<U> {
  constructor(
    readonly awaited: unknown,
    private readonly next: Next<never, never, U>,
    private readonly state: unknown[],
    readonly rescue: Rescue<never, U> | null = null,
  ) {
    super();
  }

  /** The same, once the work has got as far as `rest`. */
  awaiting(rest: Pending<unknown>): Sequel<U> {
    return new Sequel(rest, this.next, this.state, this.rescue);
  }

  resume(result: unknown): Later<U> {
    const { state } = this;
    const next = this.next as Next<unknown, unknown[], U>;
    // The host is slow to spread, and most continuations have little state.
    if (state.length === 1) return next(result, state[0]);
    return state.length === 2 ? next(result, state[0], state[1]) : next(result, ...state);
  }

  /** Only if it has a `rescue`. */
  recover(thrown: Raised | Exit): Later<U> {
    return this.rescue!(thrown, ...(this.state as never));
  }
}

/** Goes on with a result: now if it is there, otherwise once it is. */
export function andThen<T, S extends unknown[], U>(
  later: Later<T>,
  next: Next<T, S, U>,
  ...state: S
): Later<U> {
  return later instanceof Pending ? new Sequel(later, next, state) : next(later, ...state);
}

/** Like `andThen`, but `rescue` goes on instead if the work raises. It may throw again. */
export function attempt<T, S extends unknown[], U>(
  work: Later<T>,
  next: Next<T, S, U>,
  rescue: Rescue<S, U>,
  ...state: S
): Later<U> {
  return new Sequel(work, next, state, rescue);
}

class Postponed<T, S extends unknown[]> extends Task<T> {
  constructor(
    private readonly work: (...state: S) => Later<T>,
    private readonly state: S,
  ) {
    super();
  }

  run(): Later<T> {
    return this.work(...this.state);
  }
}

/** Goes on from the engine, which empties the host's stack. */
export function postpone<S extends unknown[], T>(
  work: (...state: S) => Later<T>,
  ...state: S
): Pending<T> {
  return new Postponed(work, state);
}

export function rethrow(thrown: unknown): never {
  throw thrown;
}

/** A continuation that gives the result as it is. */
export function same<T>(result: T): T {
  return result;
}

/** A continuation that drops the result, and gives its state instead. */
export function instead<T>(_: unknown, value: T): T {
  return value;
}

/** Maps each item in turn, waiting for a result only where it has to. */
export function mapLater<T, C, U>(
  items: readonly T[],
  convert: (item: T, context: C) => Later<U>,
  context: C,
  results: U[] = [],
): Later<U[]> {
  while (results.length < items.length) {
    const result = convert(items[results.length], context);
    if (result instanceof Pending) {
      return andThen(result, mapRest<T, C, U>, items, convert, context, results);
    }
    results.push(result);
  }
  return results;
}

function mapRest<T, C, U>(
  result: U,
  items: readonly T[],
  convert: (item: T, context: C) => Later<U>,
  context: C,
  results: U[],
): Later<U[]> {
  results.push(result);
  return mapLater(items, convert, context, results);
}

export function negated(later: Later<boolean>): Later<boolean> {
  return typeof later === 'boolean' ? !later : andThen(later, negated);
}
