/**
 * The commonest cases of operators, with nothing known of the operands but which are constants. Each
 * is a test that leaves the result in `t` if it passes. `scalars.ts` says which numbers are ints and
 * which are floats.
 */
import { Op } from '../code/op';
import { toFloat, WholeFloat } from '../code/scalars';
import { EnumMember } from '../runtime/values';
import { passing, type Operand } from './operands';
import type { Writer } from './writer';

/** A conjunction, in which a part that is known beforehand is true or false. */
type Test = (string | boolean)[];
type FastPath = (a: Operand, b: Operand, w: Writer) => Test;

function allOf(test: Test): string | undefined {
  return test.includes(false)
    ? undefined
    : test.filter((part) => part !== true).join(' && ') || 'true';
}

/** The operand's number, if it passes `isNumber`. */
function numberOf({ code, constant }: Operand): string {
  return constant instanceof WholeFloat ? `${code}.value` : code;
}

/** A box does only as a constant. */
function isNumber({ code, constant }: Operand): string | boolean {
  if (constant === undefined) return `typeof ${code} === 'number'`;
  return typeof constant === 'number' || constant instanceof WholeFloat;
}

/** For an operand that passes `isNumber`. */
function isInt({ code, constant }: Operand): string | boolean {
  return constant === undefined ? `floor(${code}) === ${code}` : Number.isInteger(constant);
}

function isWord({ code, constant }: Operand): string | boolean {
  if (constant === undefined) return `typeof ${code} === 'number' && (${code} | 0) === ${code}`;
  return typeof constant === 'number' && (constant | 0) === constant;
}

const isSafe = (x: string): string => `abs(${x}) <= ${Number.MAX_SAFE_INTEGER}`;
const giving = (result: string): string => `(t = ${result}, true)`;

/** A result with a fraction is a float whatever the operands were. */
function arithmetic(symbol: string): FastPath {
  return (a, b, w) => {
    const result = `${numberOf(a)} ${symbol} ${numberOf(b)}`;
    const areInts = allOf([isInt(a), isInt(b), isSafe('t')]);
    if (!areInts) return [isNumber(a), isNumber(b), giving(`${w.use(toFloat)}(${result})`)];
    // Adding 0 turns −0 into 0.
    const sum = symbol === '*' ? `${result} + 0` : result;
    return [isNumber(a), isNumber(b), `(floor(t = ${sum}) !== t || ${areInts})`];
  };
}

const quotient: FastPath = (a, b, w) => [
  ...[isNumber(a), isNumber(b), `${numberOf(b)} !== 0`],
  giving(`${w.use(toFloat)}(${numberOf(a)} / ${numberOf(b)})`),
];

/** For ints that are not negative, where the host's division rounds as ours does. */
function division(result: (a: string, b: string) => string): FastPath {
  return (a, b) => [
    ...[isNumber(a), isNumber(b), isInt(a), isInt(b), `${a.code} >= 0 && ${b.code} > 0`],
    isSafe(`${a.code} + ${b.code}`),
    giving(result(a.code, b.code)),
  ];
}

function comparison(symbol: string): FastPath {
  return (a, b) => [isNumber(a), isNumber(b), giving(`${numberOf(a)} ${symbol} ${numberOf(b)}`)];
}

function equality(symbol: string): FastPath {
  return (a, b, w) => {
    const isPlain = ({ code, constant }: Operand): string | boolean =>
      constant === undefined
        ? `(typeof ${code} !== 'object' || ${code} === null || ${code} instanceof ${w.use(EnumMember)})`
        : typeof constant !== 'object' || constant === null || constant instanceof EnumMember;
    return [isPlain(a), isPlain(b), giving(`${a.code} ${symbol} ${b.code}`)];
  };
}

/** Only a number or a str is anything but itself. */
const identity: FastPath = (a, b) => {
  const isUnique = ({ constant }: Operand): boolean =>
    constant === null || typeof constant === 'boolean' || constant instanceof EnumMember;
  return [isUnique(a) || isUnique(b), giving(`${a.code} === ${b.code}`)];
};

