/** All that is known of a Python program before any of it is written out. */
import { isLibraryModule } from '../../library/library';
import type { Attribute, Call, Class, Def, Expression, Import, Name, Node } from '../python/tree';
import { classesIn } from '../python/walk';
import { ClassModel, isClassMethod, isStatic, type Trait } from './classes';
import { Expansion, type Origin } from './expand';
import { Flows } from './flows';
import { handDownClassMethods, placeComputedFields, placeFields } from './members';
import { dotted, importedFrom, type PythonModule } from './modules';
import { Scopes, type Binding, type Scope, type Variable } from './scopes';
import { survey, type Store } from './survey';
import { isException, twinOf } from './twins';

/** What a name, or a dotted path, stands for. */
export type Meaning =
  | { readonly is: 'variable'; readonly variable: Variable }
  /** A module or package of the program. */
  | { readonly is: 'module'; readonly name: string }
  /** A built-in, or anything of a module that is not the program's. */
  | { readonly is: 'library'; readonly path: string };

export class Program {
  readonly scopes = new Scopes();
  readonly classes = new Map<Node, ClassModel>();
  readonly abstractRoots: ReadonlySet<Class>;
  /** Every word that the program uses as a name. */
  readonly words = new Set<string>();
  readonly properties = new Set<string>();
  readonly methodNames = new Set<string>();
  readonly attributeNames = new Set<string>();
  readonly innerClassNames = new Set<string>();
  /** Of all fields, class attributes and methods. */
  readonly memberNames = new Set<string>();
  /** The assignments to attributes, by their name. */
  readonly stores = new Map<string, Store[]>();
  /** The attributes that something other than an `__init__` assigns. */
  readonly reassigned = new Set<string>();
  /** Attributes that are reached through a class. */
  readonly classAccesses = new Set<string>();
  /** The attributes that `hasattr` or `getattr` asks for. */
  readonly probed = new Set<string>();
  /** The calls of `setattr` by a computed name. */
  readonly computedStores: Call[] = [];
  /** The fields of its named tuples. */
  readonly tupleFields = new Set<string>();
  /** The calls of each function. Those of a method on an object of no known class are under its name. */
  readonly calls = new Map<Node | string, Call[]>();
  /** What its enums become. */
  readonly enumForms: ReadonlySet<Origin['is']>;
  usesSets = false;
  private readonly moduleScopes = new Map<PythonModule, Scope>();
  private readonly modulesByScope = new Map<Scope, PythonModule>();
  private readonly meanings = new Map<Expression, Meaning | null>();
  private readonly packages = new Set<string>();
  private readonly linked = new Set<ClassModel>();
  private readonly holders = new Map<Trait, Map<string, ClassModel[]>>();
  private knownFlows: Flows | undefined;

  constructor(
    readonly modules: ReadonlyMap<string, PythonModule>,
    readonly entry: PythonModule | null,
  ) {
    const all = [...modules.values()];
    const { origins, abstractRoots } = new Expansion(all);
    this.abstractRoots = abstractRoots;
    this.enumForms = new Set(
      [...origins.values()].filter((each) => 'members' in each).map(({ is }) => is),
    );
    for (const module of all) {
      const scope = this.scopes.addModule(module.body);
      this.moduleScopes.set(module, scope);
      this.modulesByScope.set(scope, module);
      module.name
        .split('.')
        .forEach((_, at, parts) => this.packages.add(dotted(...parts.slice(0, at))));
      for (const node of classesIn(module.body)) {
        this.classes.set(
          node,
          new ClassModel(node, this.scopes.scopeOf(node), module, origins.get(node)),
        );
      }
    }
    for (const model of this.classes.values()) this.baseOf(model);
    for (const model of this.classes.values())
      if (!model.base) handDownClassMethods(model, this.scopes);
    for (const { getters, methods, innerClasses } of this.classes.values()) {
      for (const name of innerClasses.keys()) this.innerClassNames.add(name);
      for (const name of getters.keys()) this.properties.add(name);
      for (const name of methods.keys()) this.methodNames.add(name);
    }
    for (const { body } of all) for (const statement of body) survey(this, statement, null);
    placeFields(this);
    placeComputedFields(this);
    for (const { fields, attributes, methods } of this.classes.values()) {
      for (const name of [...fields, ...attributes.keys(), ...methods.keys()])
        this.memberNames.add(name);
      for (const name of attributes.keys()) this.attributeNames.add(name);
    }
  }

  /** They are worked out only for a program that needs them. */
  get flows(): Flows {
    return (this.knownFlows ??= new Flows(this));
  }

