import type { Program } from '../code/program';
import type { Outcome, Traceback, TracebackFrame } from '../../language/language';
import { CAUSE_SLOT, Exit, MESSAGE_SLOT, Raised } from './exceptions';
import { Task, type Later, type Work } from './pending';
import { preview } from './preview';
import { str } from './repr';
import type { Runtime } from './runtime';
import { isInt } from '../code/scalars';
import { Instance, type Value } from './values';

const MOST_CAUSES = 20;

export const SUCCESS: Outcome = { exitCode: 0, failure: null };

/** Does some work, and reports how it ended. The report may run the program's `__str__`. */
export function outcomeOf(runtime: Runtime, work: Later<unknown>): Task<Outcome> {
  return new Task(attempt(runtime, work));
}

function* attempt(runtime: Runtime, work: Later<unknown>): Work<Outcome> {
  try {
    yield work;
    return SUCCESS;
  } catch (thrown) {
    if (thrown instanceof Exit) return yield* exitOutcome(thrown.status);
    if (!(thrown instanceof Raised)) throw thrown;
    const traceback: Traceback = yield* tracebackOf(runtime, thrown, []);
    return { exitCode: 1, failure: { kind: 'exception', traceback } };
  }
}

function* exitOutcome(status: Value): Generator<unknown, Outcome, string> {
  if (status === null) return SUCCESS;
  if (typeof status === 'boolean') return { exitCode: Number(status), failure: null };
  if (isInt(status)) return { exitCode: Number(BigInt.asUintN(8, BigInt(status))), failure: null };
  return { exitCode: 1, failure: { kind: 'message', message: yield* textOf(status, status) } };
}

function* textOf(value: Value, otherwise: Value): Generator<unknown, string, string> {
  try {
    return yield str(value);
  } catch (thrown) {
    if (!(thrown instanceof Raised || thrown instanceof Exit)) throw thrown;
    return typeof otherwise === 'string' ? otherwise : preview(otherwise);
  }
}

function* tracebackOf(
  runtime: Runtime,
  { exception, trail }: Raised,
  shown: readonly Value[],
): Generator<unknown, Traceback, string> {
  const message = yield* textOf(exception, exception.get(MESSAGE_SLOT));
  const frames = trail.map((step) => frameAt(runtime.program, step.function, step.site));
  const cause = exception.get(CAUSE_SLOT);
  const chain = [...shown, exception];
  const isNew = cause instanceof Instance && cause.type.isException && !chain.includes(cause);
  if (!isNew || chain.length > MOST_CAUSES)
    return { type: exception.type.name, message, frames, cause: null };
  const journey = runtime.exceptions.journeys.get(cause) ?? new Raised(cause);
  return {
    type: exception.type.name,
    message,
    frames,
    cause: yield* tracebackOf(runtime, journey, chain),
  };
}

export function frameAt(program: Program, functionIndex: number, site: number): TracebackFrame {
  const { name, source } = program.functions[functionIndex];
  if (!source || !program.spans) return { name, place: null, site };
  return {
    name,
    place: { path: source.path, ...source.positionAt(program.spans[2 * site]) },
    site,
  };
}
