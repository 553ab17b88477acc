/**
 * The linked program: what the resolver makes, byte code stores, and both engines run.
 *
 * A program only grows. `compile`, the console and the debugger's watches append functions,
 * constants and names to one that is already running, and nothing that it had changes.
 */
import type { Scalar } from './scalars';
import type { Diagnostic } from '../../text/diagnostic';
import type { Source } from '../../text/source';
import type { Op } from './op';

export interface Program {
  readonly constants: Scalar[];
  /**
   * The spelling of each member and keyword argument, by number. It starts with
   * `reservedNames()`, which the runtime knows by number.
   */
  readonly names: string[];
  /** What it names of the library, as in `len` and `math.sqrt`. */
  readonly library: string[];
  readonly globals: VariableCode[];
  readonly functions: FunctionCode[];
  readonly classes: ClassCode[];
  readonly enums: EnumCode[];
  /** In the order in which they start; the entry is last. */
  readonly modules: ModuleCode[];
  /** The entry's `__main__`: a Function node, or a Global one if it is decorated. */
  readonly main: CodeNode | null;
  /** The start and end offset of site n are at 2n and 2n + 1. Null in a release build. */
  readonly spans: number[] | null;
  /** What tells one release build from another, and so finds its map. */
  readonly build?: string;
}

/** The index of a function that was added to a program, or why the program is as it was. */
export type Addition =
  { readonly function: number } | { readonly diagnostics: readonly Diagnostic[] };

export class CodeNode {
  constructor(
    readonly op: Op,
    /** This node's row in `spans`, which are offsets into its function's source. */
    readonly site: number,
    readonly operands: readonly CodeNode[],
    readonly index: number = 0,
    readonly depth: number = 0,
  ) {}
}

export interface ModuleCode {
  readonly name: string;
  /** A function of no parameters that applies the decorators, then runs the start-up code. */
  readonly startup: number;
}

export interface VariableCode {
  readonly name: string;
  /** Index into `constants`; without one the variable starts as null. */
  readonly initial: number | null;
}

export interface FunctionCode {
  /** Plain, as in `deposit`; `<lambda>` for a lambda and `<module>` for start-up code. */
  readonly name: string;
  readonly kind: 'startup' | 'function' | 'method' | 'static' | 'lambda';
  /** The class or hedron that the code is written inside, also for a lambda there. */
  readonly owner: number | null;
  /** The function around a lambda. */
  readonly parent: number | null;
  /** The number in `names` of each named parameter, by which keyword arguments find it. */
  readonly parameters: readonly number[];
  /** How many parameters have no default. The default of each later one is its slot's `initial`. */
  readonly required: number;
  readonly hasRest: boolean;
  readonly hasKeywordRest: boolean;
  /** The named parameters, the `*` one, the `**` one, then the locals. `self` has no slot. */
  readonly slots: readonly VariableCode[];
  /** A Block. That of a lambda which is one expression holds a Return of it. */
  readonly body: CodeNode;
  /** Null in a release build, for code made by `compile`, and for the library's. */
  readonly source: Source | null;
  /** Of a library module that is written in Joopathon. Tracebacks and the debugger pass over it. */
  readonly isLibrary?: true;
  /** The name of that module. */
  readonly libraryModule?: string;
}

export interface ClassCode {
  readonly name: string;
  readonly kind: 'class' | 'abstract' | 'hedron';
  /** A Class node, or a Library node for a built-in exception. */
  readonly base: CodeNode | null;
  /** Indices into `classes`, in the order written. */
  readonly hedrons: readonly number[];
  /** Only what the class itself declares, here and in `methods`. */
  readonly fields: readonly FieldCode[];
  readonly methods: readonly MethodCode[];
}

export interface FieldCode {
  /** Its number in `names`. */
  readonly name: number;
  /** `shared` is a `cvar`, and `constant` a hedron's `const`. */
  readonly kind: 'public' | 'guarded' | 'private' | 'shared' | 'constant';
  /** Index into `constants`; without one the field starts as null. */
  readonly initial: number | null;
  /** The number in `names` of a guarded field's setter, if it has one. */
  readonly setter: number | null;
}

export interface MethodCode {
  /** Its number in `names`. */
  readonly name: number;
  readonly isPrivate: boolean;
  /** Index into `functions`; null if the method is abstract. */
  readonly function: number | null;
}

export type EnumCode =
  /** Each member is its number in `names`. */
  | { readonly name: string; readonly kind: 'names'; readonly members: readonly number[] }
  | {
      readonly name: string;
      readonly kind: 'integers' | 'characters';
      /** Inclusive runs of values or code points, in the order written. They do not overlap. */
      readonly runs: readonly (readonly [first: bigint, last: bigint])[];
    };
