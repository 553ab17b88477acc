/** The order of values, for the four operators and for sorting. */
import type { OpOf } from '../code/forms';
import { Op } from '../code/op';
import { isNumeric } from '../code/scalars';
import { askWhether } from './calls';
import { GE, GT, LE, LT } from './classes';
import { firstDifference, HOST_DEPTH, unboxed } from './comparison';
import { fail } from './exceptions';
import { LibraryObject, type OrderSymbol } from './library-object';
import { checkDataDepth } from './limits';
import { andThen, negated, postpone, type Later } from './pending';
import { isSubset, setOf } from './sets';
import { compareStrings, isStr } from './strings';
import { aType } from './type-name';
import { EnumMember, Instance, Tuple, type Value } from './values';
import { protocolOf } from './variants';
import { HashSet } from './tables';

/** How an operator follows from `<`, for values that have an order. */
interface Relation {
  readonly symbol: OrderSymbol;
  /** Whether it asks if the right operand is less than the left. */
  readonly isSwapped: boolean;
  readonly isNegated: boolean;
}

const LESS: Relation = { symbol: '<', isSwapped: false, isNegated: false };
const GREATER: Relation = { symbol: '>', isSwapped: true, isNegated: false };
const AT_MOST: Relation = { symbol: '<=', isSwapped: true, isNegated: true };
const AT_LEAST: Relation = { symbol: '>=', isSwapped: false, isNegated: true };

export const ORDER_METHODS = { '<': LT, '>': GT, '<=': LE, '>=': GE };
const MIRRORED = { '<': '>', '>': '<', '<=': '>=', '>=': '<=' } as const;

export const RELATIONS: Record<OpOf<'ordering'>, Relation> = {
  [Op.Less]: LESS,
  [Op.Greater]: GREATER,
  [Op.LessOrEqual]: AT_MOST,
  [Op.GreaterOrEqual]: AT_LEAST,
};

/**
 * A number that is below zero if the first value comes first, and nan if a nan decides. Or else the
 * two values that decide, perhaps from deep inside, if their types do not put them in a row.
 */
export type Order = number | { readonly left: Value; readonly right: Value };

export function compare(a: Value, b: Value, depth = 0): Later<Order> {
  if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  const sign = depth === 0 ? plainOrder(a, b, PLAIN_DEPTH) : NaN;
  if (!Number.isNaN(sign)) return sign;
  if (a instanceof Tuple && b instanceof Tuple) return compareItems(a.items, b.items, depth);
  if (Array.isArray(a) && Array.isArray(b)) return compareItems(a, b, depth);
  if (isStr(a) && isStr(b)) return compareStrings(a, b);
  if (isNumeric(a) && isNumeric(b)) return compareNumbers(unboxed(a), unboxed(b));
  if (a instanceof EnumMember && b instanceof EnumMember && a.owner === b.owner) {
    return compareNumbers(a.value, b.value);
  }
  return { left: a, right: b };
}

/**
 * Below, at or above zero for two numbers, or for two tuples that a number near their start decides,
 * as in most heaps. Nan where it takes a closer look.
 */
export function quickOrder(a: Value, b: Value): number {
  if (typeof a === 'number') return typeof b === 'number' ? a - b : NaN;
  if (!(a instanceof Tuple && b instanceof Tuple)) return NaN;
  const lead = difference(a.first, b.first);
  return lead !== 0 ? lead : difference(a.second, b.second) || NaN;
}

function difference(a: Value, b: Value): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : NaN;
}

function compareNumbers(a: number | bigint, b: number | bigint): number {
  return a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN;
}

const PLAIN_DEPTH = 4;

/**
 * The order of numbers and strings, and of lists and tuples of them, in one pass. Nan where it
 * meets anything else, for which equality must be asked first.
 */
function plainOrder(a: Value, b: Value, levels: number): number {
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  if (levels > 0 && Array.isArray(a) && Array.isArray(b)) {
    for (let at = 0; at < a.length && at < b.length; at++) {
      const sign = orderOfItems(a[at], b[at], levels - 1);
      if (sign !== 0) return sign;
    }
    return a.length - b.length;
  }
  if (levels > 0 && a instanceof Tuple && b instanceof Tuple) {
    for (let at = 0; at < a.length && at < b.length; at++) {
      const sign = orderOfItems(a.at(at), b.at(at), levels - 1);
      if (sign !== 0) return sign;
    }
    return a.length - b.length;
  }
  return isNumeric(a) && isNumeric(b) ? compareNumbers(unboxed(a), unboxed(b)) : NaN;
}

function orderOfItems(a: Value, b: Value, levels: number): number {
  if (typeof a === 'number' && typeof b === 'number')
    return a < b ? -1 : a > b ? 1 : a === b ? 0 : NaN;
  return typeof a === 'object' && a === b ? 0 : plainOrder(a, b, levels);
}

