import type { CaptureOptions } from '../../checkpoints/heap';
import type { HeapImage } from '../../checkpoints/heap-image';
import type {
  CallFrame,
  CellReader,
  Checkpoint,
  Fault,
  Halt,
  Leeway,
  ResolvedName,
  Scope,
  StopListener,
  Target,
} from '../../language/debugging';
import { Stage } from '../../stage/stage';
import type { Source } from '../../text/source';
import type { Io } from '../../world/io';
import type { Outcome } from '../../language/language';
import { framesIn } from '../checkpoints/anatomy';
import { Checkpoints } from '../checkpoints/checkpoints';
import type { Frame } from '../machine/entries';
import { GeneratorFrame } from '../machine/generators';
import { Machine } from '../machine/machine';
import type { Node } from '../machine/node';
import { Raised } from '../runtime/exceptions';
import { outcomeOf } from '../runtime/outcome';
import { readerOf } from './cell-reader';
import { variableOf } from './cells';
import type { DebugProgram } from './debug-program';
import { DebugRuntime } from './debug-runtime';
import { faultOf } from './faults';
import { framesOf } from './frames';
import { resolveName } from './hover';
import { narrate } from './narration';
import { MachineObjects } from './object-space';
import { stacksOf } from './stacks';
import { Stretches } from './stretches';

/** The two-stack machine, as the debugger drives it. */
export class MachineTarget implements Target {
  readonly objects: MachineObjects;
  private readonly runtime: DebugRuntime;
  private readonly machine: Machine<Outcome>;
  private readonly checkpoints: Checkpoints;
  private listener: StopListener | null = null;
  private leeway: Leeway | undefined;

  constructor(debugged: DebugProgram, io: Io) {
    this.runtime = new DebugRuntime(debugged, io);
    this.machine = new Machine(this.runtime, outcomeOf(this.runtime, this.runtime.work()));
    this.checkpoints = new Checkpoints(this.machine, this.runtime);
    this.objects = new MachineObjects(this.machine, this.runtime, this.checkpoints);
    this.machine.haltsOnRaise = true;
    this.machine.onTrap = (node: Node) =>
      node.label >= 0 &&
      this.listener !== null &&
      this.listener(node.label, this.machine.frame.depth);
    const stretches = new Stretches(this.machine, this.runtime);
    this.machine.onOffer = () => this.leeway !== undefined && stretches.take(this.leeway);
  }

  get steps(): number {
    return this.machine.steps;
  }

  /** While the library's own Joopathon code runs, the program stands where it called that. */
  get depth(): number {
    let frame: Frame | null = this.machine.frame;
    while (frame?.closure.code.isLibrary) frame = frame.caller;
    return frame?.depth ?? 0;
  }

  get stop(): number {
    return this.machine.node?.label ?? -1;
  }

  get fault(): Fault | null {
    const { thrown } = this.machine;
    return thrown instanceof Raised ? faultOf(this.machine, thrown) : null;
  }

  get handled(): Target['handled'] {
    const raised = this.runtime.exceptions.handling;
    return raised && { fault: faultOf(this.machine, raised), step: raised.step };
  }

  get outcome(): Outcome | null {
    return this.machine.result ?? null;
  }

  get stage(): Stage | undefined {
    return this.runtime.knownStateOf(Stage);
  }

  run(limit: number, listener: StopListener | null, leeway?: Leeway): Halt {
    this.leeway = leeway;
    this.listener = listener;
    const halt = this.machine.run(limit);
    if (halt === 'raise') (this.machine.thrown as Raised).step = this.steps;
    return halt === 'trap' ? 'stop' : halt;
  }

  checkpoint(options?: CaptureOptions): Checkpoint {
    return this.checkpoints.take(options);
  }

  restore(checkpoint: Checkpoint): void {
    this.checkpoints.restore(checkpoint as HeapImage);
    this.runtime.findShownIn(checkpoint as HeapImage);
  }

  deeperSince(depth: number): number {
    let since = this.steps;
    for (let frame: Frame | null = this.machine.frame; frame && frame.depth > depth;) {
      // A generator has left the stacks at each of its items.
      if (!(frame instanceof GeneratorFrame)) since = frame.born - 1;
      frame = frame.caller;
    }
    return since;
  }

  narrate(): () => string {
    return narrate(this.machine, this.runtime);
  }

  frames(wanted = Infinity): readonly CallFrame[] {
    return framesOf(this.machine, this.runtime, wanted);
  }

  stacks(): readonly [Scope, Scope] {
    return stacksOf(this.machine, this.runtime);
  }

  resolveName(source: Source, offset: number, preferred: number): ResolvedName | null {
    return resolveName(this.machine, this.runtime, { source, offset }, preferred);
  }

  watch(cell: string): CellReader {
    const { kind, holder } = variableOf(cell);
    if (kind === 'local') this.keepFrame(holder);
    return readerOf(cell, this.machine, this.runtime);
  }

  /** Finds the frame that was made at a step, if it has ended and a lambda or generator has it. */
  private keepFrame(born: number): void {
    const { keptFrames } = this.runtime;
    if (born > this.steps || keptFrames.has(born)) return;
    for (let frame: Frame | null = this.machine.frame; frame; frame = frame.caller) {
      if (frame.born === born) return;
    }
    const frames = framesIn(this.checkpoints.take());
    keptFrames.set(born, frames.find((frame) => frame.born === born) ?? null);
  }
}
