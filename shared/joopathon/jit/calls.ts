import { MachineClosure } from '../machine/machine-runtime';
import type { Node } from '../machine/node';
import { takesExactly, type Keyword } from '../runtime/calls';
import { ClassValue } from '../runtime/classes';
import { arrangeArguments, takesAsGiven } from '../runtime/library-arguments';
import { LibraryObject } from '../runtime/library-object';
import { Dict } from '../runtime/tables';
import { Builtin, Callback, type Value } from '../runtime/values';
import { SendSite } from './member-site';
import { accessOf } from './places';
import type { Writer } from './writer';

/** What is known of a callee beforehand. */
export interface Callee {
  /** The value of one that never changes. */
  readonly fixed?: Value;
  /** The `SendSite` that has looked up a member. */
  readonly site?: string;
}

/** Writes the step that replaces the object on top by its member, and gives the site. */
export function lookUp(w: Writer, node: Node, count: number): string {
  const site = w.use(new SendSite(accessOf(w, node.code.index), count));
  const object = w.top;
  const bound = (method: string): string => `new ${w.use(Callback)}(${object}, ${site}.${method})`;
  w.emit(
    `${object} = ${object}?.constructor === ${site}.owner ? ${bound('builtin')} : ` +
      `${object}?.type === ${site}.methodType ? ${bound('method')} : ` +
      `(${w.before(node)}, ${site}.get(${object}));`,
  );
  w.step();
  return site;
}

/** Writes the step that ends a call, whose callee and arguments are the list's operands. */
export function endCall(
  w: Writer,
  list: Node,
  { fixed, site }: Callee,
  keywords: readonly Keyword[],
): void {
  const [callee, ...args] = w.operands;
  const count = keywords.length === 0 ? args.length : -1;
  if (w.guards.watched && !(fixed instanceof MachineClosure)) {
    w.handOver(w.before(null), `J.mayChangeWatched(${callee}, [${args.join(', ')}])`);
  }
  const given = fixed instanceof Builtin && directArguments(fixed, args, count);
  if (given) return callLibrary(w, fixed, given);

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
    const direct = site
      ? `${isBound} && ${callee}.method === ${site}.builtin ? ` +
        `${site}.code(${[`${callee}.receiver`, ...args].join(', ')}) : `
      : '';
    w.emit(`${point}; t = ${direct}${method} : ${runIfFits(callee, 'null')} : ${general};`);
  }
  w.emit(`if (t === undefined || ${w.isUnsettled()}) break run;`);
  w.finish('t');
  w.checkFuel(list.resume);
}

/** Null unless they are all positional, and as many as it takes. */
function directArguments({ entry }: Builtin, args: string[], count: number): string[] | null {
  if (takesAsGiven(entry, count)) return args;
  const { minArguments, maxArguments, takesAnyKeyword } = entry.shape;
  if (count < minArguments || count > maxArguments || takesAnyKeyword) return null;
  const list = (items: string[]): string => `[${items.join(', ')}]`;
  return arrangeArguments(entry, args, [], { list, dict: list }).map(String);
}

function callLibrary(w: Writer, { entry, implementation, runtime }: Builtin, args: string[]): void {
  if (w.condition && entry.effect !== 'pure') w.handOver(w.before(null));
  needInert(w, w.operands.slice(1));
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
