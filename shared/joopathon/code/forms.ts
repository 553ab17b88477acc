/**
 * The family and the shape of each operator.
 *
 * Code that takes a node apart first asks for the families that it treats alike, and then switches
 * over the operators that are left, with no default. What differs within a family is in a table
 * that has a row for each member. So the type checker lists every place that a new operator needs.
 */
import { Op } from './op';
import { atLeast, between, branches, carrying, exactly, varying, type Shape } from './shapes';

type ExpressionFamily =
  /** A leaf that has one value for the whole run. */
  | 'fixed'
  | 'variable'
  /** Any other leaf, whose value depends on the running call. */
  | 'contextual'
  // These seven evaluate each operand in turn, and apply a function of the runtime to the values.
  | 'unary'
  | 'equality'
  | 'ordering'
  /** Any other test of two values. */
  | 'relation'
  /** With more than two operands, it folds from the left. */
  | 'arithmetic'
  | 'binary'
  | 'variadic'
  | 'call'
  /** Each engine has code of its own for it. */
  | 'special';

type StatementFamily =
  /** It holds blocks, and is no loop. */
  | 'control'
  | 'loop'
  | 'jump'
  | 'printing'
  | 'command'
  | 'assignment'
  /** It applies an operator to a target and a value, and assigns the result. */
  | 'update'
  /** It evaluates and assigns its value only if the target's truth calls for that. */
  | 'conditional-update';

/** A `clause` is a part of another form, and never stands by itself. */
export type Family = ExpressionFamily | StatementFamily | 'clause';

const NO_OPERANDS = exactly();
const IDENTIFIER = carrying('identifier', NO_OPERANDS);
const ONE_VALUE = exactly('value');
const TWO_VALUES = exactly('value', 'value');
const TWO_OR_MORE = atLeast(2, 'value');
const TARGET_AND_VALUE = exactly('target', 'value');
const TRY = varying(
  (count) => count >= 3,
  (at, count) => (at === 0 ? 'block' : at < count - 2 ? 'handler' : 'block?'),
);
const ENUM_SET = varying(
  (count) => count % 2 === 1,
  (at) => (at === 0 ? 'enum' : 'integer'),
);

