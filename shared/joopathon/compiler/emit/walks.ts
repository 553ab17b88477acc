/**
 * `map`, `filter`, `reduce`, `max` and `min`, each as a loop at the place of its call. The host
 * learns types by the place, so here it can inline the user's function, as it cannot in the
 * runtime's own loop, which all calls share.
 */
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { checkSourceSize, needStart } from '../../library/walks';
import { Builtin } from '../../runtime/values';
import { ALL, LIST, NULL, OBJECT } from '../types/kinds';
import { valueCall, type Arguments } from './calls';
import { extreme } from './consumers';
import { pollInLoop } from './interrupts';
import { appendTo } from './items';
import { libraryCall } from './library-calls';
import { boxed, type Operand } from './operand';
import { walking } from './supplies';
import { truth } from './truth';
import { Writer } from './writer';
import { LONGEST_PRESIZED } from '../../runtime/lists';

/** `args` are all that the call has, in order. */
type Loop = (w: Writer, node: CodeNode, args: readonly Operand[]) => Operand;

/** Null for any other call, which is left to the runtime. */
export function walk(w: Writer, node: CodeNode, builtin: Builtin, args: Arguments): Operand | null {
  const loop = loopFor(builtin, args);
  return loop && outlined(w, node, args.values, loop);
}

function loopFor(builtin: Builtin, { values, keywords }: Arguments): Loop | null {
  const name = builtin.entry.qualifiedName;
  const spellings = keywords.map(({ spelling }) => spelling);
  if (name === 'max' || name === 'min') {
    const fits = spellings.join() === 'key' && values.length === 2;
    return fits ? extremeBy(builtin, keywords) : null;
  }
  if (keywords.length > 0) return null;
  if (name === 'reduce') return values.length === 2 || values.length === 3 ? reduce : null;
  if (values.length !== 2) return null;
  return name === 'map' ? map : name === 'filter' ? filter : null;
}

/** The host inlines only so much into one function, so the loop is a function too. */
function outlined(w: Writer, node: CodeNode, args: readonly Operand[], loop: Loop): Operand {
  const inner = new Writer(w.unit, w.index);
  const names = args.map((_, at) => `a${at}`);
  const result = loop(
    inner,
    node,
    args.map((arg, at) => (arg.constant === undefined ? boxed(names[at], arg.kinds) : arg)),
  );
  const name = w.unit.declare(['d', ...names].join(', '), [
    `var ${['p', ...inner.temps].join(', ')};`,
    ...inner.lines,
    `return ${inner.box(result)};`,
  ]);
  return w.result(w.at(node, `${name}(d, ${w.boxAll(args)})`), w.kindsOf(node));
}

function eachItem(w: Writer, node: CodeNode, source: Operand, use: (item: Operand) => void): void {
  const supply = walking(w, node, node, source);
  const exit = w.label();
  w.nest(`${exit}: for (;;)`, () => {
    pollInLoop(w, node);
    use(supply.take(exit));
    supply.advance();
  });
}

function applied(w: Writer, node: CodeNode, callee: Operand, values: Operand[]): Operand {
  if (!(callee.constant instanceof Builtin))
    return w.result(valueCall(w, node, callee, values), ALL);
  // It is blamed on the same place, but inference knows nothing of its result.
  const unknown = Object.create(node) as CodeNode;
  return w.result(w.box(libraryCall(w, unknown, callee.constant, { values, keywords: [] })), ALL);
}

const map: Loop = (w, node, [callee, source]) => {
  if (source.kinds & ~(LIST | OBJECT | NULL)) w.emit(`${w.call(node, checkSourceSize, source)};`);
  // The source may yet change its length, but mostly the results then need not grow.
  const { code } = w.result(w.box(source), source.kinds);
  const isSized = `isArray(${code}) && ${code}.length < ${LONGEST_PRESIZED}`;
  const [results, count] = [w.temp(`${isSized} ? new Array(${code}.length) : []`), w.temp('0')];
  eachItem(w, node, source, (item) => {
    const result = applied(w, node, callee, [item]);
    w.emit(`if (${count}++ < ${results}.length) ${results}[${count} - 1] = ${w.box(result)}; else`);
    appendTo(w, node, results, result);
  });
  w.emit(`if (${count} < ${results}.length) ${results}.length = ${count};`);
  return boxed(results, LIST);
};

const filter: Loop = (w, node, [test, source]) => {
  const kept = w.temp('[]');
  eachItem(w, node, source, (item) => {
    const verdict = w.result(item.code, ALL);
    w.nest(`if (${w.box(test)} !== null)`, () =>
      w.emit(`${verdict.code} = ${w.box(applied(w, node, test, [item]))};`),
    );
    w.nest(`if (${truth(w, node, verdict)})`, () => appendTo(w, node, kept, item));
  });
  return boxed(kept, LIST);
};

const reduce: Loop = (w, node, [callee, source, start]) => {
  const total = w.result(start ? w.box(start) : 'undefined', ALL);
  eachItem(w, node, source, (item) => {
    if (!start) w.emit(`if (${total.code} === undefined) ${total.code} = ${item.code}; else`);
    w.nest('', () => w.emit(`${total.code} = ${w.box(applied(w, node, callee, [total, item]))};`));
  });
  return start ? total : w.result(w.call(node, needStart, total), ALL);
};

function extremeBy(builtin: Builtin, keywords: Arguments['keywords']): Loop {
  const wins = builtin.entry.name === 'max' ? Op.Greater : Op.Less;
  return (w, node, [source, key]) =>
    extreme(
      {
        w,
        node,
        options: { values: [key], keywords },
        eachItem: (use) => eachItem(w, node, source, use),
        callWith: (list) =>
          libraryCall(w, node, builtin, { values: [boxed(list, LIST), key], keywords }),
      },
      wins,
    );
}
