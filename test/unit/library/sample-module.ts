/** A module named `sample`, which uses every part of the protocol for library objects. */
import { MODULE_FILES } from '../../../shared/joopathon/library/library';
import { call, type Keyword } from '../../../shared/joopathon/runtime/calls';
import { itemsEqual } from '../../../shared/joopathon/runtime/comparison';
import { EXCEPTION_CLASSES, failWith } from '../../../shared/joopathon/runtime/exceptions';
import { position } from '../../../shared/joopathon/runtime/items';
import { iterate } from '../../../shared/joopathon/runtime/iteration';
import { LibraryObject } from '../../../shared/joopathon/runtime/library-object';
import { LibraryType } from '../../../shared/joopathon/runtime/library-type';
import { form } from '../../../shared/joopathon/runtime/repr';
import * as row from '../../../shared/joopathon/runtime/rows';
import { Dict } from '../../../shared/joopathon/runtime/tables';
import { needString } from '../../../shared/joopathon/runtime/type-name';
import { Tuple, type Value } from '../../../shared/joopathon/runtime/values';

const centsOf = (value: Value) =>
  value instanceof Money ? value.cents : Number.isInteger(value) ? (value as number) : undefined;

class Money extends LibraryObject {
  constructor(readonly cents: number) {
    super();
  }

  get type() {
    return MONEY;
  }

  operate(symbol: string, other: Value, isReflected: boolean) {
    const theirs = centsOf(other);
    if (theirs === undefined) return undefined;
    const [a, b] = isReflected ? [theirs, this.cents] : [this.cents, theirs];
    const cents = { '+': a + b, '-': a - b, '//': Math.floor(a / b), '%': a % b, '**': a ** b }[
      symbol
    ];
    return cents === undefined ? undefined : new Money(cents);
  }

  operateAlone(symbol: string) {
    return symbol === '~'
      ? undefined
      : new Money(symbol === '-' ? -this.cents : Math.abs(this.cents));
  }

  equals(other: Value) {
    return this.cents === centsOf(other);
  }

  compare(symbol: string, other: Value) {
    const [a, b] = [this.cents, centsOf(other)];
    return b === undefined ? b : { '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b }[symbol];
  }

  asKey() {
    return this.cents;
  }

  isTrue() {
    return this.cents !== 0;
  }

  show() {
    return `(Money ${this.cents})`;
  }

  str() {
    return `${this.cents}c`;
  }
}

const MONEY: LibraryType = new LibraryType('Money', {
  objects: Money,
  members: () => [
    row.property('cents', 'int', 'The amount.', (self: Money) => self.cents),
    row.define(
      '(with-tax [rate=] =flat-fee)',
      MONEY,
      'pure',
      'More.',
      (self, rate = 2, fee = 0) => new Money(self.cents * rate + fee),
    ),
  ],
  classMembers: () => [
    row.constant('zero', MONEY, 'Nothing.', new Money(0)),
    row.define('(of-dollars n)', MONEY, 'pure', 'From dollars.', (n) => new Money(n * 100)),
  ],
});

class Bag extends LibraryObject {
  label: Value = null;

  constructor(readonly items: Value[]) {
    super();
  }

  get type() {
    return BAG;
  }

  iterate() {
    return iterate(this.items);
  }

  size() {
    return this.items.length;
  }

  getItem(key: Value) {
    return this.items[position(this, key, this.items.length)];
  }

  setItem(key: Value, value: Value) {
    this.items[position(this, key, this.items.length)] = value;
  }

  deleteItem(key: Value) {
    this.items.splice(position(this, key, this.items.length), 1);
  }

  getSlice(start: Value, end: Value) {
    return new Bag(this.items.slice(start as number, end as number));
  }

  operateInPlace(symbol: string, other: Value) {
    if (symbol !== '+') return undefined;
    this.items.push(other);
    return this;
  }

  equals(other: Value, depth: number) {
    return other instanceof Bag ? itemsEqual(this.items, other.items, depth) : undefined;
  }

  parts() {
    return this.items;
  }

  show(parts: readonly string[]) {
    return form('Bag', parts);
  }
}

const BAG: LibraryType = new LibraryType('Bag', {
  objects: Bag,
  members: () => [
    row.define('(put-in x)', 'null', 'resizes', 'Adds x.', (self, x) => self.items.push(x) && null),
    row.property(
      'label',
      'any',
      'Any value.',
      (self: Bag) => self.label,
      (self, value) => (self.label = value),
    ),
  ],
});

/** Its members are the keywords that it was given, and to call it calls its function. */
class Options extends LibraryObject {
  constructor(
    readonly callee: Value,
    readonly fields: Dict,
  ) {
    super();
  }

  get type() {
    return OPTIONS;
  }

  ownMember(spelling: string) {
    return this.fields.get(spelling);
  }

  call(args: readonly Value[], keywords: readonly Keyword[]) {
    return call(this.callee, args, keywords);
  }
}

const OPTIONS: LibraryType = new LibraryType('Options', { objects: Options });

class Counter {
  count = 0;
}

const OVERDRAWN = row.exceptionClass('Overdrawn', EXCEPTION_CLASSES.ValueError, [
  'short-by',
  'The gap.',
]);

const ROWS = [
  row.libraryClass('(Money cents=)', MONEY, 'pure', 'An amount.', (cents) => new Money(cents)),
  row.libraryClass('(Bag items…)', BAG, 'pure', 'Some items.', (...items) => new Bag(items)),
  row.define(
    '(options f =…)',
    OPTIONS,
    'pure',
    'Named values.',
    (f, fields) => new Options(f, fields),
  ),
  row.define(
    '(option name x)',
    OPTIONS,
    'pure',
    'One of them.',
    (name, x) => new Options(null, Dict.of([needString(name, 'a name'), x])),
  ),
  row.define(
    '(echo-all a b= [c=] more… =last-one =…)',
    'tuple',
    'pure',
    'Its arguments.',
    (...args) => new Tuple(args.map((each) => each ?? null)),
  ),
  row.define('(twice f x)', 'any', 'pure', 'Calls f with x and x.', (f, x) => call(f, [x, x])),
  row.define(
    '(next-number)',
    'int',
    'acts',
    'Counts.',
    row.withRuntime((runtime) => ++runtime.stateOf(Counter).count),
  ),
  row.define('(overdraw by)', 'any', 'pure', 'Raises.', (by) =>
    failWith(OVERDRAWN, 'too much', by),
  ),
  row.exception(OVERDRAWN, 'There was not enough.'),
];

MODULE_FILES.sample = { native: () => ({ default: ROWS }) };