function compareItems(a: readonly Value[], b: readonly Value[], depth: number): Later<Order> {
  checkDataDepth(depth);
  const at = firstDifference(a, b, depth);
  if (typeof at !== 'number') return andThen(at, compareAt, a, b, depth);
  // Numbers mostly decide, and the host cannot inline the way back through `compare`.
  if (at >= 0 && at < a.length && at < b.length) {
    const left = a[at];
    const right = b[at];
    if (typeof left === 'number' && typeof right === 'number') return compareNumbers(left, right);
  }
  return compareAt(at, a, b, depth);
}

function compareAt(
  at: number,
  a: readonly Value[],
  b: readonly Value[],
  depth: number,
): Later<Order> {
  if (at < 0 || at >= a.length || at >= b.length) return a.length - b.length;
  if (depth < HOST_DEPTH) return compare(a[at], b[at], depth + 1);
  return postpone(compare, a[at], b[at], depth + 1);
}

function relates(relation: Relation, a: Value, b: Value): Later<boolean> {
  if (a instanceof Instance) {
    if (relation === LESS && a.type.hasSystemMethod(LT)) return askWhether(a, LT, b);
    return decide({ left: a, right: b }, relation);
  }
  // Dates, Decimals and frozensets need not wait for all the built-in types to be ruled out.
  if (a instanceof LibraryObject) {
    const others = a.asSet && setOf(b);
    const own = others ? includes(a.asSet!(), others, relation) : a.compare?.(relation.symbol, b);
    return own ?? decide({ left: a, right: b }, relation);
  }
  if (a instanceof HashSet && b instanceof HashSet) return includes(a, b, relation);
  const order = compare(a, b);
  return typeof order === 'number' ? holds(order, relation) : andThen(order, decide, relation);
}

function holds(sign: number, { isSwapped, isNegated }: Relation): boolean {
  return !Number.isNaN(sign) && (isSwapped ? sign > 0 : sign < 0) !== isNegated;
}

function includes(a: HashSet, b: HashSet, relation: Relation): Later<boolean> {
  return holds(a.size - b.size, relation) && (a.size < b.size ? isSubset(a, b) : isSubset(b, a));
}

function decide(order: Order, relation: Relation): Later<boolean> {
  if (typeof order === 'number') return holds(order, relation);
  const { left, right } = order;
  const a = setOf(left);
  const b = a && setOf(right);
  if (a && b) return includes(a, b, relation);
  const answer =
    opinionOf(left, relation.symbol, right) ?? opinionOf(right, MIRRORED[relation.symbol], left);
  if (answer !== undefined) return answer;
  // Without a method of their own, `<=` and `>=` follow from `__lt__`.
  const [subject, other] = relation.isSwapped ? [right, left] : [left, right];
  if (!(subject instanceof Instance && subject.type.hasSystemMethod(LT))) {
    return fail(
      'TypeError',
      `${relation.symbol} does not work on ${aType(left)} and ${aType(right)}`,
    );
  }
  return negated(askWhether(subject, LT, other));
}

function opinionOf(asked: Value, symbol: OrderSymbol, other: Value): Later<boolean> | undefined {
  if (asked instanceof Instance && asked.type.hasSystemMethod(ORDER_METHODS[symbol])) {
    return askWhether(asked, ORDER_METHODS[symbol], other);
  }
  return protocolOf(asked)?.compare?.(symbol, other);
}

// Two plain numbers are in the host's order, which every fast path relies on.

export function less(a: Value, b: Value): Later<boolean> {
  if (typeof a === 'number' && typeof b === 'number') return a < b;
  const sign = quickOrder(a, b);
  return Number.isNaN(sign) ? relates(LESS, a, b) : sign < 0;
}

export function lessOrEqual(a: Value, b: Value): Later<boolean> {
  if (typeof a === 'number' && typeof b === 'number') return a <= b;
  const sign = quickOrder(a, b);
  return Number.isNaN(sign) ? relates(AT_MOST, a, b) : sign <= 0;
}

export function greater(a: Value, b: Value): Later<boolean> {
  if (typeof a === 'number' && typeof b === 'number') return a > b;
  const sign = quickOrder(a, b);
  return Number.isNaN(sign) ? relates(GREATER, a, b) : sign > 0;
}

export function greaterOrEqual(a: Value, b: Value): Later<boolean> {
  if (typeof a === 'number' && typeof b === 'number') return a >= b;
  const sign = quickOrder(a, b);
  return Number.isNaN(sign) ? relates(AT_LEAST, a, b) : sign >= 0;
}

export const ORDERINGS = { '<': less, '<=': lessOrEqual, '>': greater, '>=': greaterOrEqual };
