/** The sets of operators that are treated alike, as types and as tests that narrow to them. */
import { familyOf, type Family, type OpOf } from './forms';
import { Op } from './op';

function among<F extends Family>(...families: readonly F[]): (op: Op) => op is OpOf<F> {
  const wanted: readonly Family[] = families;
  return (op): op is OpOf<F> => wanted.includes(familyOf(op));
}

const LEAVES = ['fixed', 'variable', 'contextual'] as const;
const COMPARISONS = ['equality', 'ordering', 'relation'] as const;
const BINARIES = [...COMPARISONS, 'arithmetic', 'binary'] as const;
const OPERATIONS = ['unary', ...BINARIES, 'variadic'] as const;
const EXPRESSIONS = [...LEAVES, ...OPERATIONS, 'call', 'special'] as const;

export type LeafOp = OpOf<(typeof LEAVES)[number]>;
export type ComparisonOp = OpOf<(typeof COMPARISONS)[number]>;
/** The runtime has a function of two values for it. */
export type BinaryOp = OpOf<(typeof BINARIES)[number]>;
/** It is a function of the values of all its operands. */
export type OperationOp = OpOf<(typeof OPERATIONS)[number]>;
export type ExpressionOp = OpOf<(typeof EXPRESSIONS)[number]>;

/** It makes a container of its operands, among which some may be spread. */
export type LiteralOp = Op.List | Op.Tuple | Op.Dict;

export const isFixed = among('fixed');
export const isVariable = among('variable');
export const isLeaf = among(...LEAVES);
export const isUnary = among('unary');
export const isEquality = among('equality');
export const isOrdering = among('ordering');
export const isComparison = among(...COMPARISONS);
export const isArithmetic = among('arithmetic');
export const isBinary = among(...BINARIES);
export const isOperation = among(...OPERATIONS);
export const isCall = among('call');
export const isExpression = among(...EXPRESSIONS);

export const isClause = among('clause');
export const isControl = among('control');
export const isLoop = among('loop');
export const isJump = among('jump');
export const isPrinting = among('printing');
export const isCommand = among('command');
export const isUpdate = among('update');
/** Whether it reads a target and then may assign to it, as `+=` and `||=` do. */
export const isCompoundAssignment = among('update', 'conditional-update');
/** Whether it has a target to which it may assign. `del` does. */
export const isAssigning = among('assignment', 'update', 'conditional-update');

const SLICES = [Op.Slice, Op.SliceFrom, Op.SteppedSlice] as const;
const MEMBERS_AND_ITEMS = [Op.Field, Op.Get, Op.Item, ...SLICES] as const;

export function isSlice(op: Op): op is (typeof SLICES)[number] {
  return SLICES.some((slice) => slice === op);
}

export function isSpread(op: Op): op is Op.Spread | Op.KeywordSpread {
  return op === Op.Spread || op === Op.KeywordSpread;
}

/** Whether it gives arguments by name. */
export function isByName(op: Op): boolean {
  return op === Op.Keyword || op === Op.KeywordSpread;
}

export type TargetOp = OpOf<'variable'> | (typeof MEMBERS_AND_ITEMS)[number];

export function isTarget(op: Op): op is TargetOp {
  return isVariable(op) || MEMBERS_AND_ITEMS.some((target) => target === op);
}

/** For a node that neither the resolver makes nor the reader of byte code lets by. */
export function misplaced(op: Op): never {
  throw new Error(`a ${Op[op]} node is out of place`);
}
