import type { Int } from '../code/scalars';
import type { Keyword } from './calls';
import type { Cursor } from './cursor';
import type { LibraryType } from './library-type';
import type { Later } from './pending';
import type { HashSet } from './tables';
import type { Instance, Value } from './values';

export type BinarySymbol =
  '+' | '-' | '*' | '/' | '//' | '%' | '**' | '&' | '|' | '^' | '<<' | '>>' | '>>>';
export type OrderSymbol = '<' | '<=' | '>' | '>=';

/**
 * An object that the library makes. Its type holds its methods and properties, and the class adds
 * whichever of the methods below it has a use for. The runtime raises the usual TypeError for the
 * rest, and where one declines by giving `undefined`.
 *
 * Its fields must be plain data, with no closure or JavaScript generator among them, so that a
 * paused program can be copied. It may keep the `Runtime` in order to reach the world.
 */
export abstract class LibraryObject {
  /** A getter, so that the objects need no field for it. */
  abstract get type(): LibraryType;

  /** What `typeof` gives. */
  get typeName(): string {
    return this.type.name;
  }

  /** A member that the object has and its type does not, as a named tuple has its fields. */
  ownMember?(spelling: string): Value | undefined;
  setOwnMember?(spelling: string, value: Value): void;
  call?(args: readonly Value[], keywords: readonly Keyword[]): Later<Value>;
  /** Lets `isinstance` take it as a class, such as one that a program has had made. */
  hasInstance?(value: Value): boolean;

  iterate?(): Cursor;
  /** Without `isTrue`, an object of size 0 counts as false. */
  size?(): Int;
  isTrue?(): boolean;
  /** Without it, `in` goes through the items. */
  contains?(item: Value): Later<boolean>;
  getItem?(key: Value): Later<Value>;
  setItem?(key: Value, value: Value): Later<unknown>;
  deleteItem?(key: Value): Later<unknown>;
  getSlice?(start: Value, end: Value): Value;
  /** Without it, a slice with a step is taken from what `getSlice` gives for the whole. */
  getSteppedSlice?(start: Value, end: Value, step: Value): Value;

  /** With both of these it serves in a `with`. This gives the value for the `as`. */
  enter?(): Later<Value>;
  /** It gets null if nothing was raised, and swallows an exception by giving a true value. */
  exit?(exception: Instance | null): Later<Value>;

  /** `isReflected` means that this is the right operand, and the left one had no use for it. */
  operate?(symbol: BinarySymbol, other: Value, isReflected: boolean): Later<Value> | undefined;
  /** For `+=`, `-=`, `*=`, `&=`, `|=` and `^=`, where they change the object. Otherwise they use `operate`. */
  operateInPlace?(symbol: BinarySymbol, other: Value): Later<Value> | undefined;
  operateAlone?(symbol: '-' | '~' | 'abs'): Later<Value> | undefined;

  /** Either operand is asked. It may equal numbers and containers, but no str, bool or null. */
  equals?(other: Value, depth: number): Later<boolean> | undefined;
  /** This is always on the left: the runtime turns the symbol around if need be. */
  compare?(symbol: OrderSymbol, other: Value): Later<boolean> | undefined;
  /**
   * What stands for it as a key: a number or a tuple, which is the same for equal objects.
   * One that equals a plain value gives that value, and any other a `keyOfType`. An object with
   * `equals` and without this cannot be a key.
   */
  asKey?(): Value;
  /**
   * A number, or a short tuple of them, that is in the same order among objects of its type. It lets
   * a long list be sorted without comparing them. Null declines.
   */
  sortKey?(): Value;
  /** Its items, if the operators are to take it as a set. */
  asSet?(): HashSet;

  /** The values that it holds and shows, in order. They are its children in the debugger. */
  parts?(): Iterable<Value>;
  /** Its `repr`, given that of each part. In a preview the last may be `…`, for all the rest. */
  show?(parts: readonly string[]): string;
  /** Where it differs from `repr`. */
  str?(): string;
  /** Its text under a format specification such as `>10.2f`. */
  format?(specification: string): string;
  /** For the debugger, where it differs from the parts by position and then the properties. */
  children?(): Iterable<readonly [name: string, value: Value]>;

  /** A new object whose parts are `convert` of this one's. One that cannot change needs none. */
  copy?(convert: (part: Value) => Value): LibraryObject;
}
