import { isExpression } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { callParts, forInParts, testFirstParts, testLastParts } from '../../code/views';
import { arrayOf, newListOf, openCursor } from '../../runtime/iteration';
import { range } from '../../library/sequences';
import { addInts } from '../../runtime/numbers';
import { isWide, textOf } from '../../runtime/strings';
import { rangeBounds } from '../types/expression-types';
import * as k from '../types/kinds';
import { bind } from './assignments';
import { CompiledGenerator } from './compiled-generator';
import { condition, expression } from './expressions';
import { fleeting } from './fleeting';
import { pollInLoop } from './interrupts';
import {
  allOf,
  boxed,
  literal,
  numberTest,
  smallConstant,
  smallTest,
  type Operand,
} from './operand';
import { statement } from './statements';
import { DirectEngine, settle } from './support';
import type { Writer } from './writer';
import { newTuple } from './tuples';

/** Each part is given the label that ends the loop. */
interface Shape {
  readonly before?: (exit: string) => void;
  readonly after?: (exit: string) => void;
}

function loop(w: Writer, body: CodeNode, { before, after }: Shape): void {
  const labels = { exit: w.label(), body: w.label() };
  w.nest(`${labels.exit}: for (;;)`, () => {
    pollInLoop(w, body);
    w.scope(() => before?.(labels.exit));
    w.loops.push(labels);
    w.nest(`${labels.body}:`, () => statement(w, body));
    w.loops.pop();
    w.scope(() => after?.(labels.exit));
  });
}

export function testFirstLoop(w: Writer, node: CodeNode): void {
  const { start, test, step, body } = testFirstParts(node);
  if (start) statement(w, start);
  loop(w, body, {
    before: (exit) => test && w.emit(`if (!${condition(w, test, node)}) break ${exit};`),
    after: () => step && statement(w, step),
  });
}

export function testLastLoop(w: Writer, node: CodeNode): void {
  const { body, test, repeatsOn } = testLastParts(node);
  loop(w, body, {
    after: (exit) =>
      w.emit(`if (${repeatsOn ? '!' : ''}${condition(w, test, node)}) break ${exit};`),
  });
}

/** How a `for … in` gets its items. */
interface Supply {
  /** Leaves the loop if there is none. */
  take(exit: string): Operand;
  advance(): void;
}

export function forIn(w: Writer, node: CodeNode): void {
  loopOver(w, node, supplyOf(w, node, node, forInParts(node).iterable));
}

/** Evaluates the iterable of a loop. If it has no items to give, that is blamed on `opener`. */
export function supplyOf(w: Writer, opener: CodeNode, node: CodeNode, iterable: CodeNode): Supply {
  const bounds = rangeBounds(iterable, w.inference.program);
  if (bounds) return counting(w, iterable, bounds);
  return numbering(w, iterable) ?? walking(w, opener, node, fleeting(w, iterable));
}

export function loopOver(w: Writer, node: CodeNode, supply: Supply): void {
  const { target, counter, body } = forInParts(node);
  const count = counter && w.temp('0');
  loop(w, body, {
    before(exit) {
      bind(w, node, target, supply.take(exit));
      if (counter) bind(w, node, counter, w.result(`${count}++`, k.SMALL));
    },
    after: supply.advance,
  });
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

/** For a call of `enumerate` that starts at a constant; otherwise null. */
function numbering(w: Writer, call: CodeNode): Supply | null {
  const { library, constants } = w.inference.program;
  if (call.op !== Op.Call) return null;
  const { callee, args } = callParts(call);
  const [source, start, more] = args;
  const first = start ? start.op === Op.Constant && constants[start.index] : 0;
  const isEnumerate = callee.op === Op.Library && library[callee.index] === 'enumerate';
  if (!isEnumerate || !source || !isExpression(source.op) || more) return null;
  if (typeof first !== 'number' || (first | 0) !== first) return null;

  const given = w.named(expression(w, source));
  const items = w.temp(
    given.kinds === k.LIST ? `${given.code}.slice()` : w.slow(call, newListOf, given),
  );
  const at = w.temp('0');
  return {
    take(exit) {
      w.emit(`if (${at} >= ${items}.length) break ${exit};`);
      const number = boxed(first === 0 ? at : `${at} + ${literal(first)}`, k.SMALL);
      const parts = [number, boxed(`${items}[${at}]`, k.ALL)];
      return { ...boxed(newTuple(w, parts), k.TUPLE), parts };
    },
    advance: () => w.emit(`${at}++;`),
  };
}

/** The items as something with a length and indices, or null. */
function indexable(w: Writer, source: string, kinds: k.Kinds): string {
  const general = `${w.use(arrayOf)}(${source})`;
  if (kinds === k.STR)
    return `${w.use(isWide)}(${source}) ? ${general} : ${w.use(textOf)}(${source})`;
  if (kinds === k.LIST) return source;
  if (kinds === k.TUPLE) return `${source}.items`;
  if (k.isOnly(kinds, k.DICT | k.HASHSET)) return 'null';
  return kinds & k.LIST ? `isArray(${source}) ? ${source} : ${general}` : general;
}

function nextItem(w: Writer, cursor: string, { kinds }: Operand): string {
  const engine = kinds & k.OBJECT ? `new ${w.use(DirectEngine)}(d + 1)` : '';
  const general = `${w.use(settle)}(d, ${cursor}.next(${engine}))`;
  if (!(kinds & (k.OBJECT | k.INSTANCE))) return general;
  return `${cursor} instanceof ${w.use(CompiledGenerator)} ? ${cursor}.resume(d + 1, null, null) : ${general}`;
}

function walking(w: Writer, opener: CodeNode, node: CodeNode, iterable: Operand): Supply {
  const source = w.box(w.named(iterable));
  const array = w.temp(indexable(w, source, iterable.kinds));
  const isArray = k.isOnly(iterable.kinds, k.LIST | k.TUPLE);
  const cursor = isArray
    ? null
    : w.temp(`${array} === null ? ${w.settled(opener, `${w.use(openCursor)}(${source})`)} : null`);
  const at = w.temp('0');
  return {
    take(exit) {
      const item = w.temp();
      if (cursor) {
        w.emit(
          `if (${array} === null) { if ((${item} = ${w.at(node, nextItem(w, cursor, iterable))}) === undefined) break ${exit}; } else`,
        );
      }
      w.emit(`if (${at} < ${array}.length) ${item} = ${array}[${at}]; else break ${exit};`);
      return boxed(item, k.ALL);
    },
    advance: () => w.emit(`${at}++;`),
  };
}
