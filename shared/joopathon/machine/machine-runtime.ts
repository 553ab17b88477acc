import { isGenerator } from '../code/comprehensions';
import type { FunctionCode, Program } from '../code/program';
import type { Interrupts } from '../../world/interrupts';
import type { Io } from '../../world/io';
import type { Outcome } from '../../language/language';
import { loadLibraryCode } from '../loader/library-code';
import { SERVICES } from '../loader/services';
import { takesExactly } from '../runtime/calls';
import { outcomeOf } from '../runtime/outcome';
import { Runtime } from '../runtime/runtime';
import { Closure, type Value } from '../runtime/values';
import type { Frame } from './entries';
import { generatorMaker } from './generators';
import { runInterruptibly } from './interrupts';
import { Machine } from './machine';
import type { Node } from './node';
import { Threader } from './threader';

/** A function of the program, whose body is threaded when it is first called. */
export class Routine {
  readonly code: FunctionCode;
  readonly initialSlots: readonly Value[];
  /** The nodes of the threaded body at which stepping by statement stops. */
  readonly stops: Node[] = [];
  /** How many positional arguments a call may have, if only defaults are to follow them. */
  private readonly least: number;
  private readonly most: number;
  private threaded: Node | null = null;
  private maker: Node | null = null;

  constructor(
    readonly runtime: MachineRuntime,
    readonly index: number,
  ) {
    this.code = runtime.program.functions[index];
    this.initialSlots = runtime.initialSlots(this.code);
    const { required, parameters } = this.code;
    this.least = required;
    this.most = takesExactly(this.code, parameters.length) ? parameters.length : -1;
  }

  takes(count: number): boolean {
    return count >= this.least && count <= this.most;
  }

  /** What a call enters. */
  get body(): Node {
    const { statements } = this;
    return this.maker ?? statements;
  }

  /** The same, except for a generator, which enters these when it is first resumed. */
  get statements(): Node {
    if (this.threaded === null) {
      this.threaded = new Threader(this).body();
      if (isGenerator(this.code)) this.maker = generatorMaker(this.threaded);
      this.runtime.onThreaded?.(this);
    }
    return this.threaded;
  }
}

export class MachineClosure extends Closure {
  constructor(
    readonly routine: Routine,
    /** The frame that a lambda was made in. */
    readonly outer: Frame | null,
  ) {
    super(routine.code, routine.initialSlots);
  }
}

export class MachineRuntime extends Runtime {
  readonly globals: Value[] = [];
  /** By index among the program's functions; those not yet reached are missing. */
  readonly routines: Routine[] = [];
  /** Lets a tool set its traps before a routine's first step. */
  onThreaded: ((routine: Routine) => void) | null = null;
  private readonly closures: MachineClosure[] = [];

  constructor(program: Program, io: Io) {
    super(program, io, SERVICES);
    this.catchUp();
  }

  /** Takes in what the console or a watch has appended to the program. */
  catchUp(): void {
    loadLibraryCode(this.program);
    for (const variable of this.program.globals.slice(this.globals.length)) {
      this.globals.push(this.initialValue(variable));
    }
  }

  routineAt(index: number): Routine {
    return (this.routines[index] ??= new Routine(this, index));
  }

  closureOf(index: number): MachineClosure {
    return (this.closures[index] ??= new MachineClosure(this.routineAt(index), null));
  }

  readGlobal(index: number): Value {
    return this.globals[index];
  }
}

/** A machine that stands before the first step of a program. */
export function loadMachine(program: Program, io: Io): Machine<Outcome> {
  const runtime = new MachineRuntime(program, io);
  return new Machine(runtime, outcomeOf(runtime, runtime.start()));
}

export function runOnMachine(
  program: Program,
  io: Io,
  interrupts: Interrupts | null = null,
): Outcome {
  const machine = loadMachine(program, io);
  if (interrupts) runInterruptibly(machine, () => interrupts.take());
  else machine.run();
  return machine.result!;
}
