/**
 * Loops over `enumerate`, `zip` and a dict's `items`. Each copies its sources, as making the list
 * would, but makes no tuple that the loop takes apart at once. Each gives null for any other loop.
 */
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { forInParts, sendParts, unpackingParts } from '../../code/views';
import { zip } from '../../library/sequences';
import { arrayOf, newListOf } from '../../runtime/iteration';
import { Dict } from '../../runtime/tables';
import { Tuple, type Value } from '../../runtime/values';
import * as k from '../types/kinds';
import { expression } from './expressions';
import { kindTest } from './items';
import { allOf, boxed, literal, type Operand } from './operand';
import { sendTo } from './sends';
import type { Supply } from './supplies';
import { newTuple, tupleItem, unpacked } from './tuples';
import type { Writer } from './writer';
import { argumentsOf } from '../types/plain-calls';

const MOST_ZIPPED = 4;

function tupleOf(w: Writer, parts: readonly Operand[]): Operand {
  return { ...boxed(newTuple(w, parts), k.TUPLE), parts };
}

function counted(w: Writer, count: string, partsAt: (at: string) => Operand[]): Supply {
  const at = w.temp('0');
  return {
    take(exit) {
      w.emit(`if (${at} >= ${count}) break ${exit};`);
      return tupleOf(w, partsAt(at));
    },
    advance: () => w.emit(`${at}++;`),
  };
}

export function numbering(w: Writer, call: CodeNode): Supply | null {
  const [source, start, more] = argumentsOf(call, 'enumerate', w.inference.program);
  const first = start ? start.op === Op.Constant && w.inference.program.constants[start.index] : 0;
  if (!source || more || typeof first !== 'number' || (first | 0) !== first) return null;

  const given = w.named(expression(w, source));
  const items = w.temp(
    given.kinds === k.LIST ? `${given.code}.slice()` : w.slow(call, newListOf, given),
  );
  return counted(w, `${items}.length`, (at) => [
    boxed(first === 0 ? at : `${at} + ${literal(first)}`, k.SMALL),
    boxed(`${items}[${at}]`, k.ALL),
  ]);
}

function columnOf(rows: readonly Tuple[], at: number): Value[] {
  return rows.map((row) => row.at(at));
}

export function zipping(w: Writer, call: CodeNode): Supply | null {
  const args = argumentsOf(call, 'zip', w.inference.program);
  if (args.length < 2 || args.length > MOST_ZIPPED) return null;

  const sources = args.map((arg) => w.box(w.named(expression(w, arg)))).map((code) => w.temp(code));
  // A tuple cannot change, and so is its own column.
  const areTuples = args.map((arg) => k.isOnly(w.kindsOf(arg), k.TUPLE | k.NULL));
  const columns = sources.map((source, at) => {
    const isAsItIs = areTuples[at] || w.kindsOf(args[at]) === k.LIST;
    return w.temp(isAsItIs ? source : `${w.use(arrayOf)}(${source})`);
  });
  const count = w.temp();
  w.nest(`if (${columns.map((column) => `${column} !== null`).join(' && ')})`, () => {
    w.emit(
      `${count} = ${w.use(Math.min)}(${columns.map((column) => `${column}.length`).join(', ')});`,
    );
    columns.forEach((column, at) => {
      if (!(w.kindsOf(args[at]) & k.LIST)) return;
      w.emit(`if (${column} === ${sources[at]}) ${column} = ${column}.slice(0, ${count});`);
    });
  });
  w.nest('else', () => {
    const rows = w.temp(w.slow(call, zip, boxed(`[${sources.join(', ')}]`, k.LIST)));
    w.emit(`${count} = ${rows}.length;`);
    columns.forEach((column, at) => {
      const items = `${w.use(columnOf)}(${rows}, ${at})`;
      w.emit(`${column} = ${areTuples[at] ? `new ${w.use(Tuple)}(${items})` : items};`);
    });
  });
  return counted(w, count, (row) =>
    columns.map((column, at) =>
      boxed(areTuples[at] ? tupleItem(column, row) : `${column}[${row}]`, k.ALL),
    ),
  );
}

/** `general` goes through what the method gives, where the receiver is no ordinary dict. */
export function entries(
  w: Writer,
  loop: CodeNode,
  send: CodeNode,
  general: (source: Operand) => Supply,
): Supply | null {
  const { target } = forInParts(loop);
  const isPair = target.op === Op.Tuple && target.operands.length === 2;
  if (send.op !== Op.Send || !isPair || unpackingParts(target).starred >= 0) return null;
  const { receiver, args } = sendParts(send);
  const isItems = w.inference.program.names[send.index] === 'items' && args.length === 0;
  if (!isItems || !(w.kindsOf(receiver) & k.DICT)) return null;

  const object = w.result(w.box(expression(w, receiver)), w.kindsOf(receiver));
  const isPlain = allOf(kindTest(w, object, k.DICT, Dict), `!${object.code}.hasHashedKeys`);
  const cells = w.temp(`${isPlain} ? ${w.at(send, `${object.code}.liveCells()`)} : null`);
  const at = w.temp('0');
  let other!: Supply;
  w.nest(`if (${cells} === null)`, () => (other = general(sendTo(w, send, object))));
  return {
    take(exit) {
      const [key, value] = [w.temp(), w.temp()];
      w.nest(`if (${cells} !== null)`, () => {
        w.emit(`if (${at} >= ${cells}.length) break ${exit};`);
        w.emit(`${key} = ${cells}[${at}++]; ${value} = ${cells}[${at}++];`);
      });
      w.nest('else', () => {
        const [first, second] = unpacked(w, loop, target, other.take(exit));
        w.emit(`${key} = ${first.code}; ${value} = ${second.code};`);
      });
      return tupleOf(w, [boxed(key, k.ALL), boxed(value, k.ALL)]);
    },
    advance: () => w.nest(`if (${cells} === null)`, other.advance),
  };
}
