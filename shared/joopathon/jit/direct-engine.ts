import { Suspension } from '../machine/entries';
import type { MachineGenerator } from '../machine/generators';
import type { Machine } from '../machine/machine';
import type { MachineClosure } from '../machine/machine-runtime';
import { Resumption } from '../runtime/generator';
import {
  Invocation,
  Pending,
  postpone,
  rethrow,
  Sequel,
  Task,
  type Engine,
  type Later,
} from '../runtime/pending';
import { Callback, type Value } from '../runtime/values';
import { handOver, STOP, type StoppedCall } from './handover';
import type { Stretch } from './stretch';
import type { CallUnit } from './units';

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

interface Invoked {
  readonly callee: Value;
  readonly count: number;
  readonly self: Value;
  readonly unit: CallUnit | null;
}

/** Carries out pending work within a stretch as far as it can, and gives back what is left. */
export class DirectEngine implements Engine {
  private nesting = 0;
  /** A walk calls one function again and again. */
  private invoked: Invoked | null = null;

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

  /** Generated code may stop half way, which a caller of this does not expect. */
  compiled(): null {
    return null;
  }

  invoke(callee: Value, first: Value, second?: Value): Later<Value> | undefined {
    const { stretch, depth } = this;
    if (stretch === null || depth > stretch.deepest) return undefined;
    const count = second === undefined ? 1 : 2;
    if (this.invoked?.callee !== callee || this.invoked.count !== count) {
      const self = callee instanceof Callback ? callee.receiver : callee;
      this.invoked = { callee, count, self, unit: stretch.unitFor(callee, count) };
    }
    const { unit, self } = this.invoked;
    if (unit === null) return undefined;
    const result = unit(self, depth, first, second);
    return result === STOP ? this.stop(stretch) : result;
  }

  private advance(work: Pending<unknown>, stretch: Stretch): unknown {
    if (this.depth > stretch.deepest) return this.giveUp(work);
    if (work instanceof Invocation) return this.call(work, stretch);
    if (work instanceof Resumption) return this.resume(work, stretch);
    if (work instanceof Task) return work.run(this);
    if (!(work instanceof Sequel) || this.nesting >= DEEPEST_NESTING) return this.giveUp(work);
    this.nesting++;
    const awaited = this.settle(work.awaited);
    this.nesting--;
    return awaited instanceof Pending ? work.awaiting(awaited) : work.resume(awaited);
  }

  private call({ closure, self, args }: Invocation, stretch: Stretch): Later<Value> {
    const { routine, outer } = closure as MachineClosure;
    const unit = stretch.units[routine.index] ?? stretch.compile(routine.index);
    const first = outer === null ? self : closure;
    // The host is slow to spread.
    const result =
      args.length <= 2
        ? unit(first, this.depth, args[0], args[1])
        : unit(first, this.depth, ...args);
    return result === STOP ? this.stop(stretch) : result;
  }

  private resume(work: Resumption, stretch: Stretch): Later<Value | undefined> {
    const generator = work.generator as MachineGenerator;
    const unit = work.thrown === null && work.sent === null && stretch.unitToResume(generator);
    if (!unit) return this.giveUp(work);
    if (!generator.begin(this.depth, work)) return undefined;
    const result = unit(generator.frame, this.depth, generator.takeOperands());
    if (result === STOP) return this.stop(stretch);
    if (generator.state === 'suspended') return result;
    generator.finish(result);
    return undefined;
  }

  private stop(stretch: Stretch): Pending<Value> {
    return this.giveUp(new StoppedCalls(stretch.stopped.splice(0)));
  }

  private giveUp<T>(work: Pending<T>): Pending<T> {
    this.stretch = this.invoked = null;
    return work;
  }
}