  /** It gives the same list each time, and so must not be asked before the fields are placed. */
  classesWith(trait: Trait, name: string): readonly ClassModel[] {
    if (!this.holders.has(trait)) this.holders.set(trait, new Map());
    const known = this.holders.get(trait)!;
    if (!known.has(name))
      known.set(
        name,
        [...this.classes.values()].filter((model) => trait(model, name)),
      );
    return known.get(name)!;
  }

  scopeOf(module: PythonModule): Scope {
    return this.moduleScopes.get(module)!;
  }

  moduleOf(scope: Scope): PythonModule {
    return this.modulesByScope.get(scope.module)!;
  }

  meaningOf(node: Expression): Meaning | null {
    if (node.kind === 'call') return this.importedByCall(node);
    if (node.kind !== 'name' && node.kind !== 'attribute') return null;
    let meaning = this.meanings.get(node);
    if (meaning === undefined) this.meanings.set(node, (meaning = this.findMeaning(node)));
    return meaning;
  }

  private findMeaning(node: Name | Attribute): Meaning | null {
    if (node.kind === 'name') {
      const variable = this.scopes.variableOf(node);
      if (variable && this.isStillBuiltIn(node, variable)) return { is: 'library', path: node.id };
      if (variable) return this.follow(variable, 0);
      const scope = this.scopes.scopeAround(node) as Scope | undefined;
      return (
        (scope && this.findStarred(scope.module, node.id, 0)) ?? { is: 'library', path: node.id }
      );
    }
    const owner = this.meaningOf(node.object);
    if (owner?.is === 'module') return this.findIn(owner.name, node.name, 0);
    if (owner?.is === 'library') {
      // In a fragment, a name that is not defined is an object from elsewhere.
      const isUndefined = node.object.kind === 'name' && !this.scopes.variableOf(node.object);
      if (isUndefined && !isLibraryModule(owner.path) && owner.path !== 'os') return null;
      const path = `${owner.path}.${node.name}`;
      // A member of what the library has, such as `sys.stdout.write`, is an ordinary attribute.
      return twinOf(owner.path) === null || this.isImportedModule(node.object)
        ? { is: 'library', path }
        : null;
    }
    const inner = this.innerClassOf(node);
    return inner ? { is: 'variable', variable: inner } : null;
  }

  /** That of `Outer.Inner`, or of `self.Inner` where no subclass has another. */
  private innerClassOf({ object, name }: Attribute): Variable | undefined {
    const owner = this.selfOf(object);
    if (owner?.descendants.some(({ scope }) => scope.variables.has(name))) return undefined;
    for (let model = owner ?? this.classOf(object); model; model = this.baseOf(model)) {
      const variable = model.scope.variables.get(name);
      if (variable) return variable.bindings[0].by.kind === 'class' ? variable : undefined;
    }
    return undefined;
  }

  /** Such as `__import__("doctest")`. */
  private importedByCall({ callee, args: [name] }: Call): Meaning | null {
    const isImport = callee.kind === 'name' && callee.id === '__import__' && name?.kind === 'text';
    return isImport ? { is: 'library', path: name.value } : null;
  }

  /** As in `sum = sum(xs)`, where a module's variable hides a built-in only once it is assigned. */
  private isStillBuiltIn(node: Name, { scope, bindings: [first] }: Variable): boolean {
    const { by } = first;
    if (scope.parent || first.scope !== scope || this.scopes.scopeAround(node).owner !== scope)
      return false;
    const isInValue =
      by.kind === 'assign' &&
      node.start > by.targets[by.targets.length - 1].end &&
      node.end <= by.end;
    return (isInValue || node.end < by.start) && twinOf(node.id) !== null;
  }

  private isImportedModule(node: Expression): boolean {
    const by = node.kind === 'name' ? this.scopes.variableOf(node)?.bindings[0].by : undefined;
    return by?.kind === 'import' && by.from === null;
  }

  /** Such as `len` or `math.sqrt`; empty for anything of the program's own. */
  pathOf(node: Expression): string {
    const meaning = this.meaningOf(node);
    return meaning?.is === 'library' ? meaning.path : '';
  }

  /** The path of what a node calls. */
  calleeOf(node: Node | undefined): string {
    return node?.kind === 'call' ? this.pathOf(node.callee) : '';
  }

  variableOf(node: Expression): Variable | undefined {
    const meaning = this.meaningOf(node);
    return meaning?.is === 'variable' ? meaning.variable : undefined;
  }

  /** The class that an expression names, as `cls` does in a class method. */
  classOf(node: Expression): ClassModel | undefined {
    const variable = this.variableOf(node);
    if (variable === undefined) return undefined;
    const receiver = this.receiverOf(variable);
    if (receiver) return isClassMethod(receiver.method) ? receiver.owner : undefined;
    return this.classes.get(variable.bindings[variable.bindings.length - 1].by);
  }

