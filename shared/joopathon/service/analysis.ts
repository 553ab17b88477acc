import type {
  Arguments,
  Assignment,
  Call,
  Comprehension,
  ForClause,
  Member,
  Name,
  Operation,
  Slice,
  Statement,
} from '../syntax/tree';
import type { Diagnostic } from '../../text/diagnostic';
import { targetsOf } from '../resolver/symbols/assigned-names';
import type { Binding } from '../resolver/symbols/bindings';
import { compileModule } from '../resolver/resolve/module-code';
import { isYield } from '../resolver/resolve/names';
import { unitOf, type Observer, type Scope } from '../resolver/symbols/scope';
import type { Module } from '../resolver/symbols/module';
import { moduleDiagnostics } from '../resolver/module-diagnostics';
import { ProgramBuilder } from '../resolver/symbols/program-builder';

/** A node, and the function that it is written in. */
export interface Visited<Node> {
  readonly node: Node;
  readonly scope: Scope;
}

/** What compiling one module's code shows. The code itself is thrown away. */
export class Analysis implements Observer {
  /** Each name that the resolver settles in the code, and at the same index its meaning. */
  readonly names: Name[] = [];
  readonly meanings: Binding[] = [];
  /** The variables whose value is used. */
  readonly read = new Set<Binding>();
  readonly calls: Visited<Call>[] = [];
  readonly members: Visited<Member>[] = [];
  readonly operations: Visited<Operation | Slice>[] = [];
  /** Every other statement. */
  readonly statements: Visited<Exclude<Statement, Call | Member>>[] = [];
  /** The start-up code's comes first, and a function's before those of its lambdas. */
  readonly scopes: readonly Scope[];
  /** All that the linker would say of this module. */
  readonly diagnostics: readonly Diagnostic[];
  private readonly generators = new Set<Scope['node']>();
  private knownReferences: Map<Name, Binding> | null = null;
  private knownWrites: Map<Name, Assignment | null> | null = null;

  constructor(readonly module: Module) {
    const unit = { ...unitOf(module, ProgramBuilder.discarding()), observer: this };
    compileModule(unit);
    this.scopes = unit.scopes;
    this.diagnostics = moduleDiagnostics(module, unit.reporter.diagnostics);
  }

  resolved(name: Name, binding: Binding, isRead: boolean): void {
    this.names.push(name);
    this.meanings.push(binding);
    if (isRead && (binding.kind === 'local' || binding.kind === 'variable')) this.read.add(binding);
  }

  visited(node: Statement, scope: Scope): void {
    if (isYielding(node, scope)) this.generators.add(scope.node);
    if (node.kind === 'call') this.calls.push({ node, scope });
    else if (node.kind === 'member') this.members.push({ node, scope });
    else this.statements.push({ node, scope });
  }

  operated(node: Operation | Slice, scope: Scope): void {
    this.operations.push({ node, scope });
  }

  /** Those names with the imports and declarations. Most analyses end without needing this. */
  get references(): ReadonlyMap<Name, Binding> {
    if (this.knownReferences !== null) return this.knownReferences;
    const references = (this.knownReferences = new Map(this.module.references));
    for (const definition of this.module.declared) {
      const members = 'members' in definition ? definition.members.values() : [];
      for (const each of [definition, ...members]) references.set(each.at, each);
    }
    this.names.forEach((name, at) => references.set(name, this.meanings[at]));
    return references;
  }

  /** The names and last steps that are given a value; with null, by `for … in` or `as`. */
  get writes(): ReadonlyMap<Name, Assignment | null> {
    if (this.knownWrites !== null) return this.knownWrites;
    const writes = (this.knownWrites = new Map<Name, Assignment | null>());
    for (const { node } of this.statements) {
      for (const target of targetsOf(node)) {
        const last = target.kind === 'member' ? target.steps.at(-1) : target;
        if (last?.kind === 'name') writes.set(last, node.kind === 'assignment' ? node : null);
      }
    }
    return writes;
  }

  /** Those of every call, of a method too. */
  get argumentLists(): Arguments[] {
    const steps = this.members.flatMap(({ node }) => node.steps);
    return [...this.calls.map(({ node }) => node), ...steps.filter((step) => step.kind !== 'name')];
  }

  /** Whether a function or a lambda uses `yield`. */
  isGenerator(node: Scope['node']): boolean {
    return this.generators.has(node);
  }

  /** The innermost function or comprehension around an offset. One that is cut short reaches over what is blank. */
  scopeAt(offset: number): Scope {
    const { text } = this.module.source;
    const reached = text.slice(0, offset).trimEnd().length;
    const around = this.scopes.findLast(({ node, comprehension }) => {
      if (comprehension !== null) return seesVariablesOf(comprehension, text, offset, reached);
      if (node === null || node.kind === 'gdefun' || offset <= node.start) return false;
      return offset < node.end || (reached <= node.end && !isClosed(text, node.start, node.end));
    });
    return around ?? this.scopes[0];
  }
}

function isYielding(node: Statement, scope: Scope): boolean {
  if (node.kind === 'yield-from') return true;
  if (node.kind !== 'call' || node.callee.kind !== 'name' || node.callee.text !== 'yield')
    return false;
  const binding = scope.find(node.callee.text);
  return binding !== undefined && isYield(binding);
}

/** `reached` is where the text before the offset ends. The first iterable is evaluated outside. */
function seesVariablesOf(
  node: Comprehension,
  text: string,
  offset: number,
  reached: number,
): boolean {
  const { start, end, makes, clauses } = node;
  const { iterable } = clauses[0] as ForClause;
  if (iterable.start <= offset && (offset <= iterable.end || reached <= iterable.start))
    return false;
  if (makes === 'generator') return start <= offset && reached <= end;
  return start < offset && (offset < end || (reached <= end && !isClosed(text, start, end)));
}

function isClosed(text: string, start: number, end: number): boolean {
  const written = text.slice(start, end);
  return written.endsWith(')') && written.split('(').length <= written.split(')').length;
}
