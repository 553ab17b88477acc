/** Which operators are stored by their number, and which may stand in each place. */
import {
  isAssigning,
  isClause,
  isExpression,
  isSpread,
  isTarget,
  isVariable,
} from '../code/families';
import { ALL_OPS, shapeOf } from '../code/forms';
import { Op } from '../code/op';
import type { Place, Role, Shape } from '../code/shapes';

/** By operator. The nodes that are stored as identifiers have none. */
export const SHAPES: ReadonlyMap<Op, Shape> = new Map(
  ALL_OPS.map((op) => [op, shapeOf(op)] as const).filter(([, { index }]) => index !== 'identifier'),
);

const OCCUPANTS: Readonly<Record<Role, (op: Op) => boolean>> = {
  value: isExpression,
  item: (op) => isExpression(op) || op === Op.Spread,
  entry: (op) => isExpression(op) || op === Op.KeywordSpread,
  argument: (op) => isExpression(op) || isSpread(op) || op === Op.Keyword,
  statement: (op) => !isClause(op),
  simple: (op) => op === Op.Discard || (isAssigning(op) && op !== Op.Delete),
  block: (op) => op === Op.Block,
  loop: (op) => op === Op.Block,
  target: isTarget,
  targets: (op) => isTarget(op) || op === Op.Tuple,
  'unpacked-targets': (op) => isTarget(op) || op === Op.Tuple || op === Op.Spread,
  variable: isVariable,
  variables: (op) => isVariable(op) || op === Op.Tuple,
  'unpacked-variables': (op) => isVariable(op) || op === Op.Tuple || op === Op.Spread,
  handler: (op) => op === Op.Except,
  datum: (op) => op === Op.Constant || op === Op.Symbol || op === Op.Quote,
  enum: (op) => op === Op.Enum,
  integer: (op) => op === Op.Constant,
};

/** The operators that may stand in each place. */
export const ADMITTED = Object.fromEntries(
  Object.entries(OCCUPANTS).flatMap(([role, admits]) => {
    const ops = ALL_OPS.filter((op) => op !== Op.None && admits(op));
    return [
      [role, new Set(ops)],
      [`${role}?`, new Set([...ops, Op.None])],
    ];
  }),
) as Readonly<Record<Place, Set<Op>>>;
