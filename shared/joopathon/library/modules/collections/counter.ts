import { isNumeric } from '../../../code/scalars';
import { add } from '../../../runtime/arithmetic';
import { differs, equals } from '../../../runtime/comparison';
import { Cursor, ITERATOR } from '../../../runtime/cursor';
import { fail } from '../../../runtime/exceptions';
import type { BinarySymbol, OrderSymbol } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { takeOut } from '../../../runtime/lookup';
import { greaterOrEqual, lessOrEqual } from '../../../runtime/ordering';
import { andThen, instead, Pending, type Later } from '../../../runtime/pending';
import { partsOf } from '../../../runtime/repr';
import { define } from '../../../runtime/rows';
import { Dict } from '../../../runtime/tables';
import { needInt, wrongType } from '../../../runtime/type-name';
import { tupleOfTwo, type Tuple, type Value } from '../../../runtime/values';
import { DICT } from '../../dict-methods';
import { sortByKeys } from '../../ordering';
import { Folding } from '../../walks';
import {
  COUNT_OPERATORS,
  holdsForAll,
  isNarrow,
  operateOnCounts,
  tally,
  type CountSymbol,
} from './counting';
import { copyRow, SpecialDict } from './dicts';

function isCountSymbol(symbol: BinarySymbol): symbol is CountSymbol {
  return symbol in COUNT_OPERATORS;
}

export class Counter extends SpecialDict {
  get type(): LibraryType {
    return COUNTER;
  }

  blank(): Counter {
    return new Counter();
  }

  missing(): number {
    return 0;
  }

  deleteItem(key: Value): Later<unknown> {
    return takeOut(this, key);
  }

  override operate(symbol: BinarySymbol, other: Value): Later<Value> | undefined {
    return other instanceof Counter
      ? new Counter().setAll(this).operateInPlace(symbol, other)
      : undefined;
  }

  operateInPlace(symbol: BinarySymbol, other: Value): Later<Value> | undefined {
    if (!isCountSymbol(symbol)) return undefined;
    if (!(other instanceof Dict)) wrongType(`what ${symbol}= gives a Counter`, 'a Counter', other);
    return operateOnCounts(symbol, this, other);
  }

  operateAlone(symbol: string): Later<Value> | undefined {
    return symbol === '-' ? operateOnCounts('-', new Counter(), this) : undefined;
  }

  equals(other: Value): Later<boolean> | undefined {
    return other instanceof Counter ? holdsForAll(equals, this, other) : undefined;
  }

  compare(symbol: OrderSymbol, other: Value): Later<boolean> | undefined {
    if (!(other instanceof Counter)) return undefined;
    const holds = holdsForAll(symbol[0] === '<' ? lessOrEqual : greaterOrEqual, this, other);
    return symbol.endsWith('=') ? holds : andThen(holds, andDiffers, this, other);
  }

  /** `repr` shows the commonest first. */
  parts(): Iterable<Value> {
    const sorted = this.values().every(isNumeric) ? byCount(this) : null;
    if (sorted === null || sorted instanceof Pending) return partsOf(this);
    return sorted.flatMap((pair) => (pair as Tuple).items);
  }
}

function andDiffers(holds: boolean, a: Counter, b: Counter): Later<boolean> {
  return holds && differs(a, b);
}

function byCount(self: Dict): Later<Value[]> {
  const pairs = self.list<Value>((key, count) => tupleOfTwo(key, count));
  return sortByKeys(self.values(), pairs, true);
}

function mostCommon(self: Counter, n: Value = null): Later<Value[]> {
  const count = n === null ? Infinity : Math.max(0, Number(needInt(n, 'n')));
  return count === 0 ? [] : andThen(byCount(contenders(self, count)), firstOf, count);
}

/** Leaves out the keys that cannot be among so many of the commonest, where that is quick to tell. */
function contenders(self: Dict, count: number): Dict {
  if (count >= self.size) return self;
  const counts = self.values();
  if (!counts.every(isNarrow)) return self;
  const least = leastOfGreatest(counts, count);
  const kept = new Dict();
  for (let at = self.placeFrom(0), ties = 0; at >= 0; at = self.placeFrom(at + 2)) {
    const value = self.valueAt(at) as number;
    if (value > least || (value === least && ties++ < count)) kept.add(self.storedKeyAt(at), value);
  }
  return kept;
}

/** Few counts are among the greatest so far, so few need to be sorted. */
function leastOfGreatest(counts: readonly number[], wanted: number): number {
  let kept: number[] = [];
  let least = -Infinity;
  const trim = (): void => {
    kept = kept.sort((a, b) => b - a).slice(0, wanted);
    least = kept[wanted - 1];
  };
  for (let at = 0; at < counts.length; at++) {
    if (counts[at] > least && kept.push(counts[at]) > 2 * wanted) trim();
  }
  trim();
  return least;
}

function firstOf(pairs: Value[], count: number): Value[] {
  return pairs.slice(0, count);
}

class Elements extends Cursor {
  private readonly keys: Value[];
  private readonly counts: Value[];
  private index = -1;
  private left = 0;

  constructor(counter: Counter) {
    super();
    this.keys = counter.keys();
    this.counts = counter.values();
  }

  next(): Value | undefined {
    while (this.left <= 0) {
      if (this.index + 1 === this.keys.length) return undefined;
      this.left = Number(needInt(this.counts[++this.index], 'a count'));
    }
    this.left--;
    return this.keys[this.index];
  }
}

export function tallyBoth(
  self: Counter,
  source: Value | undefined,
  keywords: Dict,
  sign: 1 | -1,
): Later<null> {
  return andThen(tally(self, source ?? null, sign), tallyKeywords, self, keywords, sign);
}

function tallyKeywords(_: unknown, self: Counter, keywords: Dict, sign: 1 | -1): Later<null> {
  return keywords.size === 0 ? null : andThen(tally(self, keywords, sign), instead, null);
}

function noFromkeys(): never {
  return fail('NotImplementedError', 'a Counter has no use for fromkeys; write (Counter xs)');
}

const FROM_KEYS = define(
  '(fromkeys xs [value])',
  'any',
  'pure',
  'Raises NotImplementedError.',
  noFromkeys,
);

export const COUNTER: LibraryType = new LibraryType('Counter', {
  objects: Counter,
  base: DICT,
  members: () => [
    copyRow(COUNTER),
    FROM_KEYS,
    define(
      '(most-common [n=])',
      'list',
      'pure',
      'Tuples of a key and its count, the commonest first; only n if that is given.',
      mostCommon,
    ),
    define(
      '(elements)',
      ITERATOR,
      'pure',
      'Each key, as often as its count says.',
      (self: Counter) => new Elements(self),
    ),
    define(
      '(total)',
      'any',
      'pure',
      'The sum of the counts.',
      (self: Counter) => new Folding(add, self.values(), 0),
    ),
    define(
      '(update [xs] =…)',
      'null',
      'mutates',
      'Counts more items, or adds the counts of a dict.',
      (self: Counter, source: Value | undefined, keywords: Dict) =>
        tallyBoth(self, source, keywords, 1),
    ),
    define(
      '(subtract [xs] =…)',
      'null',
      'mutates',
      'The opposite of update. A count may fall to 0 or below.',
      (self: Counter, source: Value | undefined, keywords: Dict) =>
        tallyBoth(self, source, keywords, -1),
    ),
  ],
  classMembers: () => [FROM_KEYS],
});
