import { Suspension } from '../machine/entries';
import type { Machine } from '../machine/machine';
import {
  Invocation,
  Pending,
  postpone,
  Sequel,
  Task,
  type Engine,
  type Later,
} from '../runtime/pending';
import { handOver, type StoppedCall } from './handover';
import type { Stretch } from './stretch';

/** Deeper work, such as the text of a deep container, is left to the machine's own stack. */
const DEEPEST_NESTING = 16;

/** Calls that stopped while library work waited for them. The machine takes them as it gets there. */
class StoppedCalls extends Suspension {
  constructor(private readonly calls: StoppedCall[]) {
    super();
  }

  restore(machine: Machine): void {
    handOver(machine, this.calls);
  }
}

/** Carries out pending work within a stretch as far as it can, and gives back what is left. */
export class DirectEngine implements Engine {
  private nesting = 0;

  constructor(
    /** Null once the work is the machine's, which may still hold this in a continuation. */
    public stretch: Stretch | null,
    readonly depth: number,
  ) {}

  settle<T>(later: Later<T>): Later<T> {
    let result: unknown = later;
    try {
      while (this.stretch !== null && result instanceof Pending)
        result = this.advance(result, this.stretch);
    } catch (error) {
      // The machine raises it, once it has put on its stack all that was waiting.
      return this.giveUp(postpone(rethrow, error));
    }
    return result as Later<T>;
  }

  /** Each call goes through `settle`, so that what waits for it is just what would on the machine. */
  compiled(): null {
    return null;
  }

  private advance(work: Pending<unknown>, stretch: Stretch): unknown {
    if (work instanceof Invocation && this.depth <= stretch.deepest) {
      const result = stretch.run(work.closure, work.self, work.args, this.depth);
      return result === undefined
        ? this.giveUp(new StoppedCalls(stretch.stopped.splice(0)))
        : result;
    }
    // The user's code has its guards, but the library's could change something watched unseen.
    if (stretch.guards.watched) return this.giveUp(work);
    if (work instanceof Task) return work.run(this);
    if (!(work instanceof Sequel) || work.rescue !== null || this.nesting >= DEEPEST_NESTING)
      return this.giveUp(work);
    this.nesting++;
    const awaited = this.settle(work.awaited);
    this.nesting--;
    return awaited instanceof Pending ? work.awaiting(awaited) : work.resume(awaited);
  }

  private giveUp<T>(work: Pending<T>): Pending<T> {
    this.stretch = null;
    return work;
  }
}

function rethrow(error: unknown): never {
  throw error;
}
