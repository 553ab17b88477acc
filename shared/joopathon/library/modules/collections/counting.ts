/** The arithmetic of counts. They are mostly ints, but may be of any type that adds and compares. */
import { add, subtract, type Operator } from '../../../runtime/arithmetic';
import type { Key } from '../../../runtime/hashed-key';
import { arrayOf, iterate } from '../../../runtime/iteration';
import { keyFor, lookUp, storeAll, store } from '../../../runtime/lookup';
import { greater, less } from '../../../runtime/ordering';
import {
  andThen,
  instead,
  mapLater,
  Pending,
  type Engine,
  type Later,
} from '../../../runtime/pending';
import { Dict } from '../../../runtime/tables';
import type { Value } from '../../../runtime/values';
import { Walk } from '../../../runtime/walk';

/** Makes a key's count `operator` of what it was and an amount. */
function adjust(key: Key, counts: Dict, operator: Operator, amount: Value): Later<null> {
  const old = counts.get(key);
  return andThen(operator(old === undefined ? 0 : old, amount), setCount, counts, key);
}

function setCount(count: Value, counts: Dict, key: Key): Later<null> {
  return store(counts, key, count);
}

/** False, with nothing changed, unless the key is plain and its count stays a small int. */
function countAtOnce(counts: Dict, item: Value, step: number): boolean {
  if (!counts.takesAsIs(item)) return false;
  const place = counts.placeOf(item);
  if (place < 0) {
    counts.add(item, step);
    return true;
  }
  const old = counts.valueAt(place);
  if (!isNarrow(old)) return false;
  counts.setValueAt(place, old + step);
  return true;
}

/** An int of 32 bits. */
export function isNarrow(count: Value | undefined): count is number {
  return typeof count === 'number' && (count | 0) === count;
}

function tallyItems(counts: Dict, items: readonly Value[], step: 1 | -1): Later<null> {
  for (let at = 0; at < items.length; at++) {
    if (!countAtOnce(counts, items[at], step)) return new Tally(items.slice(at), counts, step);
  }
  return null;
}

/** From about here on, it pays to count a text's characters by their codes first. */
const LONG_TEXT = 200;

function tallyText(counts: Dict, text: string, sign: 1 | -1): Later<unknown> {
  const isPlain =
    counts.size < text.length && !counts.hasHashedKeys && counts.values().every(isNarrow);
  if (!isPlain) return new Tally(text, counts, sign);
  const byCode = new Array<number>(text.length < 2 ** 14 ? 256 : 2 ** 16).fill(0);
  const seen: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= byCode.length) return new Tally(text, counts, sign);
    if (byCode[code]++ === 0) seen.push(code);
  }
  for (const code of seen) countAtOnce(counts, String.fromCharCode(code), sign * byCode[code]);
  return null;
}

class Tally extends Walk<null, null> {
  constructor(
    source: Value,
    private readonly counts: Dict,
    private readonly step: 1 | -1,
  ) {
    super(iterate(source));
  }

  override run(engine: Engine): Later<null> {
    for (;;) {
      const item = this.cursor.next(engine);
      const isItem = item !== undefined && !(item instanceof Pending);
      if (!isItem || !countAtOnce(this.counts, item, this.step)) return this.runFrom(item, engine);
    }
  }

  ask(item: Value): Later<null> {
    const { counts, step } = this;
    if (countAtOnce(counts, item, step)) return null;
    return andThen(keyFor(counts, item), adjust, counts, add, step);
  }

  take(): boolean {
    return true;
  }

  finish(): null {
    return null;
  }
}

/** Adds or subtracts the counts of a dict, or 1 for each item of anything else. */
export function tally(counts: Dict, source: Value, sign: 1 | -1): Later<unknown> {
  if (source === null) return null;
  if (typeof source === 'string' && source.length > LONG_TEXT)
    return tallyText(counts, source, sign);
  const items = arrayOf(source);
  if (items) return tallyItems(counts, items, sign);
  if (!(source instanceof Dict)) return new Tally(source, counts, sign);
  if (counts.size === 0 && sign > 0) return storeAll(counts, source);
  return combine(counts, source, sign > 0 ? add : subtract);
}

interface Combination {
  readonly counts: Dict;
  readonly other: Dict;
  readonly operator: Operator;
}

function combine(
  counts: Dict,
  other: Dict,
  operator: Operator,
  keys = other.storedKeys(),
): Later<Dict> {
  return andThen(mapLater(keys, combineKey, { counts, other, operator }), instead, counts);
}

function combineKey(key: Key, combination: Combination): Later<null> {
  const { counts, other, operator } = combination;
  if ((operator === add || operator === subtract) && other.takesAsIs(key)) {
    const amount = other.get(key);
    const step = isNarrow(amount) && (operator === add ? amount : 0 - amount);
    if (step !== false && countAtOnce(counts, key as Value, step)) return null;
  }
  return andThen(countIn(key, other), combineAmount, key, combination);
}

function combineAmount(amount: Value, key: Key, { counts, operator }: Combination): Later<null> {
  return andThen(keyFor(counts, key), adjust, counts, operator, amount);
}

function countIn(key: Key, counts: Dict): Later<Value> {
  return andThen(lookUp(counts, key), orZero);
}

function orZero(count: Value | undefined): Value {
  return count === undefined ? 0 : count;
}

function larger(a: Value, b: Value): Later<Value> {
  return andThen(less(a, b), either, b, a);
}

function smaller(a: Value, b: Value): Later<Value> {
  return andThen(less(a, b), either, a, b);
}

function either(takesFirst: boolean, first: Value, second: Value): Value {
  return takesFirst ? first : second;
}

export const COUNT_OPERATORS = { '+': add, '-': subtract, '|': larger, '&': smaller };
export type CountSymbol = keyof typeof COUNT_OPERATORS;

/** Changes the first dict, and leaves in it only the counts above zero. */
export function operateOnCounts(symbol: CountSymbol, counts: Dict, other: Dict): Later<Dict> {
  const keys = (symbol === '&' ? counts : other).storedKeys();
  return andThen(combine(counts, other, COUNT_OPERATORS[symbol], keys), dropUnlessPositive);
}

function dropUnlessPositive(counts: Dict): Later<Dict> {
  if (counts.values().every((count) => isNarrow(count) && count > 0)) return counts;
  return andThen(mapLater(counts.values(), greater, 0), keepWhere, counts, counts.storedKeys());
}

function keepWhere(areKept: boolean[], counts: Dict, keys: Key[]): Dict {
  keys.forEach((key, at) => areKept[at] || counts.delete(key));
  return counts;
}

type Relation = (a: Value, b: Value) => Later<boolean>;

/** Whether a relation holds for the counts of each key that either has. */
export function holdsForAll(relation: Relation, a: Dict, b: Dict): Later<boolean> {
  const keys = a.storedKeys().concat(b.storedKeys());
  return andThen(mapLater(keys, holdsFor, { relation, dicts: [a, b] }), areAllTrue);
}

function holdsFor(
  key: Key,
  { relation, dicts }: { relation: Relation; dicts: Dict[] },
): Later<boolean> {
  return andThen(mapLater(dicts, countOf, key), relate, relation);
}

function countOf(counts: Dict, key: Key): Later<Value> {
  return countIn(key, counts);
}

function relate([a, b]: Value[], relation: Relation): Later<boolean> {
  return relation(a, b);
}

function areAllTrue(truths: boolean[]): boolean {
  return !truths.includes(false);
}
