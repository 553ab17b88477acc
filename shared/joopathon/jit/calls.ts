import { hasSpread } from '../code/views';
import { MachineClosure } from '../machine/machine-runtime';
import type { Node } from '../machine/node';
import { call, takesExactly, type Keyword } from '../runtime/calls';
import { ClassValue, INIT } from '../runtime/classes';
import { arranged } from '../runtime/arranged-code';
import { spreadCall } from '../runtime/spreading';
import { Builtin, Callback } from '../runtime/values';
import type { CodeNode } from '../code/program';
import { libraryPath } from './fast-paths';
import { codesOf, type Operand } from './operands';
import { runUnit } from './overloads';
import { anyOf } from './places';
import { BY_SITE, type Send } from './sends';
import { isHarmless, mayAct } from './watchman';
import type { Writer } from './writer';

/** Writes the step that ends a call, whose callee and arguments are the list's operands. */
export function endCall(
  w: Writer,
  list: Node,
  codes: readonly CodeNode[],
  send: Send | null,
): void {
  const { runtime } = w.routine;
  const [callee, ...operands] = w.operands;
  const args = codesOf(operands);
  const keywords = runtime.keywordsOf(codes);
  const isSpread = hasSpread(list.code);
  if (w.guards.watched) w.handOver(w.before(null), isSpread ? 'true' : mayChange(w, send));
  if (callee.constant instanceof Builtin && !isSpread) {
    const given = arranged(callee.constant.entry, args, keywords, w);
    if (given) return callLibrary(w, callee.constant, given, keywords);
  }
  if (w.condition) return callInCondition(w, send);
  if (isSpread || keywords.length > 0) {
    const all = `[${args.join(', ')}]`;
    w.step();
    w.compute(
      w.during(),
      isSpread
        ? `${w.use(spreadCall)}(${w.use(runtime)}, ${callee.code}, ${w.use(codes)}, ${all})`
        : `${w.use(call)}(${callee.code}, ${all}, ${w.use(keywords)})`,
    );
    return w.finish('t');
  }

  w.handOver(w.before(null), 'd >= J.deepest');
  w.step();
  w.count();
  const called = send ? sent(w, send, callee, args) : positionalCall(w, callee, args);
  w.emit(`${w.during()}; if ((t = ${called}) === STOP || isSpent()) break run;`);
  w.finish('t');
}

/** Of all that is no function of the library's, a condition may call only its pure methods. */
function callInCondition(w: Writer, send: Send | null): void {
  if (send?.site) {
    const { way, site } = send;
    w.handOver(w.before(null), `${way} !== ${BY_SITE} || ${site}.builtin.entry.effect !== 'pure'`);
    needInert(w, w.operands);
    w.compute(w.during(), `${site}.code(${codesOf(w.operands).join(', ')})`);
  } else {
    w.handOver(w.before(null));
  }
  w.finish('t');
}

function positionalCall(w: Writer, callee: Operand, args: readonly string[]): string {
  const { code, constant } = callee;
  const count = args.length;
  if (constant instanceof MachineClosure && constant.routine.takes(count)) {
    return runUnit(constant.routine.index, 'null', args);
  }
  const init = constant instanceof ClassValue && constant.kind === 'class' && constant.method(INIT);
  // Any other call of a class leaves library work on the machine's stack.
  if (init && takesExactly(init.code, count) && w.shapes.has(constant)) {
    const runtime = w.use(w.routine.runtime);
    const object = `${runtime}.adopt(new ${w.use(w.shapes.of(constant).Made)}(${runtime}.objectCount))`;
    return `made(${runUnit((init as MachineClosure).routine.index, `u = ${object}`, args)}, u)`;
  }
  const given = [`firstFor(${code}, ${count})`, 'd + 1', ...args];
  return `unitFor(${code}, ${count})(${given.join(', ')})`;
}

function sent(w: Writer, send: Send, callee: Operand, args: readonly string[]): string {
  const { way, site, mayBeUsers } = send;
  const bySite = w.settled(`${site}.code(${[callee.code, ...args].join(', ')})`);
  return [
    mayBeUsers ? `${way} >= 0 ? ${runUnit(way, callee.code, args)} : ` : '',
    site ? `${way} === ${BY_SITE} ? ${bySite} : ` : '',
    positionalCall(w, callee, args),
  ].join('');
}

/** The test that the call could change something watched. */
function mayChange(w: Writer, send: Send | null): string {
  const [{ code, constant }, ...args] = w.operands;
  const general = `W.mayChange(${code}, [${codesOf(args).join(', ')}])`;
  const varying = codesOf(
    args.filter(({ constant }) => constant === undefined || typeof constant === 'object'),
  );
  const callbacks = varying.map((arg) => `W.mayChangeIfCalled(${arg})`);
  const holders = (all: string[]): string[] => all.map((arg) => `W.isWatched(${arg})`);
  if (constant instanceof MachineClosure) return 'false';
  if (constant instanceof Builtin) {
    return anyOf([...callbacks, ...(isHarmless(constant) ? [] : holders(varying))]);
  }
  if (!send) return general;
  const bound = `new ${w.use(Callback)}(${code}, ${send.site}.builtin)`;
  const bySite =
    `(${anyOf([...callbacks, ...holders([code, ...varying])])}) && ` +
    `W.mayChange(${bound}, [${codesOf(args).join(', ')}])`;
  const byLibrary = send.site ? `${send.way} === ${BY_SITE} ? ${bySite} : ${general}` : general;
  return `${send.way} < 0 && (${byLibrary})`;
}

function callLibrary(
  w: Writer,
  { entry, implementation, runtime }: Builtin,
  given: readonly string[],
  keywords: readonly Keyword[],
): void {
  const args = w.operands.slice(1);
  if (w.condition && entry.effect !== 'pure') w.handOver(w.before(null));
  needInert(w, args);
  w.step();
  w.compute(
    w.during(),
    `${w.use(implementation)}(${(runtime ? [w.use(runtime), ...given] : given).join(', ')})`,
    keywords.length === 0 ? libraryPath(entry.qualifiedName, args) : undefined,
  );
  w.finish('t');
}

/** A condition must change nothing, so it leaves to the machine whatever might change when used. */
export function needInert(w: Writer, values: readonly Operand[]): void {
  if (!w.condition) return;
  const suspects = values.filter(({ constant }) => constant === undefined || mayAct(constant));
  w.handOver(w.before(null), anyOf(suspects.map(({ code }) => `${w.use(mayAct)}(${code})`)));
}
