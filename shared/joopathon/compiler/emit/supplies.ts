/** The ways in which a `for … in` gets its items. */
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { forInParts } from '../../code/views';
import { arrayOf, openCursor, TableCursor } from '../../runtime/iteration';
import { range, reversed } from '../../library/sequences';
import { ITER } from '../../runtime/classes';
import { cursorOfResult } from '../../runtime/object-cursors';
import { addInts } from '../../runtime/numbers';
import { isWide, textOf } from '../../runtime/strings';
import { Tuple, type Value } from '../../runtime/values';
import * as k from '../types/kinds';
import { CompiledGenerator } from './compiled-generator';
import { expression } from './expressions';
import { allOf, boxed, numberTest, smallConstant, smallTest, type Operand } from './operand';
import { engineAt, settle } from './support';
import type { Writer } from './writer';
import { entries, numbering, zipping } from './pair-supplies';
import { systemCall } from './members';
import { argumentsOf, rangeBounds } from '../types/plain-calls';
import { MAX_ITEMS } from '../../runtime/limits';
import { tupleItem } from './tuples';

export interface Supply {
  /** Leaves the loop if there is none. */
  take(exit: string): Operand;
  advance(): void;
}

/** Evaluates the iterable of a loop. If it has no items to give, that is blamed on `opener`. */
export function supplyOf(w: Writer, opener: CodeNode, node: CodeNode, iterable: CodeNode): Supply {
  const bounds = rangeBounds(iterable, w.inference.program);
  if (bounds) return counting(w, iterable, bounds);
  const general = (source: Operand): Supply => walking(w, opener, node, source);
  return (
    countingDown(w, iterable) ??
    numbering(w, iterable) ??
    zipping(w, iterable) ??
    entries(w, node, iterable, general) ??
    general(constantItems(w, node, iterable) ?? expression(w, iterable))
  );
}

function counting(w: Writer, call: CodeNode, bounds: readonly CodeNode[]): Supply {
  const given = bounds.map((bound) => w.copy(expression(w, bound)));
  const [start, stop, step = w.constant(1)] =
    given.length === 1 ? [w.constant(0), given[0]] : given;
  const stride = smallConstant(step);
  const tests = given.map((bound) =>
    bound.isBare ? 'false' : k.isOnly(bound.kinds, k.INT) ? '' : smallTest(bound),
  );
  const areValid = allOf(...tests, stride ? '' : `${step.code} !== 0`);
  if (areValid !== 'true') w.emit(`if (!(${areValid})) ${w.call(call, range, ...given)};`);

  const staysSmall = given.length === 1 || given.every(({ kinds }) => !(kinds & k.BIG));
  const item = boxed(w.temp(start.code), staysSmall ? k.SMALL : k.INT);
  const [up, down] = [`${item.code} >= ${stop.code}`, `${item.code} <= ${stop.code}`];
  return {
    take(exit) {
      w.emit(
        `if (${stride ? (stride > 0 ? up : down) : `${step.code} > 0 ? ${up} : ${down}`}) break ${exit};`,
      );
      return item;
    },
    advance() {
      // Below a small stop, a sum that has lost digits is past that stop all the same.
      const isSmall = staysSmall ? 'true' : allOf(...[item, stop, step].map(numberTest));
      w.emit(
        `${item.code} = ${isSmall} ? ${item.code} + ${step.code} : ${w.use(addInts)}(${item.code}, ${step.code});`,
      );
    },
  };
}

/** For `(reversed (range …))` with no step. Null for anything else. */
function countingDown(w: Writer, call: CodeNode): Supply | null {
  const { program } = w.inference;
  const [source, more] = argumentsOf(call, 'reversed', program);
  const bounds = source && !more ? rangeBounds(source, program) : null;
  if (!bounds || bounds.length > 2) return null;
  const given = bounds.map((bound) => w.result(w.box(expression(w, bound)), w.kindsOf(bound)));
  const [start, stop] = given.length === 1 ? [w.constant(0), given[0]] : given;

  const isPlain = allOf(...given.map(smallTest), `${stop.code} - ${start.code} <= ${MAX_ITEMS}`);
  const made = boxed(w.temp(), k.RANGE);
  const listed = `(${made.code} = ${w.call(source, range, ...given)}, ${w.slow(call, reversed, made)})`;
  const items = w.temp(`${isPlain} ? null : ${listed}`);
  const left = w.temp(`${items} === null ? ${stop.code} - ${start.code} : ${items}.length`);
  return {
    take(exit) {
      w.emit(`if (${left} <= 0) break ${exit};`);
      const inList = `${items}[${items}.length - ${left}]`;
      return w.result(`${items} === null ? ${start.code} + (${left} - 1) : ${inList}`, k.INT);
    },
    advance: () => w.emit(`${left}--;`),
  };
}

