/** The functions that generated code calls. Each is small, so that the host can put it in line. */
import type { Frame } from '../machine/entries';
import { MachineClosure } from '../machine/machine-runtime';
import { call, constructed } from '../runtime/calls';
import { getItem } from '../runtime/items';
import { Pending, type Later } from '../runtime/pending';
import { Callback, Tuple, type Value } from '../runtime/values';
import { STOP, type Outcome, type Point } from './handover';
import type { Stretch } from './stretch';

/** What a unit knows by these names. `reserve` is all its steps. */
export function supportFor(J: Stretch, points: readonly Point[], reserve: number): object {
  const isSpent = (): boolean => J.fuel < reserve && J.isOutOfFuel(reserve);

  /** What an operation gave, if that has stopped the code. */
  let unsettled: unknown;

  /** Does the pending work of a step that is under way. So many steps are not yet counted. */
  const settled = (result: unknown, depth: number, uncounted: number): unknown =>
    result instanceof Pending ? carryOut(result, depth, uncounted) : result;

  function carryOut(work: Pending<unknown>, depth: number, uncounted: number): unknown {
    J.fuel -= uncounted;
    const result = J.settle(work, depth + 1);
    const mustStop = result instanceof Pending || isSpent();
    J.fuel += uncounted;
    if (!mustStop) return result;
    unsettled = result;
    return STOP;
  }

  /** Stands in for the unit of a callee that has none. */
  const callAny = (callee: Value, depth: number, ...args: Value[]): unknown =>
    settled(call(callee, args), depth - 1, 0);

  return {
    J,
    G: J.runtime.globals,
    U: J.units,
    floor: Math.floor,
    abs: Math.abs,
    isArray: Array.isArray,
    isSpent,
    settled,
    /** For a condition, which may do no such work. */
    ready: (result: unknown): unknown => (result instanceof Pending ? STOP : result),
    STOP,
    /** The caller gives it what `firstFor` does. */
    unitFor: (callee: Value, count: number): unknown => J.unitFor(callee, count) ?? callAny,
    firstFor: (callee: Value, count: number): Value =>
      !(callee instanceof MachineClosure) && J.unitFor(callee, count)
        ? (callee as Callback).receiver
        : callee,
    made(result: Outcome, object: Value): Outcome {
      if (result !== STOP) return constructed(result, object);
      J.stopped[J.stopped.length - 1].frame.isConstructor = true;
      return STOP;
    },
    stop(point: number, frame: Frame, temporaries: unknown[], last: unknown, thrown: unknown) {
      const result = last === STOP ? unsettled : last;
      unsettled = undefined;
      J.stopped.push({ point: points[point], frame, temporaries, result, thrown });
      return STOP;
    },
  };
}

/** The function that a value stands for, if it is the user's. */
export function closureOf(callee: Value): MachineClosure | null {
  if (callee instanceof MachineClosure) return callee;
  return callee instanceof Callback && callee.method instanceof MachineClosure
    ? callee.method
    : null;
}

/** `getItem`, with the commonest cases first. */
export function itemOf(container: Value, key: Value): Later<Value> {
  if (typeof key === 'number' && key >>> 0 === key) {
    if (typeof container === 'string' && key < container.length) return container[key];
    if (container instanceof Tuple && key < container.length) return container.at(key);
  }
  return getItem(container, key);
}

/** Whether a value has just one item for each of so many targets, and gives them with no ado. */
export function fits(value: Value, count: number): boolean {
  return (value instanceof Tuple || Array.isArray(value)) && value.length === count;
}

export function unpacked(value: Tuple | Value[], at: number): Value {
  return Array.isArray(value) ? value[at] : value.at(at);
}
