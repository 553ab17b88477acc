/** How each operator is stored, and what may stand as its operands. */
import { Op } from '../code/op';

/** What a place among a node's operands takes. */
export type Role =
  | 'value'
  /** A value, or a Keyword. */
  | 'argument'
  | 'statement'
  /** An assignment or a Discard, as in the heading of a `for`. */
  | 'simple'
  | 'block'
  /** A block in which `break` and `continue` have a meaning. */
  | 'loop'
  | 'target'
  /** A target, or a Tuple of them. */
  | 'targets'
  | 'variable'
  /** A variable, or a Tuple of them. */
  | 'variables'
  | 'handler'
  /** A constant, a symbol, or a Quote of these. */
  | 'datum'
  | 'enum'
  | 'integer';

/** With `?`, None may stand there too. */
export type Place = Role | `${Role}?`;

export interface Shape {
  /** What follows the operator's byte, before any count. */
  readonly immediate: 'name' | 'constant' | 'function' | null;
  /** Null if it varies, and so is stored. */
  readonly count: number | null;
  allows(count: number): boolean;
  placeAt(at: number, count: number): Place;
}

function exactly(...places: Place[]): Shape {
  const allows = (count: number): boolean => count === places.length;
  return { immediate: null, count: places.length, allows, placeAt: (at) => places[at] };
}

function varying(allows: Shape['allows'], placeAt: Shape['placeAt']): Shape {
  return { immediate: null, count: null, allows, placeAt };
}

/** So many operands, of which all but the first have one role. */
function between(least: number, most: number, role: Role, first = role): Shape {
  return varying(
    (count) => count >= least && count <= most,
    (at) => (at === 0 ? first : role),
  );
}

function atLeast(least: number, role: Role, first = role): Shape {
  return between(least, Infinity, role, first);
}

/** After some subjects: (value Block)… [Block]. */
function branches(subjects: number): Shape {
  return varying(
    (count) => count >= subjects + 2,
    (at, count) =>
      at >= subjects && ((at - subjects) % 2 === 1 || at === count - 1) ? 'block' : 'value',
  );
}

function carrying(immediate: Shape['immediate'], shape: Shape): Shape {
  return { ...shape, immediate };
}

function range(first: Op, last: Op): Op[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

const TRY = varying(
  (count) => count >= 3,
  (at, count) => (at === 0 ? 'block' : at < count - 2 ? 'handler' : 'block?'),
);
const DICT = varying(
  (count) => count % 2 === 0,
  () => 'value',
);
const ENUM_SET = varying(
  (count) => count % 2 === 1,
  (at) => (at === 0 ? 'enum' : 'integer'),
);

const ROWS: readonly (readonly [readonly Op[], Shape])[] = [
  [[Op.None, Op.Self, Op.Break, Op.Continue], exactly()],
  [[Op.Constant, Op.Symbol], carrying('constant', exactly())],
  [[Op.Lambda], carrying('function', exactly())],
  [range(Op.Not, Op.Negate), exactly('value')],
  [range(Op.Equal, Op.Power), exactly('value', 'value')],
  [range(Op.Add, Op.Format), atLeast(2, 'value')],
  [[Op.Call], atLeast(1, 'argument', 'value')],
  [[Op.Send], carrying('name', atLeast(1, 'argument', 'value'))],
  [[Op.Super], carrying('name', atLeast(0, 'argument'))],
  [[Op.Keyword, Op.Get], carrying('name', exactly('value'))],
  [[Op.Item, Op.SliceFrom, Op.Cast, Op.TestPush, Op.TestScan], exactly('value', 'value')],
  [[Op.Slice], exactly('value', 'value', 'value')],
  [[Op.List, Op.Tuple, Op.PrintLine], atLeast(0, 'value')],
  [[Op.Dict], DICT],
  [[Op.Quote], atLeast(0, 'datum')],
  [[Op.Choose], atLeast(2, 'value')],
  [[Op.Match], atLeast(3, 'value')],
  [[Op.EnumSet], ENUM_SET],
  [[Op.Block], atLeast(0, 'statement')],
  [[Op.If], branches(0)],
  [[Op.Switch], branches(1)],
  [[Op.While], exactly('value', 'loop')],
  [[Op.DoWhile, Op.DoUntil], exactly('loop', 'value')],
  [[Op.For], exactly('simple?', 'value?', 'simple?', 'loop')],
  [[Op.ForIn], exactly('variables', 'variable?', 'value', 'loop')],
  [[Op.Try], TRY],
  [[Op.Except], exactly('value', 'variable?', 'block')],
  [[Op.Return, Op.Discard], between(0, 1, 'value')],
  [[Op.Raise], between(0, 2, 'value')],
  [[Op.Print, Op.Echo], atLeast(1, 'value')],
  [[Op.Delete, Op.Increment, Op.Decrement], exactly('target')],
  [[Op.Assign], exactly('targets', 'value')],
  [range(Op.AddAssign, Op.OrAssign), exactly('target', 'value')],
];

/** By operator. The nodes that are stored as identifiers have none. */
export const SHAPES: ReadonlyMap<Op, Shape> = new Map(
  ROWS.flatMap(([ops, shape]) => ops.map((op) => [op, shape] as const)),
);

const VALUES = range(Op.Constant, Op.EnumSet).filter((op) => op !== Op.Keyword);
const SIMPLE = range(Op.Discard, Op.OrAssign);
const VARIABLES = [Op.Local, Op.Outer, Op.Global];
const TARGETS = [...VARIABLES, Op.Field, Op.Get, Op.Item, Op.Slice, Op.SliceFrom];
const STATEMENTS = range(Op.If, Op.OrAssign).filter((op) => op !== Op.Except);

const OCCUPANTS: Readonly<Record<Role, readonly Op[]>> = {
  value: VALUES,
  argument: [...VALUES, Op.Keyword],
  statement: [...VALUES, ...STATEMENTS],
  simple: SIMPLE,
  block: [Op.Block],
  loop: [Op.Block],
  target: TARGETS,
  targets: [...TARGETS, Op.Tuple],
  variable: VARIABLES,
  variables: [...VARIABLES, Op.Tuple],
  handler: [Op.Except],
  datum: [Op.Constant, Op.Symbol, Op.Quote],
  enum: [Op.Enum],
  integer: [Op.Constant],
};

/** The operators that may stand in each place. */
export const ADMITTED = Object.fromEntries(
  Object.entries(OCCUPANTS).flatMap(([role, ops]) => [
    [role, new Set(ops)],
    [`${role}?`, new Set([...ops, Op.None])],
  ]),
) as Readonly<Record<Place, Set<Op>>>;