/** The items of a literal, if they are constants or tuples that the loop takes apart at once. */
function constantItems(w: Writer, loop: CodeNode, iterable: CodeNode): Operand | null {
  const valuesOf = ({ operands }: CodeNode, mayNest: boolean): Value[] | null => {
    const values = operands.map((operand) => {
      if (operand.op === Op.Constant) return w.unit.runtime.valueOfLeaf(operand);
      const items = mayNest && operand.op === Op.Tuple && valuesOf(operand, false);
      return items ? new Tuple(items) : undefined;
    });
    return values.every((value) => value !== undefined) ? values : null;
  };
  const isLiteral = iterable.op === Op.List || iterable.op === Op.Tuple;
  const items = isLiteral && valuesOf(iterable, forInParts(loop).target.op === Op.Tuple);
  return items ? boxed(w.use(items), k.LIST) : null;
}

/** The items as a tuple, or something with a length and indices; or null. */
function indexable(w: Writer, source: string, kinds: k.Kinds): string {
  const general = `${w.use(arrayOf)}(${source})`;
  if (kinds === k.STR)
    return `${w.use(isWide)}(${source}) ? ${general} : ${w.use(textOf)}(${source})`;
  if (kinds === k.LIST || kinds === k.TUPLE) return source;
  if (k.isOnly(kinds, k.DICT | k.HASHSET | k.OBJECT | k.INSTANCE)) return 'null';
  return kinds & k.LIST ? `isArray(${source}) ? ${source} : ${general}` : general;
}

function nextItem(w: Writer, cursor: string, { kinds }: Operand): string {
  if (k.isOnly(kinds, k.DICT | k.HASHSET)) return `${cursor}.next()`;
  const mayWait = kinds & (k.OBJECT | k.INSTANCE);
  const engine = mayWait ? `${w.use(engineAt)}(d + 1)` : '';
  const general = `${w.use(settle)}(d, ${cursor}.next(${engine}))`;
  if (!mayWait) return general;
  return `${cursor} instanceof ${w.use(CompiledGenerator)} ? ${cursor}.resume(d + 1, null, null) : ${general}`;
}

function opened(w: Writer, opener: CodeNode, source: string, kinds: k.Kinds): string {
  if (k.isOnly(kinds, k.DICT | k.HASHSET)) return `new ${w.use(TableCursor)}(${source})`;
  const general = w.settled(opener, `${w.use(openCursor)}(${source})`);
  const object = boxed(source, kinds);
  const own = systemCall(w, opener, object, ITER, []);
  return own
    ? `(${own[0]} ? ${w.call(opener, cursorOfResult, own[1], object)} : ${general})`
    : general;
}

export function walking(w: Writer, opener: CodeNode, node: CodeNode, iterable: Operand): Supply {
  const source = w.box(w.named(iterable));
  const array = w.temp(indexable(w, source, iterable.kinds));
  const isArray = k.isOnly(iterable.kinds, k.LIST | k.TUPLE);
  const cursor = isArray
    ? null
    : w.temp(`${array} === null ? ${opened(w, opener, source, iterable.kinds)} : null`);
  const at = w.temp('0');
  return {
    take(exit) {
      const item = w.temp();
      if (cursor) {
        w.emit(
          `if (${array} === null) { if ((${item} = ${w.at(node, nextItem(w, cursor, iterable))}) === undefined) break ${exit}; } else`,
        );
      }
      const read = iterable.kinds === k.TUPLE ? tupleItem(array, at) : `${array}[${at}]`;
      w.emit(`if (${at} < ${array}.length) ${item} = ${read}; else break ${exit};`);
      return boxed(item, k.ALL);
    },
    advance: () => w.emit(`${at}++;`),
  };
}
