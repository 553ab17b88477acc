import { isNumeric } from '../../code/scalars';
import * as arithmetic from '../../runtime/arithmetic';
import { spellingsOf, type Keyword } from '../../runtime/calls';
import { differs, equals, isSame, matches } from '../../runtime/comparison';
import { fail } from '../../runtime/exceptions';
import { deleteItem, getItem, isIn, setItem } from '../../runtime/items';
import { iterate } from '../../runtime/iteration';
import { noSuchKeyword, wrongCount } from '../../runtime/library-arguments';
import type { LibraryEntry } from '../../runtime/library-entry';
import { LibraryNumber } from '../../runtime/library-number';
import { LibraryObject } from '../../runtime/library-object';
import { LibraryType } from '../../runtime/library-type';
import { greater, greaterOrEqual, less, lessOrEqual } from '../../runtime/ordering';
import { andThen, instead, mapLater, type Later } from '../../runtime/pending';
import { preview } from '../../runtime/preview';
import { form } from '../../runtime/repr';
import { define, libraryClass } from '../../runtime/rows';
import { isFalse, isTrue } from '../../runtime/truth';
import { needInt, wrongType } from '../../runtime/type-name';
import { Tuple, type Value } from '../../runtime/values';
import { Walk } from '../../runtime/walk';
import { abs } from '../numbers';

export const notes = `A name that is a keyword here ends in \`_\`, as \`add_\` and \`lt_\` do. There is no \`attrgetter\` or
\`methodcaller\`, because a release build renames members: write a lambda.`;

class ItemGetter extends LibraryObject {
  constructor(private readonly keys: readonly Value[]) {
    super();
  }

  get type(): LibraryType {
    return ITEM_GETTER;
  }

  override call(args: readonly Value[], keywords: readonly Keyword[]): Later<Value> {
    if (keywords.length > 0) noSuchKeyword('an itemgetter', spellingsOf(keywords)[0]);
    if (args.length !== 1) wrongCount('an itemgetter', 1, 1, args.length);
    if (this.keys.length === 1) return getItem(args[0], this.keys[0]);
    return andThen(mapLater(this.keys, itemOf, args[0]), Tuple.copying);
  }

  override parts(): readonly Value[] {
    return this.keys;
  }

  override show(parts: readonly string[]): string {
    return form('itemgetter', parts);
  }
}

const ITEM_GETTER = new LibraryType('itemgetter', { objects: ItemGetter });

function itemOf(key: Value, container: Value): Later<Value> {
  return getItem(container, key);
}

/** Counts the items that match, or else those before the first that does. */
class Matching extends Walk<boolean, number> {
  private matched = 0;
  private passed = 0;

  constructor(
    source: Value,
    private readonly wanted: Value,
    private readonly goal: 'count' | 'index',
  ) {
    super(iterate(source));
  }

  ask(item: Value): Later<boolean> {
    return matches(item, this.wanted);
  }

  take(isMatch: boolean): boolean {
    if (isMatch) this.matched++;
    else this.passed++;
    return !isMatch || this.goal === 'count';
  }

  finish(): number {
    if (this.goal === 'count') return this.matched;
    if (this.matched === 0) fail('ValueError', `${preview(this.wanted)} is not among the items`);
    return this.passed;
  }
}

function pos(value: Value): Later<Value> {
  if (value instanceof LibraryNumber) return arithmetic.add(value, 0);
  return isNumeric(value) ? value : wrongType('the argument of pos', 'a number', value);
}

function needSequence(value: Value): Value {
  const isNumber = isNumeric(value) || value instanceof LibraryNumber;
  return isNumber ? wrongType('what is concatenated', 'a sequence', value) : value;
}

type Binary = readonly [
  name: string,
  symbol: string,
  plain: arithmetic.Operator,
  inPlace?: arithmetic.Operator,
];

