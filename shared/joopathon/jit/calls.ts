import { MachineClosure } from '../machine/machine-runtime';
import type { Node } from '../machine/node';
import { takesExactly, type Keyword } from '../runtime/calls';
import { ClassValue } from '../runtime/classes';
import { takesAsGiven } from '../runtime/library-arguments';
import { LibraryObject } from '../runtime/library-object';
import { Builtin, Callback, type Value } from '../runtime/values';
import type { Writer } from './writer';
import { Dict } from '../runtime/tables';

/** Writes the step that ends a call, whose callee and arguments are the list's operands. */
export function endCall(
  w: Writer,
  list: Node,
  fixed: Value | undefined,
  keywords: readonly Keyword[],
): void {
  const [callee, ...args] = w.operands;
  const count = keywords.length === 0 ? args.length : -1;
  if (w.guards.watched && !(fixed instanceof MachineClosure)) {
    w.handOver(w.before(null), `J.mayChangeWatched(${callee}, [${args.join(', ')}])`);
  }
  if (fixed instanceof Builtin && takesAsGiven(fixed.entry, count))
    return callLibrary(w, fixed, args);

  w.handOver(w.before(null), w.condition ? 'true' : 'd >= J.deepest');
  w.step();
  w.count();
  const point = w.during();
  const passed = ['d + 1', ...args].join(', ');
  const run = (closure: string, index: string, self: string): string =>
    `(U[${index}] ?? J.compile(${index}))(${closure}, ${self}, ${passed})`;
  const runIfFits = (closure: string, self: string): string =>
    `${closure} instanceof ${w.use(MachineClosure)} && A[u = ${closure}.routine.index] === ${count} ` +
    `? ${run(closure, 'u', self)}`;
  const general = `J.call(${callee}, [${args.join(', ')}], ${w.use(keywords)}, d + 1)`;

  if (fixed instanceof MachineClosure && takesExactly(fixed.code, count)) {
    w.emit(`${point}; t = ${run(callee, `${fixed.routine.index}`, 'null')};`);
  } else if (fixed instanceof ClassValue || count < 0) {
    w.emit(`${point}; t = ${general};`);
  } else {
    const isBound = `${callee} instanceof ${w.use(Callback)}`;
    const method = `${isBound} && ${runIfFits(`${callee}.method`, `${callee}.receiver`)}`;
    w.emit(`${point}; t = ${method} : ${runIfFits(callee, 'null')} : ${general};`);
  }
  w.emit(`if (t === undefined || ${w.isUnsettled()}) break run;`);
  w.finish('t');
  w.checkFuel(list.resume);
}

function callLibrary(w: Writer, { entry, implementation, runtime }: Builtin, args: string[]): void {
  if (w.condition && entry.effect !== 'pure') w.handOver(w.before(null));
  needInert(w, args);
  w.step();
  const given = runtime ? [w.use(runtime), ...args] : args;
  w.compute(w.during(), `${w.use(implementation)}(${given.join(', ')})`);
  w.finish('t');
}

/** A condition must change nothing, so it leaves to the machine whatever might change when used. */
export function needInert(w: Writer, values: readonly string[]): void {
  if (!w.condition || values.length === 0) return;
  w.handOver(w.before(null), values.map((value) => `${w.use(mayAct)}(${value})`).join(' || '));
}

export function mayAct(value: Value): boolean {
  return (
    typeof value === 'object' &&
    (value instanceof LibraryObject ||
      value instanceof Builtin ||
      value instanceof Callback ||
      value instanceof ClassValue ||
      changesWhenRead(value))
  );
}

/** As a `defaultdict` does. */
export function changesWhenRead(value: Value): boolean {
  return value instanceof Dict && value.constructor !== Dict;
}