  /** The class of which an expression is the `self`. */
  selfOf(node: Expression): ClassModel | undefined {
    const variable = node.kind === 'name' ? this.scopes.variableOf(node) : undefined;
    const receiver = variable?.bindings.length === 1 ? this.receiverOf(variable) : null;
    return receiver && !isClassMethod(receiver.method) ? receiver.owner : undefined;
  }

  receiverOf({ scope, bindings }: Variable): { method: Def; owner: ClassModel } | null {
    const method = scope.node;
    if (method?.kind !== 'def' || bindings[0].by !== method.parameters[0]) return null;
    const owner = scope.parent?.node && this.classes.get(scope.parent.node);
    return owner && !isStatic(method) && method.parameters[0].role === 'plain'
      ? { method, owner }
      : null;
  }

  /** The class of which an expression is surely an instance, as far as its own text shows. */
  instanceOf(node: Expression): ClassModel | undefined {
    if (node.kind === 'call') return this.classOf(node.callee);
    const made = ({ value }: Binding): ClassModel | undefined =>
      value?.kind === 'call' ? this.classOf(value.callee) : undefined;
    const bindings = this.variableOf(node)?.bindings ?? [];
    const first = bindings.length > 0 ? made(bindings[0]) : undefined;
    return first && bindings.every((each) => made(each) === first) ? first : this.selfOf(node);
  }

  /** The module of the program that a dotted name stands for. */
  findModule(name: string): PythonModule | undefined {
    return this.modules.get(dotted(name, '__init__')) ?? this.modules.get(name);
  }

  meaningOfModule(name: string): Meaning {
    const isOwn = this.modules.has(name) || this.packages.has(name);
    return isOwn ? { is: 'module', name } : { is: 'library', path: name };
  }

  /** Imports are followed to where a thing is defined, since Joopathon does not pass them on. */
  private follow(variable: Variable, depth: number): Meaning | null {
    const { name, bindings, scope } = variable;
    const { by } = bindings[0];
    const isImported = by.kind === 'import' && bindings.every((each) => each.by.kind === 'import');
    return isImported ? this.meaningOfImport(by, name, scope, depth) : { is: 'variable', variable };
  }

  meaningOfImport(node: Import, name: string, scope: Scope, depth = 0): Meaning | null {
    const alias = node.aliases.find(({ path, as }) => (as ?? path.split('.')[0]) === name)!;
    if (node.from === null) return this.meaningOfModule(alias.as === null ? name : alias.path);
    return this.findIn(importedFrom(node, this.moduleOf(scope).name), alias.path, depth + 1);
  }

  private findIn(moduleName: string, name: string, depth: number): Meaning | null {
    const path = dotted(moduleName, name);
    if (this.meaningOfModule(moduleName).is === 'library') return { is: 'library', path };
    const module = depth > this.modules.size * 2 ? undefined : this.findModule(moduleName);
    const variable = module && this.scopeOf(module).variables.get(name);
    const own = variable
      ? this.follow(variable, depth)
      : module && this.findStarred(this.scopeOf(module), name, depth);
    return (
      own ?? (this.meaningOfModule(path).is === 'module' ? { is: 'module', name: path } : null)
    );
  }

  private findStarred(scope: Scope, name: string, depth: number): Meaning | null {
    const imports = name.startsWith('_') ? [] : (scope.variables.get('*')?.bindings ?? []);
    for (const { by } of [...imports].reverse()) {
      const found = this.findIn(
        importedFrom(by as Import, this.moduleOf(scope).name),
        name,
        depth + 1,
      );
      if (found && (found.is !== 'library' || twinOf(found.path) !== null)) return found;
    }
    return null;
  }

  /** Links a class when it is first asked for, since one base may be named through another. */
  private baseOf(model: ClassModel): ClassModel | undefined {
    const [given] = model.node.bases;
    if (given !== undefined && !this.linked.has(model)) {
      this.linked.add(model);
      const base = this.classOf(given.kind === 'subscript' ? given.object : given);
      if (base && !base.lineage.includes(model)) {
        model.base = base;
        base.subclasses.push(model);
      } else if (isException(this.pathOf(given))) model.libraryBase = this.pathOf(given);
    }
    return model.base ?? undefined;
  }

  /** A class by its name, or as `type(x)` or `x.__class__`. */
  isClassObject(node: Expression): boolean {
    return this.classOf(node) !== undefined || this.typeOperand(node) !== null;
  }

  /** The `x` of `type(x)` or `x.__class__`. */
  typeOperand(node: Expression): Expression | null {
    if (node.kind === 'attribute') return node.name === '__class__' ? node.object : null;
    return node.kind === 'call' && node.args.length === 1 && this.calleeOf(node) === 'type'
      ? node.args[0]
      : null;
  }
}
