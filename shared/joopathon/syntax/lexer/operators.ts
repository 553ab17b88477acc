import { Op } from '../../code/op';

export interface Operator<O extends Op = Op> {
  /** Null for those that are only ever a word, such as `is`. */
  readonly symbol: string | null;
  readonly keyword: string;
  readonly op: O;
  /** An `assignment` heads a statement. `:` and `?` are `special`: each has forms of its own. */
  readonly role: 'expression' | 'assignment' | 'special';
  readonly minOperands: number;
  readonly maxOperands: number;
  readonly usage: string;
  readonly help: string;
}

type Row<O> = readonly [symbol: string | null, keyword: string, op: O, help: string];

function group<O extends Op>(
  role: Operator['role'],
  [minOperands, maxOperands]: readonly [number, number],
  operands: string,
  rows: readonly Row<O>[],
): Operator<O>[] {
  return rows.map(([symbol, keyword, op, help]) => {
    const form = `${op === Op.Assign ? keyword : (symbol ?? keyword)} ${operands}`;
    const usage = role === 'assignment' ? `${form};` : `(${form})`;
    return { symbol, keyword, op, role, minOperands, maxOperands, usage, help };
  });
}

const EXPRESSION_ROWS = [
  ...group('expression', [1, 1], 'x', [
    ['!', 'not', Op.Not, 'Whether x counts as false.'],
    ['~', 'notbitz', Op.Invert, 'An int with all its bits flipped.'],
  ]),
  ...group('expression', [1, Infinity], 'a more…', [
    ['-', 'minus', Op.Subtract, 'Subtracts the rest from the first; negates a lone operand.'],
  ]),
  ...group('expression', [2, 2], 'a b', [
    ['==', 'eq', Op.Equal, 'Whether a equals b.'],
    ['!=', 'ne', Op.NotEqual, 'Whether a differs from b.'],
    ['<', 'lt', Op.Less, 'Whether a is less than b.'],
    ['<=', 'le', Op.LessOrEqual, 'Whether a is at most b.'],
    ['>', 'gt', Op.Greater, 'Whether a is greater than b.'],
    ['>=', 'ge', Op.GreaterOrEqual, 'Whether a is at least b.'],
    [null, 'is', Op.Is, 'Whether a and b are the very same object.'],
    [null, 'in', Op.In, 'Whether b contains a. In a for loop, it precedes the items.'],
    ['**', 'power', Op.Power, 'a to the power of b.'],
  ]),
  ...group('expression', [2, Infinity], 'a b more…', [
    ['+', 'add', Op.Add, 'Adds numbers, or joins strings, lists or tuples.'],
    ['*', 'mpy', Op.Multiply, 'Multiplies numbers, or repeats a string, list or tuple.'],
    ['/', 'div', Op.Divide, 'Divides, and always gives a float.'],
    ['//', 'idiv', Op.FloorDivide, 'Divides and rounds down.'],
    ['%', 'mod', Op.Modulo, 'The remainder of a division. With a string first, formats it.'],
    ['<<', 'shl', Op.ShiftLeft, 'Shifts the bits of an int to the left.'],
    ['>>', 'shr', Op.ShiftRight, 'Shifts the bits of an int to the right, keeping its sign.'],
    ['>>>', 'shru', Op.ShiftRightUnsigned, 'Shifts the low 64 bits to the right, unsigned.'],
    ['&', 'andbitz', Op.BitAnd, 'The bits, or the hashset items, that all operands have.'],
    ['^', 'xorbitz', Op.BitXor, 'The bits, or the hashset items, in one operand but not both.'],
    ['|', 'orbitz', Op.BitOr, 'The bits, or the hashset items, that any operand has.'],
    ['&&', 'and', Op.And, 'The first false operand, or else the last. Stops early.'],
    ['^^', 'xor', Op.Xor, 'Whether an odd number of operands are true.'],
    ['||', 'or', Op.Or, 'The first true operand, or else the last. Stops early.'],
    [null, 'strcat', Op.Concatenate, 'Joins the text of its operands, whatever their types.'],
    [null, 'strdo', Op.Format, 'Fills the %s, %d and other slots of the first with the rest.'],
  ]),
];

const ROWS = [
  ...EXPRESSION_ROWS,
  ...group('assignment', [2, 2], 'target value', [
    ['=', 'set', Op.Assign, 'Assigns. As (= name value), gives a default or a keyword argument.'],
    ['+=', 'addset', Op.AddAssign, 'Adds to the target. Extends a list in place.'],
    ['-=', 'minusset', Op.SubtractAssign, 'Subtracts from the target.'],
    ['*=', 'mpyset', Op.MultiplyAssign, 'Multiplies the target.'],
    ['/=', 'divset', Op.DivideAssign, 'Divides the target, giving a float.'],
    ['//=', 'idivset', Op.FloorDivideAssign, 'Divides the target and rounds down.'],
    ['%=', 'modset', Op.ModuloAssign, 'Replaces the target with its remainder.'],
    ['<<=', 'shlset', Op.ShiftLeftAssign, 'Shifts the target to the left.'],
    ['>>=', 'shrset', Op.ShiftRightAssign, 'Shifts the target to the right.'],
    ['>>>=', 'shruset', Op.ShiftRightUnsignedAssign, 'Shifts the target to the right, unsigned.'],
    ['&=', 'andbset', Op.BitAndAssign, 'Keeps the bits of the target that the value has too.'],
    ['^=', 'xorbset', Op.BitXorAssign, 'Flips the bits of the target that the value has.'],
    ['|=', 'orbset', Op.BitOrAssign, 'Sets the bits of the target that the value has.'],
    ['&&=', 'andset', Op.AndAssign, 'Assigns only if the target is true.'],
    ['^^=', 'xorset', Op.XorAssign, 'Sets the target to whether just one of the two is true.'],
    ['||=', 'orset', Op.OrAssign, 'Assigns only if the target is false.'],
  ]),
  ...group('assignment', [1, 1], 'target', [
    ['++', 'incint', Op.Increment, 'Adds one to the target.'],
    ['--', 'decint', Op.Decrement, 'Subtracts one from the target.'],
  ]),
  ...group('special', [2, Infinity], 'object member more…', [
    [':', 'dot', Op.Get, 'Reads a member, or calls a method written as (name arguments…).'],
  ]),
  ...group('special', [3, 3], 'test yes no', [
    ['?', 'quest', Op.Choose, 'One of two values. As a statement, evaluates and discards.'],
  ]),
];

export const OPERATORS: readonly Operator[] = ROWS;

/** The operators of the code tree that this table spells. A lone operand makes `-` negate. */
export type SpelledOp = (typeof ROWS)[number]['op'] | Op.Negate;

/** Those of them that make an `Operation` of the syntax tree. */
export type ExpressionOp = (typeof EXPRESSION_ROWS)[number]['op'] | Op.Negate;

const BY_SPELLING = new Map<string, Operator>();
for (const operator of OPERATORS) {
  BY_SPELLING.set(operator.keyword, operator);
  if (operator.symbol !== null) BY_SPELLING.set(operator.symbol, operator);
}

/** The operator with this symbol or keyword. */
export function findOperator(spelling: string): Operator | undefined {
  return BY_SPELLING.get(spelling);
}

export function operatorOf(op: Op): Operator | undefined {
  const wanted = op === Op.Negate ? Op.Subtract : op;
  return OPERATORS.find((operator) => operator.op === wanted);
}
