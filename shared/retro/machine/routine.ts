import type { Machine } from './machine';

/** Does some of the work, and gives the xt of a word to run before it is called again, or null. */
type Turn<State> = (machine: Machine, state: State, turn: number) => number | null;

/**
 * A built-in word that runs other words. It is resumed when each has returned, so the host's own
 * stack never grows and a run can pause anywhere. All that changes is in its state, and nothing
 * in a closure or a generator, so that a paused run can be copied.
 */
export class Routine<State = unknown> {
  private turns = 0;
  private readonly turn: Turn<never>;

  constructor(
    turn: Turn<State>,
    private readonly state: State,
  ) {
    this.turn = turn;
  }

  resume(machine: Machine): number | null {
    return this.turn(machine, this.state as never, this.turns++);
  }
}

/** Runs a word on each item. */
export function onEach(items: readonly number[], xt: number): Routine {
  return new Routine(pushNext, { items, xt });
}

function pushNext(
  machine: Machine,
  { items, xt }: { items: readonly number[]; xt: number },
  turn: number,
): number | null {
  if (turn >= items.length) return null;
  machine.push(items[turn]);
  return xt;
}

/** Runs a word once, and then `finish`, which must not change what it has captured. */
export function after(xt: number, finish: (machine: Machine) => void): Routine {
  return new Routine((machine, _, turn) => {
    if (turn === 0) return xt;
    finish(machine);
    return null;
  }, null);
}
