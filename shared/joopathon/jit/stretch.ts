import type { MachineClosure, MachineRuntime } from '../machine/machine-runtime';
import { call, constructed, takesExactly, type Keyword } from '../runtime/calls';
import { ClassValue, INIT } from '../runtime/classes';
import { Invocation, type Later } from '../runtime/pending';
import { Builtin, Callback, Closure, type Value } from '../runtime/values';
import { mayAct } from './calls';
import type { Guards } from './guards';
import type { StoppedCall } from './handover';
import { callUnit, type CallUnit, type Globals } from './units';
import { DirectEngine } from './direct-engine';

/** How many steps are taken between two questions of whether to go on. */
const FUEL = 4096;

export interface Allowance {
  /** The step that must not be passed. */
  readonly limit: number;
  isWanted(): boolean;
}

/** What generated code knows as `J`: the state of the stretch of steps that it is taking. */
export class Stretch {
  /** The steps that are left before `lastStep`. It stays a small int, however long the run. */
  fuel = 0;
  lastStep = 0;
  /** The depth from which a call is left to the machine, as the host's stack is small. */
  deepest = 0;
  readonly stopped: StoppedCall[] = [];
  readonly globals: Globals;
  private allowance!: Allowance;
  private watched: Value[] = [];

  constructor(
    private readonly runtime: MachineRuntime,
    readonly guards: Guards,
  ) {
    const arities = runtime.program.functions.map((code) => {
      const count = code.parameters.length;
      return takesExactly(code, count) ? count : -1;
    });
    this.globals = { J: this, G: runtime.globals, U: arities.map(() => undefined), A: arities };
  }

  get steps(): number {
    return this.lastStep - this.fuel;
  }

  begin(steps: number, deepest: number, allowance: Allowance): void {
    this.lastStep = steps;
    this.fuel = 0;
    this.deepest = deepest;
    this.allowance = allowance;
    if (this.guards.watched) this.watched = this.guards.watched.holders();
  }

  /** Whether there is fuel for so many steps now. */
  refuel(needed: number): boolean {
    const { steps, allowance } = this;
    const fuel = Math.min(needed + FUEL, allowance.limit - steps) | 0;
    if (fuel < needed || allowance.isWanted()) return false;
    this.fuel = fuel;
    this.lastStep = steps + fuel;
    return true;
  }

  compile(index: number): CallUnit {
    const { runtime, guards, globals } = this;
    return (globals.U[index] = callUnit(runtime.routineAt(index), guards, globals));
  }

  /** Any call that generated code has no path of its own for. Undefined if the callee stopped. */
  call(
    callee: Value,
    args: Value[],
    keywords: readonly Keyword[],
    depth: number,
  ): Later<Value> | undefined {
    if (callee instanceof ClassValue && callee.kind === 'class' && keywords.length === 0) {
      const init = callee.method(INIT);
      if (init && takesExactly(init.code, args.length))
        return this.construct(callee, init, args, depth);
    }
    const result = call(callee, args, keywords);
    return result instanceof Invocation
      ? this.run(result.closure, result.self, result.args, depth)
      : result;
  }

  /** Carries out as much of an operation's work as it can. So many steps are not yet counted. */
  settle(work: Later<unknown>, depth: number, uncounted: number): unknown {
    const engine = new DirectEngine(this, depth);
    this.fuel -= uncounted;
    const result = engine.settle(work);
    this.fuel += uncounted;
    engine.stretch = null;
    return result;
  }

  isWatched(holder: Value): boolean {
    return this.watched.includes(holder);
  }

  /** Whether a call could change something watched, other than by running the user's code. */
  mayChangeWatched(callee: Value, args: readonly Value[]): boolean {
    const isBound = callee instanceof Callback;
    const code = isBound ? callee.method : callee;
    if (code instanceof Closure) return false;
    if (code instanceof ClassValue) return this.guards.watched!.awaitsObject();
    if (!(code instanceof Builtin)) return mayAct(code);
    if (
      args.some(
        (arg) => arg instanceof Callback || arg instanceof Builtin || arg instanceof ClassValue,
      )
    )
      return true;
    if (code.entry.effect === 'pure' || code.entry.effect === 'reads') return false;
    return (isBound && this.isWatched(callee.receiver)) || args.some((arg) => this.isWatched(arg));
  }

  private construct(
    type: ClassValue,
    init: Closure,
    args: Value[],
    depth: number,
  ): Value | undefined {
    const object = type.create();
    const result = this.run(init, object, args, depth);
    if (result !== undefined) return constructed(result, object);
    this.stopped[this.stopped.length - 1].frame.isConstructor = true;
    return undefined;
  }

  run(closure: Closure, self: Value, args: readonly Value[], depth: number): Value | undefined {
    const { index } = (closure as MachineClosure).routine;
    const unit = this.globals.U[index] ?? this.compile(index);
    return unit(closure as MachineClosure, self, depth, ...args);
  }
}
