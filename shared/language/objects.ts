/** What a language tells of its objects, so that tools can number them and draw them. */

/** A variable, a field or an item. Making one takes bounded time and runs none of the program. */
export interface Slot {
  /** Empty for an item of a set. */
  readonly name: string;
  /** Its value in short, or what the object that it refers to is called, such as `Dog #1`. */
  readonly text: string;
  readonly access?: 'private' | 'guarded';
  /** It holds its object only while that is worked on, as `self` or an operand does. */
  readonly isPassing?: boolean;
  readonly object?: HeapObject;
  /** How to write it, given an expression for its owner. Absent if outside code cannot. */
  expression?(owner: string): string;
}

export type ObjectShape = 'record' | 'sequence' | 'table' | 'pair';

/** A value with an identity of its own, to which several slots may refer. */
export interface HeapObject {
  readonly number: number;
  readonly type: string;
  readonly shape: ObjectShape;
  /** What its slots do not say, such as where a generator waits. */
  readonly note?: string;
  readonly slotCount: number;
  slots(start: number, end: number): Slot[];
  /** Those that outside code may call. */
  methods(): Signature[];
}

export interface Signature {
  readonly name: string;
  /** Each as it is written in the definition. */
  readonly parameters: readonly string[];
}

/** Gives an object its number. One that the program does not hold may have none. */
export type NumberOf = (
  object: object,
  options?: { mayBeTemporary: boolean },
) => number | undefined;

/** The objects of a run under the debugger, whose numbers must outlast a replay. */
export interface ObjectSpace {
  /** The debugger puts its own function here. */
  numberOf: NumberOf;
  /** How many objects with a serial have been made. */
  readonly serialCount: number;
  /** How many such objects were made before it, if it knows. */
  serialOf(object: object): number | undefined;
  /** A record whose properties lead to all that the program holds, by the same keys in any replay. */
  roots(): object;
  /** Tests whether this very object is in a checkpoint. It may miss some. */
  membersOf(checkpoint: object): (object: object) => boolean;
  /** False for code, and whatever else leads to none of the program's values. */
  isState(object: object): boolean;
}

/** Writes the console entries that making an object and calling a method stand for. */
export interface Bench {
  /** The method whose parameters a call of the class takes. */
  readonly initializer: string;
  /** From one of a `Signature`'s. */
  parameterOf(written: string): Parameter;
  entryFor(call: BenchCall): string;
}

export interface Parameter {
  readonly name: string;
  /** `rest` takes any number of arguments. */
  readonly kind: 'required' | 'optional' | 'rest';
  readonly defaultText?: string;
}

export interface BenchCall {
  /** An expression for the object whose method is called. Null to call a class. */
  readonly receiver: string | null;
  readonly name: string;
  /** The expression for each parameter, which is empty to leave it out. */
  readonly arguments: readonly { readonly parameter: Parameter; readonly text: string }[];
  /** The variable that keeps the result, or empty. */
  readonly keepAs: string;
}
