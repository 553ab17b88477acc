/**
 * What a name can stand for. Declaring a module makes its bindings, and each carries the place in
 * the `Program` that is kept for it. Two names mean the same thing if their bindings are identical.
 */
import type { Restrictions } from '../../code/access';
import type { FieldCode } from '../../code/program';
import type { LibraryEntry } from '../../runtime/library-entry';
import type {
  ClassDefinition,
  Declaration,
  EnumDefinition,
  FunctionDefinition,
  Literal,
  Name,
} from '../../syntax/tree';
import type { Scope } from './scope';
import type { Module } from './module';

export type Binding = Local | Definition | MemberBinding | EnumMember | Namespace | Library | Lost;

/** What a module can declare. */
export type Definition = Variable | FunctionBinding | ClassBinding | EnumBinding;

export type MemberBinding = Field | Method | LibraryMember;

/** What only ever heads a `:`. */
export type Namespace = Module | LibraryModule;

/** The bindings that are written somewhere in a source. */
export type Declared = Extract<Binding, Written>;

interface Written {
  readonly name: string;
  /** The name where it is declared. */
  readonly at: Name;
  readonly module: Module;
}

export interface Local extends Written {
  readonly kind: 'local';
  /** A `bound` one is declared by `for … in` or `as`. */
  readonly role: 'parameter' | 'variable' | 'bound';
  readonly scope: Scope;
  readonly slot: number;
  readonly initial: Literal | null;
}

export interface Variable extends Written {
  readonly kind: 'variable';
  readonly isPrivate: boolean;
  readonly global: number;
  /** The bare name, for one that a script declares by assigning to it. */
  readonly node: Declaration | Name;
}

interface Hoisted extends Written {
  readonly isPrivate: boolean;
  /** The variable that holds it, if it is decorated or may be defined again in the console. */
  readonly global: number | null;
}

export interface FunctionBinding extends Hoisted {
  readonly kind: 'function';
  readonly node: FunctionDefinition;
  readonly index: number;
}

/** A class or a hedron. What can change is filled in once its ancestors are complete. */
export interface ClassBinding extends Hoisted {
  readonly kind: 'class';
  readonly node: ClassDefinition;
  readonly flavor: 'class' | 'abstract' | 'hedron';
  index: number;
  base: ClassBinding | Library | null;
  readonly does: ClassBinding[];
  /** Every hedron that it does, however indirectly, in the order in which defaults win. */
  hedrons: readonly ClassBinding[];
  /** Only what it declares itself. */
  readonly members: Map<string, Field | Method>;
  /** Shared by all the classes under one topmost base: every name that any of them has a member by. */
  namesInTree: Set<string>;
  /** The abstract methods that it declares or inherits, and has no code for. */
  unimplemented: readonly Method[];
  /** An ancestor could not be found, so any name might be a member. */
  hasLostAncestor: boolean;
}

export interface Field extends Written, Required<Restrictions> {
  readonly kind: 'field';
  readonly owner: ClassBinding;
  readonly node: Declaration;
  readonly access: FieldCode['kind'];
}

export interface Method extends Written {
  readonly kind: 'method';
  readonly owner: ClassBinding;
  readonly node: FunctionDefinition;
  readonly isPrivate: boolean;
  readonly isStatic: boolean;
  /** Null if it is abstract. */
  readonly index: number | null;
}

export type Run = readonly [first: bigint, last: bigint];

export interface EnumBinding extends Hoisted {
  readonly kind: 'enum';
  readonly node: EnumDefinition;
  readonly index: number;
  readonly flavor: 'names' | 'integers' | 'characters';
  readonly members: Map<string, EnumMember>;
  /** The values or code points of an enum that has no names, in rising order. */
  readonly runs: Run[];
}

export interface EnumMember extends Written {
  readonly kind: 'enum-member';
  readonly owner: EnumBinding;
  readonly position: number;
}

export interface Library {
  readonly kind: 'library';
  readonly name: string;
  readonly entry: LibraryEntry;
}

export interface LibraryModule {
  readonly kind: 'library-module';
  readonly name: string;
}

/** A field of the built-in exceptions, or a member of one of the library's types. */
export interface LibraryMember {
  readonly kind: 'library-member';
  readonly name: string;
  readonly entry: LibraryEntry;
}

/** What a failed import binds. Its fault has been reported, so its uses are not. */
export interface Lost {
  readonly kind: 'lost';
  readonly name: string;
}

export function isDeclared(binding: Binding): binding is Declared {
  return 'at' in binding;
}

export function isNamespace(binding: Binding | null | undefined): binding is Namespace {
  return binding?.kind === 'module' || binding?.kind === 'library-module';
}

export function isPrivateMember(member: MemberBinding): boolean {
  return member.kind !== 'library-member' && member.isPrivate;
}

/** Whether it can be reached with no instance. */
export function isOfClass(member: Binding): boolean {
  return (member.kind === 'method' || member.kind === 'field') && member.isStatic;
}

/** What it is, as a message says it: "a function". */
export function describeBinding(binding: Binding): string {
  switch (binding.kind) {
    case 'local':
      return binding.role === 'parameter' ? 'a parameter' : 'a variable';
    case 'variable':
      return 'a module variable';
    case 'class':
      return binding.flavor === 'hedron' ? 'a hedron' : 'a class';
    case 'field':
      if (binding.access === 'constant') return 'a constant';
      return binding.access === 'shared' ? 'a class variable' : 'a field';
    case 'library':
      return `a built-in ${binding.entry.kind}`;
    case 'library-member':
      return 'a built-in member';
    case 'library-module':
      return 'a module';
    case 'enum':
      return 'an enum';
    case 'enum-member':
      return 'a member of an enum';
    case 'lost':
      return 'an import';
    default:
      return `a ${binding.kind}`;
  }
}