const FORMS = {
  [Op.None]: { family: 'fixed', shape: NO_OPERANDS },
  [Op.Constant]: { family: 'fixed', shape: carrying('constant', NO_OPERANDS) },
  [Op.Local]: { family: 'variable', shape: IDENTIFIER },
  [Op.Outer]: { family: 'variable', shape: IDENTIFIER },
  [Op.Global]: { family: 'variable', shape: IDENTIFIER },
  [Op.Field]: { family: 'contextual', shape: IDENTIFIER },
  [Op.Self]: { family: 'contextual', shape: NO_OPERANDS },
  [Op.Function]: { family: 'fixed', shape: IDENTIFIER },
  [Op.Lambda]: { family: 'contextual', shape: carrying('function', NO_OPERANDS) },
  [Op.Class]: { family: 'fixed', shape: IDENTIFIER },
  [Op.Enum]: { family: 'fixed', shape: IDENTIFIER },
  [Op.Library]: { family: 'fixed', shape: IDENTIFIER },
  [Op.Symbol]: { family: 'fixed', shape: carrying('constant', NO_OPERANDS) },
  [Op.Not]: { family: 'unary', shape: ONE_VALUE },
  [Op.Invert]: { family: 'unary', shape: ONE_VALUE },
  [Op.Negate]: { family: 'unary', shape: ONE_VALUE },
  [Op.Equal]: { family: 'equality', shape: TWO_VALUES },
  [Op.NotEqual]: { family: 'equality', shape: TWO_VALUES },
  [Op.Less]: { family: 'ordering', shape: TWO_VALUES },
  [Op.LessOrEqual]: { family: 'ordering', shape: TWO_VALUES },
  [Op.Greater]: { family: 'ordering', shape: TWO_VALUES },
  [Op.GreaterOrEqual]: { family: 'ordering', shape: TWO_VALUES },
  [Op.Is]: { family: 'relation', shape: TWO_VALUES },
  [Op.In]: { family: 'relation', shape: TWO_VALUES },
  [Op.Power]: { family: 'arithmetic', shape: TWO_VALUES },
  [Op.Add]: { family: 'arithmetic', shape: TWO_OR_MORE },
  [Op.Subtract]: { family: 'arithmetic', shape: TWO_OR_MORE },
  [Op.Multiply]: { family: 'arithmetic', shape: TWO_OR_MORE },
  [Op.Divide]: { family: 'arithmetic', shape: TWO_OR_MORE },
  [Op.FloorDivide]: { family: 'arithmetic', shape: TWO_OR_MORE },
  [Op.Modulo]: { family: 'arithmetic', shape: TWO_OR_MORE },
  [Op.ShiftLeft]: { family: 'arithmetic', shape: TWO_OR_MORE },
  [Op.ShiftRight]: { family: 'arithmetic', shape: TWO_OR_MORE },
  [Op.ShiftRightUnsigned]: { family: 'arithmetic', shape: TWO_OR_MORE },
  [Op.BitAnd]: { family: 'arithmetic', shape: TWO_OR_MORE },
  [Op.BitXor]: { family: 'arithmetic', shape: TWO_OR_MORE },
  [Op.BitOr]: { family: 'arithmetic', shape: TWO_OR_MORE },
  [Op.And]: { family: 'special', shape: TWO_OR_MORE },
  [Op.Xor]: { family: 'variadic', shape: TWO_OR_MORE },
  [Op.Or]: { family: 'special', shape: TWO_OR_MORE },
  [Op.Concatenate]: { family: 'variadic', shape: TWO_OR_MORE },
  [Op.Format]: { family: 'variadic', shape: TWO_OR_MORE },
  [Op.Call]: { family: 'call', shape: atLeast(1, 'argument', 'value') },
  [Op.Send]: { family: 'call', shape: carrying('name', atLeast(1, 'argument', 'value')) },
  [Op.Super]: { family: 'call', shape: carrying('name', atLeast(0, 'argument')) },
  [Op.Keyword]: { family: 'clause', shape: carrying('name', ONE_VALUE) },
  [Op.Get]: { family: 'special', shape: carrying('name', ONE_VALUE) },
  [Op.Item]: { family: 'binary', shape: TWO_VALUES },
  [Op.Slice]: { family: 'variadic', shape: exactly('value', 'value', 'value') },
  [Op.SliceFrom]: { family: 'binary', shape: TWO_VALUES },
  [Op.List]: { family: 'variadic', shape: atLeast(0, 'item') },
  [Op.Tuple]: { family: 'variadic', shape: atLeast(0, 'item') },
  [Op.Dict]: { family: 'variadic', shape: atLeast(0, 'entry') },
  [Op.Quote]: { family: 'variadic', shape: atLeast(0, 'datum') },
  [Op.Choose]: { family: 'special', shape: TWO_OR_MORE },
  [Op.Match]: { family: 'special', shape: atLeast(3, 'value') },
  [Op.Cast]: { family: 'binary', shape: TWO_VALUES },
  [Op.EnumSet]: { family: 'variadic', shape: ENUM_SET },
  [Op.Block]: { family: 'clause', shape: atLeast(0, 'statement') },
  [Op.If]: { family: 'control', shape: branches(0) },
  [Op.While]: { family: 'loop', shape: exactly('value', 'loop') },
  [Op.DoWhile]: { family: 'loop', shape: exactly('loop', 'value') },
  [Op.DoUntil]: { family: 'loop', shape: exactly('loop', 'value') },
  [Op.For]: { family: 'loop', shape: exactly('simple?', 'value?', 'simple?', 'loop') },
  [Op.ForIn]: { family: 'loop', shape: exactly('variables', 'variable?', 'value', 'loop') },
  [Op.Switch]: { family: 'control', shape: branches(1) },
  [Op.Try]: { family: 'control', shape: TRY },
  [Op.Except]: { family: 'clause', shape: exactly('value', 'variable?', 'block') },
  [Op.Break]: { family: 'jump', shape: NO_OPERANDS },
  [Op.Continue]: { family: 'jump', shape: NO_OPERANDS },
  [Op.Return]: { family: 'jump', shape: between(0, 1, 'value') },
  [Op.Raise]: { family: 'jump', shape: between(0, 2, 'value') },
  [Op.Delete]: { family: 'assignment', shape: exactly('target') },
  [Op.Print]: { family: 'printing', shape: atLeast(1, 'item') },
  [Op.PrintLine]: { family: 'printing', shape: atLeast(0, 'item') },
  [Op.Echo]: { family: 'printing', shape: atLeast(1, 'item') },
  [Op.TestPush]: { family: 'command', shape: TWO_VALUES },
  [Op.TestScan]: { family: 'command', shape: TWO_VALUES },
  [Op.Discard]: { family: 'command', shape: between(0, 1, 'value') },
  [Op.Assign]: { family: 'assignment', shape: exactly('targets', 'value') },
  [Op.Increment]: { family: 'update', shape: exactly('target') },
  [Op.Decrement]: { family: 'update', shape: exactly('target') },
  [Op.AddAssign]: { family: 'update', shape: TARGET_AND_VALUE },
  [Op.SubtractAssign]: { family: 'update', shape: TARGET_AND_VALUE },
  [Op.MultiplyAssign]: { family: 'update', shape: TARGET_AND_VALUE },
  [Op.DivideAssign]: { family: 'update', shape: TARGET_AND_VALUE },
  [Op.FloorDivideAssign]: { family: 'update', shape: TARGET_AND_VALUE },
  [Op.ModuloAssign]: { family: 'update', shape: TARGET_AND_VALUE },
  [Op.ShiftLeftAssign]: { family: 'update', shape: TARGET_AND_VALUE },
  [Op.ShiftRightAssign]: { family: 'update', shape: TARGET_AND_VALUE },
  [Op.ShiftRightUnsignedAssign]: { family: 'update', shape: TARGET_AND_VALUE },
  [Op.BitAndAssign]: { family: 'update', shape: TARGET_AND_VALUE },
  [Op.BitXorAssign]: { family: 'update', shape: TARGET_AND_VALUE },
  [Op.BitOrAssign]: { family: 'update', shape: TARGET_AND_VALUE },
  [Op.AndAssign]: { family: 'conditional-update', shape: TARGET_AND_VALUE },
  [Op.XorAssign]: { family: 'update', shape: TARGET_AND_VALUE },
  [Op.OrAssign]: { family: 'conditional-update', shape: TARGET_AND_VALUE },
  [Op.Yield]: { family: 'special', shape: between(0, 1, 'value') },
  [Op.YieldFrom]: { family: 'special', shape: ONE_VALUE },
  [Op.Comprehension]: { family: 'special', shape: between(2, 3, 'value') },
  [Op.Spread]: { family: 'clause', shape: ONE_VALUE },
  [Op.KeywordSpread]: { family: 'clause', shape: ONE_VALUE },
  [Op.SteppedSlice]: { family: 'variadic', shape: exactly('value', 'value', 'value', 'value') },
  [Op.With]: { family: 'control', shape: exactly('value', 'variables?', 'block') },
} as const satisfies Record<Op, { family: Family; shape: Shape }>;

export const ALL_OPS: readonly Op[] = Object.keys(FORMS).map(Number);

export function shapeOf(op: Op): Shape {
  return FORMS[op].shape;
}

export function familyOf(op: Op): Family {
  return FORMS[op].family;
}

/** The operators of some families. */
export type OpOf<F extends Family> = {
  [O in Op]: (typeof FORMS)[O]['family'] extends F ? O : never;
}[Op];
