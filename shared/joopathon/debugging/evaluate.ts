import type { Evaluation, EvaluationLimits } from '../../language/debugging';
import { holds } from '../code/comprehensions';
import { Op } from '../code/op';
import type { Frame } from '../machine/entries';
import { Machine, type Halt } from '../machine/machine';
import { MachineClosure } from '../machine/machine-runtime';
import { call } from '../runtime/calls';
import { Exit, type Raised } from '../runtime/exceptions';
import { andThen, attempt, postpone, same, type Later } from '../runtime/pending';
import { isTrue } from '../runtime/truth';
import type { Value } from '../runtime/values';
import type { DebugRuntime } from './debug-runtime';
import { describeException } from './faults';
import { runHarmlessly } from './purity';

type Result =
  | { readonly kind: 'value'; readonly value: Value; readonly isTrue: boolean }
  | Exclude<Evaluation, { kind: 'value' }>;

/** Runs text as a lambda made in a frame, on a machine of its own. */
export function evaluate(
  runtime: DebugRuntime,
  frame: Frame,
  text: string,
  { steps, mayChange }: EvaluationLimits,
): Result {
  const watch = runtime.debugged.watchIn(frame.closure.routine.index, text);
  if ('diagnostics' in watch) return { kind: 'error', message: watch.diagnostics[0].message };

  const closure = new MachineClosure(runtime.routineAt(watch.function), frame);
  if (mayChange && holds(closure.code.body, ({ op }) => op === Op.Lambda)) {
    for (let each: Frame | null = frame; each; each = each.closure.outer) each.isExposed = true;
  }
  const machine = new Machine(
    runtime,
    attempt(postpone(resultOf, closure), same<Result>, errorFor),
  );
  machine.onTrap = () => false;
  const { exceptions, objectCount } = runtime;
  const { handling } = exceptions;
  exceptions.handling = null;
  const halt: Halt | 'refused' = mayChange
    ? machine.run(steps)
    : runHarmlessly(machine, runtime, steps);
  exceptions.handling = handling;
  if (!mayChange) runtime.objectCount = objectCount;

  if (halt === 'refused') return { kind: 'refused' };
  const message = `it was stopped after ${steps.toLocaleString('en')} steps, and may never end`;
  return machine.result ?? { kind: 'error', message };
}

function resultOf(closure: MachineClosure): Later<Result> {
  return andThen(call(closure, []), judge);
}

function judge(value: Value): Later<Result> {
  return andThen(isTrue(value), judged, value);
}

function judged(isTrue: boolean, value: Value): Result {
  return { kind: 'value', value, isTrue };
}

function errorFor(thrown: Raised | Exit): Result {
  if (thrown instanceof Exit) return { kind: 'error', message: 'it would end the program' };
  return { kind: 'error', message: describeException(thrown.exception) };
}
