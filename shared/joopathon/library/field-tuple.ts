import { underscored } from '../catalog/spelling';
import { equals } from '../runtime/comparison';
import type { Cursor } from '../runtime/cursor';
import { getItem, getSlice } from '../runtime/items';
import { iterate } from '../runtime/iteration';
import type { LibraryEntry, Result } from '../runtime/library-entry';
import { LibraryObject, type OrderSymbol } from '../runtime/library-object';
import { greater, greaterOrEqual, less, lessOrEqual } from '../runtime/ordering';
import type { Later } from '../runtime/pending';
import { form } from '../runtime/repr';
import { property } from '../runtime/rows';
import { Tuple, type Value } from '../runtime/values';

const ORDERINGS = { '<': less, '<=': lessOrEqual, '>': greater, '>=': greaterOrEqual };

/** A result that acts as a tuple, and whose items are also its type's properties, in order. */
export abstract class FieldTuple extends LibraryObject {
  readonly tuple: Tuple;

  constructor(...items: Value[]) {
    super();
    this.tuple = new Tuple(items);
  }

  override iterate(): Cursor {
    return iterate(this.tuple);
  }

  override size(): number {
    return this.tuple.items.length;
  }

  override getItem(index: Value): Later<Value> {
    return getItem(this.tuple, index);
  }

  override getSlice(start: Value, end: Value): Value {
    return getSlice(this.tuple, start, end);
  }

  override equals(other: Value, depth: number): Later<boolean> {
    return equals(this.tuple, other, depth);
  }

  override compare(symbol: OrderSymbol, other: Value): Later<boolean> {
    return ORDERINGS[symbol](this.tuple, other);
  }

  override asKey(): Tuple {
    return this.tuple;
  }

  override parts(): readonly Value[] {
    return this.tuple.items;
  }

  override show(parts: readonly string[]): string {
    const fields = this.type.members.all;
    return form(
      this.typeName,
      parts.map((part, at) => form('=', [underscored(fields[at].name), part])),
    );
  }

  override children(): [string, Value][] {
    return this.type.members.all.map(({ name }, at) => [name, this.tuple.items[at]]);
  }
}

export function fieldRows(
  ...fields: [name: string, type: Result | Result[], help: string][]
): LibraryEntry[] {
  return fields.map(([name, type, help], at) =>
    property(name, type, help, (self: FieldTuple) => self.tuple.items[at]),
  );
}