const BINARY: readonly Binary[] = [
  ['add_', '+', arithmetic.add, arithmetic.addInPlace],
  ['sub', '-', arithmetic.subtract, arithmetic.subtractInPlace],
  ['mul', '*', arithmetic.multiply, arithmetic.multiplyInPlace],
  ['truediv', '/', arithmetic.divide],
  ['floordiv', '//', arithmetic.floorDivide],
  ['mod_', '%', arithmetic.modulo],
  ['pow', '**', arithmetic.power],
  ['lshift', '<<', arithmetic.shiftLeft],
  ['rshift', '>>', arithmetic.shiftRight],
  ['and_', '&', arithmetic.bitAnd, arithmetic.bitAndInPlace],
  ['or_', '|', arithmetic.bitOr, arithmetic.bitOrInPlace],
  ['xor_', '^', arithmetic.bitXor, arithmetic.bitXorInPlace],
];

function binaryRows([name, symbol, plain, inPlace]: Binary): LibraryEntry[] {
  const help = `\`(${symbol} a b)\`.`;
  const usage = `(i${name.replace('_', '')} a b)`;
  return [
    define(`(${name} a b)`, 'any', 'pure', help, plain),
    inPlace
      ? define(usage, 'any', 'mutates', `What \`${symbol}= a b;\` assigns to a.`, inPlace)
      : define(usage, 'any', 'pure', help, plain),
  ];
}

const COMPARISONS: readonly Binary[] = [
  ['eq_', '==', equals],
  ['ne_', '!=', differs],
  ['lt_', '<', less],
  ['le_', '<=', lessOrEqual],
  ['gt_', '>', greater],
  ['ge_', '>=', greaterOrEqual],
  ['is_', 'is', isSame],
];

export default [
  libraryClass(
    '(itemgetter item more…)',
    ITEM_GETTER,
    'pure',
    'A function that gives one item of its argument, or a tuple of several.',
    (...keys: Value[]) => new ItemGetter(keys),
  ),
  ...BINARY.flatMap(binaryRows),
  ...COMPARISONS.map(([name, symbol, code]) =>
    define(`(${name} a b)`, 'bool', 'pure', `\`(${symbol} a b)\`.`, code),
  ),
  define(
    '(is-not a b)',
    'bool',
    'pure',
    '`(not (is a b))`.',
    (a: Value, b: Value) => !isSame(a, b),
  ),
  define('(neg a)', 'any', 'pure', '`(- a)`.', arithmetic.negate),
  define('(pos a)', 'any', 'pure', 'The number itself.', pos),
  define('(abs a)', 'any', 'pure', '`(abs a)`.', abs),
  define('(invert n)', 'any', 'pure', '`(~ n)`.', arithmetic.invert),
  define('(inv n)', 'any', 'pure', '`(~ n)`.', arithmetic.invert),
  define('(index n)', 'int', 'pure', 'The int itself; TypeError for any other value.', (n: Value) =>
    needInt(n, 'the argument of index'),
  ),
  define('(not_ x)', 'bool', 'pure', '`(not x)`.', isFalse),
  define('(truth x)', 'bool', 'pure', '`(bool x)`.', isTrue),
  define('(concat xs more)', 'any', 'pure', '`(+ xs more)`, for sequences.', (a: Value, b: Value) =>
    arithmetic.add(needSequence(a), b),
  ),
  define(
    '(iconcat xs more)',
    'any',
    'mutates',
    'What `+= xs more;` assigns to a sequence.',
    (a: Value, b: Value) => arithmetic.addInPlace(needSequence(a), b),
  ),
  define('(contains xs x)', 'bool', 'pure', '`(in x xs)`.', (container: Value, item: Value) =>
    isIn(item, container),
  ),
  define(
    '(countOf xs x)',
    'small int',
    'pure',
    'How many items equal x.',
    (source: Value, item: Value) => new Matching(source, item, 'count'),
  ),
  define(
    '(indexOf xs x)',
    'small int',
    'pure',
    'Where x first occurs; ValueError if it does not.',
    (source: Value, item: Value) => new Matching(source, item, 'index'),
  ),
  define('(getitem xs index)', 'any', 'pure', '`(slice xs index)`.', getItem),
  define(
    '(setitem xs index x)',
    'null',
    'mutates',
    '`set (slice xs index) x;`.',
    (container: Value, key: Value, value: Value) =>
      andThen(setItem(container, key, value), instead, null),
  ),
  define(
    '(delitem xs index)',
    'null',
    'resizes',
    '`del (slice xs index);`.',
    (container: Value, key: Value) => andThen(deleteItem(container, key), instead, null),
  ),
];
