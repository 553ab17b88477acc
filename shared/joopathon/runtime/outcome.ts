import type { Program } from '../code/program';
import type { Outcome, Traceback, TracebackFrame } from '../../language/language';
import { INTERRUPTED_STATUS } from '../../world/interrupts';
import { CAUSE_SLOT, DetailedException, Exit, MESSAGE_SLOT, Raised } from './exceptions';
import { explain, FailedComparison } from './failed-comparison';
import { andThen, attempt, postpone, type Later } from './pending';
import { preview } from './preview';
import { str } from './repr';
import type { Runtime } from './runtime';
import { isStr, textOf, type Str } from './strings';
import { isInt } from '../code/scalars';
import { Instance, type Value } from './values';

const MOST_CAUSES = 20;

export const SUCCESS: Outcome = { exitCode: 0, failure: null };

/** Does some work, and reports how it ended. The report may run the program's `__str__`. */
export function outcomeOf(runtime: Runtime, work: Later<unknown>): Later<Outcome> {
  return attempt(work, succeeded, interrupted, runtime);
}

function succeeded(): Outcome {
  return SUCCESS;
}

function interrupted(thrown: Raised | Exit, runtime: Runtime): Later<Outcome> {
  if (thrown instanceof Exit) return exitOutcome(thrown.status);
  const exitCode = thrown.is('KeyboardInterrupt') ? INTERRUPTED_STATUS : 1;
  return andThen(tracebackOf(runtime, thrown, []), failedWith, exitCode);
}

function failedWith(reason: Traceback | string, exitCode: number): Outcome {
  if (typeof reason === 'string')
    return { exitCode, failure: { kind: 'message', message: reason } };
  return { exitCode, failure: { kind: 'exception', traceback: reason } };
}

function exitOutcome(status: Value): Later<Outcome> {
  if (status === null) return SUCCESS;
  if (typeof status === 'boolean') return { exitCode: Number(status), failure: null };
  if (isInt(status)) return { exitCode: Number(BigInt.asUintN(8, BigInt(status))), failure: null };
  return andThen(describe(status, status), failedWith, 1);
}

function describe(value: Value, otherwise: Value): Later<string> {
  return attempt<Str, [Value], string>(postpone(str, value), textOf, plainText, otherwise);
}

function plainText(_: Raised | Exit, value: Value): string {
  return isStr(value) ? textOf(value) : preview(value);
}

function tracebackOf(runtime: Runtime, raised: Raised, shown: readonly Value[]): Later<Traceback> {
  const { exception } = raised;
  const message = describe(exception, exception.get(MESSAGE_SLOT));
  const traceback = andThen(message, tracebackWith, runtime, raised, shown);
  const detail = exception instanceof DetailedException ? exception.details[0] : null;
  return detail instanceof FailedComparison ? andThen(traceback, explained, detail) : traceback;
}

function explained(traceback: Traceback, comparison: FailedComparison): Later<Traceback> {
  return andThen(explain(comparison), withNotes, traceback);
}

function withNotes(notes: string[], traceback: Traceback): Traceback {
  return { ...traceback, notes };
}

function tracebackWith(
  message: string,
  runtime: Runtime,
  { exception, trail }: Raised,
  shown: readonly Value[],
): Later<Traceback> {
  const { program } = runtime;
  const frames = trail
    .filter((step) => !program.functions[step.function].isLibrary)
    .map((step) => frameAt(program, step.function, step.site));
  const { build } = runtime.program;
  const traceback = {
    type: exception.type.name,
    message,
    frames,
    cause: null,
    ...(build && { build }),
  };
  const cause = exception.get(CAUSE_SLOT);
  const chain = [...shown, exception];
  const isNew = cause instanceof Instance && cause.type.isException && !chain.includes(cause);
  if (!isNew || chain.length > MOST_CAUSES) return traceback;
  const journey = runtime.exceptions.journeys.get(cause) ?? new Raised(cause);
  return andThen(tracebackOf(runtime, journey, chain), causeOf, traceback);
}

function causeOf(cause: Traceback, effect: Traceback): Traceback {
  return { ...effect, cause };
}

export function frameAt(program: Program, functionIndex: number, site: number): TracebackFrame {
  const { name, source } = program.functions[functionIndex];
  if (!source || !program.spans) return { name, place: null, site };
  return {
    name,
    place: { path: source.path, ...source.positionAt(program.spans[2 * site]) },
    sourceText: source.text,
    site,
  };
}
