import { answersTo, underscored } from '../../../catalog/spelling';
import { equals } from '../../../runtime/comparison';
import type { Cursor } from '../../../runtime/cursor';
import { iterate } from '../../../runtime/iteration';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import type { Later } from '../../../runtime/pending';
import { form } from '../../../runtime/repr';
import { isStr, toStr } from '../../../runtime/strings';
import { Dict } from '../../../runtime/tables';
import { needString } from '../../../runtime/type-name';
import { Tuple, type Value } from '../../../runtime/values';

export class Namespace extends LibraryObject {
  constructor(readonly fields: Dict) {
    super();
  }

  get type(): LibraryType {
    return NAMESPACE;
  }

  private get names(): string[] {
    return this.fields.list((name) => needString(name, 'a dest'));
  }

  private keyFor(spelling: string): Value {
    if (this.fields.has(toStr(spelling))) return toStr(spelling);
    return toStr(this.names.find((name) => answersTo(name, spelling)) ?? underscored(spelling));
  }

  override ownMember(spelling: string): Value | undefined {
    return this.fields.get(this.keyFor(spelling));
  }

  override setOwnMember(spelling: string, value: Value): void {
    this.fields.set(this.keyFor(spelling), value);
  }

  override contains(name: Value): boolean {
    return isStr(name) && this.ownMember(name.toString()) !== undefined;
  }

  /** Pairs, so that `todict` takes it. */
  override iterate(): Cursor {
    return iterate(this.fields.list((name, value) => new Tuple([name, value])));
  }

  override equals(other: Value, depth: number): Later<boolean> | undefined {
    return other instanceof Namespace ? equals(this.fields, other.fields, depth) : undefined;
  }

  override parts(): Value[] {
    return this.fields.values();
  }

  override show(parts: readonly string[]): string {
    const { names } = this;
    return form(
      'Namespace',
      parts.map((part, at) => form('=', [names[at], part])),
    );
  }

  override children(): [string, Value][] {
    return this.fields.list((name, value) => [String(name), value]);
  }

  override copy(convert: (part: Value) => Value): Namespace {
    return new Namespace(Dict.of(this.fields.list((name, value) => [name, convert(value)]).flat()));
  }
}

export const NAMESPACE = new LibraryType('Namespace', { objects: Namespace });
