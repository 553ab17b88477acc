/** Looking into a paused program, and changing it in a way that a replay can repeat. */
import type { CallFrame, Evaluation, Items, Scope, Shown, Target } from '../../language/debugging';
import type { Evaluator } from './evaluator';
import type { Run } from './run';

const WATCH_STEPS = 1_000_000;
const CONSOLE_STEPS = 10_000_000;

/** The way to a list of variables, which holds in any run that stands at the same step. */
export interface VariablePath {
  /** From 0, the innermost. */
  readonly frame: number;
  /** A scope's place among `scopesOf`, or an expression with the value that it had. */
  readonly root: number | { readonly expression: string; readonly value: Shown };
  /** The index of one item after another. */
  readonly path: readonly number[];
}

export function scopesOf(target: Target, frame: number): Scope[] {
  return [...(frameOf(target, frame)?.scopes() ?? []), ...target.stacks()];
}

export function itemsAt(target: Target, { frame, root, path }: VariablePath): Items | undefined {
  if (typeof root !== 'number') return follow(root.value.items, path);
  // The stacks of a deep recursion take time to lay out, so they are not asked for in vain.
  const scope = frameOf(target, frame)?.scopes()[root] ?? scopesOf(target, frame)[root];
  return follow(scope?.items, path);
}

/** A watch or a hover leaves no trace, whatever it does. What is typed in the console stays done. */
export function evaluateIn(
  evaluator: Evaluator,
  frame: number,
  text: string,
  purpose: 'watch' | 'console',
): Evaluation {
  const steps = purpose === 'watch' ? WATCH_STEPS : CONSOLE_STEPS;
  const evaluation =
    (mayChange: boolean) =>
    ({ target }: Run): Evaluation =>
      frameOf(target, frame)?.evaluate(text, { steps, mayChange }) ?? failure('there is no frame');
  const result = evaluator.readOnly(evaluation(false), purpose === 'console');
  if (result.kind !== 'refused') return result;
  return purpose === 'watch'
    ? evaluator.onCopy(evaluation(true))
    : evaluator.andRecord(evaluation(true));
}

/** Gives the value of an expression to one of the items at an address. */
export function assignAt(
  evaluator: Evaluator,
  address: VariablePath,
  index: number,
  text: string,
): Evaluation {
  return evaluator.andRecord(({ target }) => {
    const [variable] = findAgain(target, address)?.slice(index, index + 1) ?? [];
    const limits = { steps: CONSOLE_STEPS, mayChange: true };
    return variable?.assign?.(text, limits) ?? failure('this value cannot be set');
  });
}

/** The value that an expression had belongs to one run, so another must evaluate it anew. */
function findAgain(target: Target, address: VariablePath): Items | undefined {
  const { frame, root, path } = address;
  if (typeof root === 'number') return itemsAt(target, address);
  const limits = { steps: CONSOLE_STEPS, mayChange: false };
  const result = frameOf(target, frame)?.evaluate(root.expression, limits);
  return result?.kind === 'value' ? follow(result.value.items, path) : undefined;
}

function follow(start: Items | undefined, path: readonly number[]): Items | undefined {
  return path.reduce((items, index) => items?.slice(index, index + 1)[0]?.items, start);
}

function frameOf(target: Target, frame: number): CallFrame | undefined {
  return target.frames(frame + 1)[frame];
}

function failure(message: string): Evaluation {
  return { kind: 'error', message };
}
