import { LibraryType } from '../runtime/library-type';
import type { Result } from '../runtime/library-entry';
import { form } from '../runtime/repr';
import { property } from '../runtime/rows';
import { Tuple, type Value } from '../runtime/values';
import type { TupleVariant } from '../runtime/variants';
import { TUPLE } from './collection-methods';

type Field = readonly [name: string, type: Result | Result[], help: string];

/** The type of a result that is a tuple, and whose items also have names. */
export class FieldTupleType extends LibraryType {
  constructor(
    name: string,
    readonly fields: readonly Field[],
  ) {
    super(name, {
      objects: FieldTuple,
      base: TUPLE,
      members: () =>
        fields.map(([field, type, help], at) =>
          property(field, type, help, (self: Tuple) => self.at(at)),
        ),
    });
  }

  of(...items: Value[]): FieldTuple {
    return new FieldTuple(items, this);
  }
}

class FieldTuple extends Tuple implements TupleVariant {
  constructor(
    items: readonly Value[],
    readonly type: FieldTupleType,
  ) {
    super(items);
  }

  get typeName(): string {
    return this.type.name;
  }

  withItems(items: readonly Value[]): FieldTuple {
    return new FieldTuple(items, this.type);
  }

  show(parts: readonly string[]): string {
    const { name, fields } = this.type;
    return form(
      name,
      parts.map((part, at) => form('=', [fields[at][0], part])),
    );
  }

  children(): [string, Value][] {
    return this.type.fields.map(([name], at) => [name, this.items[at]]);
  }
}