function bitwise(symbol: string): FastPath {
  return (a, b) => [isWord(a), isWord(b), giving(`${a.code} ${symbol} ${b.code}`)];
}

function shift(result: (a: string, b: string) => string): FastPath {
  return (a, b) => [isWord(a), isWord(b), `${b.code} >>> 5 === 0`, result(a.code, b.code)];
}

/** The test that a key is an index of a list, and that item as a place. */
export function listItem(list: Operand, key: Operand): { test?: string; item: string } {
  const { constant, code } = key;
  const length = `${list.code}.length`;
  const isFromEnd = typeof constant === 'number' && constant < 0;
  const isWithin = isFromEnd ? `${length} >= -${code}` : `${code} >= 0 && ${code} < ${length}`;
  return {
    test: allOf([list.constant === undefined && `isArray(${list.code})`, isWord(key), isWithin]),
    item: `${list.code}[${isFromEnd ? `${length} + ${code}` : code}]`,
  };
}

const FAST_PATHS: Partial<Record<Op, FastPath>> = {
  [Op.Add]: arithmetic('+'),
  [Op.Subtract]: arithmetic('-'),
  [Op.Multiply]: arithmetic('*'),
  [Op.Power]: (a, b, w) => (b.constant === 2 ? arithmetic('*')(a, a, w) : [false]),
  [Op.Divide]: quotient,
  [Op.FloorDivide]: division((a, b) => `floor(${a} / ${b})`),
  [Op.Modulo]: division((a, b) => `${a} % ${b}`),
  [Op.BitAnd]: bitwise('&'),
  [Op.BitOr]: bitwise('|'),
  [Op.BitXor]: bitwise('^'),
  [Op.Is]: identity,
  [Op.Equal]: equality('==='),
  [Op.NotEqual]: equality('!=='),
  [Op.Less]: comparison('<'),
  [Op.LessOrEqual]: comparison('<='),
  [Op.Greater]: comparison('>'),
  [Op.GreaterOrEqual]: comparison('>='),
  [Op.ShiftLeft]: shift((a, b) => `(t = ${a} << ${b}) >> ${b} === ${a}`),
  [Op.ShiftRight]: shift((a, b) => giving(`${a} >> ${b}`)),
  [Op.Item]: (list, key) => {
    const { test, item } = listItem(list, key);
    return [test ?? false, giving(item)];
  },
};

/** For two operands, or for more that fold from the left. */
export function fastPath(
  w: Writer,
  op: Op,
  [first, second, ...rest]: readonly Operand[],
): string | undefined {
  const path = FAST_PATHS[op];
  if (!path) return undefined;
  const folds = rest.flatMap((operand) => ['(u = t, true)', ...path(passing('u'), operand, w)]);
  return allOf([...path(first, second, w), ...folds]);
}

/** `max` and `min` keep the first of equals, and of values that have no order. */
function extreme(symbol: string): (args: readonly Operand[]) => Test {
  return (args) => [
    args.length > 1 && args.length <= 4,
    ...args.map((arg) => !(arg.constant instanceof WholeFloat) && isNumber(arg)),
    ...args.map(({ code }, at) => giving(at === 0 ? code : `${code} ${symbol} t ? ${code} : t`)),
  ];
}

const LIBRARY_PATHS: Readonly<Record<string, (args: readonly Operand[]) => Test>> = {
  max: extreme('>'),
  min: extreme('<'),
  abs: ([{ code }]) => [`typeof ${code} === 'number'`, giving(`abs(${code})`)],
  len: ([{ code }]) => [
    `(isArray(${code}) || typeof ${code} === 'string')`,
    giving(`${code}.length`),
  ],
};

/** For a call of one of the library's functions, whose arguments are all positional and fit. */
export function libraryPath(name: string, args: readonly Operand[]): string | undefined {
  return Object.hasOwn(LIBRARY_PATHS, name) ? allOf(LIBRARY_PATHS[name](args)) : undefined;
}
