/**
 * Values.
 *
 * Wherever JavaScript has a value that behaves as ours does, we use it bare: booleans, null,
 * most strings (see `strings.ts`), most numbers (see `scalars.ts`), and an array for a list. All else is a small class, told
 * apart by `instanceof`. No value is `undefined`, which therefore stands for "absent" throughout.
 *
 * Both engines share these classes, and differ in just two places: what a `Closure` holds in order
 * to run, and where an `Instance` keeps its fields.
 */
import type { FunctionCode } from '../code/program';
import type { ClassValue } from './classes';
import type { EnumValue } from './enums';
import type { Later } from './pending';
import type { LibraryEntry } from './library-entry';
import type { LibraryObject } from './library-object';
import type { LibraryType } from './library-type';
import type { Runtime } from './runtime';
import type { Scalar } from '../code/scalars';
import type { Rope } from './strings';
import type { Dict, HashSet } from './tables';

export type Value =
  | Scalar
  | Rope
  | Value[]
  | Tuple
  | Dict
  | HashSet
  | LibraryObject
  | Pair
  | SymbolValue
  | EnumValue
  | EnumMember
  | ClassValue
  | Instance
  | Closure
  | Builtin
  | Callback;

/** The fields that hold a tuple's first items, which are null past its end. */
export const TUPLE_FIELDS = ['first', 'second', 'third'] as const;

/** Most tuples are short, and are then one object with no array. */
export class Tuple {
  readonly length: number;
  readonly first: Value;
  readonly second: Value;
  readonly third: Value;
  /** All the items, unless the fields above are enough. */
  private readonly all: readonly Value[] | null;
  /** Its hash as a key, or 0 until a table has kept that. */
  code = 0;

  constructor(items: readonly Value[]);
  constructor(length: 3 | 2 | 1, first: Value, second: Value, third: Value);
  constructor(given: readonly Value[] | number, first?: Value, second?: Value, third?: Value) {
    const isShort = typeof given === 'number';
    const length = isShort ? given : given.length;
    this.length = length;
    this.first = isShort ? first! : length > 0 ? given[0] : null;
    this.second = isShort ? second! : length > 1 ? given[1] : null;
    this.third = isShort ? third! : length > 2 ? given[2] : null;
    this.all = isShort || length <= TUPLE_FIELDS.length ? null : given;
  }

  /**
   * For an array that may yet change, as the debugger may change one that pending work has filled.
   * A short tuple keeps none, so only a long one copies it.
   */
  static copying(items: readonly Value[]): Tuple {
    return new Tuple(items.length > TUPLE_FIELDS.length ? items.slice() : items);
  }

  /** The items in an array that nothing else holds. */
  toList(): Value[] {
    return this.all === null ? (this.items as Value[]) : this.all.slice();
  }

  /** For a short tuple this is a new array each time, which `at` and the fields avoid. */
  get items(): readonly Value[] {
    const { length, first, second, all } = this;
    if (all !== null) return all;
    if (length === 2) return [first, second];
    return length === 3 ? [first, second, this.third] : length === 1 ? [first] : [];
  }

  /** The index must be within the length. */
  at(index: number): Value {
    if (this.all !== null) return this.all[index];
    return index === 0 ? this.first : index === 1 ? this.second : this.third;
  }
}

// The host would otherwise guess from the first tuples that their fields always hold numbers.
new Tuple([]);

export function tupleOfTwo(first: Value, second: Value): Tuple {
  return new Tuple(2, first, second, null);
}

export class Pair {
  constructor(
    public head: Value,
    public tail: Value,
  ) {}
}

/** There is one for each spelling, so symbols compare by identity. */
export class SymbolValue {
  private static readonly known = new Map<string, SymbolValue>();

  private constructor(readonly spelling: string) {}

  static of(spelling: string): SymbolValue {
    let symbol = this.known.get(spelling);
    if (!symbol) this.known.set(spelling, (symbol = new SymbolValue(spelling)));
    return symbol;
  }
}

export class EnumMember {
  constructor(
    readonly owner: EnumValue,
    readonly name: string,
    readonly value: number,
  ) {}
}

export abstract class Instance {
  abstract readonly type: ClassValue;
  /** Its number for `hash`, or 0, in an object that has room for it. The debugger's do. */
  declare hashSerial?: number;
  /** The same for the tables that it is a key of. The compiler makes room where that is likely. */
  declare keySerial?: number;
  abstract get(slot: number): Value;
  abstract set(slot: number, value: Value): void;
}

/** An object with its fields in an array. The compiler makes a class of its own for most. */
export class SlotInstance extends Instance {
  constructor(
    readonly type: ClassValue,
    readonly slots: Value[],
  ) {
    super();
  }

  get(slot: number): Value {
    return this.slots[slot];
  }

  set(slot: number, value: Value): void {
    this.slots[slot] = value;
  }
}

/** A function, method or lambda that the user wrote. Each engine adds the means to run it. */
export class Closure {
  constructor(
    readonly code: FunctionCode,
    /** What each slot holds until it is given a value: a default, a constant or null. */
    readonly initialSlots: readonly Value[],
  ) {}
}

/**
 * The code of a library function or method. It gets the receiver, if any, and then the arguments
 * as `arrangeArguments` lays them out.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- its row gives each one's shape
export type Implementation = (...args: any[]) => Later<Value>;

export class Builtin {
  constructor(
    readonly entry: LibraryEntry,
    readonly implementation: Implementation,
    /** Goes before all else to an implementation that asks for it. */
    readonly runtime: Runtime | null,
  ) {}
}

/** A class of the library, as a value. It is called like any of the library's functions. */
export class LibraryClass extends Builtin {
  get type(): LibraryType {
    return this.entry.returns[0] as LibraryType;
  }
}

/** A method bound to its object. */
export class Callback {
  constructor(
    readonly receiver: Value,
    readonly method: Closure | Builtin,
  ) {}

  equals(other: Callback): boolean {
    return this.method === other.method && this.receiver === other.receiver;
  }
}

export function functionName(callee: Closure | Builtin | Callback): string {
  if (callee instanceof Callback) return functionName(callee.method);
  return callee instanceof Closure ? callee.code.name : callee.entry.name;
}

export function isFunction(value: Value): value is Closure | Builtin | Callback {
  return value instanceof Closure || value instanceof Builtin || value instanceof Callback;
}

/** The items of a list or tuple, not copied; otherwise null. */
export function sequenceItems(value: Value): readonly Value[] | null {
  if (Array.isArray(value)) return value;
  return value instanceof Tuple ? value.items : null;
}

export function consList(items: readonly Value[]): Pair | null {
  return items.reduceRight<Pair | null>((tail, head) => new Pair(head, tail), null);
}
