import type { ShapedRuntime } from '../machine/shaped-runtime';
import type { MachineGenerator } from '../machine/generators';
import type { Node } from '../machine/node';
import type { Pending } from '../runtime/pending';
import type { Value } from '../runtime/values';
import { DirectEngine } from './direct-engine';
import type { Guards } from './guards';
import type { StoppedCall } from './handover';
import { pacing } from './pacing';
import { closureOf } from './support';
import { callUnit, generatorUnit, type CallUnit, type GeneratorUnit } from './units';
import { Watchman } from './watchman';

export interface Allowance {
  /** The step that must not be passed. */
  readonly limit: number;
  /** No stretch runs a call that is no deeper than this. */
  readonly depth?: number;
  /** A stretch ends with any step that leaves fewer calls than this. */
  readonly shallowest?: number;
  isWanted(): boolean;
  /** If steps are slow, that is asked after only about so many. */
  readonly patience?: number;
}

/** What generated code knows as `J`: the state of the stretch of steps that it is taking. */
export class Stretch {
  /** The steps that are left before `lastStep`. It stays a small int, however long the run. */
  fuel = 0;
  lastStep = 0;
  /** The depth from which a call is left to the machine, as the host's stack is small. */
  deepest = 0;
  readonly stopped: StoppedCall[] = [];
  /** By routine, once it has one. */
  readonly units: (CallUnit | undefined)[];
  readonly watchman: Watchman | null;
  /** By the node at which a generator waits. */
  private readonly generatorUnits = new Map<Node, GeneratorUnit | null>();
  private allowance!: Allowance;

  constructor(
    readonly runtime: ShapedRuntime,
    readonly guards: Guards,
  ) {
    this.units = runtime.program.functions.map(() => undefined);
    this.watchman = guards.watched && new Watchman(guards.watched);
  }

  get steps(): number {
    return this.lastStep - this.fuel;
  }

  begin(steps: number, deepest: number, allowance: Allowance): void {
    this.lastStep = steps;
    this.fuel = 0;
    this.deepest = deepest;
    this.allowance = allowance;
    this.watchman?.begin();
  }

  /** Takes in fuel for at least so many steps, unless it may not. */
  isOutOfFuel(needed: number): boolean {
    const { steps, allowance } = this;
    const spare = Math.min(pacing.fuel, allowance.patience ?? pacing.fuel);
    const fuel = Math.min(needed + spare, allowance.limit - steps) | 0;
    if (fuel < needed || allowance.isWanted()) return true;
    this.fuel = fuel;
    this.lastStep = steps + fuel;
    return false;
  }

  compile(index: number): CallUnit {
    return (this.units[index] = callUnit(this.runtime.routineAt(index), this));
  }

  /** Null unless the callee is the user's function, and takes so many arguments as they stand. */
  unitFor(callee: Value, count: number): CallUnit | null {
    const closure = closureOf(callee);
    if (closure === null || !closure.routine.takes(count)) return null;
    const { index } = closure.routine;
    return this.units[index] ?? this.compile(index);
  }

  /** Null if only the machine can go on from where the generator waits. */
  unitToResume({ berth, frame }: MachineGenerator): GeneratorUnit | null {
    let unit = this.generatorUnits.get(berth.node);
    if (unit === undefined) {
      unit = generatorUnit(frame.closure.routine, berth, this);
      this.generatorUnits.set(berth.node, unit);
    }
    return unit;
  }

  /** Carries out as much of some work as it can, with calls at this depth, and gives what is left. */
  settle(work: Pending<unknown>, depth: number): unknown {
    const engine = new DirectEngine(this, depth);
    const result = engine.settle(work);
    engine.stretch = null;
    return result;
  }
}
