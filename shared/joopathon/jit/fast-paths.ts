/**
 * The commonest cases of operators, with nothing known of the operands. Each is a test that leaves
 * the result in `t` if it passes. `scalars.ts` says which numbers are ints and which are floats.
 */
import { Op } from '../code/op';
import { EnumMember, Tuple } from '../runtime/values';
import type { Writer } from './writer';

type Test = (a: string, b: string) => string;
type FastPath = (a: string, b: string, w: Writer) => string;

const numbers: Test = (a, b) => `typeof ${a} === 'number' && typeof ${b} === 'number'`;
const ints: Test = (a, b) => `floor(${a}) === ${a} && floor(${b}) === ${b}`;
const words: Test = (a, b) => `${numbers(a, b)} && (${a} | 0) === ${a} && (${b} | 0) === ${b}`;
const isSafe = (x: string): string => `abs(${x}) <= ${Number.MAX_SAFE_INTEGER}`;
const giving = (result: string): string => `(t = ${result}, true)`;

/** A result with a fraction is a float whatever the operands were. Adding 0 turns −0 into 0. */
function arithmetic(symbol: string): FastPath {
  return (a, b) =>
    `${numbers(a, b)} && (t = ${a} ${symbol} ${b} + 0, ` +
    `floor(t) !== t || ${ints(a, b)} && ${isSafe('t')})`;
}

function comparison(symbol: string): FastPath {
  return (a, b) => `${numbers(a, b)} && ${giving(`${a} ${symbol} ${b}`)}`;
}

function equality(symbol: string): FastPath {
  return (a, b, w) => {
    const isPlain = (x: string): string =>
      `(typeof ${x} !== 'object' || ${x} === null || ${x} instanceof ${w.use(EnumMember)})`;
    return `${isPlain(a)} && ${isPlain(b)} && ${giving(`${a} ${symbol} ${b}`)}`;
  };
}

function bitwise(symbol: string): FastPath {
  return (a, b) => `${words(a, b)} && ${giving(`${a} ${symbol} ${b}`)}`;
}

const isIndexOf: Test = (items, index) =>
  `${words(index, index)} && ${index} >= 0 && ${index} < ${items}.length`;

export const isInList: Test = (list, index) => `isArray(${list}) && ${isIndexOf(list, index)}`;

const item: FastPath = (a, index, w) => {
  const within = (items: string): string =>
    `${isIndexOf(items, index)} && ${giving(`${items}[${index}]`)}`;
  const ofTuple = `${a} instanceof ${w.use(Tuple)} && ${isIndexOf(a, index)} && ${giving(`${a}.at(${index})`)}`;
  return `(isArray(${a}) ? ${within(a)} : typeof ${a} === 'string' ? ${within(a)} : ${ofTuple})`;
};

const FAST_PATHS: Partial<Record<Op, FastPath>> = {
  [Op.Add]: arithmetic('+'),
  [Op.Subtract]: arithmetic('-'),
  [Op.Multiply]: arithmetic('*'),
  [Op.Divide]: (a, b) => `${numbers(a, b)} && ${b} !== 0 && floor(t = ${a} / ${b}) !== t`,
  [Op.FloorDivide]: (a, b) => `${words(a, b)} && ${b} > 0 && ${giving(`floor(${a} / ${b})`)}`,
  [Op.Modulo]: (a, b) =>
    `${numbers(a, b)} && ${ints(a, b)} && ${a} >= 0 && ${b} > 0 && ` +
    `${isSafe(`${a} + ${b}`)} && ${giving(`${a} % ${b}`)}`,
  [Op.BitAnd]: bitwise('&'),
  [Op.BitOr]: bitwise('|'),
  [Op.BitXor]: bitwise('^'),
  [Op.Equal]: equality('==='),
  [Op.NotEqual]: equality('!=='),
  [Op.Less]: comparison('<'),
  [Op.LessOrEqual]: comparison('<='),
  [Op.Greater]: comparison('>'),
  [Op.GreaterOrEqual]: comparison('>='),
  [Op.ShiftRight]: (a, b) => `${words(a, b)} && ${b} >>> 5 === 0 && ${giving(`${a} >> ${b}`)}`,
  [Op.Item]: item,
};

/** For two operands, or for more that fold from the left. */
export function fastPath(
  w: Writer,
  op: Op,
  [first, second, ...rest]: readonly string[],
): string | undefined {
  const path = FAST_PATHS[op];
  if (!path) return undefined;
  const folds = rest.map((operand) => `(u = t, ${path('u', operand, w)})`);
  return [path(first, second, w), ...folds].join(' && ');
}
