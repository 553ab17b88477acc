import { hyphenated, underscored } from '../../../catalog/spelling';
import type { Keyword } from '../../../runtime/calls';
import { fail } from '../../../runtime/exceptions';
import { newListOf } from '../../../runtime/iteration';
import {
  givenTwice,
  noSuchKeyword,
  notGiven,
  wrongCount,
} from '../../../runtime/library-arguments';
import type { LibraryEntry } from '../../../runtime/library-entry';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { andThen, type Later } from '../../../runtime/pending';
import { form } from '../../../runtime/repr';
import { define, property } from '../../../runtime/rows';
import { toStr } from '../../../runtime/strings';
import { Dict } from '../../../runtime/tables';
import { Tuple, type Value } from '../../../runtime/values';
import type { TupleVariant } from '../../../runtime/variants';
import { TUPLE } from '../../collection-methods';

/** What `namedtuple` makes. */
export class TupleClass extends LibraryObject {
  /** By each spelling that a field answers to. */
  readonly positions = new Map<string, number>();

  /** The defaults are those of the last fields. */
  constructor(
    readonly name: string,
    readonly fields: readonly string[],
    readonly defaults: readonly Value[],
  ) {
    super();
    fields.forEach((field, at) => {
      for (const other of [`${field}_`, hyphenated(field), underscored(field)]) {
        if (!this.positions.has(other)) this.positions.set(other, at);
      }
      this.positions.set(field, at);
    });
  }

  get type(): LibraryType {
    return TUPLE_CLASS;
  }

  override get typeName(): string {
    return 'class';
  }

  override call(args: readonly Value[], keywords: readonly Keyword[]): NamedTuple {
    const { name, fields, defaults } = this;
    const count = args.length - keywords.length;
    const required = fields.length - defaults.length;
    if (count > fields.length) wrongCount(name, required, fields.length, count);
    if (count === fields.length && keywords.length === 0) return new NamedTuple(args.slice(), this);

    const items: (Value | undefined)[] = args.slice(0, count);
    keywords.forEach(({ spelling }, at) => {
      const position = this.positions.get(spelling) ?? noSuchKeyword(name, spelling);
      if (items[position] !== undefined) givenTwice(name, spelling);
      items[position] = args[count + at];
    });
    const filled = fields.map((field, at) => {
      if (items[at] !== undefined) return items[at];
      return at < required ? notGiven(name, field) : defaults[at - required];
    });
    return new NamedTuple(filled, this);
  }

  override hasInstance(value: Value): boolean {
    return value instanceof NamedTuple && value.owner === this;
  }

  override show(): string {
    return `<class ${this.name}>`;
  }

  /** The last fields, with a value for each. */
  label(values: readonly Value[]): Dict {
    const first = this.fields.length - values.length;
    return Dict.of(values.flatMap((value, at) => [toStr(this.fields[first + at]), value]));
  }
}

export class NamedTuple extends Tuple implements TupleVariant {
  constructor(
    items: readonly Value[],
    readonly owner: TupleClass,
  ) {
    super(items);
  }

  get type(): LibraryType {
    return NAMED_TUPLE;
  }

  get typeName(): string {
    return this.owner.name;
  }

  get positions(): ReadonlyMap<string, number> {
    return this.owner.positions;
  }

  withItems(items: readonly Value[]): NamedTuple {
    return new NamedTuple(items, this.owner);
  }

  ownMember(spelling: string): Value | undefined {
    const position = this.owner.positions.get(spelling);
    return position === undefined ? undefined : this.items[position];
  }

  show(parts: readonly string[]): string {
    const { name, fields } = this.owner;
    return form(
      name,
      parts.map((part, at) => form('=', [fields[at], part])),
    );
  }

  children(): [string, Value][] {
    return this.items.map((item, at) => [this.owner.fields[at], item]);
  }
}

function classOf(self: TupleClass | NamedTuple): TupleClass {
  return self instanceof NamedTuple ? self.owner : self;
}

function madeOf(items: Value[], owner: TupleClass): NamedTuple {
  const { name, fields } = owner;
  if (items.length !== fields.length) wrongCount(name, fields.length, fields.length, items.length);
  return new NamedTuple(items, owner);
}

function replace(self: NamedTuple, changes: Dict): NamedTuple {
  const items = self.items.slice();
  for (const [field, value] of changes.entries()) {
    const position = self.owner.positions.get(String(field));
    items[position ?? fail('ValueError', `${self.owner.name} has no field ${field}`)] = value;
  }
  return self.withItems(items);
}

const classMembers = (): LibraryEntry[] => [
  property(
    '_fields',
    'tuple',
    'The names of the fields.',
    (self: TupleClass | NamedTuple) => new Tuple(classOf(self).fields.map(toStr)),
  ),
  property(
    '_field-defaults',
    'dict',
    'The fields that have defaults, with those.',
    (self: TupleClass | NamedTuple) => classOf(self).label(classOf(self).defaults),
  ),
  define(
    '(_make iterable=)',
    NAMED_TUPLE,
    'pure',
    'A named tuple of the items.',
    (self: TupleClass | NamedTuple, source: Value): Later<Value> =>
      andThen(newListOf(source), madeOf, classOf(self)),
  ),
];

export const TUPLE_CLASS: LibraryType = new LibraryType('namedtuple class', {
  objects: TupleClass,
  members: classMembers,
});

export const NAMED_TUPLE: LibraryType = new LibraryType('named tuple', {
  objects: NamedTuple,
  base: TUPLE,
  members: () => [
    ...classMembers(),
    define('(_asdict)', 'dict', 'pure', 'A dict of the fields.', (self: NamedTuple) =>
      self.owner.label(self.items),
    ),
    define(
      '(_replace =…)',
      NAMED_TUPLE,
      'pure',
      'A new one, with other values for some fields.',
      replace,
    ),
  ],
});
