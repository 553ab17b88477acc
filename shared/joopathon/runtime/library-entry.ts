/**
 * All that is known of one name of the library. The resolver, type inference, the debugger, the
 * editor and the manual read this, and keep no lists of their own. `rows.ts` makes entries.
 */
import { Signature } from '../catalog/signature';
import { hyphenated } from '../catalog/spelling';
import type { Op } from '../code/op';
import type { ClassValue } from './classes';
import type { LibraryType } from './library-type';
import type { Runtime } from './runtime';
import type { Implementation, Value } from './values';

/** Compiled code relies on this, so `any` is the answer wherever there is doubt. */
export type ResultKind =
  | 'null'
  | 'bool'
  | 'int'
  /** An int that is surely below 2^53, such as an index or a count. */
  | 'small int'
  | 'float'
  | 'str'
  | 'list'
  /** From a function, this is a list that nothing else holds. */
  | 'list of str'
  /** A new list, whose items are among those of the last positional argument. */
  | 'list of items'
  | 'tuple'
  | 'dict'
  | 'hashset'
  | 'any';

export type Result = ResultKind | LibraryType;

/** What a call does, apart from whatever the user's functions do when it calls them. */
export type Effect =
  | 'pure'
  /** It asks the world, as for the time, and asking again does no harm. */
  | 'reads'
  /** It changes its receiver, or else its first argument. */
  | 'mutates'
  /** The same, but only by adding or removing items, which is cheaper for the debugger to see. */
  | 'resizes'
  /** It changes the world, or state that the library keeps. Taking input is such a change. */
  | 'acts';

/** Code that gets the run's `Runtime` before its receiver and arguments. */
export interface WithRuntime {
  readonly withRuntime: Implementation;
}

export type Code = Implementation | WithRuntime;

export type Definition =
  /** With a type, it stands for that type's class, as `str` does. */
  | { readonly kind: 'function'; readonly code: Code; readonly type?: LibraryType }
  /** A value that can change is made anew for each run, by a function. */
  | { readonly kind: 'constant'; readonly value: Value | ((runtime: Runtime) => Value) }
  | {
      readonly kind: 'property';
      readonly read: (self: never) => Value;
      readonly write?: (self: never, value: Value) => void;
    }
  | { readonly kind: 'class'; readonly type: LibraryType; readonly code: Code }
  | { readonly kind: 'exception'; readonly type: ClassValue }
  /** Written in Joopathon. The index is into its module's own tables. */
  | { readonly kind: 'compiled'; readonly op: CompiledOp; readonly index: number };

export type CompiledOp = Op.Function | Op.Class | Op.Global;

export class LibraryEntry extends Signature {
  constructor(
    usage: string,
    /** What a call gives, or else the value itself, is one of these. */
    readonly returns: readonly Result[],
    readonly effect: Effect,
    help: string,
    readonly definition: Definition,
    /** Null for a built-in and for a member. */
    readonly module: string | null = null,
  ) {
    super(usage, help);
  }

  /** What a program's `library` table holds. */
  get qualifiedName(): string {
    return this.module === null ? this.name : `${this.module}.${this.name}`;
  }

  /** As a user thinks of it. */
  get kind(): 'function' | 'constant' | 'class' {
    const { definition } = this;
    const isCompiledClass = definition.kind === 'compiled' && typeof this.returns[0] === 'object';
    if (definition.kind === 'class' || definition.kind === 'exception' || isCompiledClass) {
      return 'class';
    }
    return this.isCall ? 'function' : 'constant';
  }

  /** What may follow it in a `:`, if it is a native class or stands for one. */
  get classMembers(): Entries | undefined {
    const { definition } = this;
    const mayBeClass = definition.kind === 'function' || definition.kind === 'class';
    return mayBeClass ? definition.type?.classMembers : undefined;
  }

  get isException(): boolean {
    return this.definition.kind === 'exception';
  }

  inModule(module: string): LibraryEntry {
    const { usage, returns, effect, help, definition } = this;
    return new LibraryEntry(usage, returns, effect, help, definition, module);
  }
}

/** The names of a module or the members of a type, each found by either of its spellings. */
export class Entries {
  private readonly byName = new Map<string, LibraryEntry>();

  /** Of two with one name, the later counts. */
  constructor(entries: readonly LibraryEntry[]) {
    for (const entry of entries) this.byName.set(hyphenated(entry.name), entry);
  }

  get all(): LibraryEntry[] {
    return [...this.byName.values()];
  }

  find(spelling: string): LibraryEntry | undefined {
    return this.byName.get(hyphenated(spelling));
  }
}
