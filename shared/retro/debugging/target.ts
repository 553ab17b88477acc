import { Heap, type CaptureOptions } from '../../checkpoints/heap';
import type { HeapImage } from '../../checkpoints/heap-image';
import { hostLayoutOf, Records } from '../../checkpoints/layouts';
import type {
  CallFrame,
  CellReader,
  Checkpoint,
  Fault,
  Halt,
  Location,
  Scope,
  StopListener,
  Target,
} from '../../language/debugging';
import { asCode } from '../../language/debug-wording';
import type { Io } from '../../world/io';
import type { Outcome } from '../../language/language';
import type { Diagnostic } from '../../text/diagnostic';
import { Source } from '../../text/source';
import { boot } from '../interpreter/boot';
import { failed, Interpreter, SLICE, SUCCESS } from '../interpreter/interpreter';
import { evaluate } from './evaluate';
import { narrate } from './narration';
import { TOP_LEVEL, type SourceMap } from './source-map';
import { Views } from './views';

/** All that a target and its machine keep besides these is state. */
const TARGET = new Records(['map', 'views', 'heap']);
const MACHINE = new Records(['io', 'natives', 'builtIns']);

/**
 * A step runs one token: one that is interpreted, or the code that one was compiled to. Tokens that
 * are being compiled are no stops, so making a whole definition is a single step. Code with no
 * source takes a step for each slice of work, so that an endless loop in it can be paused too.
 */
export class RetroTarget implements Target {
  steps = 0;
  stop = -1;
  fault: Fault | null = null;
  outcome: Outcome | null = null;

  private readonly interpreter: Interpreter;
  private readonly views: Views;
  /** The compiled token that is about to run or that failed, or null between interpreted ones. */
  private inner: Location | null = null;
  private error: Diagnostic | null = null;
  private hasTokens: boolean;
  /** By depth, the step of the last stop there. */
  private readonly lastStops: (number | undefined)[] = [];
  private readonly heap = new Heap({
    layoutOf: (object) => {
      if (object === this) return TARGET;
      if (object === this.interpreter.machine) return MACHINE;
      return object instanceof Source ? null : hostLayoutOf(object);
    },
    bytesOf: () => 0,
  });

  constructor(
    private readonly map: SourceMap,
    io: Io,
  ) {
    this.interpreter = new Interpreter(boot(io));
    this.interpreter.open(map.source, map.readsTests);
    this.views = new Views(this.interpreter, map);
    this.hasTokens = this.interpreter.advance();
    this.stop = map.stopAt(this.interpreter.current);
  }

  get depth(): number {
    return this.interpreter.callerCount() + (this.inner === null ? 0 : 1);
  }

  run(limit: number, listener: StopListener | null): Halt {
    while (this.outcome === null && this.steps < limit) {
      this.steps++;
      this.fault = null;
      this.step();
      if (this.fault !== null) return 'raise';
      if (this.stop < 0) continue;
      const { depth } = this;
      this.lastStops[depth] = this.steps;
      if (listener?.(this.stop, depth)) return 'stop';
    }
    return this.outcome === null ? 'limit' : 'done';
  }

  checkpoint(options?: CaptureOptions): Checkpoint {
    return this.heap.capture([this], options);
  }

  restore(checkpoint: Checkpoint): void {
    this.heap.restore(checkpoint as HeapImage);
  }

  deeperSince(depth: number): number {
    return this.lastStops
      .slice(0, depth + 1)
      .reduce<number>((last, step) => Math.max(last, step ?? 0), 0);
  }

  narrate(): () => string {
    const tell = narrate(
      this.interpreter.machine,
      this.stop < 0 ? null : this.map.stops[this.stop],
    );
    const { depth } = this;
    return () => {
      if (this.outcome !== null) return 'The program has ended.';
      if (this.fault !== null) return `The program failed: ${this.fault.message}.`;
      return tell(this.depth - depth, this.frames(1)[0].name);
    };
  }

  frames(wanted = Infinity): readonly CallFrame[] {
    if (this.outcome !== null) return [];
    const { interpreter, inner, map } = this;
    const nested = [...(inner ? [inner] : []), ...interpreter.callers()].slice(0, wanted);
    return [
      ...nested.map((location) => this.frame(map.nameAround(location), location)),
      this.frame(TOP_LEVEL, interpreter.current),
    ];
  }

  stacks(): readonly [Scope, Scope] {
    return [this.views.addressStack(), this.views.dataStack()];
  }

  watch(cell: string): CellReader {
    const { machine } = this.interpreter;
    const address = Number(cell);
    return {
      read: () => (address < machine.here ? machine.cells[address] : undefined),
      show: String,
      describeFirst: (value, name) =>
        value === 0 ? null : `${asCode(name)} begins as ${asCode(String(value))}.`,
    };
  }

  private frame(name: string, location: Location | null): CallFrame {
    return {
      name,
      location,
      scopes: () => [this.views.variables(), this.views.dictionary()],
      evaluate: (text, limits) => evaluate(this.interpreter.machine, text, limits),
    };
  }

  private step(): void {
    const { interpreter } = this;
    this.stop = -1;
    try {
      if (this.error === null) this.runToNextStop();
      else this.outcome = failed(this.error);
    } catch (error) {
      this.error = interpreter.diagnose(error);
      this.inner = interpreter.originOf(interpreter.machine.ip - 1);
      this.fault = { type: 'Error', message: this.error.message, isCaught: false };
    }
  }

  private runToNextStop(): void {
    const { interpreter, map } = this;
    const { machine } = interpreter;
    while (this.hasTokens) {
      const pause = interpreter.proceed(SLICE, interpreter.origins);
      if (pause !== 'finished') {
        this.inner = interpreter.originOf(machine.ip);
        if (pause === 'arrived') this.stop = map.stopAt(this.inner);
        return;
      }
      this.inner = null;
      this.hasTokens = interpreter.advance();
      if (this.hasTokens && !machine.isCompiling) this.stop = map.stopAt(interpreter.current);
      if (this.stop >= 0) return;
    }
    this.outcome = SUCCESS;
  }
}
