/** A call such as `(sum x for x in xs)`, as loops that make no generator. */
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { BINARY } from '../../runtime/operators';
import type { Builtin } from '../../runtime/values';
import type { Consumer } from '../types/inlining';
import { ALL, BOOL, HASHSET, LIST } from '../types/kinds';
import { arithmetic } from './arithmetic';
import { evaluate, generalCall, valueCall, type Arguments } from './calls';
import { comparison } from './comparisons';
import { truth } from './truth';
import { begin } from './comprehensions';
import { expression } from './expressions';
import { libraryCall } from './library-calls';
import { accessOf } from './members';
import { boxed, type Operand } from './operand';
import type { Writer } from './writer';
import { appendTo } from './items';
import { insert } from '../../runtime/lookup';
import { HashSet } from '../../runtime/tables';
import { stopIteration } from '../../runtime/stop-iteration';

export interface Consumption {
  readonly w: Writer;
  readonly node: CodeNode;
  /** The arguments that follow the generator. */
  readonly options: Arguments;
  /** Writes the loops, around what is done with each item. */
  eachItem(consume: (item: Operand) => void): void;
  /** Calls the consumer after all, with a list in place of the generator. */
  callWith(list: string): Operand;
}

export function consumption(w: Writer, node: CodeNode, consumer: Consumer): Operand {
  const [head, generator, ...rest] = node.operands;
  const first = expression(w, head);
  const method =
    node.op === Op.Send && w.temp(w.at(node, `${accessOf(w, node.index)}.get(${w.box(first)})`));
  const run = begin(w, generator);
  const options = evaluate(w, rest);
  return WRITERS[consumer]({
    w,
    node,
    options,
    eachItem: (consume) => run({ blamed: node, consume }),
    callWith(list) {
      const args = { ...options, values: [boxed(list, LIST), ...options.values] };
      if (method) return w.copy(generalCall(w, node, method, args));
      return libraryCall(w, node, first.constant as Builtin, args);
    },
  });
}

const WRITERS: Record<Consumer, (consumption: Consumption) => Operand> = {
  sum,
  some: (consumption) => search(consumption, true),
  every: (consumption) => search(consumption, false),
  max: (consumption) => extreme(consumption, Op.Greater),
  min: (consumption) => extreme(consumption, Op.Less),
  sorted: gather,
  list: gather,
  totuple: gather,
  join: gather,
  hashset,
  next,
};

function sum({ w, node, eachItem }: Consumption): Operand {
  const kinds = w.kindsOf(node);
  const total = w.result('0', kinds);
  eachItem((item) => {
    const added = arithmetic(w, { node, op: Op.Add, general: BINARY[Op.Add], kinds }, total, item);
    w.emit(`${total.code} = ${w.box(added)};`);
  });
  return total;
}

function search({ w, node, eachItem }: Consumption, wanted: boolean): Operand {
  const [result, done] = [w.result(String(!wanted), BOOL), w.label()];
  w.nest(`${done}:`, () =>
    eachItem((item) =>
      w.emit(
        `if (${wanted ? '' : '!'}${truth(w, node, item)}) { ${result.code} = ${wanted}; break ${done}; }`,
      ),
    ),
  );
  return result;
}

export function extreme(consumption: Consumption, wins: Op.Greater | Op.Less): Operand {
  const { w, node, options } = consumption;
  const key = options.values[options.keywords.findIndex(({ spelling }) => spelling === 'key')];
  // Starting as numbers, they can stay unboxed in the host.
  const [best, bestRank, isEmpty] = [w.temp('0'), w.temp('0'), w.temp('true')];
  consumption.eachItem((given) => {
    const item = w.result(w.box(given), given.kinds);
    const rank = key
      ? w.result(`${w.box(key)} === null ? ${item.code} : ${valueCall(w, node, key, [item])}`, ALL)
      : item;
    const beaten = w.label();
    w.nest(`${beaten}:`, () => {
      w.nest(`if (!${isEmpty})`, () => {
        const verdict = comparison(w, node, wins, rank, boxed(bestRank, rank.kinds));
        w.emit(`if (!${truth(w, node, verdict)}) break ${beaten};`);
      });
      w.emit(`${best} = ${item.code}; ${bestRank} = ${rank.code}; ${isEmpty} = false;`);
    });
  });
  w.nest(`if (${isEmpty})`, () => w.emit(`${best} = ${w.box(consumption.callWith('[]'))};`));
  return boxed(best, w.kindsOf(node));
}

function gather({ w, node, eachItem, callWith }: Consumption): Operand {
  const items = w.temp('[]');
  eachItem((item) => appendTo(w, node, items, item));
  return callWith(items);
}

function hashset({ w, node, eachItem }: Consumption): Operand {
  const set = w.result(`new ${w.use(HashSet)}()`, HASHSET);
  eachItem((item) => w.emit(`${w.slow(node, insert, set, item)};`));
  return set;
}

function next({ w, node, options, eachItem }: Consumption): Operand {
  const [fallback] = options.values.map((value) => w.copy(value));
  const [first, done] = [w.result('null', w.kindsOf(node)), w.label()];
  w.nest(`${done}:`, () => {
    eachItem((item) => w.emit(`${first.code} = ${w.box(item)}; break ${done};`));
    const otherwise = fallback ? w.box(fallback) : w.call(node, stopIteration, w.constant(null));
    w.emit(`${first.code} = ${otherwise};`);
  });
  return first;
}
