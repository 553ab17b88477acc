import { Op } from '../../code/op';
import type { CodeNode, FunctionCode } from '../../code/program';
import type { Scalar } from '../../code/scalars';
import type {
  Comprehension,
  FunctionDefinition,
  Lambda,
  Literal,
  Name,
  StartUp,
  Operation,
  Slice,
  Statement,
} from '../../syntax/tree';
import type { Span } from '../../../text/source';
import type { Binding, ClassBinding, Local } from './bindings';
import { findBuiltIn } from './library-bindings';
import { findMember } from './members';
import type { Module } from './module';
import { NO_OPERANDS, type ProgramBuilder } from './program-builder';
import { Reporter } from './reporter';

/** Follows the compiler through a module, for an editor. */
export interface Observer {
  /** `isRead` is false where the name is only declared, listed or given a new value. */
  resolved(name: Name, binding: Binding, isRead: boolean): void;
  /** Told of each statement, and of each call and `:` wherever it stands. */
  visited(node: Statement, scope: Scope): void;
  operated(node: Operation | Slice, scope: Scope): void;
}

/** What all the code of one source is compiled with. */
export interface Unit {
  readonly module: Module;
  readonly builder: ProgramBuilder;
  readonly reporter: Reporter;
  /** Takes the scope of each function that is compiled. */
  readonly scopes: Scope[];
  readonly observer: Observer | null;
  /** The debugger's code may assign to any variable that it sees. */
  readonly mayAssignAll?: boolean;
  /** Code made from data has no text to point into. */
  readonly hasNoSource?: boolean;
}

export function unitOf(module: Module, builder: ProgramBuilder, source = module.source): Unit {
  return { module, builder, reporter: new Reporter(source), scopes: [], observer: null };
}

export interface ScopeOptions {
  readonly kind: FunctionCode['kind'];
  readonly name: string;
  /** Into the program's `functions`. */
  readonly index: number;
  /** Null for code that is written with no heading, as a script's is. */
  readonly node: FunctionDefinition | Lambda | StartUp | null;
  readonly owner?: ClassBinding | null;
  readonly parent?: Scope;
  /** In place of `node`. */
  readonly comprehension?: Comprehension;
  /** Parameters that the code cannot name, which take the first slots. */
  readonly hidden?: readonly string[];
}

/** One function while it is compiled: the names that it sees, and where in it the compiler is. */
export class Scope {
  readonly kind: ScopeOptions['kind'];
  readonly name: string;
  readonly index: number;
  readonly node: ScopeOptions['node'];
  readonly comprehension: Comprehension | null;
  readonly hidden: readonly string[];
  readonly owner: ClassBinding | null;
  readonly parent: Scope | null;
  /** Itself, or for a lambda the nearest function around it that is none. */
  readonly outermost: Scope;
  /** How many lambdas deep it is. */
  readonly depth: number;

  /** In the order of their slots. */
  readonly locals = new Map<string, Local>();
  readonly gvars = new Map<string, Name>();
  loopDepth = 0;
  /** Whether the statement in hand is one of a script's own, outside any definition. */
  isAtTopLevel = false;

  constructor(
    readonly unit: Unit,
    options: ScopeOptions,
  ) {
    const { parent = null } = options;
    this.kind = options.kind;
    this.name = options.name;
    this.index = options.index;
    this.node = options.node;
    this.comprehension = options.comprehension ?? null;
    this.hidden = options.hidden ?? [];
    this.owner = options.owner ?? parent?.owner ?? null;
    this.parent = parent;
    this.outermost = parent?.outermost ?? this;
    this.depth = parent === null ? 0 : parent.depth + 1;
    unit.scopes.push(this);
  }

  get reporter(): Reporter {
    return this.unit.reporter;
  }

  get hasSelf(): boolean {
    return this.outermost.kind === 'method';
  }

  declare(at: Name, role: Local['role'], initial: Literal | null = null): void {
    const { text: name } = at;
    if (name === '') return;
    const first = this.locals.get(name);
    if (first !== undefined) return this.reporter.declaredTwice(at, first.at);
    const { module } = this.unit;
    const slot = this.hidden.length + this.locals.size;
    const local: Local = { kind: 'local', name, at, module, role, scope: this, slot, initial };
    this.locals.set(name, local);
    this.record(at, local, false);
  }

  find(name: string): Binding | undefined {
    let local = this.locals.get(name);
    for (let scope = this.parent; !local && scope !== null; scope = scope.parent) {
      local = scope.locals.get(name);
    }
    return (
      local ??
      (this.owner === null ? undefined : findMember(this.owner, name)) ??
      this.unit.module.find(name) ??
      findBuiltIn(name)
    );
  }

  record(name: Name, binding: Binding, isRead = true): void {
    this.unit.observer?.resolved(name, binding, isRead);
  }

  emit(op: Op, span: Span, operands = NO_OPERANDS, index = 0, depth = 0): CodeNode {
    return this.unit.builder.node(op, span, operands, index, depth);
  }

  emitLeaf(op: Op, span: Span, index: number): CodeNode {
    return this.emit(op, span, NO_OPERANDS, index);
  }

  emitConstant(span: Span, value: Scalar): CodeNode {
    return this.emitLeaf(Op.Constant, span, this.unit.builder.constant(value));
  }

  /** A node whose index is the number of a member's or a keyword argument's name. */
  emitNamed(op: Op, span: Span, operands: readonly CodeNode[], name: string): CodeNode {
    return this.emit(op, span, operands, this.unit.builder.name(name));
  }

  /** Stands for a part that is left out, or that has an error. */
  emitNone(span: Span): CodeNode {
    return this.emit(Op.None, span);
  }
}
