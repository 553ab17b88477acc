/** Python's rules for what a name means: which scope holds it, and what is ever assigned to it. */
import type { Class, Def, Expression, Lambda, Name, Node, Statement } from '../python/tree';
import { childrenOf } from '../python/walk';

export interface Binding {
  /** The statement, clause or parameter that binds. */
  readonly by: Node;
  /** What is assigned, where the name takes the whole of it. */
  readonly value: Expression | null;
  /** Where the binding code runs. */
  readonly scope: Scope;
}

export interface Variable {
  readonly name: string;
  readonly scope: Scope;
  readonly bindings: Binding[];
  /** The scopes that mention it. */
  readonly users: Set<Scope>;
}

export class Scope {
  readonly variables = new Map<string, Variable>();
  /** Names that `global` or `nonlocal` send elsewhere. */
  readonly outer = new Map<string, 'global' | 'nonlocal'>();
  readonly module: Scope;

  constructor(
    /** Null for a module. */
    readonly node: Node | null,
    readonly parent: Scope | null,
  ) {
    this.module = parent?.module ?? this;
  }

  get isFunction(): boolean {
    return this.node?.kind === 'def' || this.node?.kind === 'lambda';
  }

  /** The function, class or module whose statements hold this scope. */
  get owner(): Scope {
    return this.node?.kind === 'comprehension' ? this.parent!.owner : this;
  }

  /** The names of a class are seen only by its own statements. */
  find(name: string, isDirect = true): Variable | undefined {
    if (this.outer.get(name) === 'global') return this.module.variables.get(name);
    const own = isDirect || this.node?.kind !== 'class' ? this.variables.get(name) : undefined;
    return own ?? this.parent?.find(name, false);
  }
}

/** The scopes of all modules. */
export class Scopes {
  private readonly around = new Map<Node, Scope>();
  private readonly opened = new Map<Node, Scope>();
  private nonlocals: [string, Binding][] = [];
  private names: Name[] = [];

  addModule(body: readonly Statement[]): Scope {
    const scope = new Scope(null, null);
    this.add(body, scope);
    return scope;
  }

  /** A copy of a method for a subclass, which still sees the names around the class that wrote it. */
  addInherited(copy: Def, original: Def, heir: Class): void {
    this.add([copy], new Scope(heir, this.scopeAround(original).parent));
  }

  private add(body: readonly Statement[], scope: Scope): void {
    this.visitAll(body, scope);
    for (const [name, binding] of this.nonlocals) binding.scope.find(name)?.bindings.push(binding);
    for (const name of this.names) this.variableOf(name)?.users.add(this.scopeAround(name));
    [this.nonlocals, this.names] = [[], []];
  }

  scopeAround(node: Name | Def | Class | Lambda): Scope {
    return this.around.get(node)!;
  }

  scopeOf(node: Node): Scope {
    return this.opened.get(node)!;
  }

  variableOf(name: Name): Variable | undefined {
    return this.around.get(name)?.find(name.id);
  }

  private bind(name: string, scope: Scope, by: Node, value: Expression | null = null): void {
    const binding = { by, value, scope };
    if (scope.outer.get(name) === 'nonlocal') return void this.nonlocals.push([name, binding]);
    // Joopathon imports only at the top of a file.
    const home = scope.outer.has(name) || by.kind === 'import' ? scope.module : scope;
    if (!home.variables.has(name))
      home.variables.set(name, { name, scope: home, bindings: [], users: new Set() });
    home.variables.get(name)!.bindings.push(binding);
  }

  private bindTarget(
    target: Expression | null,
    scope: Scope,
    by: Node,
    value: Expression | null = null,
  ): void {
    if (target?.kind === 'name') this.bind(target.id, scope, by, value);
    else if (target?.kind === 'starred') this.bindTarget(target.value, scope, by);
    else if (target?.kind === 'tuple' || target?.kind === 'list') {
      const values =
        value?.kind === 'tuple' && value.items.length === target.items.length ? value.items : [];
      target.items.forEach((item, at) => this.bindTarget(item, scope, by, values[at]));
    }
  }

  private open(node: Node, parent: Scope): Scope {
    const scope = new Scope(node, parent);
    this.around.set(node, parent);
    this.opened.set(node, scope);
    return scope;
  }

  private visitAll(nodes: readonly Node[], scope: Scope): void {
    for (const node of nodes) this.visit(node, scope);
  }

  private visit(node: Node, scope: Scope): void {
    switch (node.kind) {
      case 'name':
        this.around.set(node, scope);
        return void this.names.push(node);
      case 'def':
      case 'lambda': {
        if (node.kind === 'def') this.bind(node.name, scope, node);
        this.visitAll([...(node.kind === 'def' ? node.decorators : []), ...node.parameters], scope);
        const inner = this.open(node, scope);
        for (const parameter of node.parameters) this.bind(parameter.name, inner, parameter);
        return this.visitAll(node.body, inner);
      }
      case 'class':
        this.bind(node.name, scope, node);
        this.visitAll([...node.decorators, ...node.bases, ...node.keywords], scope);
        return this.visitAll(node.body, this.open(node, scope));
      case 'comprehension': {
        const inner = this.open(node, scope);
        node.clauses.forEach((clause, at) => {
          this.visit(clause.source, at === 0 ? scope : inner);
          this.bindTarget(clause.target, inner, clause);
          this.visitAll([clause.target, ...clause.tests], inner);
        });
        return this.visit(node.element, inner);
      }
      case 'global':
      case 'nonlocal':
        if (scope !== scope.module) for (const name of node.names) scope.outer.set(name, node.kind);
        break;
      case 'import':
        for (const { path, as } of node.aliases) this.bind(as ?? path.split('.')[0], scope, node);
        break;
      case 'assign':
        if (node.value)
          for (const target of node.targets) this.bindTarget(target, scope, node, node.value);
        break;
      case 'walrus':
        this.bindTarget(node.target, scope.owner, node, node.value);
        break;
      default:
        if ('target' in node) this.bindTarget(node.target, scope, node);
    }
    this.visitAll(childrenOf(node), scope);
  }
}
