/** What compiled code needs besides the runtime. `depth` is always that of the calling function. */
import type { FunctionCode } from '../../code/program';
import { argumentsFor, call, takesExactly, type Keyword } from '../../runtime/calls';
import { CALL, type ClassValue } from '../../runtime/classes';
import { asInterruption, Raised, type Exit } from '../../runtime/exceptions';
import { Invocation, Pending, Sequel, Task, type Engine, type Later } from '../../runtime/pending';
import { toFloat, WholeFloat, type Float } from '../../code/scalars';
import { Resumption } from '../../runtime/generator';
import { Closure, Instance, type Value } from '../../runtime/values';
import type { CompiledGenerator } from './compiled-generator';

export type CompiledFunction = (this: Value | void, depth: number, ...args: Value[]) => Value;

export class CompiledClosure extends Closure {
  constructor(
    code: FunctionCode,
    initialSlots: readonly Value[],
    /** The number of arguments that `run` takes just as they are given, or -1. */
    readonly arity: number,
    readonly run: CompiledFunction,
  ) {
    super(code, initialSlots);
  }
}

export function arityOf(code: FunctionCode): number {
  return takesExactly(code, code.parameters.length) ? code.parameters.length : -1;
}

/** The prototype of each compiled class's objects, whose fields are properties. */
export class CompiledInstance extends Instance {
  constructor(
    readonly type: ClassValue,
    private readonly layout: readonly { readonly key: string; readonly isBare: boolean }[],
  ) {
    super();
  }

  get(slot: number): Value {
    const { key, isBare } = this.layout[slot];
    const value = (this as unknown as Record<string, Value>)[key];
    return isBare ? toFloat(value as number) : value;
  }

  set(slot: number, value: Value): void {
    const { key, isBare } = this.layout[slot];
    (this as unknown as Record<string, Value>)[key] = isBare ? unbox(value as Float) : value;
  }
}

export function unbox(value: Float): number {
  return typeof value === 'number' ? value : value.value;
}

/** Nan for what is no plain number or float, which sends the operation down its slow path. */
export function doubleOrNan(value: Value): number {
  return value instanceof WholeFloat ? value.value : NaN;
}

export function settle<T>(depth: number, later: Later<T>): T {
  return later instanceof Pending ? (carryOut(depth, later) as T) : later;
}

function invoke(depth: number, { closure, self, args }: Invocation): Value {
  return runWith(depth, closure as CompiledClosure, self, args);
}

function runWith(
  depth: number,
  { run }: CompiledClosure,
  self: Value,
  args: readonly Value[],
): Value {
  if (args.length === 1) return run.call(self, depth + 1, args[0]);
  if (args.length === 0) return run.call(self, depth + 1);
  if (args.length === 3) return run.call(self, depth + 1, args[0], args[1], args[2]);
  return args.length === 2
    ? run.call(self, depth + 1, args[0], args[1])
    : run.call(self, depth + 1, ...args);
}

function resume(depth: number, { generator, sent, thrown }: Resumption): Value | undefined {
  return (generator as CompiledGenerator).resume(depth + 1, sent, thrown);
}

/** Gives a task each answer at once, from calls at one depth. */
class DirectEngine implements Engine {
  constructor(readonly depth: number) {}

  settle<T>(later: Later<T>): T {
    return settle(this.depth - 1, later);
  }

  compiled(callee: Value, count: number): CompiledFunction | null {
    return callee instanceof CompiledClosure && callee.arity === count ? callee.run : null;
  }
}

const ENGINES: DirectEngine[] = [];

export function engineAt(depth: number): Engine {
  while (ENGINES.length <= depth) ENGINES.push(new DirectEngine(ENGINES.length));
  return ENGINES[depth];
}

function carryOut(depth: number, pending: Pending<unknown>): unknown {
  if (pending instanceof Invocation) return invoke(depth, pending);
  if (pending instanceof Resumption) return resume(depth, pending);
  const result = isShortChain(pending) ? runChain(depth, pending) : pending;
  return result instanceof Pending ? carryOutAnything(depth, result) : result;
}

/** One call, with one or two continuations after it, as an iterator or a cache mostly has. */
function isShortChain(pending: unknown): pending is Sequel {
  if (!(pending instanceof Sequel) || pending.rescue !== null) return false;
  const inner = pending.awaited;
  const first = inner instanceof Sequel && inner.rescue === null ? inner.awaited : inner;
  return first instanceof Invocation || first instanceof Resumption;
}

function runChain(depth: number, sequel: Sequel): unknown {
  const { awaited } = sequel;
  if (awaited instanceof Invocation) return sequel.resume(invoke(depth, awaited));
  if (awaited instanceof Resumption) return sequel.resume(resume(depth, awaited));
  const result = runChain(depth, awaited as Sequel);
  return sequel.resume(result instanceof Pending ? carryOutAnything(depth, result) : result);
}

function carryOutAnything(depth: number, pending: Pending<unknown>): unknown {
  const waiting: Sequel[] = [];
  let result: unknown = pending;
  let thrown: Raised | Exit | null = null;
  for (;;) {
    try {
      if (thrown !== null) {
        const sequel = waiting.pop();
        if (!sequel) break;
        if (sequel.rescue === null) continue;
        result = sequel.recover(thrown);
        thrown = null;
      } else if (result instanceof Invocation) {
        result = invoke(depth, result);
      } else if (result instanceof Resumption) {
        result = resume(depth, result);
      } else if (result instanceof Sequel) {
        const { awaited, rescue } = result;
        if (rescue === null && awaited instanceof Invocation) {
          result = result.resume(invoke(depth, awaited));
        } else {
          waiting.push(result);
          result = awaited;
        }
      } else if (result instanceof Task) {
        result = result.run(engineAt(depth + 1));
      } else {
        const sequel = waiting.pop();
        if (!sequel) return result;
        result = sequel.resume(result);
      }
    } catch (error) {
      thrown = asInterruption(error);
      if (thrown === null) throw error;
    }
  }
  throw thrown;
}

export function callValue(
  depth: number,
  callee: Value,
  args: Value[],
  keywords?: readonly Keyword[],
): Value {
  // Defaults, rest parameters and `__call__` are what mostly comes this way, and need no pending work.
  const self = callee instanceof Instance ? callee : null;
  const closure = self === null ? callee : self.type.method(CALL);
  if (!(closure instanceof CompiledClosure)) return settle(depth, call(callee, args, keywords));
  return runWith(depth, closure, self, argumentsFor(closure, args, keywords));
}

/** Notes that something thrown has reached a function, and gives what is to be thrown on. */
export function arrive(
  error: unknown,
  functionIndex: number,
  site: number,
  depth: number,
): unknown {
  const thrown = asInterruption(error);
  if (thrown instanceof Raised) thrown.passThrough(functionIndex, site, depth);
  return thrown ?? error;
}
